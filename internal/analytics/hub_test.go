package analytics

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/prebid/openrtb/v20/openrtb2"
	"github.com/prometheus/client_golang/prometheus/testutil"
	"go.uber.org/goleak"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/modules"
	mt "github.com/bidgate/bidgate/internal/modules/modulestest"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/privacy/privacytest"
)

func TestMain(m *testing.M) {
	goleak.VerifyTestMain(m, goleak.IgnoreCurrent())
}

type adapterFunc func(context.Context, []*Record) error

func (f adapterFunc) Write(ctx context.Context, records []*Record) error { return f(ctx, records) }

func toBuffer(name string, buf *bytes.Buffer) Definition {
	return Definition{Name: name, Adapter: adapterFunc(func(_ context.Context, records []*Record) error { return WriteLines(buf, records) })}
}

func start(t *testing.T, cfg config.Analytics, extra ...Definition) *Hub {
	t.Helper()
	writtenTotal.Reset()
	droppedTotal.Reset()
	hub, err := New(cfg, client, extra...)
	if err != nil {
		t.Fatal(err)
	}
	return hub
}

func flush(t *testing.T, hub *Hub) {
	t.Helper()
	if err := hub.Close(t.Context()); err != nil {
		t.Fatal(err)
	}
}

func defaults() config.Analytics { return config.Default().Analytics }

func permissive(t *testing.T) *privacy.Judge {
	return privacytest.Judge(t, "", privacy.Signals{GDPR: privacy.No})
}

func wantDropped(t *testing.T, adapter, reason string, want float64) {
	t.Helper()
	if got := testutil.ToFloat64(droppedTotal.WithLabelValues(adapter, reason)); got != want {
		t.Errorf("%v records were dropped for %s, want %v", got, reason, want)
	}
}

var markedSignals = privacy.Signals{
	Channel: privacy.Web, Publisher: "acct", GDPR: privacy.No, USPrivacy: "1YNN", GPPSID: []int8{6}, SecGPC: "1",
	Country: "USA", Region: "CA", UserCountry: "MARK", Aliases: map[string]string{"x2": "x"},
}

// reportAll reports one record of each type, with a mark wherever user data can stand.
func reportAll(t *testing.T, hub *Hub, judge *privacy.Judge) {
	req := &ortb.Request{BidRequest: mt.Decode[openrtb2.BidRequest](t, `{"id":"r","imp":[{"id":"1","ext":{
		"tid":"MARK"}}],"device":{"ifa":"MARK","geo":{"city":"MARK"}},"user":{"id":"MARK","eids":[{"source":"s","uids":[{"id":"MARK"}]}]}}`)}
	req.Prebid.Analytics = json.RawMessage(`{"open":{"tag":1},"rival":{"key":"SECRET"}}`)
	hub.Auction(judge, Auction{
		Account: "acct", Start: time.Now(), Status: 200, Request: req, Currency: "USD",
		Bidders: []Bidder{{privacy.Component{Type: privacy.Bidder, Name: "x2", AliasOf: "x", VendorID: 7}, true, 12}},
		Bids: []*ortb.Bid{{
			ID: "b", ImpID: "1", Bidder: "x2", Seat: "x2", Price: 1.5, AdM: "SECRET", NURL: "SECRET", Ext: []byte(`{"u":"SECRET"}`),
			Prebid: ortb.BidPrebid{Type: ortb.Banner, Targeting: jsonx.Pairs{{Key: "uid", Value: "MARK"}}},
		}},
		NonBids: []NonBid{{"y", "1", ortb.BlockedPrivacy}},
		Errors:  []Message{{"y", 4, "MARK"}}, Warnings: []Message{{"general", 10999, "MARK"}},
		Modules: []modules.Outcome{{
			HookID: modules.HookID{Module: "a.b", Hook: "h"}, Stage: "bidder_request", Status: "success", Message: "MARK",
			Activities: []modules.Activity{{Name: "n", Status: "success", Results: []modules.Result{{Values: "MARK"}}}},
		}},
	})
	hub.Event(judge, "acct", Event{Type: "win", BidID: "b", Bidder: "x2"})
	hub.CookieSync(judge, "acct", CookieSync{Status: "ok", Bidders: []string{"x"}})
	hub.SetUID(judge, "acct", SetUID{Status: 200, Bidder: "x", UID: "MARK", Success: true})
	hub.SetUID(judge, "acct", SetUID{Status: 451, Bidder: "x", UID: "SECRET"})
}

