package hooks

import (
	"errors"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
)

func init() {
	register("relevantdigital", adapters.Hook{
		Values:  map[string]func(*adapters.Request, *openrtb2.Imp) string{"subdomain": relevantdigitalSubdomain},
		Request: relevantdigitalRequest,
		Bid:     relevantdigitalBid,
	})
}

const (
	// relevantdigitalMaxHops ends a loop of servers that call each other.
	relevantdigitalMaxHops   = 5
	relevantdigitalTimeoutMS = 1000
	relevantdigitalBufferMS  = 250
)

var relevantdigitalURLParts = strings.NewReplacer("http://", "", "https://", "", ".relevant-digital.com", "")

func relevantdigitalSubdomain(r *adapters.Request, imp *openrtb2.Imp) string {
	return relevantdigitalURLParts.Replace(r.Param(imp, "pbsHost"))
}

// relevantdigitalRequest counts this hop, and keeps part of tmax for the way back.
func relevantdigitalRequest(r *adapters.Request) error {
	hops := adapters.NumberAt(r.Ext, "relevant", "count")
	if hops >= relevantdigitalMaxHops {
		return errors.New("ext.relevant.count: the request has passed through too many servers")
	}
	params := struct {
		Buffer int64 `json:"pbsBufferMs"`
	}{relevantdigitalBufferMS}
	if err := r.DecodeParams(&r.Imp[0], &params); err != nil {
		return err
	}
	if r.TMax <= 0 {
		r.TMax = relevantdigitalTimeoutMS
	}
	r.TMax = min(r.TMax, max(r.TMax-params.Buffer, params.Buffer))
	return adapters.SetAt(&r.Ext, hops+1, "relevant", "count")
}

func relevantdigitalBid(r *adapters.Request, bid adapters.Bid) error {
	if string(jsonx.Get(r.Params(&r.Imp[0]), "useSourceBidderCode")) == "true" {
		bid.Seat = bid.SeatBid.Seat
	}
	return nil
}
