package cli

import (
	"context"
	"errors"
	"fmt"
	"os/signal"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/bidgate/bidgate/internal/cli/render"
	"github.com/bidgate/bidgate/internal/demo"
)

// demoWidth keeps the demo readable in a pipe or a very wide terminal.
const demoWidth = 100

func init() { register(newDemoCommand) }

func newDemoCommand() *cobra.Command {
	var once bool
	cmd := &cobra.Command{
		Use:   "demo",
		Short: "Run example auctions and show what each bidder received",
		Long: "Starts the server with example accounts and three made-up bidders, runs an auction under each of\n" +
			"five privacy settings, then keeps serving. It reads no config and uses no network beyond loopback.",
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			// Each of these would otherwise end the process before it has removed its files.
			ctx, stop := signal.NotifyContext(cmd.Context(), syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP)
			defer stop()
			signal.Ignore(syscall.SIGPIPE)

			out := render.New(cmd.OutOrStdout())
			out.LimitWidth(demoWidth)
			return runDemo(ctx, out, once)
		},
	}
	cmd.Flags().BoolVar(&once, "once", false, "exit after the auctions")
	return cmd
}

func runDemo(ctx context.Context, out *render.Printer, once bool) (err error) {
	var ports demo.Ports
	if !once {
		ports = demo.Ports{Main: 8000, Admin: 6060}
	}
	d, err := demo.Start(ports)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, d.Close()) }()

	out.Line(render.Plain("One article and three bidders. Each table is a real auction, as the bidders saw it."))
	for i, scenario := range demo.Tour() {
		report, err := d.Run(ctx, scenario)
		if err != nil {
			return fmt.Errorf("%s: %w", scenario.Title, err)
		}
		out.Heading(fmt.Sprintf("%d. %s", i+1, scenario.Title))
		out.Line(render.Plain(scenario.Story))
		printDemoReport(out, report)
	}
	if !once {
		printDemoLinks(out, d)
	}
	if once || out.Err() != nil {
		return out.Err()
	}
	select {
	case <-ctx.Done():
		return nil
	case err := <-d.Server.Failed():
		return err
	}
}

func printDemoReport(out *render.Printer, report demo.Report) {
	var rows, reasons [][]render.Text
	for _, row := range report.Rows {
		rows = append(rows, demoRow(row))
	}
	out.Table([]string{"bidder", "cookie id", "user id", "extended id", "IP address", "location", "bid"}, rows)
	for _, denial := range report.Denials {
		why := "no " + strings.Join(denial.Withheld, ", no ") + ": " + denial.Why
		reasons = append(reasons, []render.Text{render.Warn("! " + strings.Join(denial.Bidders, ", ")), render.Plain(why)})
	}
	out.Table(nil, reasons)
}

func demoRow(row demo.Row) []render.Text {
	cells := []render.Text{render.Bold(row.Bidder)}
	seen := row.Received
	if seen == nil {
		return append(cells, render.Bad("not called"))
	}
	for _, value := range []string{seen.CookieID, seen.UserID, seen.ExtendedID, seen.IP, seen.Location} {
		if value == "" {
			cells = append(cells, render.Bad("-"))
		} else {
			cells = append(cells, render.Plain(value))
		}
	}
	switch {
	case row.Won:
		return append(cells, render.Good(fmt.Sprintf("$%.2f wins", row.Price)))
	case row.Price > 0:
		return append(cells, render.Plain(fmt.Sprintf("$%.2f", row.Price)))
	default:
		return append(cells, render.Dim("no bid"))
	}
}

func printDemoLinks(out *render.Printer, d *demo.Demo) {
	out.Heading("Still serving. Ctrl-C stops it.")
	out.Table(nil, [][]render.Text{
		{render.Plain("Sample publisher page"), render.Plain(d.PageURL + "/")},
		{render.Plain("Console"), render.Plain(d.Server.AdminURL() + "/console")},
	})
	out.Line()
	out.Line(render.Plain(d.Curl()))
}
