package hooks

import (
	"encoding/json"
	"fmt"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() { register("stroeerCore", adapters.Hook{Response: stroeerCoreResponse}) }

type stroeerCoreBid struct {
	ID      string          `json:"id"`
	ImpID   string          `json:"bidId"`
	CPM     float64         `json:"cpm"`
	Width   int64           `json:"width"`
	Height  int64           `json:"height"`
	Ad      jsonx.Text      `json:"ad"`
	CrID    string          `json:"crid"`
	Type    string          `json:"mtype"`
	ADomain []string        `json:"adomain"`
	DSA     json.RawMessage `json:"dsa"`
	Ext     json.RawMessage `json:"ext"`
}

var stroeerCoreTypes = map[string]openrtb2.MarkupType{"banner": openrtb2.MarkupBanner, "video": openrtb2.MarkupVideo}

// stroeerCoreResponse reads a flat list of bids in euros.
func stroeerCoreResponse(_ *adapters.Request, body []byte) (*adapters.Response, error) {
	var answer struct {
		Bids []stroeerCoreBid `json:"bids"`
	}
	if err := jsonx.Unmarshal(body, &answer); err != nil {
		return nil, fmt.Errorf("the bidder's answer: %w", err)
	}
	bids := make([]ortb.Bid, len(answer.Bids))
	for i, b := range answer.Bids {
		if b.DSA != nil {
			b.Ext = jsonx.Set(b.Ext, b.DSA, "dsa")
		}
		bids[i] = ortb.Bid{
			ID: b.ID, ImpID: b.ImpID, Price: b.CPM, W: b.Width, H: b.Height, AdM: b.Ad,
			CrID: b.CrID, MType: stroeerCoreTypes[b.Type], ADomain: b.ADomain, Ext: b.Ext,
		}
	}
	return responseOf("EUR", bids...), nil
}
