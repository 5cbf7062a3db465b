package cli

import (
	"encoding/json"
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bidgate/bidgate/internal/cli/show"
	"github.com/bidgate/bidgate/internal/tools/bidders"
	"github.com/bidgate/bidgate/internal/tools/dryrun"
)

func newBiddersCommand() *cobra.Command {
	var t tool
	cmd := &cobra.Command{
		Use:   "bidders",
		Short: "List the bidders, or try one on a request",
		Long: "List every bidder code of this host's config, and then the codes of Prebid Server that\n" +
			"it lacks. The JSON has each bidder's params too.",
		Example: "  bidgate bidders\n" +
			"  bidgate bidders --json | jq '.bidders[] | select(.code == \"openx\")'",
		Args: cobra.NoArgs,
		RunE: t.withState(func(cmd *cobra.Command, _ []string, state *dryrun.State) error {
			return printReport(cmd, &t, bidders.Describe(state.Bidders), show.Bidders)
		}),
	}
	t.addFlags(cmd)
	cmd.AddCommand(newTryCommand())
	return cmd
}

func newTryCommand() *cobra.Command {
	var (
		t      requestTool
		params string
	)
	cmd := &cobra.Command{
		Use:   "try CODE REQUEST.json",
		Short: "Print the HTTP call that a bidder would get, without making it",
		Long: "Prepare an auction as the server would, privacy included, and print one bidder's calls.\n" +
			"If the request does not name the bidder, it gets each imp with its example params.\n" +
			"With - the request is read from standard input.\n\n" +
			"Exit status: 0 if there is a call, 1 if there is none, 2 on misuse.",
		Example: "  bidgate bidders try openx request.json\n" +
			"  bidgate bidders try --params '{\"unit\": \"42\", \"delDomain\": \"pub-d.openx.net\"}' openx request.json",
		Args: wantArgs(2, 2, "give a bidder's code and a request"),
		RunE: t.withState(func(cmd *cobra.Command, args []string, state *dryrun.State) error {
			var given json.RawMessage
			if params != "" {
				if given = json.RawMessage(strings.TrimSpace(params)); !json.Valid(given) || given[0] != '{' {
					return usageError{errors.New("--params wants a JSON object")}
				}
			}
			in, err := t.input(cmd, args[1], state)
			if err != nil {
				return err
			}
			report, err := bidders.Try(cmd.Context(), state, args[0], given, in)
			if err != nil {
				return err
			}
			return t.printBidder(cmd, report, args[0])
		}),
	}
	t.addFlags(cmd)
	cmd.Flags().StringVar(&params, "params", "", "give every imp to the bidder with these params, as `JSON`")
	return cmd
}
