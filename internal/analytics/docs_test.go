package analytics_test

import (
	"os"
	"strings"
	"testing"

	"github.com/bidgate/bidgate/internal/analytics"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/privacy/privacytest"
)

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// block returns the manual's first code block in a language.
func block(t *testing.T, language string) string {
	t.Helper()
	_, rest, found := strings.Cut(read(t, "../../docs/analytics.md"), "```"+language+"\n")
	if !found {
		t.Fatalf("the manual has no %s", language)
	}
	code, _, _ := strings.Cut(rest, "```")
	return code
}

func TestTheGuidesAdapterWorks(t *testing.T) {
	if !strings.Contains(read(t, "example_test.go"), block(t, "go")) {
		t.Error("the guide's code is not that of example_test.go")
	}
	var out strings.Builder
	hub, err := analytics.New(config.Default().Analytics, nil, BidLog(&out))
	if err != nil {
		t.Fatal(err)
	}
	judge := privacytest.Judge(t, "", privacy.Signals{GDPR: privacy.No})
	hub.Event(judge, "acct", analytics.Event{})
	hub.Auction(judge, analytics.Auction{Account: "acct", Bids: []*ortb.Bid{{Seat: "x", Price: 1.5}}})
	if err := hub.Close(t.Context()); err != nil || out.String() != `"acct" "x" 1.50`+"\n" {
		t.Errorf("it wrote %q: %v", &out, err)
	}
}

func TestTheManualsConfigLoads(t *testing.T) {
	if _, problems, err := config.Parse("pbs.yaml", []byte(block(t, "yaml")), nil); err != nil || len(problems) > 0 {
		t.Error(problems, err)
	}
}
