package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"net/http"

	"github.com/spf13/cobra"

	"github.com/bidgate/bidgate/internal/cli/render"
	"github.com/bidgate/bidgate/internal/cli/show"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/tools/dryrun"
	"github.com/bidgate/bidgate/internal/tools/explain"
)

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
		if !explain.AddHeader(in.Header, line) {
			return in, usageError{errors.New("--header wants 'NAME: VALUE'")}
		}
	}
	if t.account != "" {
		if in.Trial, err = readAccount(cmd, state, t.account); err != nil {
			return in, err
		}
	}
	if explain.IsURL(arg) {
		in.Name, in.Text = "the URL", []byte(arg)
		return in, nil
	}
	in.Name, in.Text, err = readInput(cmd, arg, state)
	return in, err
}

// readInput reads a file, or standard input for "-", up to the most that the server would decode.
func readInput(cmd *cobra.Command, path string, state *dryrun.State) (name string, data []byte, err error) {
	name, input, err := openInput(cmd, path)
	if err != nil {
		return "", nil, err
	}
	defer func() { _ = input.Close() }()
	limit := state.Config.Limits.MaxDecodedBytes
	if data, err = io.ReadAll(io.LimitReader(input, int64(limit)+1)); err != nil {
		return "", nil, usageError{err}
	}
	if len(data) > limit {
		return "", nil, config.Problem{File: name, Message: fmt.Sprintf("it is over the limit of %d bytes (limits.max_decoded_bytes)", limit)}
	}
	return name, data, nil
}

// printBidder prints what one bidder would get. Notes go to standard error, so that the rest can be piped.
func (t *requestTool) printBidder(cmd *cobra.Command, report *explain.Report, name string) error {
	show.Notes(render.New(cmd.ErrOrStderr()), report)
	c := report.Bidder(name)
	if c == nil {
		return fmt.Errorf("bidder %q takes no part in this request", name)
	}
	err := printReport(cmd, &t.tool, c, func(p *render.Printer, c *explain.Component) {
		show.Calls(p, c.Calls, render.IsTerminal(cmd.OutOrStdout()))
		if c.SyncURL != "" {
			p.Line(render.Plain(c.SyncURL))
		}
	})
	if err != nil || len(c.Calls) > 0 || c.SyncURL != "" {
		return err
	}
	return whyNoCall(c)
}

// whyNoCall names the denial, if there is one, that keeps a bidder out of an auction or a sync.
func whyNoCall(c *explain.Component) error {
	cell := cmp.Or(c.Cell(privacy.FetchBids.String()), c.Cell(privacy.SyncUser.String()))
	if cell != nil && cell.Access == dryrun.Deny {
		return fmt.Errorf("%s: %s: %s is denied: %s", c.Name, c.Outcome, cell.Activity, cell.Why)
	}
	return fmt.Errorf("%s: %s; there is no call to show", c.Name, c.Outcome)
}