func TestEachAdapterGetsItsOwnView(t *testing.T) {
	deny := func(name string) string {
		return `{"rules":[{"allow":false,"condition":{"componentName":["` + name + `"]}}]}`
	}
	judge := privacytest.Judge(t, `{"privacy":{"allowactivities":{"reportAnalytics":`+deny("barred")+
		`,"transmitUfpd":`+deny("limited")+`,"transmitPreciseGeo":`+deny("limited")+`,"transmitTid":`+deny("limited")+`}}}`, markedSignals)
	var limited, open, barred bytes.Buffer
	hub := start(t, defaults(), toBuffer("limited", &limited), toBuffer("open", &open), toBuffer("barred", &barred))
	reportAll(t, hub, judge)
	reportAll(t, hub, nil)
	flush(t, hub)

	if barred.Len() != 0 {
		t.Errorf("an adapter that is denied reportAnalytics got %s", &barred)
	}
	if text := limited.String(); strings.Count(text, "\n") != 5 || strings.Contains(text, "MARK") || strings.Contains(text, "SECRET") {
		t.Errorf("want five lines with no marks, got %s", text)
	}
	denial := `{"component":"limited","component_type":"analytics","activity":"transmitUfpd","reason":"activity_rule"}`
	if text := open.String(); strings.Count(text, "MARK") != 16 || !strings.Contains(text, denial) {
		t.Errorf("want every mark, and what the others were denied, got %s", text)
	}
}

// The file is the released line format, so a change to it must only add.
func TestLineFormat(t *testing.T) {
	var open bytes.Buffer
	hub := start(t, defaults(), toBuffer("open", &open))
	reportAll(t, hub, privacytest.Judge(t, "", markedSignals))
	flush(t, hub)

	want, err := os.ReadFile("testdata/lines.json")
	if err != nil {
		t.Fatal(err)
	}
	var got []map[string]any
	for text := range strings.Lines(open.String()) {
		line := mt.Decode[map[string]any](t, text)
		line["time"] = "TIME"
		if auction, ok := line["auction"].(map[string]any); ok {
			auction["duration_ms"] = 0
		}
		got = append(got, line)
	}
	mt.WantJSON(t, got, string(want))
}

func TestALineCanBeJudgedAgain(t *testing.T) {
	var out bytes.Buffer
	hub := start(t, defaults(), toBuffer("a", &out))
	reportAll(t, hub, privacytest.Judge(t, "", markedSignals))
	flush(t, hub)

	first, _, _ := bytes.Cut(out.Bytes(), []byte("\n"))
	line, err := ParseLine(first)
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(markedSignals, line.Signals); diff != "" {
		t.Error(diff)
	}
	if got := line.Auction.Bidders[0].Component(); got != (privacy.Component{Type: privacy.Bidder, Name: "x2", AliasOf: "x", VendorID: 7}) {
		t.Errorf("the bidder is %+v", got)
	}
	for _, bad := range []string{`{"version":2}`, `{}`, `{"version":1`} {
		if _, err := ParseLine([]byte(bad)); err == nil {
			t.Errorf("%s was read", bad)
		}
	}
}

func TestAStuckAdapterHoldsUpNobody(t *testing.T) {
	entered := make(chan struct{})
	stuck := Definition{Name: "stuck", Adapter: adapterFunc(func(ctx context.Context, _ []*Record) error {
		close(entered)
		<-ctx.Done()
		return ctx.Err()
	})}
	hub, judge := start(t, config.Analytics{QueueSize: 3}, stuck), permissive(t)
	hub.Event(judge, "", Event{})
	<-entered
	for range 10 {
		hub.Event(judge, "", Event{})
	}
	wantDropped(t, "stuck", "queue_full", 7)

	ended, cancel := context.WithCancel(t.Context())
	cancel()
	if err := hub.Close(ended); !errors.Is(err, context.Canceled) {
		t.Errorf("Close returned %v", err)
	}
	flush(t, hub)
	hub.Event(judge, "", Event{})
	wantDropped(t, "stuck", "shutdown", 1+3+1)
}

func TestAPanicLosesOneBatch(t *testing.T) {
	hub := start(t, defaults(), Definition{Name: "a", BatchSize: 1, Adapter: adapterFunc(func(_ context.Context, records []*Record) error {
		if records[0].Account == "bad" {
			panic("no")
		}
		return nil
	})})
	hub.Event(permissive(t), "bad", Event{})
	hub.Event(permissive(t), "good", Event{})
	flush(t, hub)
	wantDropped(t, "a", "write_failed", 1)
	if got := testutil.ToFloat64(writtenTotal.WithLabelValues("a")); got != 1 {
		t.Errorf("%v records were written", got)
	}
}

type panicsOnClose struct{ adapterFunc }

func (panicsOnClose) Close() error { panic("MARK") }

func TestAPanicOnCloseIsAnError(t *testing.T) {
	hub := start(t, defaults(), Definition{Name: "a", Adapter: panicsOnClose{}})
	if err := hub.Close(t.Context()); err == nil || strings.Contains(err.Error(), "MARK") {
		t.Errorf("Close returned %v", err)
	}
}

func TestNew(t *testing.T) {
	if hub := start(t, defaults()); hub != nil {
		t.Error("a hub with no adapters is not nil")
	}
	if _, err := New(defaults(), nil, Definition{Name: "a"}, Definition{Name: "A"}); err == nil {
		t.Error("two adapters share a name")
	}
	cfg := defaults()
	cfg.File.Filename = t.TempDir()
	if _, err := New(cfg, nil); err == nil || !strings.HasPrefix(err.Error(), "analytics.file.filename: ") {
		t.Errorf("a folder for a file: %v", err)
	}
}
