package diff_test

import (
	"bytes"
	"compress/gzip"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/bidgate/bidgate/internal/server"
	"github.com/bidgate/bidgate/internal/testrig"
	"github.com/bidgate/bidgate/internal/tools/diff"
)

// request has an alias of its own, which a tally must not keep.
func request(n int) string {
	return fmt.Sprintf(`{"id":"r","site":{"page":"p"},"ext":{"prebid":{"aliases":{"a%d":"alpha"}}},`+
		`"imp":[{"id":"i","banner":{"w":1,"h":1},"ext":{"prebid":{"bidder":{"a%[1]d":{},"beta":{}}}}}]}`+"\n", n)
}

// blockAlpha replays input, and wants alpha to lose that many calls.
func blockAlpha(t *testing.T, rig *testrig.Rig, input io.Reader, progress func(int), lost int) *diff.Report {
	t.Helper()
	loaded, _, err := server.Load(rig.Options(), "")
	if err != nil {
		t.Fatal(err)
	}
	defer loaded.Close()
	state, opts := loaded.DryRun(), diff.Options{Progress: progress}
	opts.Old = state.Accounts.Defaults()
	if opts.New, _, err = state.Trial("new.yaml", []byte("privacy: {allowactivities: {fetchBids: {rules: [{condition: {componentName: [alpha]}, allow: false}]}}}")); err != nil {
		t.Fatal(err)
	}
	report, err := diff.Run(t.Context(), state, input, opts)
	if err != nil {
		t.Fatal(err)
	}
	if rows := report.Rows; len(rows) != 1 || rows[0].Component != "alpha" || rows[0].Lose.Requests != lost {
		t.Errorf("want alpha to lose %d calls, got %+v", lost, report)
	}
	return report
}

func TestMemoryDoesNotGrowWithTheInput(t *testing.T) {
	const requests, early = 20_000, 2000
	input, w := io.Pipe()
	go func() {
		for n := range requests {
			_, _ = io.WriteString(w, request(n))
		}
		_ = w.Close()
	}()
	live := map[int]int64{}
	blockAlpha(t, testrig.Prepare(t, testrig.Setup{}), input, func(lines int) {
		if lines == early || lines == requests {
			var stats runtime.MemStats
			runtime.GC()
			runtime.GC() // the second empties the pools
			runtime.ReadMemStats(&stats)
			live[lines] = int64(stats.HeapAlloc)
		}
	}, requests)
	if growth := live[requests] - live[early]; len(live) != 2 || growth > 8*(requests-early) {
		t.Errorf("the live heap grew by %d bytes: %v", growth, live)
	}
}

func TestReadsTheServersLog(t *testing.T) {
	rig := testrig.Start(t, testrig.Setup{Config: "analytics: {file: {filename: $DIR/log}}"})
	rig.Auction(request(1))
	if err := rig.Server.Shutdown(context.Background()); err != nil {
		t.Fatal(err)
	}
	log, err := os.ReadFile(filepath.Join(rig.Dir, "log"))
	if err != nil {
		t.Fatal(err)
	}
	blockAlpha(t, rig, bytes.NewReader(log), nil, 1)
}

func TestGzipAByteOrderMarkAndALongLine(t *testing.T) {
	var zipped bytes.Buffer
	w := gzip.NewWriter(&zipped)
	_, _ = io.WriteString(w, "\ufeff"+request(1)+strings.Repeat("x", 3<<20)+"\r\n"+strings.TrimSpace(request(2)))
	_ = w.Close()
	rig := testrig.Prepare(t, testrig.Setup{Config: "limits: {max_decoded_bytes: 1000000}"})
	if report := blockAlpha(t, rig, &zipped, nil, 2); report.BadLines != 1 || report.FirstBad[0].Line != 2 || !strings.Contains(report.FirstBad[0].Message, "longer") {
		t.Errorf("want line 2 to be too long, got %+v", report)
	}
}
