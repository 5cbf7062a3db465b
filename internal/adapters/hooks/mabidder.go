package hooks

import (
	"fmt"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() { register("mabidder", adapters.Hook{Response: mabidderResponse}) }

type mabidderBid struct {
	ImpID    string     `json:"requestId"`
	CPM      float64    `json:"cpm"`
	Currency string     `json:"currency"`
	Markup   jsonx.Text `json:"ad"`
	CrID     string     `json:"creativeId"`
	DealID   string     `json:"dealId"`
	W        int64      `json:"width"`
	H        int64      `json:"height"`
	Meta     struct {
		Domains []string `json:"advertiserDomains"`
	} `json:"meta"`
}

// mabidderResponse reads a flat list of bids, each in its own currency.
func mabidderResponse(_ *adapters.Request, body []byte) (*adapters.Response, error) {
	var answer struct {
		Bids []mabidderBid `json:"responses"`
	}
	if err := jsonx.Unmarshal(body, &answer); err != nil {
		return nil, fmt.Errorf("the bidder's answer: %w", err)
	}
	bids := make([]ortb.Bid, len(answer.Bids))
	for i, b := range answer.Bids {
		bids[i] = ortb.Bid{
			ID: b.ImpID, ImpID: b.ImpID, Price: b.CPM, Currency: b.Currency, AdM: b.Markup,
			CrID: b.CrID, DealID: b.DealID, W: b.W, H: b.H, ADomain: b.Meta.Domains,
		}
	}
	return responseOf("", bids...), nil
}
