package targeting

import (
	"strconv"
	"testing"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/ortb"
)

func usualRequest() *ortb.Request {
	req := &ortb.Request{BidRequest: openrtb2.BidRequest{Imp: make([]openrtb2.Imp, 3)}}
	req.Prebid.Targeting = []byte(`{"includewinners":true,"includebidderkeys":true}`)
	return req
}

func BenchmarkParse(b *testing.B) {
	req, account := usualRequest(), &Account{}
	b.ReportAllocs()
	for b.Loop() {
		if _, _, err := Parse(req, account, false); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkRankAndWriteTwelveBids(b *testing.B) {
	plan, _, err := Parse(usualRequest(), &Account{}, false)
	if err != nil {
		b.Fatal(err)
	}
	bids := make([]*ortb.Bid, 12)
	for i := range bids {
		bids[i] = &ortb.Bid{ImpID: "imp" + strconv.Itoa(i%3), Seat: "bidder" + strconv.Itoa(i/3), Price: float64(i*7%12) + 0.37, W: 300, H: 250}
	}
	b.ReportAllocs()
	for b.Loop() {
		plan.Rank(bids).WriteKeys("", "")
	}
}
