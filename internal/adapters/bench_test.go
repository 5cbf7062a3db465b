package adapters_test

import (
	"fmt"
	"net/http"
	"slices"
	"testing"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

const benchAnswer = `{"id": "req", "cur": "USD", "seatbid": [{"seat": "s", "bid": [
	{"id": "b", "impid": "1", "price": 1.5, "adm": "<div>an ad</div>", "crid": "c", "w": 300, "h": 250, "mtype": 1, "ext": {"mediatype": "banner", "prebid": {"type": "banner"}}}]}]}`

// BenchmarkAuction is the engine's part of an auction of three imps and eight bidders.
func BenchmarkAuction(b *testing.B) {
	catalog := mustLoad(b, nil, `{"plain": {"aliasOf": "generic", "endpoint": "https://rtb.example.com"},
		"ix": {"disabled": false, "endpoint": "https://rtb.example.com"}, "rubicon": {"disabled": false, "endpoint": "https://rtb.example.com"}}`)
	for name, codes := range map[string][]string{
		"generic": slices.Repeat([]string{"plain"}, 8),
		"real":    {"kargo", "openx", "triplelift", "criteo", "sharethrough", "sovrn", "algorix", "kargo"},
		"hooked":  {"appnexus", "rubicon", "pubmatic", "ix", "gumgum", "grid", "smartadserver", "yieldmo"},
	} {
		b.Run(name, func(b *testing.B) {
			shared := decodeRequest(b, fmt.Sprintf(markedRequest, places["site"], ""))
			imps := map[string][]openrtb2.Imp{}
			for _, code := range codes {
				imp := func(id string) string {
					return fmt.Sprintf(markedImp, id, offers["banner"], catalog.Lookup(code).ExampleParams())
				}
				imps[code] = decodeRequest(b, fmt.Sprintf(`{"imp": [%s, %s, %s]}`, imp("1"), imp("2"), imp("3"))).Imp
			}
			env, answer, scrub := newEnv(), []byte(benchAnswer), allowAll(b)
			b.ReportAllocs()
			for b.Loop() {
				env.Memo.Reset()
				*env = adapters.Env{Memo: env.Memo, Buffer: env.Buffer[:0]}
				for _, code := range codes {
					own := *shared
					own.Imp = slices.Clone(imps[code])
					calls, errs, _ := catalog.Lookup(code).Calls(env, scrub(&own), "")
					if errs != nil {
						b.Fatal(errs)
					}
					if bids, errs := calls[0].Bids(http.StatusOK, answer); len(bids) != 1 {
						b.Fatal(code, errs)
					}
				}
			}
		})
	}
}
