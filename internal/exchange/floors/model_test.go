package floors

import (
	"cmp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bidgate/bidgate/internal/currency"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/testrig/property"
)

// The oracle sorts all the rules that fit, as Prebid's rule selection describes.
func TestTheMostExactRuleMatches(t *testing.T) {
	req := decode(t, `{"imp":[{"banner":{"w":1,"h":2}}],"app":{"bundle":"b"},"device":{"geo":{"country":"USA"}}}`)
	fields, values := []string{"mediaType", "size", "bundle", "country"}, []string{"banner", "1x2", "b", "usa"}
	property.Check(t, func(t *rapid.T) {
		group := modelGroup{}
		group.Schema.Fields = fields
		var fitting []string
		for range rapid.IntRange(0, 12).Draw(t, "rules") {
			parts := make([]string, len(values))
			for i, value := range values {
				parts[i] = rapid.SampledFrom([]string{value, value, "*", "*", "other"}).Draw(t, "part")
			}
			text := strings.Join(parts, "|")
			group.Values = append(group.Values, jsonx.Member{Key: text, Value: []byte("1")})
			if !slices.Contains(parts, "other") {
				fitting = append(fitting, text)
			}
		}
		slices.SortFunc(fitting, func(a, b string) int { // "*" sorts before every value
			return cmp.Or(strings.Count(a, "*")-strings.Count(b, "*"), strings.Compare(b, a))
		})
		compiled, problems := (&data{ModelGroups: []modelGroup{group}}).compile(0, 0)
		if got, want := compiled.pick().match(req, 0).text, append(fitting, "")[0]; got != want || problems != nil {
			t.Fatalf("matched %q (%v), want %q", got, problems, want)
		}
	})
}

// Each bound is more than seven standard deviations from the mean.
func TestRatesAndWeightsHoldOverManyAuctions(t *testing.T) {
	const auctions = 4000
	req := decode(t, `{"imp":[{"id":"i","banner":{}}],"ext":{"prebid":{"floors":{"skipRate":20,"enforcement":{"enforceRate":90},
		"data":{"modelGroups":[{"modelWeight":1,"default":2},{"modelWeight":3,"default":3}]}}}}}`)
	counts := make(map[string]float64)
	for range auctions {
		own := *req
		plan, _, err := Parse(&own, &Account{Enabled: true, EnforceFloorsRate: 50}, "", nil, currency.Rates{})
		if err != nil {
			t.Fatal(err)
		}
		counts[[]string{0: "skipped", 2: "light", 3: "heavy"}[int(own.Imp[0].BidFloor)]]++
		if plan.Enforce(&ortb.Bid{Price: 1}, &own.Imp[0]).Drops() {
			counts["enforced"]++
		}
	}
	for outcome, want := range map[string]float64{"skipped": 0.2, "light": 0.2, "heavy": 0.6, "enforced": 0.4} {
		if got := counts[outcome] / auctions; got < want-0.06 || got > want+0.06 {
			t.Errorf("%s in %.2f of auctions, want %.2f", outcome, got, want)
		}
	}
}
