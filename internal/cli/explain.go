package cli

import (
	"errors"
	"fmt"
	"net/http"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/net/http/httpguts"

	"github.com/bidgate/bidgate/internal/cli/render"
	"github.com/bidgate/bidgate/internal/cli/show"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/tools/dryrun"
	"github.com/bidgate/bidgate/internal/tools/explain"
)

func init() { register(newExplainCommand) }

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
			"  bidgate explain --account draft.json --show rubicon request.json\n" +
			"  bidgate explain -H 'Sec-GPC: 1' '/setuid?bidder=rubicon&uid=u1&gdpr=0'",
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

// A requestTool is a tool that works on one request.
type requestTool struct {
	tool
	account string
	headers []string
}

func (t *requestTool) addFlags(cmd *cobra.Command) {
	t.tool.addFlags(cmd)
	t.addVendorListFlag(cmd)
	cmd.Flags().StringVar(&t.account, "account", "", "try the account in this `FILE` in place of the stored one")
	cmd.Flags().StringArrayVarP(&t.headers, "header", "H", nil, "a header of the client's, as `'NAME: VALUE'`; may be repeated")
}

func (t *requestTool) input(cmd *cobra.Command, arg string, state *dryrun.State) (in explain.Input, err error) {
	in.Header = http.Header{}
	for _, line := range t.headers {
		name, value, ok := strings.Cut(line, ":")
		if !ok || !httpguts.ValidHeaderFieldName(name) || !httpguts.ValidHeaderFieldValue(value) {
			return in, usageError{errors.New("--header wants 'NAME: VALUE'")}
		}
		in.Header.Add(name, strings.TrimSpace(value))
	}
	if in.AccountName = t.account; t.account != "" {
		if in.Account, err = os.ReadFile(t.account); err != nil {
			return in, usageError{err}
		}
	}
	if explain.IsURL(arg) {
		in.Name, in.Text = "the URL", []byte(arg)
		return in, nil
	}
	in.Name, in.Text, err = readInput(cmd, arg, state)
	return in, err
}

// printBidder prints what one bidder would get. Notes go to standard error, so that the rest can be piped.
func (t *requestTool) printBidder(cmd *cobra.Command, report *explain.Report, name string) error {
	show.Notes(render.New(cmd.ErrOrStderr()), report)
	c := report.Bidder(name)
	if c == nil {
		return fmt.Errorf("bidder %q takes no part in this request", name)
	}
	err := printReport(cmd, &t.tool, c, func(p *render.Printer, c *explain.Component) {
		if show.Calls(p, c.Calls, render.IsTerminal(cmd.OutOrStdout())); c.SyncURL != "" {
			p.Line(render.Plain(c.SyncURL))
		}
	})
	if err != nil || len(c.Calls) > 0 || c.SyncURL != "" {
		return err
	}
	for _, a := range []privacy.Activity{privacy.FetchBids, privacy.SyncUser} {
		if cell := c.Cell(a.String()); cell != nil && cell.Access == dryrun.Deny {
			return fmt.Errorf("%s: %s: %s is denied: %s", c.Name, c.Outcome, a, cell.Why)
		} else if cell != nil {
			break
		}
	}
	return fmt.Errorf("%s: %s; there is no call to show", c.Name, c.Outcome)
}
