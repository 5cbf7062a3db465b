// Package cli is the command line. Each subcommand is a file that registers itself.
package cli

import (
	"errors"
	"fmt"
	"io"

	"github.com/golang/glog"
	"github.com/spf13/cobra"

	"github.com/bidgate/bidgate/internal/version"
)

// Exit codes.
const (
	exitOK      = 0
	exitFailure = 1 // the command ran and failed
	exitUsage   = 2 // the command line was wrong
)

// subcommands holds constructors, so that each Run starts with fresh flags.
var subcommands []func() *cobra.Command

// register adds a subcommand. Call it from init.
func register(newCommand func() *cobra.Command) {
	subcommands = append(subcommands, newCommand)
}

// A usageError is a fault in the command line that only the command itself can see.
type usageError struct{ error }

func (e usageError) Unwrap() error { return e.error }

// Run runs the command that args name and returns the process's exit code.
func Run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	defer glog.Flush()

	root := newRootCommand()
	root.SetArgs(doubleDashLogFlags(args))
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)

	// Whatever fails before a command's body starts is a fault in the command line.
	started := false
	onStart(root, func() { started = true })

	cmd, err := root.ExecuteC()
	switch {
	case err == nil:
		return exitOK
	case !started || errors.As(err, new(usageError)):
		_, _ = fmt.Fprintf(stderr, "bidgate: %v\nRun '%s --help' for usage.\n", errorText(err), cmd.CommandPath())
		return exitUsage
	default:
		_, _ = fmt.Fprintf(stderr, "bidgate: %v\n", errorText(err))
		return exitFailure
	}
}

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "bidgate",
		Short: "A header-bidding server that replaces Prebid Server",
		Long: "With no command, bidgate serves auctions. It reads pbs.yaml from the working folder\n" +
			"or /etc/config, then PBS_ variables, and starts without either.",
		Version:       version.Version(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	serveByDefault(root)
	addLogFlags(root)
	for _, newCommand := range subcommands {
		root.AddCommand(newCommand())
	}
	return root
}

// onStart makes cmd and every command beneath it call notify before its body.
func onStart(cmd *cobra.Command, notify func()) {
	if body := cmd.RunE; body != nil {
		cmd.RunE = func(cmd *cobra.Command, args []string) error {
			notify()
			return body(cmd, args)
		}
	}
	for _, sub := range cmd.Commands() {
		onStart(sub, notify)
	}
}
