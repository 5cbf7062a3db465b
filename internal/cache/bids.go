package cache

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"net/url"
	"time"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/vast"
)

// graceSeconds keeps an entry past its bid's expiry, for an ad that was chosen
// in time and is still loading.
const graceSeconds = 60

// Options is what a request asks for in ext.prebid.cache. The zero value asks for nothing.
type Options struct {
	Bids         bool // cache each bid as JSON
	VAST         bool // cache each video bid's VAST
	DropCreative bool // leave adm out of the response

	bidsTTL, vastTTL int64
}

// ParseOptions reads ext.prebid.cache, which may be nil.
func ParseOptions(raw json.RawMessage) (Options, error) {
	if len(raw) == 0 || string(raw) == "null" {
		return Options{}, nil
	}
	type part struct {
		ReturnCreative *bool `json:"returnCreative"`
		TTLSeconds     int64 `json:"ttlseconds"`
	}
	var asked struct {
		Bids *part `json:"bids"`
		VAST *part `json:"vastxml"`
	}
	if err := jsonx.Unmarshal(raw, &asked); err != nil {
		return Options{}, fmt.Errorf("request.ext.prebid.cache: %w", err)
	}
	o := Options{Bids: asked.Bids != nil, VAST: asked.VAST != nil}
	if !o.Any() {
		return Options{}, errors.New(`request.ext.prebid.cache requires one of "bids" and "vastxml"`)
	}
	bids, xml := cmp.Or(asked.Bids, &part{}), cmp.Or(asked.VAST, &part{})
	o.bidsTTL, o.vastTTL = bids.TTLSeconds, xml.TTLSeconds
	// If both parts say, the creative is returned when either wants it.
	says := func(p *part, answer bool) bool { return p.ReturnCreative != nil && *p.ReturnCreative == answer }
	o.DropCreative = (says(bids, false) || says(xml, false)) && !says(bids, true) && !says(xml, true)
	return o, nil
}

// Any reports whether anything is to be cached.
func (o Options) Any() bool { return o.Bids || o.VAST }

// Finish makes the changes to all of an auction's bids that must wait until
// their targeting is set.
func (o Options) Finish(all []*ortb.Bid) {
	if !o.Any() {
		return
	}
	for _, bid := range all {
		if o.DropCreative {
			bid.AdM = ""
		}
		// Prebid Server Go reports VAST under "bids" if nothing else is there.
		if at := bid.Prebid.Cache; at != nil && at.Bids == nil {
			at.Bids = at.VASTXML
		}
	}
}

// Reserve returns how much of an auction's time to keep back for PutBids.
func (c *Cache) Reserve(o Options) time.Duration {
	if !o.Any() {
		return 0
	}
	return c.reserve
}

// PutBids caches bids and their VAST, as o asks, and notes where in each bid's
// Prebid.Cache. On an error the bids that were stored still have their note.
func (c *Cache) PutBids(ctx context.Context, o Options, bids []*ortb.Bid, imps []openrtb2.Imp, accountTTL config.TTLs) error {
	if !o.Any() {
		return nil
	}
	puts := make([]Put, 0, len(bids))
	owners := make([]*ortb.Bid, 0, len(bids)) // by the same index
	for _, bid := range bids {
		if o.Bids {
			value, err := encodeBid(bid)
			if err != nil {
				return fmt.Errorf("a bid of %s cannot be cached: %w", bid.Bidder, err)
			}
			puts = append(puts, Put{Type: typeJSON, Value: value, TTLSeconds: c.ttl(bid, imps, o.bidsTTL, accountTTL)})
			owners = append(owners, bid)
		}
		if !o.VAST || bid.Prebid.Type != ortb.Video {
			continue
		}
		if doc := vast.Of(bid); doc != "" {
			puts = append(puts, Put{Type: typeXML, Value: jsonx.Quote(doc.String()), TTLSeconds: c.ttl(bid, imps, o.vastTTL, accountTTL)})
			owners = append(owners, bid)
		}
	}
	ids, err := c.write(ctx, puts, byAuction)
	for i, id := range ids {
		if id != "" {
			c.note(owners[i], puts[i].Type, id)
		}
	}
	return err
}

// encodeBid returns the bid as the Prebid Universal Creative reads it, which
// calls wurl when it shows the ad.
func encodeBid(bid *ortb.Bid) ([]byte, error) {
	value, err := jsonx.Append(make([]byte, 0, len(bid.AdM)+512), bid)
	if err != nil || bid.Prebid.Events == nil {
		return value, err
	}
	value = append(value[:len(value)-len("}")], `,"wurl":`...)
	return append(jsonx.AppendString(value, bid.Prebid.Events.Win), '}'), nil
}

func (c *Cache) note(bid *ortb.Bid, entryType, id string) {
	entry := &ortb.CacheEntry{CacheID: id}
	if c.urlPrefix != "" {
		entry.URL = c.urlPrefix + url.QueryEscape(id)
	}
	if bid.Prebid.Cache == nil {
		bid.Prebid.Cache = &ortb.BidCache{}
	}
	if entryType == typeXML {
		bid.Prebid.Cache.VASTXML = entry
	} else {
		bid.Prebid.Cache.Bids = entry
	}
}

// ttl returns the seconds to keep a bid, from the first that says: the shorter
// of bid.exp and imp.exp, the request, the account, the host. It is 0 if none does.
func (c *Cache) ttl(bid *ortb.Bid, imps []openrtb2.Imp, asked int64, account config.TTLs) int64 {
	exp := bid.Exp
	for i := range imps {
		if imp := &imps[i]; imp.ID == bid.ImpID && imp.Exp > 0 && (exp <= 0 || imp.Exp < exp) {
			exp = imp.Exp
		}
	}
	for _, seconds := range [...]int64{exp, asked, ttlOf(account, bid.Prebid.Type), ttlOf(c.config.DefaultTTLSeconds, bid.Prebid.Type)} {
		if seconds > 0 {
			return min(seconds, math.MaxInt32-graceSeconds) + graceSeconds
		}
	}
	return 0
}

func ttlOf(ttls config.TTLs, t ortb.MediaType) int64 {
	switch t {
	case ortb.Video:
		return ttls.Video
	case ortb.Native:
		return ttls.Native
	case ortb.Audio:
		return ttls.Audio
	}
	return ttls.Banner
}
