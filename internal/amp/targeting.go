package amp

import "github.com/bidgate/bidgate/internal/ortb"

// Targeting joins the targeting of the bids that were cached. A page cannot show
// the others. Where bids share a key, the highest bid's value stands.
func Targeting(bids []*ortb.Bid) map[string]string {
	targeting, prices := map[string]string{}, map[string]float64{}
	for _, bid := range bids {
		if bid.Prebid.Cache == nil {
			continue
		}
		for _, pair := range bid.Prebid.Targeting {
			if price, taken := prices[pair.Key]; !taken || bid.Price > price {
				targeting[pair.Key], prices[pair.Key] = pair.Value, bid.Price
			}
		}
	}
	return targeting
}
