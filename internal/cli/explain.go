package cli

import (
	"errors"
	"os"

	"github.com/spf13/cobra"

	"github.com/bidgate/bidgate/internal/cli/render"
	"github.com/bidgate/bidgate/internal/cli/show"
	"github.com/bidgate/bidgate/internal/tools/dryrun"
	"github.com/bidgate/bidgate/internal/tools/explain"
)

func newExplainCommand() *cobra.Command {
	var (
		t      requestTool
		bidder string
	)
	cmd := &cobra.Command{
		Use:   "explain [REQUEST.json | URL]",
		Short: "Show what each bidder, adapter and module may do with a request, and why",
		Long: "Judge a request as the server would, and print a table of components by activities\n" +
			"with the reason for each denial. The request is the body of an auction or of\n" +
			"/cookie_sync, in a file or on standard input, or a URL of /openrtb2/amp or /setuid.\n" +
			"Nobody is called.\n\n" +
			"Exit status: 0 if it is explained, 1 if the server would refuse it or the bidder of\n" +
			"--show would not be called, 2 on misuse.",
		Example: "  bidgate explain request.json\n" +
			"  bidgate explain --account draft.json --show openx request.json\n" +
			"  bidgate explain -H 'Sec-GPC: 1' '/setuid?bidder=openx&uid=u1&gdpr=0'",
		Args: func(cmd *cobra.Command, args []string) error {
			if stdin, ok := cmd.InOrStdin().(*os.File); len(args) > 1 || len(args) == 0 && ok && render.IsTerminal(stdin) {
				return errors.New("give one request: a file, a URL, or a body on standard input")
			}
			return nil
		},
		RunE: t.withState(func(cmd *cobra.Command, args []string, state *dryrun.State) error {
			in, err := t.input(cmd, append(args, "-")[0], state)
			if err != nil {
				return err
			}
			report, err := explain.Explain(cmd.Context(), state, in)
			if err != nil {
				return err
			}
			if bidder != "" {
				return t.printBidder(cmd, report, bidder)
			}
			return printReport(cmd, &t.tool, report, show.Explanation)
		}),
	}
	t.addFlags(cmd)
	cmd.Flags().StringVar(&bidder, "show", "", "print the exact call that this `BIDDER` would get")
	return cmd
}
