package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/bidgate/bidgate/internal/cli/show"
	"github.com/bidgate/bidgate/internal/tools/dryrun"
	"github.com/bidgate/bidgate/internal/tools/policytest"
)

func newTestCommand() *cobra.Command {
	var t tool
	cmd := &cobra.Command{
		Use:   "test FILE...",
		Short: "Run tests of a privacy policy",
		Long: "Run policy tests with the server's own engine. A file looks like this:\n\n" +
			"  account: accounts/1001.json\n" +
			"  tests:\n" +
			"    - name: an opt-out in California hides the user\n" +
			"      signals: {us: {section: usca, sale_opt_out: true}}\n" +
			"      want:\n" +
			"        openx: {fetchBids: allow, transmitUfpd: deny}\n\n" +
			"Exit status: 0 if all pass, 1 if a test fails or a file is wrong, 2 on misuse.",
		Example: "  bidgate test policy.test.yaml\n" +
			"  bidgate test --vendor-list vendor-list.json tests/*.yaml",
		Args: wantArgs(1, -1, "give at least one test file"),
		RunE: t.withState(func(cmd *cobra.Command, paths []string, state *dryrun.State) error {
			report, err := policytest.Run(state, paths)
			if err != nil {
				return usageError{err}
			}
			if err := printReport(cmd, &t, report, show.Tests); err != nil {
				return err
			}
			switch {
			case len(report.Errors) > 0:
				return fmt.Errorf("%s in the files; of the tests that could run, %d passed and %d failed",
					show.Count(len(report.Errors), "error"), report.Passed, report.Failed)
			case report.Failed > 0:
				return fmt.Errorf("%d of %s failed", report.Failed, show.Count(len(report.Tests), "test"))
			}
			return nil
		}),
	}
	t.addFlags(cmd)
	t.addVendorListFlag(cmd)
	return cmd
}
