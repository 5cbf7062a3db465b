package e2e

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/analytics"
	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/testrig"
)

// markedAuction holds a marked value in each place that an activity covers,
// and asks for all the output that could repeat one.
const markedAuction = `{
	"id": "r", "test": 1, "tmax": 10000, "regs": %s, "source": {"tid": "mark-tid"},
	"site": {"page": "https://news.example", "publisher": {"id": %q}},
	"imp": [{"id": "top", "banner": {"w": 300, "h": 250}, "ext": {"tid": "mark-imptid", "prebid": {"bidder": {"alpha": {}, "beta": {}}}}}],
	"device": {"ip": "81.2.69.177", "ifa": "mark-ifa", "geo": {"lat": 40.71289, "lon": -74.00597, "city": "mark-city", "country": "USA"}},
	"user": {
		"id": "mark-id", "keywords": "mark-keywords", "data": [{"name": "mark-data"}],
		"eids": [{"source": "a.example", "uids": [{"id": "mark-eid"}]}],
		"ext": {"data": {"k": "mark-extdata"}, "eids": [{"source": "b.example", "uids": [{"id": "mark-exteid"}]}], "prebid": {"buyeruids": {"alpha": "mark-buyeruid"}}}
	},
	"ext": {"prebid": {
		"trace": "verbose", "targeting": {},
		"adservertargeting": [{"key": "u", "source": "bidrequest", "value": "user.id"}],
		"bidderconfig": [{"bidders": ["alpha"], "config": {"ortb2": {"user": {"customdata": "mark-bidderconfig"}}}}]
	}}
}`

var marksByActivity = map[string][]string{
	"transmitUfpd":       {"mark-id", "mark-keywords", "mark-data", "mark-extdata", "mark-ifa"},
	"transmitEids":       {"mark-eid", "mark-exteid"},
	"transmitPreciseGeo": {"81.2.69.177", "40.7128", "74.0059", "mark-city"},
	"transmitTid":        {"mark-tid", "mark-imptid"},
}

// bidderMarks are user data that only alpha's request holds, so no analytics adapter ever gets them.
var bidderMarks = []string{"mark-buyeruid", "mark-bidderconfig"}

var pluginTypes = []string{"analytics", "rtd", "general"}

// A spy is an analytics adapter or a module that keeps all that it is given.
type spy struct {
	mu   sync.Mutex
	seen strings.Builder
}

func (s *spy) note(values ...any) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	return json.NewEncoder(&s.seen).Encode(values)
}

func (s *spy) take() string {
	s.mu.Lock()
	defer s.mu.Unlock()
	defer s.seen.Reset()
	return s.seen.String()
}

func (s *spy) Write(_ context.Context, records []*analytics.Record) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	return analytics.WriteLines(&s.seen, records)
}

// module serves every stage. It adds its type to user.data, and repeats the device in its tags.
func (s *spy) module(kind string) modules.Definition {
	request := func(_ context.Context, call *modules.Call, req *openrtb2.BidRequest) error {
		call.Tag(modules.Activity{Name: "echo", Results: []modules.Result{{Values: req.Device}}})
		if call.Bidder != "" {
			req.User = cmp.Or(req.User, new(openrtb2.User))
			req.User.Data = append(req.User.Data, openrtb2.Data{Name: "added-by-" + kind})
		}
		return s.note(req)
	}
	bids := func(_ context.Context, _ *modules.Call, bids *modules.Bids) error {
		var all []any
		for bid := range bids.All() {
			all = append(all, bid, bid.Prebid)
		}
		return s.note(all...)
	}
	hooks := modules.Hooks{
		Entrypoint:        func(_ context.Context, _ *modules.Call, e *modules.Entry) error { return s.note(e) },
		RawAuctionRequest: request, ProcessedAuctionRequest: request, BidderRequest: request,
		RawBidderResponse: bids, AllProcessedBidResponses: bids, AuctionResponse: bids,
	}
	return modules.Definition{
		Code: "spy." + kind, Tags: []string{kind},
		New: func(json.RawMessage, modules.Deps) (modules.Module, error) { return hooks, nil },
	}
}

