package ortb

import (
	"encoding/json"

	"github.com/prebid/openrtb/v20/adcom1"
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
)

// A Bid is an OpenRTB bid and what the auction has learnt about it. It stands
// in for openrtb2.Bid so that the creative passes through still escaped.
// One auction owns it, and steps edit it in place.
type Bid struct {
	ID             string                      `json:"id"`
	ImpID          string                      `json:"impid"`
	Price          float64                     `json:"price"`
	NURL           string                      `json:"nurl,omitempty"`
	BURL           string                      `json:"burl,omitempty"`
	LURL           string                      `json:"lurl,omitempty"`
	AdM            jsonx.Text                  `json:"adm,omitempty"`
	AdID           string                      `json:"adid,omitempty"`
	ADomain        []string                    `json:"adomain,omitempty"`
	Bundle         string                      `json:"bundle,omitempty"`
	IURL           string                      `json:"iurl,omitempty"`
	CID            string                      `json:"cid,omitempty"`
	CrID           string                      `json:"crid,omitempty"`
	Tactic         string                      `json:"tactic,omitempty"`
	CatTax         adcom1.CategoryTaxonomy     `json:"cattax,omitempty"`
	Cat            []string                    `json:"cat,omitempty"`
	Attr           []adcom1.CreativeAttribute  `json:"attr,omitempty"`
	APIs           []adcom1.APIFramework       `json:"apis,omitempty"`
	API            adcom1.APIFramework         `json:"api,omitempty"`
	Protocol       adcom1.MediaCreativeSubtype `json:"protocol,omitempty"`
	QAGMediaRating adcom1.MediaRating          `json:"qagmediarating,omitempty"`
	Language       string                      `json:"language,omitempty"`
	LangB          string                      `json:"langb,omitempty"`
	DealID         string                      `json:"dealid,omitempty"`
	W              int64                       `json:"w,omitempty"`
	H              int64                       `json:"h,omitempty"`
	WRatio         int64                       `json:"wratio,omitempty"`
	HRatio         int64                       `json:"hratio,omitempty"`
	Exp            int64                       `json:"exp,omitempty"`
	Dur            int64                       `json:"dur,omitempty"`
	MType          openrtb2.MarkupType         `json:"mtype,omitempty"`
	SlotInPod      adcom1.SlotPositionInPod    `json:"slotinpod,omitempty"`
	Ext            json.RawMessage             `json:"ext,omitempty"`

	Bidder   string    `json:"-"` // the code that the request called
	Seat     string    `json:"-"` // the seat it is returned under: Bidder, or an alternate code
	Currency string    `json:"-"` // of Price
	Original Price     `json:"-"` // before adjustments and conversion
	Prebid   BidPrebid `json:"-"` // becomes ext.prebid in the response
}

// A Price is a CPM in a currency.
type Price struct {
	CPM      float64
	Currency string
}

// BidPrebid is bid.ext.prebid in the response.
type BidPrebid struct {
	Type              MediaType       `json:"type,omitempty"`
	BidID             string          `json:"bidid,omitempty"`
	Cache             *BidCache       `json:"cache,omitempty"`
	DealPriority      int             `json:"dealpriority,omitempty"`
	DealTierSatisfied bool            `json:"dealtiersatisfied,omitempty"`
	Events            *BidEvents      `json:"events,omitempty"`
	Floors            *BidFloors      `json:"floors,omitempty"`
	Meta              json.RawMessage `json:"meta,omitempty"`
	Passthrough       json.RawMessage `json:"passthrough,omitempty"`
	TargetBidderCode  string          `json:"targetbiddercode,omitempty"`
	Targeting         jsonx.Pairs     `json:"targeting,omitempty"`
	Video             *BidVideo       `json:"video,omitempty"`
}

// BidCache says where a bid and its VAST are cached.
type BidCache struct {
	Bids    *CacheEntry `json:"bids,omitempty"`
	VASTXML *CacheEntry `json:"vastXml,omitempty"`
}

// A CacheEntry is one cached creative.
type CacheEntry struct {
	URL     string `json:"url"`
	CacheID string `json:"cacheId"`
}

// BidEvents holds the URLs that report a win and an impression.
type BidEvents struct {
	Win string `json:"win,omitempty"`
	Imp string `json:"imp,omitempty"`
}

// BidFloors is the floor that a bid was held to.
type BidFloors struct {
	FloorRule      string  `json:"floorRule,omitempty"`
	FloorRuleValue float64 `json:"floorRuleValue,omitempty"`
	FloorValue     float64 `json:"floorValue,omitempty"`
	FloorCurrency  string  `json:"floorCurrency,omitempty"`
}

// BidVideo describes a video creative.
type BidVideo struct {
	Duration        int    `json:"duration"`
	PrimaryCategory string `json:"primary_category"`
}
