package hooks

import (
	"cmp"
	"fmt"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() {
	register("gamma", adapters.Hook{
		Body:     noBody,
		Call:     callByGET,
		Response: gammaResponse,
	})
}

// gammaResponse reads OpenRTB whose id is the imp's, and whose video bids have fields of their own for VAST.
func gammaResponse(r *adapters.Request, body []byte) (*adapters.Response, error) {
	response, err := adapters.ReadResponse(body)
	if err != nil {
		return nil, err
	}
	response.Cur = "USD"
	if imp := &r.Imp[0]; imp.ID != response.ID || imp.Video == nil {
		return response, nil
	}
	var videos struct {
		SeatBid []struct {
			Bid []struct {
				XML jsonx.Text `json:"vastXml"`
				URL string     `json:"vastUrl"`
			} `json:"bid"`
		} `json:"seatbid"`
	}
	if err := jsonx.Unmarshal(body, &videos); err != nil {
		return nil, fmt.Errorf("the answer's VAST cannot be read: %w", err)
	}
	for i, seat := range videos.SeatBid {
		for j, video := range seat.Bid {
			bid := &response.SeatBid[i].Bid[j]
			bid.Prebid.Type, bid.AdM, bid.NURL = ortb.Video, video.XML, cmp.Or(video.URL, bid.NURL)
		}
	}
	return response, nil
}
