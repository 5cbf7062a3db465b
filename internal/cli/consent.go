package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"github.com/bidgate/bidgate/internal/cli/consent"
	"github.com/bidgate/bidgate/internal/cli/render"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/privacy/gvl"
)

func newConsentCommand() *cobra.Command {
	var asJSON bool
	var vendorList string
	cmd := &cobra.Command{
		Use:   "consent STRING",
		Short: "Decode a TCF, GPP or US privacy string",
		Long: "Decode a TCF, GPP or US privacy string as the server does. With - it is read from\n" +
			"standard input. Vendors are named from --vendor-list, or else from the server's\n" +
			"gdpr.vendorlist.cache_dir; nothing is fetched.\n\n" +
			"Exit status: 0 if the string is sound, 1 if it has problems, 2 on misuse.",
		Example: "  bidgate consent DBABBg~BVYAAABY.QA\n" +
			"  bidgate consent --json 1YYN\n" +
			"  jq -r .user.consent request.json | bidgate consent --vendor-list vendor-list.json -",
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 1 {
				return errors.New("give one consent string, or - to read it from standard input")
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			lists, err := listsForNames(vendorList, cmd.ErrOrStderr())
			if err != nil {
				return usageError{fmt.Errorf("--vendor-list: %w", err)}
			}
			s, err := consentArgument(args[0], cmd.InOrStdin())
			if err != nil {
				return usageError{err}
			}
			report := consent.Read(s, lists)
			if asJSON {
				err = render.JSON(cmd.OutOrStdout(), report)
			} else {
				err = report.Print(cmd.OutOrStdout())
			}
			if err == nil && len(report.Problems) > 0 {
				err = errors.New("the string has problems")
			}
			return err
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	cmd.Flags().StringVar(&vendorList, "vendor-list", "", "a vendor list, or a folder of them, at `PATH`")
	return cmd
}

func consentArgument(arg string, stdin io.Reader) (string, error) {
	if arg != "-" {
		return arg, nil
	}
	const limit = 1 << 20 // far above what the decoders take, so that they are the ones to refuse
	data, err := io.ReadAll(io.LimitReader(stdin, limit))
	if err == nil {
		data, err = config.DecodeText(data)
	}
	if err != nil {
		return "", fmt.Errorf("standard input: %w", err)
	}
	return string(data), nil
}

// listsForNames opens path, or else the cache that the server's config names. Names are only a
// help, so a fault in a config that the user did not ask for is a note and not an error.
func listsForNames(path string, stderr io.Writer) (*gvl.Store, error) {
	if path != "" {
		return gvl.Open(path)
	}
	var lists *gvl.Store
	host, _, err := config.Load("", os.Environ())
	if err == nil {
		lists, err = gvl.Open(host.GDPR.VendorList.CacheDir)
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		render.New(stderr).Line(render.Warn("bidgate: not using the cached vendor lists: " + err.Error()))
	}
	return lists, nil
}
