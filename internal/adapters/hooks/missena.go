package hooks

import (
	"cmp"
	"encoding/json"
	"fmt"
	"net/url"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() {
	register("missena", adapters.Hook{
		Values:   map[string]func(*adapters.Request, *openrtb2.Imp) string{"api_key": missenaKey, "origin": missenaOrigin},
		Prepare:  missenaPrepare,
		Body:     missenaBody,
		Response: missenaResponse,
	})
}

// A missenaRequest asks about one imp, with the whole request beside it.
type missenaRequest struct {
	ImpID          string          `json:"adunit,omitempty"`
	Currency       string          `json:"currency"`
	Test           bool            `json:"debug,omitempty"`
	EIDs           json.RawMessage `json:"userEids,omitempty"`
	Floor          float64         `json:"floor,omitempty"`
	FloorCurrency  string          `json:"floor_currency,omitempty"`
	IdempotencyKey string          `json:"ik,omitempty"`
	RequestID      string          `json:"request_id,omitempty"`
	Timeout        int64           `json:"timeout,omitempty"`
	Params         struct {
		APIKey    string          `json:"apiKey,omitempty"`
		Formats   []string        `json:"formats,omitempty"`
		Placement string          `json:"placement,omitempty"`
		Sample    string          `json:"sample,omitempty"`
		Settings  json.RawMessage `json:"settings,omitempty"`
	} `json:"params"`
	Request *openrtb2.BidRequest `json:"ortb2"`
	Version string               `json:"version"`
}

// missenaPrepare chooses the first imp that can be asked about.
func missenaPrepare(r *adapters.Request) (err error) {
	for i := range r.Imp {
		if r.State, err = missenaAsk(r, &r.Imp[i]); err == nil {
			break
		}
	}
	return err
}

// missenaAsk converts the floor only if the request allows neither of Missena's currencies.
func missenaAsk(r *adapters.Request, imp *openrtb2.Imp) (ask *missenaRequest, err error) {
	ask = &missenaRequest{ImpID: imp.ID, Currency: "USD", Floor: imp.BidFloor}
	switch {
	case slices.Contains(r.Cur, "USD"):
	case slices.Contains(r.Cur, "EUR"):
		ask.Currency = "EUR"
	case imp.BidFloor != 0:
		if ask.Floor, err = r.Convert(imp.BidFloor, cmp.Or(imp.BidFloorCur, "USD"), "USD"); err != nil {
			return nil, err
		}
	}
	if imp.BidFloor != 0 {
		ask.FloorCurrency = ask.Currency
	}
	err = r.DecodeParams(imp, &ask.Params)
	ask.Params.Settings = membersOf(ask.Params.Settings).Bytes()
	return ask, err
}

func missenaKey(r *adapters.Request, _ *openrtb2.Imp) string {
	return r.State.(*missenaRequest).Params.APIKey
}

func missenaOrigin(r *adapters.Request, _ *openrtb2.Imp) string {
	if r.Site == nil || r.Site.Page == "" {
		return ""
	}
	page, err := url.Parse(r.Site.Page)
	if err != nil {
		return ""
	}
	return page.Scheme + "://" + page.Host
}

func missenaBody(r *adapters.Request) (any, error) {
	ask := r.State.(*missenaRequest)
	ask.Request, ask.RequestID, ask.IdempotencyKey = &r.BidRequest, r.ID, r.ID
	ask.Test, ask.Timeout, ask.EIDs = r.Test == 1, r.TMax, eidsOf(r)
	ask.Version = "prebid-server@" + cmp.Or(r.Server().Version, "unknown")
	return ask, nil
}

func missenaResponse(r *adapters.Request, body []byte) (*adapters.Response, error) {
	var ad struct {
		Markup   jsonx.Text `json:"ad"`
		Price    float64    `json:"cpm"`
		Currency string     `json:"currency"`
		ID       string     `json:"requestId"`
	}
	if err := jsonx.Unmarshal(body, &ad); err != nil {
		return nil, fmt.Errorf("the bidder's answer: %w", err)
	}
	bid := ortb.Bid{ID: cmp.Or(r.ID, ad.ID), ImpID: r.Imp[0].ID, Price: ad.Price, AdM: ad.Markup, CrID: ad.ID}
	if ask, sent := r.State.(*missenaRequest); sent {
		bid.ImpID = ask.ImpID
	}
	return responseOf(ad.Currency, bid), nil
}
