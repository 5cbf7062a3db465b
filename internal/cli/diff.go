package cli

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/bidgate/bidgate/internal/cli/render"
	"github.com/bidgate/bidgate/internal/cli/show"
	"github.com/bidgate/bidgate/internal/tools/diff"
	"github.com/bidgate/bidgate/internal/tools/dryrun"
)

func newDiffCommand() *cobra.Command {
	var (
		t    tool
		opts diff.Options
	)
	cmd := &cobra.Command{
		Use:   "diff OLD NEW REQUESTS.jsonl",
		Short: "Replay requests under two accounts, and count who gains and who loses",
		Long: "Judge each request under the account files OLD and NEW, and count for each component\n" +
			"and activity the requests that gain or lose it. A line is the body of an auction or a\n" +
			"record of the file analytics log. The file may be gzipped, or - for standard input.\n\n" +
			"Exit status: 0 if no verdict changes, 1 if one does or nothing could be replayed, 2 on misuse.",
		Example: "  bidgate diff accounts/1001.json draft.json requests.jsonl\n" +
			"  bidgate diff --publisher 1001 accounts/1001.json draft.json analytics.log.gz",
		Args: wantArgs(3, 3, "give the old account, the new account and a file of requests"),
		RunE: t.withState(func(cmd *cobra.Command, args []string, state *dryrun.State) (err error) {
			if opts.Old, err = readAccount(cmd, state, args[0]); err != nil {
				return err
			}
			if opts.New, err = readAccount(cmd, state, args[1]); err != nil {
				return err
			}
			report, err := replay(cmd, state, args[2], opts)
			if err != nil {
				return err
			}
			switch err := printReport(cmd, &t, report, show.Diff); {
			case err != nil:
				return err
			case report.Requests == 0:
				return errors.New("no request could be replayed")
			case report.Changed > 0:
				return errors.New("the accounts give different verdicts")
			}
			return nil
		}),
	}
	t.addFlags(cmd)
	t.addVendorListFlag(cmd)
	cmd.Flags().StringVar(&opts.Publisher, "publisher", "", "replay only the requests of the account with this `ID`")
	return cmd
}

func replay(cmd *cobra.Command, state *dryrun.State, path string, opts diff.Options) (*diff.Report, error) {
	name, input, err := openInput(cmd, path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = input.Close() }()
	if stderr := cmd.ErrOrStderr(); render.IsTerminal(stderr) {
		const clearLine = "\r\x1b[K"
		opts.Progress = func(lines int) { _, _ = fmt.Fprintf(stderr, "%s%d lines%s", clearLine, lines, shareRead(input)) }
		defer func() { _, _ = io.WriteString(stderr, clearLine) }()
	}
	report, err := diff.Run(cmd.Context(), state, input, opts)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return report, nil
}

// shareRead says how far a file has been read, or nothing if that cannot be told.
func shareRead(input io.Reader) string {
	file, ok := input.(*os.File)
	if !ok {
		return ""
	}
	info, errStat := file.Stat()
	at, errSeek := file.Seek(0, io.SeekCurrent)
	if errStat != nil || errSeek != nil || info.Size() == 0 {
		return ""
	}
	return fmt.Sprintf(" (%d%%)", 100*at/info.Size())
}