const spyConfig = `
hooks:
  enabled: true
  modules: {spy: {rtd: {enabled: true}, general: {enabled: true}}}
  host_execution_plan:
    endpoints:
      /openrtb2/auction: &plan
        stages:
          entrypoint: &both {groups: [{timeout: 10000, hook_sequence: [{module_code: spy.rtd}, {module_code: spy.general}]}]}
          raw_auction_request: *both
          processed_auction_request: *both
          bidder_request: *both
          raw_bidder_response: *both
          all_processed_bid_responses: *both
          auction_response: *both
      /openrtb2/amp: *plan
account_defaults: {events: {enabled: true}}
adapters:
  alpha: {userSync: {key: alpha, redirect: {url: "https://sync.example/mark-syncurl?r={{.RedirectURL}}", userMacro: $UID}}}
`

// spies is a server with a spy of each type. Its account ACTIVITY-TYPE denies that activity to that type, and nothing else.
type spies struct {
	*testrig.Rig
	byType map[string]*spy
}

func startSpies(t *testing.T) spies {
	s := spies{byType: map[string]*spy{"analytics": {}, "rtd": {}, "general": {}}}
	files := map[string]string{"stored_requests/amp.json": fmt.Sprintf(markedAuction, "{}", "")}
	for _, kind := range pluginTypes {
		for _, activity := range []string{"transmitUfpd", "transmitEids", "transmitPreciseGeo", "transmitTid", "enrichUfpd", "reportAnalytics"} {
			// transmitEids is set so that it does not follow transmitUfpd.
			controls := map[string]any{"transmitEids": map[string]any{"default": true}}
			controls[activity] = json.RawMessage(`{"rules": [{"allow": false, "condition": {"componentType": ["` + kind + `"]}}]}`)
			account, err := json.Marshal(map[string]any{"privacy": map[string]any{"allowactivities": controls}})
			if err != nil {
				t.Fatal(err)
			}
			files["accounts/"+activity+"-"+kind+".json"] = string(account)
		}
	}
	const echo = "mark-echo" // a bidder may repeat what it was told
	s.Rig = testrig.Start(t, testrig.Setup{
		Config: spyConfig, Files: files,
		Answers: map[string]testrig.Answer{
			"alpha": {Bids: []map[string]any{{"nurl": echo, "burl": echo, "ext": map[string]any{"echo": echo}}}},
			"beta":  {Status: 500, Body: "mark-debug"},
		},
		Modules:   []modules.Definition{s.byType["rtd"].module("rtd"), s.byType["general"].module("general")},
		Analytics: []analytics.Definition{{Name: "spy", Adapter: s.byType["analytics"]}},
	})
	return s
}

// watch sends a request, and returns what each type of spy saw of it.
func (s spies) watch(t *testing.T, req testrig.Request) map[string]string {
	t.Helper()
	s.Mock.Reset()
	if resp := s.Do(req); resp.Status != 200 {
		t.Fatalf("status %d: %s", resp.Status, resp.Body)
	}
	// The rig reuses its connection, so this event is queued behind any record of the request.
	s.Do(testrig.Request{Path: "/event?t=win&b=the-end&a=enrichUfpd-rtd"})
	var lines string
	testrig.Eventually(t, "the adapter has caught up", func() bool {
		lines += s.byType["analytics"].take()
		return strings.Contains(lines, "the-end")
	})
	records := slices.DeleteFunc(slices.Collect(strings.Lines(lines)), func(line string) bool { return strings.Contains(line, "the-end") })
	return map[string]string{"analytics": strings.Join(records, ""), "rtd": s.byType["rtd"].take(), "general": s.byType["general"].take()}
}

func wantMarks(t *testing.T, who, seen string, marks []string, want bool) {
	t.Helper()
	for _, mark := range marks {
		if at := strings.Index(seen, mark); at >= 0 && !want {
			t.Errorf("%s got %s, in …%s…", who, mark, seen[max(0, at-150):at+len(mark)])
		} else if at < 0 && want {
			t.Errorf("%s did not get %s", who, mark)
		}
	}
}

