package hooks

import (
	"fmt"
	"net/http"
	"slices"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// noBody is the Body step of a bidder that takes a GET.
func noBody(*adapters.Request) (any, error) { return nil, nil }

// callByGET is the Call step of a bidder that takes a GET.
func callByGET(_ *adapters.Request, c *adapters.Call) error {
	c.Method = http.MethodGet
	return nil
}

// allowCurrency returns a Request step that adds the currency that a bidder bids in to cur.
func allowCurrency(code string) func(*adapters.Request) error {
	return func(r *adapters.Request) error {
		if !slices.Contains(r.Cur, code) {
			r.Cur = append(slices.Clip(r.Cur), code)
		}
		return nil
	}
}

// sameInAllImps returns a Prepare step that refuses imps which differ in these params.
func sameInAllImps(params ...string) func(*adapters.Request) error {
	return func(r *adapters.Request) error {
		for _, name := range params {
			for i := 1; i < len(r.Imp); i++ {
				if r.Param(&r.Imp[i], name) != r.Param(&r.Imp[0], name) {
					return fmt.Errorf("param %q must be the same in all imps", name)
				}
			}
		}
		return nil
	}
}

// allImpsInEachCall is a Split step that makes as many calls as there are imps, each with them all.
func allImpsInEachCall(r *adapters.Request) [][]openrtb2.Imp {
	calls := make([][]openrtb2.Imp, len(r.Imp))
	for i := range calls {
		calls[i] = slices.Clone(r.Imp)
	}
	return calls
}

// videoByMarkup is a Bid step that tells a video by its creative, for a bidder that states no type.
func videoByMarkup(_ *adapters.Request, bid adapters.Bid) error {
	if adm := strings.ToLower(bid.AdM.String()); strings.Contains(adm, "<?xml") || strings.Contains(adm, "<vast") {
		bid.Prebid.Type = ortb.Video
	}
	return nil
}

// lastImpParam returns a value for a file: a param of the call's last imp, where $param is the first's.
func lastImpParam(name string) func(*adapters.Request, *openrtb2.Imp) string {
	return func(r *adapters.Request, _ *openrtb2.Imp) string { return r.Param(lastImp(r), name) }
}

func lastImp(r *adapters.Request) *openrtb2.Imp { return &r.Imp[len(r.Imp)-1] }

// extraInfo is a Settings step that decodes the host's extra_info, if there is any, into a *T.
func extraInfo[T any](b *adapters.Bidder) (any, error) {
	info := new(T)
	if b.Config.ExtraInfo == "" {
		return info, nil
	}
	if err := jsonx.Unmarshal([]byte(b.Config.ExtraInfo), info); err != nil {
		return nil, fmt.Errorf("extra_info: %w", err)
	}
	return info, nil
}

// responseOf is what a Response step returns for a protocol without seats. The currency may be empty.
func responseOf(currency string, bids ...ortb.Bid) *adapters.Response {
	return &adapters.Response{Cur: currency, SeatBid: []adapters.SeatBid{{Bid: bids}}}
}
