package analytics

import (
	"encoding/json"
	"time"

	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/privacy"
)

// The types of record.
const (
	TypeAuction    = "auction"
	TypeAMP        = "amp"
	TypeEvent      = "event"
	TypeCookieSync = "cookie_sync"
	TypeSetUID     = "setuid"
)

// A Record is what one adapter may know about one HTTP request. Parts of it are
// shared with other adapters, so it is read-only.
type Record struct {
	Facts
	Request privacy.Scrubbed // of an auction; zero for the other types
}

// Facts is a record without its bid request. The JSON names here and below are
// the line format: add to them, but never rename or remove one.
type Facts struct {
	Type    string          `json:"type"`
	Time    time.Time       `json:"time"`
	Account string          `json:"account"`
	Signals privacy.Signals `json:"signals"` // as the request gave them: enough to judge it again
	Privacy privacy.Record  `json:"privacy"`

	// One of these is set, by Type.
	Auction    *Result     `json:"auction,omitempty"`
	Event      *Event      `json:"event,omitempty"`
	CookieSync *CookieSync `json:"cookie_sync,omitempty"`
	SetUID     *SetUID     `json:"setuid,omitempty"`
}

// A Result is how an auction went.
type Result struct {
	Status      int               `json:"status"`
	Millis      int64             `json:"duration_ms"`
	Integration string            `json:"integration,omitempty"`
	Options     json.RawMessage   `json:"options,omitempty"` // the adapter's own member of ext.prebid.analytics
	Bidders     []BidderResult    `json:"bidders"`
	Currency    string            `json:"currency,omitempty"`
	Bids        []Bid             `json:"bids,omitempty"`
	NonBids     []NonBid          `json:"nonbids,omitempty"`
	Errors      []Message         `json:"errors,omitempty"`
	Warnings    []Message         `json:"warnings,omitempty"`
	Modules     []modules.Outcome `json:"modules,omitempty"`
}

// A BidderResult is a bidder that the request named.
type BidderResult struct {
	Code     string `json:"code"`
	AliasOf  string `json:"alias_of,omitempty"`
	VendorID uint16 `json:"vendor_id,omitempty"`
	Called   bool   `json:"called"`
	Millis   int    `json:"duration_ms,omitempty"`
}

// Component returns the bidder as the auction put it to the judge.
func (b BidderResult) Component() privacy.Component {
	return privacy.Component{Type: privacy.Bidder, Name: b.Code, AliasOf: b.AliasOf, VendorID: b.VendorID}
}

// A Bid is a bid without its markup, URLs and extension, any of which may
// repeat what its bidder was told about the user.
type Bid struct {
	ID               string            `json:"id"`
	BidID            string            `json:"bidid,omitempty"` // the id that the server generated, which events carry
	ImpID            string            `json:"impid"`
	Bidder           string            `json:"bidder"`
	Seat             string            `json:"seat"`
	Type             ortb.MediaType    `json:"type"`
	Price            float64           `json:"price"`
	OriginalPrice    float64           `json:"original_price,omitempty"`
	OriginalCurrency string            `json:"original_currency,omitempty"`
	DealID           string            `json:"dealid,omitempty"`
	CrID             string            `json:"crid,omitempty"`
	ADomain          []string          `json:"adomain,omitempty"`
	W                int64             `json:"w,omitempty"`
	H                int64             `json:"h,omitempty"`
	Targeting        map[string]string `json:"targeting,omitempty"`
}

// A NonBid says why a seat has no bid for an imp.
type NonBid struct {
	Seat   string            `json:"seat"`
	ImpID  string            `json:"impid"`
	Reason ortb.NonBidReason `json:"statuscode"`
}

// A Message is an error or a warning in a response.
type Message struct {
	Source string      `json:"source"` // a bidder's code, "prebid" or "general"
	Code   notice.Code `json:"code"`
	Text   string      `json:"text,omitempty"`
}

// An Event is a notification that reached /event.
type Event struct {
	Type        string `json:"type"`
	VType       string `json:"vtype,omitempty"`
	BidID       string `json:"bidid"`
	Bidder      string `json:"bidder,omitempty"`
	Integration string `json:"integration,omitempty"`
	Timestamp   int64  `json:"timestamp,omitempty"`
}

// A CookieSync is an answer of /cookie_sync. It has no place for the sync URLs.
type CookieSync struct {
	Status  string   `json:"status"`
	Bidders []string `json:"bidders"` // those that were offered a sync
}

// A SetUID is an answer of /setuid.
type SetUID struct {
	Status  int    `json:"status"`
	Bidder  string `json:"bidder"`
	UID     string `json:"uid,omitempty"`
	Success bool   `json:"success"`
}
