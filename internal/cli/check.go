package cli

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/bidgate/bidgate/internal/cli/show"
	"github.com/bidgate/bidgate/internal/tools/check"
)

func newCheckCommand() *cobra.Command {
	var (
		t             tool
		kind          string
		allowWarnings bool
	)
	cmd := &cobra.Command{
		Use:   "check [PATH...]",
		Short: "Check config, accounts, stored requests and bidder files",
		Long: "Load files as the server does, and report what is wrong or probably wrong, with file,\n" +
			"line and key. With no path it checks the host's config and every file that it names,\n" +
			"and lists what that config would do differently on Prebid Server.\n\n" +
			"Exit status: 0 if all is well, 1 on errors or warnings, 2 on misuse.",
		Example: "  bidgate check\n" +
			"  bidgate check accounts/1001.json\n" +
			"  bidgate check --json --allow-warnings pbs.yaml",
		RunE: func(cmd *cobra.Command, paths []string) error {
			if kind != "" && (!slices.Contains(check.Kinds, check.Kind(kind)) || len(paths) == 0) {
				return usageError{fmt.Errorf("--as needs a path, and one of %v", check.Kinds)}
			}
			opts, err := t.serverOptions()
			if err != nil {
				return err
			}
			report, err := check.Run(opts, paths, check.Kind(kind))
			if err != nil {
				return usageError{err}
			}
			if err := printReport(cmd, &t, report, show.Check); err != nil {
				return err
			}
			if len(report.Errors) > 0 || len(report.Warnings) > 0 && !allowWarnings {
				return fmt.Errorf("%s and %s", show.Count(len(report.Errors), "error"), show.Count(len(report.Warnings), "warning"))
			}
			return nil
		},
	}
	t.addFlags(cmd)
	cmd.Flags().StringVar(&kind, "as", "", fmt.Sprintf("take the files for this `KIND`, one of %v", check.Kinds))
	cmd.Flags().BoolVar(&allowWarnings, "allow-warnings", false, "exit with 0 unless there is an error")
	return cmd
}
