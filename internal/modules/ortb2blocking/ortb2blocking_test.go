package ortb2blocking_test

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/modules"
	mt "github.com/bidgate/bidgate/internal/modules/modulestest"
	"github.com/bidgate/bidgate/internal/modules/ortb2blocking"
	"github.com/bidgate/bidgate/internal/ortb"
)

func setup(attributes string) mt.Setup {
	return mt.Setup{
		Modules: []modules.Definition{ortb2blocking.Definition()},
		Stages:  []string{"bidder_request", "raw_bidder_response"},
		Account: `{"attributes":` + attributes + `}`,
	}
}

func TestCases(t *testing.T) {
	file, err := os.ReadFile("testdata/cases.json")
	if err != nil {
		t.Fatal(err)
	}
	type testCase struct {
		Name       string
		Attributes json.RawMessage
		Request    *openrtb2.BidRequest // nil skips the bidder_request stage
		Sent       json.RawMessage
		Bids       []*ortb.Bid // mtype gives the media type
		Dropped    map[string]ortb.NonBidReason
		Reports    string // a part of ext.prebid.modules
	}
	for _, c := range mt.Decode[[]testCase](t, string(file)) {
		t.Run(c.Name, func(t *testing.T) {
			run := setup(string(c.Attributes)).Runner(t)
			if c.Request != nil {
				if rejection := run.BidderRequest(t.Context(), "bidderA", c.Request); rejection != nil {
					t.Fatal(rejection)
				}
				mt.WantJSON(t, c.Request, string(c.Sent))
			}
			for _, bid := range c.Bids {
				bid.Prebid.Type = ortb.MediaTypeOf(bid.MType)
			}
			_, dropped, _ := run.RawBidderResponse(t.Context(), "bidderA", c.Bids)
			got := map[string]ortb.NonBidReason{}
			for _, d := range dropped {
				got[d.Bid.ID] = d.Reason
			}
			mt.WantJSON(t, got, mt.Encode(t, c.Dropped))
			if ext := string(run.ResponseExt(true, "basic")); strings.Contains(ext, `"errors"`) || !strings.Contains(ext, c.Reports) {
				t.Errorf("want %s and no errors in %s", c.Reports, ext)
			}
		})
	}
}

func TestBadSettings(t *testing.T) {
	for attributes, want := range map[string]string{
		`{"badv":{"blocked_adomain":"a.example"}}`:                                                       "attributes.badv.blocked_adomain: unexpected string",
		`{"bapp":{"action_overrides":{"enforce_blocks":[{"override":true}]}}}`:                           "attributes.bapp.action_overrides.enforce_blocks[0].conditions: must hold bidders or media_types",
		`{"bcat":{"action_overrides":{"allowed_adv_cat_for_deals":[{"conditions":{"bidders":["a"]}}]}}}`: "must hold deal_ids",
		`{"btype":{"action_overrides":{"blocked_banner_type":[{"override":["x"]}]}}}`:                    "blocked_banner_type.override: unexpected string",
	} {
		if _, _, err := setup(attributes).Load(t); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
