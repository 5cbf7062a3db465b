package modules_test

import (
	"context"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"testing"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/modules"
	mt "github.com/bidgate/bidgate/internal/modules/modulestest"
	"github.com/bidgate/bidgate/internal/ortb"
)

func enter(t *testing.T, body string, hook func(*modules.Entry)) (string, *modules.Runner) {
	t.Helper()
	run := at("entrypoint", define("a", modules.Hooks{Entrypoint: func(_ context.Context, _ *modules.Call, e *modules.Entry) error {
		hook(e)
		return nil
	}})).Runner(t)
	req := httptest.NewRequest(http.MethodPost, "/openrtb2/auction?tag_id=t&targeting=MARK&adc=MARK", nil)
	req.Header = http.Header{"Cookie": {"uids=MARK"}, "X-Forwarded-For": {"MARK"}, "User-Agent": {"MARK"}, "Origin": {"o"}}
	edited, rejection := run.Entrypoint(t.Context(), req, []byte(body))
	if rejection != nil {
		t.Fatal(rejection)
	}
	return string(edited), run
}

func TestEntrypointSeesNoUserData(t *testing.T) {
	body := strings.Replace(sample, `{`, `{"ext":{"prebid":{"bidderconfig":"MARK"}},"\u0055ser":{"id":"MARK"},`, 1)
	var saw modules.Entry
	edited, _ := enter(t, body, func(e *modules.Entry) {
		saw = *e
		e.Body = jsonx.Set(e.Body, []byte("250"), "tmax")
	})
	mt.WantJSON(t, saw, `{"Method":"POST","Header":{"Origin":["o"]},"Query":{"tag_id":["t"]},
		"Body":{"id":"r","site":{"page":"p","publisher":{"id":"acct"}}}}`)
	mt.WantJSON(t, json.RawMessage(edited), strings.Replace(body, `{`, `{"tmax":250,`, 1))
}

func TestEntrypointCannotChangeThePolicy(t *testing.T) {
	for _, c := range []struct{ body, edit string }{
		{sample, `{"site":{"publisher":{"id":"acct"}},"regs":{"gdpr":0}}`},
		{sample, `{"site":{"publisher":{"id":"lax"}}}`},
		{sample, `{"app":{"publisher":{"id":"acct"}}}`},
		{sample, `[`},
		{`not JSON`, `{"id":"r"}`},
	} {
		edited, run := enter(t, c.body, func(e *modules.Entry) { e.Body = []byte(c.edit) })
		if wantStatus(t, run, "execution_failure"); edited != c.body {
			t.Errorf("%s changed the body to %s", c.edit, edited)
		}
	}
}

func sampleBids() []*ortb.Bid {
	return []*ortb.Bid{
		{ID: "a", ImpID: "1", Price: 1, NURL: "MARK", Ext: []byte(`{"u":"MARK"}`), Prebid: ortb.BidPrebid{Targeting: jsonx.Pairs{{Key: "uid", Value: "MARK"}}}},
		{ID: "b", ImpID: "2", Price: 2},
	}
}

func bidsModule(name string, hook modules.BidsHook) modules.Definition {
	return define(name, modules.Hooks{RawBidderResponse: hook, AllProcessedBidResponses: hook, AuctionResponse: hook})
}

func TestBidsHideEchoesFromARestrictedModule(t *testing.T) {
	for policy, wantMarks := range map[string]int{"": 3, denyTransmit: 0} {
		marks := 0
		setup := at("auction_response", bidsModule("a", func(_ context.Context, _ *modules.Call, bids *modules.Bids) error {
			for bid := range bids.All() {
				marks += strings.Count(mt.Encode(t, []any{bid, bid.Prebid}), "MARK")
				bid.Price *= 10
				bid.Prebid.Targeting = append(bid.Prebid.Targeting, jsonx.Pair{Key: "uid", Value: "x"}, jsonx.Pair{Key: "seg", Value: "1"})
				if bid.ID == "b" {
					bids.Drop(bid, ortb.RejectedCreative)
				}
			}
			return nil
		}))
		setup.Policy = policy
		bids := sampleBids()
		kept, dropped := setup.Runner(t).AuctionResponse(t.Context(), bids)
		if marks != wantMarks {
			t.Errorf("policy %q: the module saw %d marks, want %d", policy, marks, wantMarks)
		}
		if len(kept) != 1 || kept[0] != bids[0] || len(dropped) != 1 || dropped[0] != (modules.Dropped{Bid: bids[1], Reason: ortb.RejectedCreative}) {
			t.Fatalf("kept %v and dropped %v", kept, dropped)
		}
		mt.WantJSON(t, []any{kept[0], kept[0].Prebid}, `[{"id":"a","impid":"1","price":10,"nurl":"MARK","ext":{"u":"MARK"}},{"targeting":{"uid":"MARK","seg":"1"}}]`)
	}
}

