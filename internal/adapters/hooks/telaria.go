package hooks

import (
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("telaria", adapters.Hook{Prepare: telariaPrepare, Response: telariaResponse}) }

// telariaPrepare sends only the first imp, and keeps them all for the answer.
func telariaPrepare(r *adapters.Request) error {
	r.State, r.Imp = r.Imp, r.Imp[:1]
	return nil
}

// telariaResponse deals the first seat's bids to the imps in order, whatever imp they name.
func telariaResponse(r *adapters.Request, body []byte) (*adapters.Response, error) {
	response, err := positionFirstSeat(r, body)
	if err != nil || len(response.SeatBid) == 0 {
		return nil, err
	}
	imps, ok := r.State.([]openrtb2.Imp)
	if !ok {
		imps = r.Imp
	}
	seat := &response.SeatBid[0]
	seat.Bid = seat.Bid[:min(len(seat.Bid), len(imps))]
	for i := range seat.Bid {
		seat.Bid[i].ImpID = imps[i].ID
	}
	return response, nil
}