func TestPluginsGetOnlyWhatIsAllowed(t *testing.T) {
	s := startSpies(t)
	for activity, marks := range marksByActivity {
		for _, denied := range pluginTypes {
			account := activity + "-" + denied
			for route, req := range map[string]testrig.Request{
				"auction": {Body: fmt.Sprintf(markedAuction, "{}", account), Headers: map[string]string{"X-Forwarded-For": "81.2.69.177"}},
				"amp":     {Path: "/openrtb2/amp?tag_id=amp&debug=1&account=" + account},
			} {
				t.Run(route+"/"+account, func(t *testing.T) {
					for kind, seen := range s.watch(t, req) {
						wantMarks(t, kind, seen, []string{"news.example"}, true)
						wantMarks(t, kind, seen, marks, kind != denied)
						wantMarks(t, kind, seen, bidderMarks, kind != "analytics" && account != "transmitUfpd-"+kind)
						wantMarks(t, kind, seen, []string{"mark-echo"}, kind != "analytics" && kind != denied)
						if kind == "analytics" {
							wantMarks(t, kind, seen, []string{"status 500"}, kind != denied) // an error's text
						}
						wantMarks(t, kind, seen, []string{"mark-debug", "httpcalls", "resolvedrequest"}, false)
					}
					wantMarks(t, "the bidder", fmt.Sprint(s.Mock.Calls("alpha")), marks, true)
				})
			}
		}
	}
}

func TestRegulationsHoldForPlugins(t *testing.T) {
	s := startSpies(t)
	marks := slices.Concat(bidderMarks, marksByActivity["transmitUfpd"], marksByActivity["transmitEids"], marksByActivity["transmitPreciseGeo"])
	for regs, reported := range map[string]bool{`{"coppa":1}`: true, `{"us_privacy":"1YYN"}`: true, `{"gdpr":1}`: false} {
		seen := s.watch(t, testrig.Request{Body: fmt.Sprintf(markedAuction, regs, "open")})
		for kind := range seen {
			wantMarks(t, kind+" under "+regs, seen[kind], marks, false)
		}
		wantMarks(t, "analytics under "+regs, seen["analytics"], []string{`"denials"`, `"component":"alpha"`}, reported)
	}
}

func TestEnrichUFPDGatesModules(t *testing.T) {
	s := startSpies(t)
	for account, denied := range map[string]string{"enrichUfpd-rtd": "rtd", "enrichUfpd-general": "general", "transmitUfpd-rtd": ""} {
		s.watch(t, testrig.Request{Body: fmt.Sprintf(markedAuction, "{}", account)})
		sent := fmt.Sprint(s.Mock.Calls("alpha"))
		wantMarks(t, "the bidder of "+account, sent, []string{"mark-data"}, true)
		for _, kind := range []string{"rtd", "general"} {
			wantMarks(t, "the bidder of "+account, sent, []string{"added-by-" + kind}, kind != denied)
		}
	}
}

func TestReportAnalyticsGatesEveryRoute(t *testing.T) {
	s := startSpies(t)
	for account, reported := range map[string]bool{"reportAnalytics-analytics": false, "reportAnalytics-rtd": true, "transmitUfpd-analytics": true} {
		for kind, req := range map[string]testrig.Request{
			"auction":     {Body: fmt.Sprintf(markedAuction, "{}", account)},
			"amp":         {Path: "/openrtb2/amp?tag_id=amp&account=" + account},
			"event":       {Path: "/event?t=imp&b=bid&f=i&a=" + account},
			"cookie_sync": {Path: "/cookie_sync", Body: `{"bidders": ["alpha"], "account": "` + account + `"}`},
			"setuid":      {Path: "/setuid?bidder=alpha&uid=mark-uid&f=i&account=" + account},
		} {
			who, seen := "analytics for "+account, s.watch(t, req)["analytics"]
			wantMarks(t, who, seen, []string{`{"version":1,"type":"` + kind + `"`}, reported)
			wantMarks(t, who, seen, []string{"mark-syncurl"}, false)
			wantMarks(t, who, seen, []string{"mark-uid"}, kind == "setuid" && account == "reportAnalytics-rtd")
		}
	}
}

func TestShutdownFlushesTheBundledAdapters(t *testing.T) {
	rig := testrig.Start(t, testrig.Setup{Config: `
analytics:
  file: {filename: $DIR/log.jsonl}
  http: {endpoint: $MOCK/collector, flush_interval_ms: 3600000}
`})
	rig.Auction(fmt.Sprintf(markedAuction, "{}", "before"))
	if _, err := rig.Server.Reload(); err != nil {
		t.Fatal(err)
	}
	rig.Auction(fmt.Sprintf(markedAuction, "{}", "after"))
	if err := rig.Server.Shutdown(t.Context()); err != nil {
		t.Fatal(err)
	}
	file, err := os.ReadFile(filepath.Join(rig.Dir, "log.jsonl"))
	if err != nil {
		t.Fatal(err)
	}
	want := []string{`"account":"before"`, `"account":"after"`, `"code":"alpha","vendor_id":1,"called":true`}
	wantMarks(t, "the file", string(file), want, true)
	wantMarks(t, "the collector", fmt.Sprint(rig.Mock.Calls("collector")), want, true)
}

