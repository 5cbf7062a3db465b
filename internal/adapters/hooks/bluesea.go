package hooks

import (
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("bluesea", adapters.Hook{Prepare: blueseaPrepare, Body: blueseaBody}) }

func blueseaPrepare(r *adapters.Request) error {
	r.State = r.Imp
	return nil
}

// blueseaBody sends every imp in each call. Only the URL is the call's own.
func blueseaBody(r *adapters.Request) (any, error) {
	whole := r.BidRequest
	whole.Imp, _ = r.State.([]openrtb2.Imp)
	return &whole, nil
}
