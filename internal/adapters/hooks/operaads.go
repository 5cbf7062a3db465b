package hooks

import (
	"strings"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() { register("operaads", adapters.Hook{Bid: operaadsBid}) }

// operaadsBid takes apart the id that the imp was sent with, "ID:opa:TYPE".
func operaadsBid(_ *adapters.Request, bid adapters.Bid) error {
	if bid.Price == 0 {
		return adapters.ErrSkip
	}
	const mark = ":opa:"
	if at := strings.LastIndex(bid.ImpID, mark); at >= 0 {
		bid.ImpID, bid.Prebid.Type = bid.ImpID[:at], ortb.MediaType(bid.ImpID[at+len(mark):])
	}
	return nil
}
