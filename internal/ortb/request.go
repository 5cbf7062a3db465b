// Package ortb holds the values that an auction passes around: the decoded
// request with Prebid's extensions parsed once, and the bid.
package ortb

import (
	"encoding/json"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
)

// A Request is a publisher's bid request in one canonical form.
//
// Every field stands in its OpenRTB 2.6 place and its 2.5 copy is gone. What
// is addressed to the server is lifted out of the OpenRTB part, so that it
// reaches a recipient only when code puts it there: Ext has no "prebid", an
// imp's Ext has no "prebid" and no bidder params, and User.Ext has no "prebid".
//
// Once the auction starts, a Request and all it points to are shared and
// read-only. To change a part, copy it.
type Request struct {
	openrtb2.BidRequest

	Prebid    Prebid            // ext.prebid
	ImpPrebid []ImpPrebid       // imp[i].ext.prebid, by the same index as Imp
	BuyerUIDs map[string]string // user.ext.prebid.buyeruids, by lower-case bidder code
	Conflicts []string          // the privacy signals, such as "regs.gdpr", whose copy in ext differed and was dropped
}

// Prebid is ext.prebid. A raw field belongs to one step of the auction, which
// parses it, so a request that does not use the step pays nothing for it.
type Prebid struct {
	Aliases            map[string]string `json:"aliases,omitempty"`
	AliasGVLIDs        map[string]uint16 `json:"aliasgvlids,omitempty"`
	Channel            *Channel          `json:"channel,omitempty"`
	CreateTIDs         *bool             `json:"createtids,omitempty"`
	Data               *Data             `json:"data,omitempty"`
	Debug              bool              `json:"debug,omitempty"`
	Integration        string            `json:"integration,omitempty"`
	Macros             map[string]string `json:"macros,omitempty"`
	NoSale             []string          `json:"nosale,omitempty"`
	NoSaleDashed       []string          `json:"no-sale,omitempty"` // decoding adds it to NoSale
	ReturnAllBidStatus bool              `json:"returnallbidstatus,omitempty"`
	SDK                *SDK              `json:"sdk,omitempty"`
	StoredRequest      *StoredID         `json:"storedrequest,omitempty"`
	SupportDeals       bool              `json:"supportdeals,omitempty"`
	Trace              string            `json:"trace,omitempty"`

	AdServerTargeting    json.RawMessage `json:"adservertargeting,omitempty"`
	AlternateBidderCodes json.RawMessage `json:"alternatebiddercodes,omitempty"`
	AMP                  json.RawMessage `json:"amp,omitempty"`
	Analytics            json.RawMessage `json:"analytics,omitempty"`
	AuctionTimestamp     json.RawMessage `json:"auctiontimestamp,omitempty"`
	BidAdjustmentFactors json.RawMessage `json:"bidadjustmentfactors,omitempty"`
	BidAdjustments       json.RawMessage `json:"bidadjustments,omitempty"`
	BidderConfig         json.RawMessage `json:"bidderconfig,omitempty"`
	BidderControls       json.RawMessage `json:"biddercontrols,omitempty"`
	BidderParams         json.RawMessage `json:"bidderparams,omitempty"`
	Cache                json.RawMessage `json:"cache,omitempty"`
	Currency             json.RawMessage `json:"currency,omitempty"`
	Events               json.RawMessage `json:"events,omitempty"`
	Floors               json.RawMessage `json:"floors,omitempty"`
	MultiBid             json.RawMessage `json:"multibid,omitempty"`
	Passthrough          json.RawMessage `json:"passthrough,omitempty"`
	SChains              json.RawMessage `json:"schains,omitempty"`
	Targeting            json.RawMessage `json:"targeting,omitempty"`
}

// Alias returns the bidder that a request alias stands for, or "". The exact
// spelling counts first, then any case.
func (p *Prebid) Alias(code string) string {
	bidder, exact := p.Aliases[code]
	if exact {
		return bidder
	}
	first := "" // so that the answer does not hang on the map's order
	for alias := range p.Aliases {
		if strings.EqualFold(alias, code) && (first == "" || alias < first) {
			first = alias
		}
	}
	if first == "" {
		return ""
	}
	return p.Aliases[first]
}

// Channel is ext.prebid.channel: the client that sent the request.
type Channel struct {
	Name    string `json:"name"`
	Version string `json:"version"`
}

// SDK is ext.prebid.sdk: the renderers that an app has.
type SDK struct {
	Renderers []struct {
		Name    string          `json:"name,omitempty"`
		Version string          `json:"version,omitempty"`
		Data    json.RawMessage `json:"data,omitempty"`
	} `json:"renderers,omitempty"`
}

// Data is ext.prebid.data: who may see first-party data and each source of ids.
type Data struct {
	Bidders        []string        `json:"bidders,omitempty"`
	EIDPermissions []EIDPermission `json:"eidpermissions,omitempty"`
}

// An EIDPermission keeps one source's ids for the bidders that it lists.
type EIDPermission struct {
	Source  string   `json:"source"`
	Bidders []string `json:"bidders"`
}

// A StoredID names a stored request, imp or response.
type StoredID struct {
	ID string `json:"id"`
}

// ImpPrebid is imp.ext.prebid.
type ImpPrebid struct {
	// Bidder holds each bidder's params under the code that the request uses,
	// those from the older imp.ext.CODE included.
	Bidder        jsonx.Object `json:"bidder,omitempty"`
	AdUnitCode    string       `json:"adunitcode,omitempty"`
	IsRewarded    *int8        `json:"is_rewarded_inventory,omitempty"`
	StoredRequest *StoredID    `json:"storedrequest,omitempty"`

	Floors                json.RawMessage `json:"floors,omitempty"`
	Imp                   json.RawMessage `json:"imp,omitempty"`
	Options               json.RawMessage `json:"options,omitempty"`
	Passthrough           json.RawMessage `json:"passthrough,omitempty"`
	StoredAuctionResponse json.RawMessage `json:"storedauctionresponse,omitempty"`
	StoredBidResponse     json.RawMessage `json:"storedbidresponse,omitempty"`

	// Addressed holds the members of imp.ext that are named after a bidder, when
	// the params are in Bidder. Each goes to that bidder alone.
	Addressed jsonx.Object `json:"-"`
	// UnknownKeys are the keys of imp.ext that may be misspelt bidders.
	UnknownKeys []string `json:"-"`
	// StoredImp is the stored imp that this one was merged over.
	StoredImp json.RawMessage `json:"-"`
}

// Publisher returns the publisher of the site, app or dooh, or nil.
func Publisher(r *openrtb2.BidRequest) *openrtb2.Publisher {
	switch {
	case r.App != nil:
		return r.App.Publisher
	case r.Site != nil:
		return r.Site.Publisher
	case r.DOOH != nil:
		return r.DOOH.Publisher
	}
	return nil
}

// ImpIndex returns the place in Imp of the imp with this id, or -1.
func ImpIndex(r *openrtb2.BidRequest, id string) int {
	for i := range r.Imp {
		if r.Imp[i].ID == id {
			return i
		}
	}
	return -1
}
