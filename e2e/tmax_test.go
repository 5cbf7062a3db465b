package e2e

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/bidgate/bidgate/internal/testrig"
)

// This is not a case file because the tmax that is sent depends on the clock.
func TestTmaxAdjustments(t *testing.T) {
	rig := testrig.Start(t, testrig.Setup{Config: `
auction_timeouts_ms: {max: 60000}
tmax_adjustments:
  enabled: true
  bidder_network_latency_buffer_ms: 7000
  pbs_response_preparation_duration_ms: 3000
  bidder_response_duration_min_ms: 20000
`})
	auction := func(tmax int) (response string, calls []testrig.Message) {
		rig.Mock.Reset()
		got := rig.Do(testrig.Request{Body: fmt.Sprintf(`{"id":"r1","tmax":%d,"site":{"page":"https://news.example"},
			"imp":[{"id":"top","banner":{"w":300,"h":250},"ext":{"prebid":{"bidder":{"alpha":{"zone":1}}}}}]}`, tmax)})
		return got.Body, rig.Mock.Calls("alpha")
	}

	for requested, most := range map[int]int{40000: 30000, 90000: 50000} {
		_, calls := auction(requested)
		var sent struct{ TMax int }
		if len(calls) != 1 || json.Unmarshal([]byte(calls[0].Body), &sent) != nil || sent.TMax > most || sent.TMax < most-2999 {
			t.Errorf("tmax %d: %d calls with tmax %d, want one with just under %d", requested, len(calls), sent.TMax, most)
		}
	}
	if response, calls := auction(29999); len(calls) != 0 || !strings.Contains(response, `"alpha":[{"code":12,`) {
		t.Errorf("with too little time: %d calls, and %s", len(calls), response)
	}
}
