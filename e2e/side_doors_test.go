package e2e

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/testrig"
)

func TestEIDPermissionsHoldForIDsThatAModuleAdds(t *testing.T) {
	hooks := modules.Hooks{BidderRequest: func(_ context.Context, _ *modules.Call, req *openrtb2.BidRequest) error {
		req.User = &openrtb2.User{EIDs: []openrtb2.EID{{Source: "ids.example", UIDs: []openrtb2.UID{{ID: "mark-eid"}}}}}
		return nil
	}}
	rig := testrig.Start(t, testrig.Setup{
		Modules: []modules.Definition{{Code: "acme.ids", New: func(json.RawMessage, modules.Deps) (modules.Module, error) { return hooks, nil }}},
		Config: `
hooks:
  enabled: true
  modules: {acme: {ids: {enabled: true}}}
  host_execution_plan:
    endpoints:
      /openrtb2/auction: {stages: {bidder_request: {groups: [{timeout: 10000, hook_sequence: [{module_code: acme.ids}]}]}}}`,
	})
	rig.Auction(`{"id": "r", "site": {"page": "https://news.example"},
		"imp": [{"id": "top", "banner": {"w": 300, "h": 250}, "ext": {"alpha": {}, "beta": {}}}],
		"ext": {"prebid": {"data": {"eidpermissions": [{"source": "ids.example", "bidders": ["alpha"]}]}}}}`)
	for bidder, permitted := range map[string]bool{"alpha": true, "beta": false} {
		wantMarks(t, bidder, rig.Mock.Calls(bidder)[0].Body, []string{"mark-eid"}, permitted)
	}
}

var winPath = regexp.MustCompile(`/event\?t=win[^"]*`)

// An app's call of /event has no Sec-GPC header, and its address need not say where the device is.
func TestAnEventIsJudgedByItsAuctionsGPCAndPlace(t *testing.T) {
	rig := testrig.Start(t, testrig.Setup{
		Answers: map[string]testrig.Answer{"alpha": testrig.Bid(1)},
		Config: `
analytics: {file: {filename: $DIR/analytics.jsonl}}
account_defaults:
  events: {enabled: true}
  privacy:
    allowactivities:
      reportAnalytics: {rules: [{condition: {gpc: "1"}, allow: false}, {condition: {geo: [USA.CA]}, allow: false}]}`,
	})
	const denials = `privacy_denied_total{activity="reportAnalytics",component="filelogger"}`
	for signals, want := range map[string]float64{
		`"regs": {"ext": {"gpc": "1"}}`:                           1,
		`"device": {"geo": {"country": "us", "region": "US-CA"}}`: 1,
		`"device": {"geo": {"country": "USA", "region": "NY"}}`:   0,
	} {
		resp := rig.Auction(fmt.Sprintf(`{"id": "r", "app": {"publisher": {"id": "1001"}}, %s,
			"imp": [{"id": "top", "banner": {"w": 300, "h": 250}, "ext": {"alpha": {}}}]}`, signals))
		path, _ := jsonx.String([]byte(`"` + winPath.FindString(resp.Body) + `"`))
		before := rig.Metric(denials)
		if resp := rig.Do(testrig.Request{Path: path}); resp.Status != http.StatusNoContent || !strings.HasPrefix(path, "/event") {
			t.Fatalf("%s: %q gave %d %s", signals, path, resp.Status, resp.Body)
		}
		if got := rig.Metric(denials) - before; got != want {
			t.Errorf("%s: the event was denied %v times, want %v", signals, got, want)
		}
	}
}
