package hooks

import (
	"fmt"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

// These hooks belong to no one bidder. They serve those to which the position
// of an imp, a seat or a bid matters.
func init() {
	values := map[string]func(*adapters.Request, *openrtb2.Imp) string{"first_imp": positionFirstImp}
	register("first_imp", adapters.Hook{Values: values})
	register("first_seat", adapters.Hook{Values: values, Response: positionFirstSeat})
	register("first_bid", adapters.Hook{Values: values, Response: positionFirstBid})
	register("one_seat", adapters.Hook{Values: values, Response: positionOneSeat})
}

// positionFirstImp is empty for every imp of a call but the first.
func positionFirstImp(r *adapters.Request, imp *openrtb2.Imp) string {
	if imp.ID == r.Imp[0].ID {
		return "true"
	}
	return ""
}

// positionFirstSeat reads only the first seatbid.
func positionFirstSeat(_ *adapters.Request, body []byte) (*adapters.Response, error) {
	response, err := adapters.ReadResponse(body)
	if err == nil && len(response.SeatBid) > 1 {
		response.SeatBid = response.SeatBid[:1]
	}
	return response, err
}

// positionFirstBid reads only the first bid of the first seatbid.
func positionFirstBid(r *adapters.Request, body []byte) (*adapters.Response, error) {
	response, err := positionFirstSeat(r, body)
	if err == nil && len(response.SeatBid) > 0 && len(response.SeatBid[0].Bid) > 1 {
		response.SeatBid[0].Bid = response.SeatBid[0].Bid[:1]
	}
	return response, err
}

// positionOneSeat refuses an answer with several seatbids.
func positionOneSeat(_ *adapters.Request, body []byte) (*adapters.Response, error) {
	response, err := adapters.ReadResponse(body)
	if err == nil && len(response.SeatBid) > 1 {
		return nil, fmt.Errorf("the answer has %d seatbids, and this bidder may send only one", len(response.SeatBid))
	}
	return response, err
}
