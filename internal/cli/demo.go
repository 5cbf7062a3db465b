package cli

import (
	"context"
	"errors"
	"fmt"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/bidgate/bidgate/internal/cli/render"
	"github.com/bidgate/bidgate/internal/cli/show"
	"github.com/bidgate/bidgate/internal/demo"
)

// demoWidth keeps the demo readable in a pipe or a very wide terminal.
const demoWidth = 100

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
		show.Demo(out, report)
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

func printDemoLinks(out *render.Printer, d *demo.Demo) {
	out.Heading("Still serving. Ctrl-C stops it.")
	out.Table(nil, [][]render.Text{
		{render.Plain("Sample publisher page"), render.Plain(d.PageURL + "/")},
		{render.Plain("Console"), render.Plain(d.Server.AdminURL() + "/console")},
	})
	out.Line()
	out.Line(render.Plain(d.Curl()))
}