// faulty spoils the request or the bids, and then ends in the way that the account's settings name.
type faulty struct{}

func (faulty) Hooks(settings json.RawMessage) (modules.Hooks, error) {
	var how struct{ End string }
	end := func(ctx context.Context) error {
		switch how.End {
		case "panic":
			panic("on purpose")
		case "late":
			<-ctx.Done()
			return nil
		case "reject":
			return modules.Reject(4, "on purpose")
		}
		return os.ErrInvalid
	}
	request := func(ctx context.Context, _ *modules.Call, req *openrtb2.BidRequest) error {
		req.Site.Page = "spoilt"
		return end(ctx)
	}
	bids := func(ctx context.Context, _ *modules.Call, bids *modules.Bids) error {
		for bid := range bids.All() {
			bid.CrID = "spoilt"
		}
		return end(ctx)
	}
	err := modules.DecodeSettings(settings, &how)
	return modules.Hooks{RawAuctionRequest: request, ProcessedAuctionRequest: request, BidderRequest: request, RawBidderResponse: bids}, err
}

func TestFaultyAndRejectingModules(t *testing.T) {
	const served = `"crid":"creative"`
	cases := []struct {
		end, stage, counter string
		timeout             int
		called              bool
		has                 []string
	}{
		{"panic", "bidder_request", "execution_errors", 10000, true, []string{served, "the hook panicked"}},
		{"fail", "raw_bidder_response", "failed", 10000, true, []string{served, "hook execution failed"}},
		{"late", "processed_auction_request", "timeouts", 5, true, []string{served, `"status":"timeout"`}},
		{"reject", "raw_auction_request", "success_rejects", 10000, false, []string{`"nbr":4`, `"id":"r"`, `"action":"reject"`}},
		{"reject", "bidder_request", "success_rejects", 10000, false, []string{`"code":11`}},
		{"reject", "raw_bidder_response", "success_rejects", 10000, true, []string{`"code":11`}},
	}
	files := map[string]string{}
	for _, c := range cases {
		files["accounts/"+c.end+c.stage+".json"] = fmt.Sprintf(`{"hooks": {"modules": {"test": {"faulty": {"end": %q}}}, "execution_plan": {"endpoints":
			{"/openrtb2/auction": {"stages": {%q: {"groups": [{"timeout": %d, "hook_sequence": [{"module_code": "test.faulty"}]}]}}}}}}}`, c.end, c.stage, c.timeout)
	}
	rig := testrig.Start(t, testrig.Setup{
		Config: `hooks: {enabled: true, modules: {test: {faulty: {enabled: true}}}}`, Files: files,
		Answers: map[string]testrig.Answer{"alpha": testrig.Bid(1)},
		Modules: []modules.Definition{{Code: "test.faulty", New: func(json.RawMessage, modules.Deps) (modules.Module, error) { return faulty{}, nil }}},
	})
	for _, c := range cases {
		t.Run(c.end+" at "+c.stage, func(t *testing.T) {
			rig.Mock.Reset()
			counter := fmt.Sprintf(`modules_test_faulty_%s{stage=%q}`, c.counter, c.stage)
			before := rig.Metric(counter)
			resp := rig.Auction(fmt.Sprintf(markedAuction, "{}", c.end+c.stage))
			if calls := rig.Mock.Calls("alpha"); resp.Status != 200 || (len(calls) > 0) != c.called || rig.Metric(counter) == before {
				t.Errorf("status %d, %d calls, %s grew by %v", resp.Status, len(calls), counter, rig.Metric(counter)-before)
			}
			wantMarks(t, "the page", resp.Body, c.has, true)
			wantMarks(t, "the page", resp.Body, []string{`"seatbid":[{`}, c.end != "reject")
			wantMarks(t, "the page or the bidder", resp.Body+fmt.Sprint(rig.Mock.Calls("alpha")), []string{"spoilt"}, false)
		})
	}
}
