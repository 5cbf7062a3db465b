package hooks

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"

	"github.com/prebid/openrtb/v20/native1"
	"github.com/prebid/openrtb/v20/native1/response"
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() { register("ix", adapters.Hook{Imp: ixImp, Request: ixRequest, Bid: ixBid}) }

// ixImp states a banner's only size both as its format and as its w and h.
func ixImp(_ *adapters.Request, imp *openrtb2.Imp) error {
	switch b := imp.Banner; {
	case b == nil:
	case len(b.Format) == 1:
		own := adapters.Own(&imp.Banner)
		own.W, own.H = &b.Format[0].W, &b.Format[0].H
	case len(b.Format) == 0 && b.W != nil && b.H != nil:
		adapters.Own(&imp.Banner).Format = []openrtb2.Format{{W: *b.W, H: *b.H}}
	}
	return nil
}

// ixRequest makes the site id the publisher's if the imps agree on one, and fills ext.ixdiag.
func ixRequest(r *adapters.Request) error {
	sites := make([]string, len(r.Imp))
	for i := range r.Imp {
		sites[i] = r.Param(&r.Imp[i], "siteId")
	}
	slices.Sort(sites)
	sites = slices.Compact(sites)

	ext := membersOf(r.Ext)
	version, _, _ := strings.Cut(r.Server().Version, "-")
	diagnostics := append(membersOf(ext.Get("ixdiag")),
		jsonx.Member{Key: "pbsp", Value: json.RawMessage(`"go"`)},
		jsonx.Member{Key: "pbsv", Value: jsonx.Quote(cmp.Or(version, "unknown"))})
	if channel := jsonx.Get(ext.Get("prebid"), "channel"); channel != nil {
		diagnostics = append(diagnostics, jsonx.Member{Key: "pbjsv", Value: jsonx.Quote(adapters.TextAt(channel, "version"))})
	}
	if publisher := r.OwnPublisher(); len(sites) == 1 {
		publisher.ID = sites[0]
	} else {
		diagnostics = append(diagnostics, jsonx.Member{Key: "multipleSiteIds", Value: jsonx.Quote(strings.Join(sites, ", "))})
	}
	r.Ext = append(membersNamed(ext, "prebid", "schain"), jsonx.Member{Key: "ixdiag", Value: lastOfEachKey(diagnostics).Bytes()}).Bytes()
	return nil
}

func ixBid(_ *adapters.Request, bid adapters.Bid) error {
	if configs := jsonx.Get(bid.Response.Ext, "protectedAudienceAuctionConfigs"); configs != nil {
		var shape []struct {
			BidID string `json:"bidId"`
		}
		if err := jsonx.Unmarshal(configs, &shape); err != nil { // the answer as a whole is then not trusted
			return jsonx.Under("response.ext.protectedAudienceAuctionConfigs", err)
		}
	}
	switch bid.Prebid.Type {
	case ortb.Video:
		if video := jsonx.Get(bid.Ext, "prebid", "video"); video != nil {
			bid.Prebid.Video = &ortb.BidVideo{Duration: int(adapters.NumberAt(video, "duration"))}
			if len(bid.Cat) == 0 {
				bid.Cat = []string{adapters.TextAt(video, "primary_category")}
			}
		}
	case ortb.Native:
		if strings.Contains(string(bid.AdM), "eventtrackers") {
			return ixCopyTrackers(bid.Bid)
		}
	default:
	}
	return nil
}

// ixCopyTrackers lists a native creative's impression pixels under imptrackers
// too, for renderers older than Native 1.2. A creative that it cannot read stays as it is.
func ixCopyTrackers(bid *ortb.Bid) error {
	adm := []byte(bid.AdM.String())
	inner := jsonx.Get(adm, "native")
	if inner != nil {
		adm = inner
	}
	var creative response.Response
	if readable := jsonx.Unmarshal(adm, &creative) == nil; !readable || len(creative.EventTrackers) == 0 {
		return nil
	}
	for _, tracker := range creative.EventTrackers {
		if tracker.Event == native1.EventTypeImpression && tracker.Method == native1.EventTrackingMethodImage {
			creative.ImpTrackers = append(creative.ImpTrackers, tracker.URL)
		}
	}
	slices.Sort(creative.ImpTrackers)
	creative.ImpTrackers = slices.Compact(creative.ImpTrackers)
	adm, err := jsonx.Marshal(&creative)
	if inner != nil {
		adm = jsonx.Set(nil, adm, "native")
	}
	bid.AdM = jsonx.TextOf(string(adm))
	return err
}
