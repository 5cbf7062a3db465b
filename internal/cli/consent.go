package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"

	"github.com/spf13/cobra"

	"github.com/bidgate/bidgate/internal/cli/consent"
	"github.com/bidgate/bidgate/internal/cli/render"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/privacy/gvl"
)

func newConsentCommand() *cobra.Command {
	var t tool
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
		Args: wantArgs(1, 1, "give one consent string, or - to read it from standard input"),
		RunE: func(cmd *cobra.Command, args []string) error {
			lists, err := t.listsForNames(cmd.ErrOrStderr())
			if err != nil {
				return err
			}
			s, err := consentArgument(args[0], cmd.InOrStdin())
			if err != nil {
				return usageError{err}
			}
			report := consent.Read(s, lists)
			err = printReport(cmd, &t, report, consent.Print)
			if err == nil && len(report.Problems) > 0 {
				err = errors.New("the string has problems")
			}
			return err
		},
	}
	t.addFlags(cmd)
	t.addVendorListFlag(cmd)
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

// listsForNames opens --vendor-list, or else the cache that the host's config names. Names are only
// a help, so a fault in the config or its cache is a note and not an error.
func (t *tool) listsForNames(stderr io.Writer) (lists *gvl.Store, err error) {
	opts, err := t.serverOptions()
	if err != nil {
		return nil, err
	}
	if t.vendorList != "" {
		if lists, err = gvl.Open(t.vendorList); err != nil {
			return nil, usageError{fmt.Errorf("--vendor-list: %w", err)}
		}
		return lists, nil
	}
	host, _, err := config.Load(opts.ConfigPath, opts.Environ)
	if err == nil {
		lists, err = gvl.Open(host.GDPR.VendorList.CacheDir)
	}
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		render.New(stderr).Line(render.Warn("bidgate: not using the cached vendor lists: " + err.Error()))
	}
	return lists, nil
}
