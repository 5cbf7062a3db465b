package hooks

import (
	"cmp"
	"encoding/json"
	"fmt"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// Contxtful's endpoint speaks the shapes of Prebid.js, both ways.
func init() { register("contxtful", adapters.Hook{Body: contxtfulBody, Response: contxtfulResponse}) }

const contxtfulCode = "contxtful"

type contxtfulSlot struct {
	Bidder string      `json:"bidder"`
	Params jsonx.Pairs `json:"params"`
	BidID  string      `json:"bidId"`
}

func contxtfulBody(r *adapters.Request) (any, error) {
	var body struct {
		ORTB2         *openrtb2.BidRequest `json:"ortb2"`
		BidRequests   []contxtfulSlot      `json:"bidRequests"`
		BidderRequest jsonx.Pairs          `json:"bidderRequest"`
		Config        struct {
			Contxtful jsonx.Pairs `json:"contxtful"`
		} `json:"config"`
	}
	body.ORTB2, body.BidderRequest = &r.BidRequest, jsonx.Pairs{{Key: "bidderCode", Value: contxtfulCode}}
	body.Config.Contxtful = jsonx.Pairs{{Key: "version", Value: "v1"}, {Key: "customer", Value: r.Param(&r.Imp[0], "customerId")}}
	for i := range r.Imp {
		params := jsonx.Pairs{{Key: "placementId", Value: r.Param(&r.Imp[i], "placementId")}}
		body.BidRequests = append(body.BidRequests, contxtfulSlot{contxtfulCode, params, r.Imp[i].ID})
	}
	return &body, nil
}

func contxtfulResponse(_ *adapters.Request, body []byte) (*adapters.Response, error) {
	var offers []struct {
		RequestID  string          `json:"requestId"`
		CPM        float64         `json:"cpm"`
		Currency   string          `json:"currency"`
		MediaType  string          `json:"mediaType"`
		Width      int64           `json:"width"`
		Height     int64           `json:"height"`
		CreativeID string          `json:"creativeId"`
		AdM        jsonx.Text      `json:"adm"`
		NURL       string          `json:"nurl"`
		BURL       string          `json:"burl"`
		LURL       string          `json:"lurl"`
		Ext        json.RawMessage `json:"ext"`
	}
	if err := jsonx.Unmarshal(body, &offers); err != nil {
		return nil, fmt.Errorf("the answer is not a list of bids: %w", err)
	}
	response := &adapters.Response{SeatBid: make([]adapters.SeatBid, 1)}
	for _, o := range offers {
		if o.CPM == 0 || o.RequestID == "" || o.MediaType == "" {
			continue
		}
		response.Cur = cmp.Or(o.Currency, response.Cur)
		response.SeatBid[0].Bid = append(response.SeatBid[0].Bid, ortb.Bid{
			ID: contxtfulCode + "-" + o.RequestID, ImpID: o.RequestID, Price: o.CPM, Currency: o.Currency,
			AdM: o.AdM, W: o.Width, H: o.Height, CrID: o.CreativeID, NURL: o.NURL, BURL: o.BURL, LURL: o.LURL, Ext: o.Ext,
		})
	}
	return response, nil
}
