// Package cli is the command line. Each command is a file, which reads its flags and prints what
// a package under tools, or the server, makes of them.
package cli

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/golang/glog"
	"github.com/spf13/cobra"

	"github.com/bidgate/bidgate/internal/cli/render"
	"github.com/bidgate/bidgate/internal/version"
)

// Exit codes.
const (
	exitOK      = 0
	exitFailure = 1 // the command ran and failed
	exitUsage   = 2 // the command line was wrong
)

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
	root.AddCommand(newBiddersCommand(), newCheckCommand(), newConsentCommand(), newDemoCommand(),
		newDiffCommand(), newExplainCommand(), newTestCommand())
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

// wantArgs accepts from least to most arguments, or any more if most is negative.
func wantArgs(least, most int, advice string) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		if len(args) < least || most >= 0 && len(args) > most {
			return errors.New(advice)
		}
		return nil
	}
}

// errorText escapes an error, which may quote a file or a request, but for its line breaks.
func errorText(err error) string {
	lines := strings.Split(strings.ReplaceAll(err.Error(), "\n\t", "\n  "), "\n") // cobra indents with tabs
	for i := range lines {
		lines[i] = render.Escape(lines[i])
	}
	return strings.Join(lines, "\n")
}
