package exchange

import (
	"bytes"
	"cmp"
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// A splitter makes each seat's view of the request. A view is a shallow copy,
// and shares every object that does not differ.
type splitter struct {
	*auction
	scratch *scratch
	tmax    int64
	common  bidderPrebid
	ext     json.RawMessage // for a seat with nothing of its own in ext.prebid
}

// bidderPrebid is all of ext.prebid that a bidder may see.
type bidderPrebid struct {
	Aliases              jsonx.Pairs     `json:"aliases,omitempty"`
	AlternateBidderCodes json.RawMessage `json:"alternatebiddercodes,omitempty"`
	BidderParams         json.RawMessage `json:"bidderparams,omitempty"`
	MultiBid             json.RawMessage `json:"multibid,omitempty"`

	Channel     *ortb.Channel   `json:"channel,omitempty"`
	Currency    json.RawMessage `json:"currency,omitempty"`
	Debug       bool            `json:"debug,omitempty"`
	Integration string          `json:"integration,omitempty"`
	SDK         *ortb.SDK       `json:"sdk,omitempty"`
	Server      json.RawMessage `json:"server,omitempty"`
	Targeting   json.RawMessage `json:"targeting,omitempty"`
}

// describeServer encodes ext.prebid.server.
func describeServer(host *config.Host) json.RawMessage {
	return jsonx.Object{
		{Key: "externalurl", Value: jsonx.Quote(host.ExternalURL)},
		{Key: "gvlid", Value: strconv.AppendInt(nil, int64(host.GDPR.HostVendorID), 10)},
		{Key: "datacenter", Value: jsonx.Quote(host.DataCenter)},
	}.Bytes()
}

func (a *auction) newSplitter(scratch *scratch) (sp splitter, err error) {
	given := &a.Request.Prebid
	sp = splitter{auction: a, scratch: scratch, common: bidderPrebid{
		Channel: given.Channel, Currency: given.Currency, Debug: given.Debug,
		Integration: given.Integration, SDK: given.SDK, Server: a.ex.server,
	}}
	if brands := jsonx.Get(given.Targeting, "includebrandcategory"); brands != nil {
		sp.common.Targeting = jsonx.Set(nil, brands, "includebrandcategory")
	}
	sp.tmax, a.inTime = a.ex.tmax.ForBidders(a.deadline, a.Request.TMax)
	sp.ext, err = sp.encodeExt(sp.common)
	return sp, err
}

func (sp *splitter) encodeExt(prebid bidderPrebid) (json.RawMessage, error) {
	raw, err := jsonx.Append(make([]byte, 0, 256), &prebid)
	return jsonx.Set(sp.Request.Ext, raw, "prebid"), err
}

// requestFor sets s.request: the seat's imps and params, its first-party data,
// ids, supply chain and floors. Nothing in it is scrubbed yet.
func (sp *splitter) requestFor(s *seat) (err error) {
	code, view := s.who.Name, &s.request
	*view = sp.Request.BidRequest
	view.TMax = sp.tmax
	view.Imp = sp.impsFor(s)
	if view.Ext, err = sp.extFor(s); err != nil {
		return err
	}
	sp.data.Apply(code, view)
	view.User = sp.withPermittedEIDs(s, sp.userFor(s, view.User))
	sp.chains.Apply(code, view)
	if sp.Account.Features.Floors.FollowAdjustments() {
		sp.prices.RaiseFloors(code, view)
	}
	return nil
}

func (sp *splitter) extFor(s *seat) (json.RawMessage, error) {
	code, own := s.who.Name, sp.common
	own.BidderParams = jsonx.Get(sp.Request.Prebid.BidderParams, code)
	own.AlternateBidderCodes = sp.checks.AlternateCodesFor(code)
	own.MultiBid = sp.targeting.MultiBidFor(code, sp.checks.AllowsSeat)
	if s.who.AliasOf != "" {
		own.Aliases = jsonx.Pairs{{Key: code, Value: s.who.AliasOf}}
	}
	if own.BidderParams == nil && own.AlternateBidderCodes == nil && own.MultiBid == nil && own.Aliases == nil {
		return sp.ext, nil
	}
	return sp.encodeExt(own)
}

// impsFor copies the imps that a seat is offered live, each with its params at ext.bidder.
func (sp *splitter) impsFor(s *seat) []openrtb2.Imp {
	size := 0
	for _, offer := range s.offers {
		size += len(`{"bidder":}`) + len(offer.params) + len(sp.Request.Imp[offer.imp].Ext)
	}
	imps, exts := sp.scratch.takeImps(len(s.offers)), make([]byte, 0, size)
	for _, offer := range s.offers {
		if slices.ContainsFunc(s.stored, func(stored storedAnswer) bool { return stored.imp == offer.imp }) {
			continue
		}
		imps = append(imps, *cmp.Or(sp.data.Imp(offer.imp, s.who.Name), &sp.Request.Imp[offer.imp]))
		imp, prebid := &imps[len(imps)-1], &sp.Request.ImpPrebid[offer.imp]
		if prebid.Options != nil {
			imp.Ext = jsonx.Set(imp.Ext, prebid.Options, "prebid", "options")
		}
		for _, m := range prebid.Addressed {
			if strings.EqualFold(m.Key, s.who.Name) {
				imp.Ext = jsonx.Set(imp.Ext, m.Value, m.Key)
			}
		}
		start := len(exts)
		exts = appendWithParams(exts, imp.Ext, offer.params)
		imp.Ext = slices.Clip(exts[start:])
	}
	return imps
}

// appendWithParams appends ext with "bidder" as its last member. It splices the
// bytes, since this runs for every imp of every bidder.
func appendWithParams(dst, ext, params []byte) []byte {
	ext = bytes.TrimSpace(ext)
	dst = append(dst, '{')
	if len(ext) > 2 && ext[0] == '{' {
		if members := bytes.TrimSpace(ext[1 : len(ext)-1]); len(members) > 0 {
			dst = append(append(dst, members...), ',')
		}
	}
	return append(append(append(dst, `"bidder":`...), params...), '}')
}
