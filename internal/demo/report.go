package demo

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"slices"

	"github.com/bidgate/bidgate/internal/privacy"
)

// A Report is one auction from both sides: what the bidders saw, and what the server's response says.
type Report struct {
	Rows    []Row    `json:"rows"`
	Denials []Denial `json:"denials"`
}

// A Row is one bidder's part in an auction.
type Row struct {
	Bidder   string    `json:"bidder"`
	Received *Received `json:"received"` // nil if no request reached it
	Price    float64   `json:"price"`    // in USD; 0 if it has no bid
	Won      bool      `json:"won"`
}

// A Denial is one reason from the privacy trace, with whom it keeps from what.
type Denial struct {
	Bidders  []string `json:"bidders"`
	Withheld []string `json:"withheld"`
	Why      string   `json:"why"`
}

// withheld words the activities that a Row shows.
var withheld = map[string]string{
	"fetchBids":          "request",
	"transmitUfpd":       "user ids",
	"transmitEids":       "extended ids",
	"transmitPreciseGeo": "precise location",
}

// auctionResponse is the part of the server's response that a Report is made from.
type auctionResponse struct {
	ID      string
	SeatBid []struct {
		Seat string
		Bid  []struct {
			Price float64
			Ext   struct {
				Prebid struct{ Targeting map[string]string }
			}
		}
	}
	Ext struct {
		Debug struct {
			Trace struct{ Privacy []privacy.Decision }
		}
	}
}

// Run holds a scenario's auction, for a browser that has synced with every bidder on an earlier visit.
func (d *Demo) Run(ctx context.Context, s Scenario) (Report, error) {
	var cookies []*http.Cookie
	for _, b := range cast {
		query := url.Values{"bidder": {b.code}, "uid": {b.uid()}, "gdpr": {"0"}}
		_, set, err := d.send(ctx, http.MethodGet, "/setuid?"+query.Encode(), cookies, nil)
		if err != nil {
			return Report{}, err
		}
		cookies = set
	}
	req, err := s.auctionRequest()
	if err != nil {
		return Report{}, err
	}
	body, err := json.Marshal(req)
	if err != nil {
		return Report{}, err
	}
	if body, _, err = d.send(ctx, http.MethodPost, "/openrtb2/auction", cookies, body); err != nil {
		return Report{}, err
	}
	var resp auctionResponse
	if err := json.Unmarshal(body, &resp); err != nil {
		return Report{}, err
	}
	return d.report(&resp), nil
}

// send calls the server, and returns the body and the cookies of a 200.
func (d *Demo) send(ctx context.Context, method, path string, cookies []*http.Cookie, body []byte) ([]byte, []*http.Cookie, error) {
	req, err := http.NewRequestWithContext(ctx, method, d.Server.URL()+path, bytes.NewReader(body))
	if err != nil {
		return nil, nil, err
	}
	for _, cookie := range cookies {
		req.AddCookie(cookie)
	}
	resp, err := d.client.Do(req)
	if err != nil {
		return nil, nil, err
	}
	defer resp.Body.Close()
	answer, err := io.ReadAll(resp.Body)
	if err == nil && resp.StatusCode != http.StatusOK {
		err = fmt.Errorf("%s answered %s: %s", req.URL.Path, resp.Status, bytes.TrimSpace(answer))
	}
	return answer, resp.Cookies(), err
}

func (d *Demo) report(resp *auctionResponse) Report {
	report := Report{Denials: denials(resp.Ext.Debug.Trace.Privacy)}
	for _, b := range cast {
		row := Row{Bidder: b.code, Received: d.bidders.received(resp.ID, b.code)}
		for _, seat := range resp.SeatBid {
			if seat.Seat == b.code && len(seat.Bid) > 0 {
				row.Price, row.Won = seat.Bid[0].Price, seat.Bid[0].Ext.Prebid.Targeting["hb_bidder"] == b.code
			}
		}
		report.Rows = append(report.Rows, row)
	}
	return report
}

// denials condenses a trace. Bidders that lose the same things for the same reason share an entry.
func denials(trace []privacy.Decision) []Denial {
	merged := []Denial{}
	for _, b := range cast {
		for _, own := range denialsOf(b.code, trace) {
			i := slices.IndexFunc(merged, func(d Denial) bool { return d.Why == own.Why && slices.Equal(d.Withheld, own.Withheld) })
			if i < 0 {
				merged = append(merged, own)
			} else {
				merged[i].Bidders = append(merged[i].Bidders, b.code)
			}
		}
	}
	return merged
}

func denialsOf(bidder string, trace []privacy.Decision) []Denial {
	var own []Denial
	for _, decision := range trace {
		what, shown := withheld[decision.Activity]
		if decision.Component != bidder || decision.Allowed || !shown {
			continue
		}
		if i := slices.IndexFunc(own, func(d Denial) bool { return d.Why == decision.Why }); i >= 0 {
			own[i].Withheld = append(own[i].Withheld, what)
		} else {
			own = append(own, Denial{Bidders: []string{bidder}, Withheld: []string{what}, Why: decision.Why})
		}
	}
	return own
}
