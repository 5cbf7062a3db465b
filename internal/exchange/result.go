package exchange

import (
	"encoding/json"
	"slices"
	"strconv"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
)

// A Result is the outcome of an auction.
type Result struct {
	ID       string
	Currency string
	Bids     []*ortb.Bid
	NBR      *int // why there was no auction, if a module refused it
	Ext      ResponseExt

	nonBids []seatNonBid
	kept    []string // seats that are listed even with no bid
	seats   []seat
	// answers holds the memory that the bids point into, unless something that outlives the response may too.
	answers []roundTrip
}

// ResponseExt is the ext of a bid response.
type ResponseExt struct {
	Debug              *Debug                      `json:"debug,omitempty"`
	Errors             map[string][]notice.Error   `json:"errors,omitempty"`
	Warnings           map[string][]notice.Warning `json:"warnings,omitempty"`
	ResponseTimeMillis jsonx.Object                `json:"responsetimemillis,omitempty"`
	TmaxRequest        int64                       `json:"tmaxrequest,omitempty"`
	Prebid             ResponsePrebid              `json:"prebid"`
}

// ResponsePrebid is ext.prebid of a bid response.
type ResponsePrebid struct {
	AuctionTimestamp int64           `json:"auctiontimestamp"`
	Modules          json.RawMessage `json:"modules,omitempty"`
	Passthrough      json.RawMessage `json:"passthrough,omitempty"`
	SeatNonBid       []seatNonBid    `json:"seatnonbid,omitempty"`
}

// Keys of ext.errors and ext.warnings for what concerns no one bidder.
const (
	general = "general" // about the request
	prebid  = "prebid"  // about what the server did with it
)

// mostMessages bounds the messages under one key, since a request or an answer
// can hold any number of faults.
const mostMessages = 100

// Rejected is the answer to an order that a module refused.
func Rejected(order *Order, rejection *modules.Rejection) *Result {
	r := &Result{NBR: &rejection.NBR}
	r.open(order)
	r.Ext.Prebid.Modules = order.moduleReport(false)
	return r
}

// Close ends the result's life, and lets later auctions reuse the memory of the
// bidders' answers, which is nearly half of what an auction takes.
func (r *Result) Close() {
	for i := range r.answers {
		r.answers[i].response.Recycle()
	}
	*r = Result{}
}

func (r *Result) open(order *Order) {
	r.ID = order.Request.ID
	r.Ext.TmaxRequest = order.Request.TMax
	r.Ext.Prebid.AuctionTimestamp = order.Start.UnixMilli()
	r.Ext.Prebid.Passthrough = order.Request.Prebid.Passthrough
	r.warn(general, order.Warnings...)
}

func (r *Result) warn(key string, warnings ...notice.Warning) {
	if len(warnings) == 0 {
		return
	}
	if r.Ext.Warnings == nil {
		r.Ext.Warnings = map[string][]notice.Warning{}
	}
	list := r.Ext.Warnings[key]
	r.Ext.Warnings[key] = append(list, warnings[:min(len(warnings), mostMessages-len(list))]...)
}

func (r *Result) warnOnce(key string, warning notice.Warning) {
	if !slices.Contains(r.Ext.Warnings[key], warning) {
		r.warn(key, warning)
	}
}

func (r *Result) fail(key string, err error) {
	if r.Ext.Errors == nil {
		r.Ext.Errors = map[string][]notice.Error{}
	}
	if list := r.Ext.Errors[key]; len(list) < mostMessages {
		r.Ext.Errors[key] = append(list, notice.Error{Code: notice.CodeOf(err), Message: err.Error()})
	}
}

// describe completes the result's ext once the bids are final.
func (a *auction) describe() {
	r := &a.result
	r.Currency, r.seats = a.currency, a.seats
	r.Ext.ResponseTimeMillis = make(jsonx.Object, 0, len(a.seats))
	digits := make([]byte, 0, 4*len(a.seats))
	for i := range a.seats {
		if s := &a.seats[i]; len(s.calls) > 0 || len(s.stored) > 0 {
			start := len(digits)
			digits = strconv.AppendInt(digits, s.took.Milliseconds(), 10)
			r.Ext.ResponseTimeMillis = append(r.Ext.ResponseTimeMillis, jsonx.Member{Key: s.who.Name, Value: digits[start:]})
		}
	}
	if a.Request.Prebid.ReturnAllBidStatus {
		r.Ext.Prebid.SeatNonBid = r.nonBids
	}
	r.Ext.Prebid.Modules = a.moduleReport(a.debug)
	a.describeDebug()
}

// AppendJSON appends the result as an OpenRTB bid response. Seats come in the
// order of their first bid, and then those that are kept with none.
func (r *Result) AppendJSON(dst []byte) (_ []byte, err error) {
	dst = jsonx.AppendString(append(dst, `{"id":`...), r.ID)
	var buffer [16]string
	written := buffer[:0]
	for i, first := range r.Bids {
		if slices.Contains(written, first.Seat) {
			continue
		}
		if len(written) == 0 {
			dst = append(dst, `,"seatbid":[`...)
		}
		written = append(written, first.Seat)
		dst = append(jsonx.AppendString(append(dst, `{"seat":`...), first.Seat), `,"bid":[`...)
		for _, bid := range r.Bids[i:] {
			if bid.Seat == first.Seat {
				if dst, err = bid.AppendJSON(dst); err != nil {
					return dst, err
				}
				dst = append(dst, ',')
			}
		}
		dst = append(dst[:len(dst)-1], "]},"...)
	}
	for _, seat := range r.kept {
		if slices.Contains(written, seat) {
			continue
		}
		if len(written) == 0 {
			dst = append(dst, `,"seatbid":[`...)
		}
		written = append(written, seat)
		dst = append(jsonx.AppendString(append(dst, `{"seat":`...), seat), `,"bid":[]},`...)
	}
	if len(written) > 0 {
		dst[len(dst)-1] = ']'
	}
	if r.NBR != nil {
		dst = strconv.AppendInt(append(dst, `,"nbr":`...), int64(*r.NBR), 10)
	} else if len(r.Bids) > 0 {
		dst = jsonx.AppendString(append(dst, `,"cur":`...), r.Currency)
	}
	dst, err = jsonx.Append(append(dst, `,"ext":`...), &r.Ext)
	return append(dst, '}'), err
}