func TestARefusedBidEditChangesNoBid(t *testing.T) {
	for name, end := range map[string]func(last *ortb.Bid) error{
		"seat":   func(last *ortb.Bid) error { last.Seat = "other"; return nil },
		"price":  func(last *ortb.Bid) error { last.Price = -1; return nil },
		"reject": func(*ortb.Bid) error { return modules.Reject(1, "too late to") },
	} {
		run := at("all_processed_bid_responses", bidsModule("a", func(_ context.Context, _ *modules.Call, bids *modules.Bids) error {
			var last *ortb.Bid
			for last = range bids.All() {
				last.Price = 9
				bids.Drop(last, ortb.RejectedGeneral)
			}
			return end(last)
		})).Runner(t)
		kept, dropped := run.AllProcessedBidResponses(t.Context(), sampleBids())
		if wantStatus(t, run, "execution_failure"); dropped != nil {
			t.Errorf("%s: dropped %v", name, dropped)
		}
		mt.WantJSON(t, kept, mt.Encode(t, sampleBids()))
	}
}

func TestBidsAreCheckedAfterTheAuctionsDeadline(t *testing.T) {
	run := at("raw_bidder_response", bidsModule("a", func(context.Context, *modules.Call, *modules.Bids) error {
		return modules.Reject(1, "")
	})).Runner(t)
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	if kept, _, _ := run.RawBidderResponse(ended, "x", sampleBids()); len(kept) != 0 {
		t.Errorf("%d bids went unchecked", len(kept))
	}
}

func TestStateIsKeptForEachBidder(t *testing.T) {
	note := func(_ context.Context, call *modules.Call, _ *openrtb2.BidRequest) error {
		before, _ := call.State.(string)
		call.State = before + "/" + call.Bidder
		return nil
	}
	var got []any
	run := mt.Setup{Stages: []string{processed, "bidder_request", "raw_bidder_response"}, Modules: []modules.Definition{
		define("a", modules.Hooks{ProcessedAuctionRequest: note, BidderRequest: note,
			RawBidderResponse: func(_ context.Context, call *modules.Call, _ *modules.Bids) error {
				got = append(got, call.State)
				return modules.Reject(7, "")
			}}),
	}}.Runner(t)

	req, ctx := sampleRequest(t), t.Context()
	if run.ProcessedAuctionRequest(ctx, req) != nil || run.BidderRequest(ctx, "x", &req.BidRequest) != nil || run.BidderRequest(ctx, "y", &req.BidRequest) != nil {
		t.Fatal("rejected")
	}
	for _, bidder := range []string{"y", "x"} {
		if kept, dropped, rejection := run.RawBidderResponse(ctx, bidder, sampleBids()); len(kept) != 0 || len(dropped) != 2 || rejection.NBR != 7 {
			t.Errorf("kept %v, dropped %v, rejection %v", kept, dropped, rejection)
		}
	}
	mt.WantJSON(t, got, `["//y","//x"]`)
}

func TestResponseExt(t *testing.T) {
	run := at(raw, requestModule("a", func(_ context.Context, call *modules.Call, _ *openrtb2.BidRequest) error {
		call.Warnf("careful")
		call.Debugf("detail")
		call.Tag(modules.Activity{Name: "n", Status: "success", Results: []modules.Result{{Values: map[string]int{"v": 1}}}})
		return modules.Reject(2, "a bot")
	})).Runner(t)
	if rejection := run.RawAuctionRequest(t.Context(), sampleRequest(t)); rejection == nil || rejection.NBR != 2 {
		t.Fatalf("the rejection is %v", rejection)
	}
	if ext := run.ResponseExt(false, ""); ext != nil {
		t.Errorf("without debug or trace: %s", ext)
	}
	if ext := string(run.ResponseExt(false, "Basic")); strings.Contains(ext, "detail") || strings.Contains(ext, "careful") || !strings.Contains(ext, "a bot") {
		t.Errorf("a basic trace: %s", ext)
	}
	untimed := regexp.MustCompile(`"execution_time_millis":\d+,`).ReplaceAll(run.ResponseExt(true, "verbose"), nil)
	mt.WantJSON(t, json.RawMessage(untimed), `{
		"errors":{"test.a":{"a-hook":["Module test.a (hook: a-hook) rejected request with code 2 at raw_auction_request stage"]}},
		"warnings":{"test.a":{"a-hook":["careful"]}},
		"trace":{"stages":[{"stage":"raw_auction_request","outcomes":[{"entity":"auction-request","groups":[{"invocation_results":[{
			"hook_id":{"module_code":"test.a","hook_impl_code":"a-hook"},"status":"success","action":"reject","message":"a bot",
			"debug_messages":["detail"],
			"analytics_tags":{"activities":[{"name":"n","status":"success","results":[{"values":{"v":1},"appliedto":{}}]}]}}]}]}]}]}}`)
}
