package cli

import (
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/bidgate/bidgate/internal/account"
	"github.com/bidgate/bidgate/internal/cli/render"
	"github.com/bidgate/bidgate/internal/cli/show"
	"github.com/bidgate/bidgate/internal/server"
	"github.com/bidgate/bidgate/internal/tools/dryrun"
)

// A tool holds what the commands that work on a host's config have in common.
type tool struct {
	config, vendorList string
	json               bool
}

func (t *tool) addFlags(cmd *cobra.Command) {
	cmd.Flags().StringVar(&t.config, "config", "", "the host's config, or its folder, at `PATH` (default: as the server finds it)")
	cmd.Flags().BoolVar(&t.json, "json", false, "print JSON")
}

func (t *tool) addVendorListFlag(cmd *cobra.Command) {
	cmd.Flags().StringVar(&t.vendorList, "vendor-list", "", "a vendor list, or a folder of them, at `PATH` (default: gdpr.vendorlist.cache_dir)")
}

// serverOptions refuses a flag that names nothing, which is misuse and not a finding.
func (t *tool) serverOptions() (server.Options, error) {
	for flag, path := range map[string]string{"--config": t.config, "--vendor-list": t.vendorList} {
		if _, err := os.Stat(path); path != "" && err != nil {
			return server.Options{}, usageError{fmt.Errorf("%s: %w", flag, err)}
		}
	}
	return server.Options{ConfigPath: t.config, Environ: os.Environ()}, nil
}

// withState makes a command's body of one that needs the host's state.
func (t *tool) withState(run func(*cobra.Command, []string, *dryrun.State) error) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, args []string) error {
		opts, err := t.serverOptions()
		if err != nil {
			return err
		}
		state, warnings, err := server.Load(opts, t.vendorList)
		if err != nil {
			return err
		}
		defer state.Close()
		if len(warnings) > 0 {
			render.New(cmd.ErrOrStderr()).Line(render.Warn(fmt.Sprintf(
				"bidgate: the config has %s, which bidgate check lists; the first: %s", show.Count(len(warnings), "warning"), warnings[0])))
		}
		return run(cmd, args, state.DryRun())
	}
}

// printReport prints a report as JSON, or for a person.
func printReport[R any](cmd *cobra.Command, t *tool, report R, forPerson func(*render.Printer, R)) error {
	if t.json {
		return render.JSON(cmd.OutOrStdout(), report)
	}
	p := render.New(cmd.OutOrStdout())
	forPerson(p, report)
	return p.Err()
}

// openInput opens a file, or standard input for "-".
func openInput(cmd *cobra.Command, path string) (name string, input io.ReadCloser, err error) {
	if path == "-" {
		return "standard input", io.NopCloser(cmd.InOrStdin()), nil
	}
	file, err := os.Open(path)
	if err != nil {
		return "", nil, usageError{err}
	}
	return path, file, nil
}

// readAccount compiles an account that need not be deployed. Its warnings go to standard error.
func readAccount(cmd *cobra.Command, state *dryrun.State, path string) (*account.Account, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, usageError{err}
	}
	acct, warnings, err := state.Trial(path, data)
	show.Warnings(render.New(cmd.ErrOrStderr()), warnings)
	return acct, err
}
