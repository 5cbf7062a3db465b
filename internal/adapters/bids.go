package adapters

import (
	"cmp"
	"encoding/json"
	"errors"
	"net/http"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/outbound"
)

// A Response is an OpenRTB bid response.
type Response struct {
	ID      string          `json:"id"`
	SeatBid []SeatBid       `json:"seatbid"`
	BidID   string          `json:"bidid"`
	Cur     string          `json:"cur"`
	Ext     json.RawMessage `json:"ext"`
}

// A SeatBid is one buyer's bids in a [Response].
type SeatBid struct {
	Bid  []ortb.Bid      `json:"bid"`
	Seat string          `json:"seat"`
	Ext  json.RawMessage `json:"ext"`
}

// A Bid is a bid with what it came in and what it is for.
type Bid struct {
	*ortb.Bid
	Response *Response
	SeatBid  *SeatBid
	Imp      *openrtb2.Imp // as it was sent; nil if the bid names no imp of the request
}

// Read is [Call.Bids] for a whole answer, whose headers the bidder's hook may need.
func (c *Call) Read(answer *outbound.Response) ([]*ortb.Bid, []error) {
	c.sent.answered = answer.Headers
	return c.Bids(answer.Status, answer.Body)
}

// AnswerHeader returns a header of the answer that is being read. It is empty
// unless the hook's Call step has set WantHeaders, and for a stored response.
func (r *Request) AnswerHeader(name string) string { return r.answered.Get(name) }

// Bids reads the answer to the call. The bids point into body. Each has its
// Currency and Prebid.Type, and a Seat only if it asks for an alternate code.
func (c *Call) Bids(status int, body []byte) (bids []*ortb.Bid, errs []error) {
	r := &c.sent
	ownFormat := r.Bidder.program.hook.Response != nil
	switch {
	case status == http.StatusNoContent:
		return nil, nil
	case status != http.StatusOK && (!ownFormat || status/100 != 2):
		return nil, []error{notice.Errorf(notice.BadServerResponse, "the bidder answered with status %d; set ext.prebid.debug to see why", status)}
	}
	defer func() {
		if fault := recover(); fault != nil {
			bids, errs = nil, []error{r.Bidder.panicked(fault)}
		}
	}()
	c.report = report{}
	r.report = &c.report
	bids, err := r.readBids(body)
	if err != nil {
		r.report.fail(notice.BadServerResponse, "", err)
	}
	return bids, c.report.errs
}

// StoredBids reads a stored response as this bidder's answer for imp.
func (b *Bidder) StoredBids(env *Env, imp *openrtb2.Imp, body []byte) ([]*ortb.Bid, []error) {
	c := &Call{sent: Request{Bidder: b, Env: env, stored: true}}
	c.sent.Imp = []openrtb2.Imp{*imp}
	c.sent.keepParams()
	return c.Bids(http.StatusOK, body)
}

// ReadResponse decodes an OpenRTB response, which then points into body.
func ReadResponse(body []byte) (*Response, error) {
	response := &Response{}
	if err := jsonx.Unmarshal(body, response); err != nil {
		return nil, notice.Errorf(notice.BadServerResponse, "the bidder's answer is not OpenRTB: %v", err)
	}
	return response, nil
}

func (r *Request) readBids(body []byte) (bids []*ortb.Bid, err error) {
	p := r.Bidder.program
	if p.hook.Response != nil {
		r.response, err = p.hook.Response(r, body)
	} else {
		r.response, err = ReadResponse(body)
	}
	if err != nil || r.response == nil {
		return nil, err
	}

	found := r.findBids(make([]cursor, 0, 8))
	found = r.eachBid(found, (*Request).classifyBid)
	for i := range p.response {
		if e := &p.response[i]; e.each {
			found = r.eachBid(found, e.run)
		} else if err := e.run(r); err != nil {
			return nil, err
		}
	}
	found = r.eachBid(found, (*Request).finishBid)

	bids = make([]*ortb.Bid, len(found))
	for i := range found {
		bids[i] = found[i].bid
	}
	return bids, nil
}

// findBids appends a cursor for each bid of the response.
func (r *Request) findBids(found []cursor) []cursor {
	for i := range r.response.SeatBid {
		seatBid := &r.response.SeatBid[i]
		for j := range seatBid.Bid {
			at := r.findImp(seatBid.Bid[j].ImpID)
			at.bid, at.seatBid = &seatBid.Bid[j], seatBid
			found = append(found, at)
		}
	}
	return found
}

// findImp looks among the imps of the call, and then among the bidder's others.
// A stored response is for its one imp, whatever id it gives.
func (r *Request) findImp(id string) (at cursor) {
	for in := r; in != nil; in = in.whole {
		for i := range in.Imp {
			if in.Imp[i].ID == id || r.stored {
				if at.imp = &in.Imp[i]; i < len(in.params) {
					at.params = in.params[i].raw
				}
				return at
			}
		}
	}
	return at
}

// eachBid runs step at each bid, and returns those at which it does not fail.
func (r *Request) eachBid(found []cursor, step func(*Request) error) []cursor {
	kept := found[:0]
	for _, r.at = range found {
		if err := step(r); err != nil {
			r.report.fail(notice.BadServerResponse, "bid "+string(jsonx.Quote(r.at.bid.ID))+": ", err)
		} else {
			kept = append(kept, r.at)
		}
	}
	r.at = cursor{}
	return kept
}

func (r *Request) finishBid() error {
	bid := r.at.bid
	if edit := r.Bidder.program.hook.Bid; edit != nil {
		if err := edit(r, Bid{bid, r.response, r.at.seatBid, r.at.imp}); err != nil {
			return err
		}
	}
	if r.Bidder.program.readsBidExt && !jsonx.IsObjectOrEmpty(bid.Ext) {
		return errors.New("its ext is not an object")
	}
	if mediaBit(bid.Prebid.Type) == 0 {
		return errors.New("its media type cannot be told")
	}
	bid.Currency = cmp.Or(bid.Currency, r.response.Cur, "USD")
	if bid.Prebid.Meta == nil {
		if meta := jsonx.Get(bid.Ext, "prebid", "meta"); meta != nil && meta[0] == '{' {
			bid.Prebid.Meta = meta
		}
	}
	return nil
}
