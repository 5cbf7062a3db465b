package hooks

import (
	"cmp"
	"encoding/json"
	"errors"
	"strconv"
	"strings"

	"github.com/prebid/openrtb/v20/adcom1"
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() {
	register("appnexus", adapters.Hook{
		Values:  map[string]func(*adapters.Request, *openrtb2.Imp) string{"member": appnexusMember},
		Prepare: appnexusPrepare,
		Imp:     appnexusImp,
		Bid:     appnexusBid,
	})
}

// appnexusCommon is what all of a request's calls share.
type appnexusCommon struct {
	member string
	sdk    string // as displaymanagerver has it
}

func appnexusMember(r *adapters.Request, _ *openrtb2.Imp) string {
	return r.State.(*appnexusCommon).member
}

func appnexusPrepare(r *adapters.Request) error {
	common := &appnexusCommon{}
	for i := range r.Imp {
		member := r.Param(&r.Imp[i], "member")
		if member != "" && common.member != "" && member != common.member {
			return errors.New(`param "member" must be the same in all imps`)
		}
		common.member = cmp.Or(common.member, member)
	}
	if r.App != nil {
		sdk := membersOf(jsonx.Get(r.App.Ext, "prebid"))
		if name, version := sdk.Get("source"), sdk.Get("version"); name != nil && version != nil {
			common.sdk = stringOrNothing(name) + "-" + stringOrNothing(version)
		}
	}
	r.State = common
	return appnexusExt(r)
}

// appnexusOptions is ext.appnexus, which Microsoft's exchange takes too.
type appnexusOptions struct {
	WithCategory   *bool  `json:"include_brand_category,omitempty"`
	UniqueCategory *bool  `json:"brand_category_uniqueness,omitempty"`
	AMP            int    `json:"is_amp,omitempty"`
	Source         int    `json:"hb_source,omitempty"`
	Pod            string `json:"adpod_id,omitempty"`
}

// appnexusServerSource is AppNexus's hb_source for a header-bidding server.
const appnexusServerSource = 5

// appnexusOptionsIn reads the options in a request's ext, and turns on brand categories if its targeting needs them.
func appnexusOptionsIn(ext jsonx.Object) (*appnexusOptions, error) {
	own := &appnexusOptions{}
	if given := ext.Get("appnexus"); given != nil {
		if err := jsonx.Unmarshal(given, own); err != nil {
			return nil, jsonx.Under("ext.appnexus", err)
		}
	}
	if jsonx.Get(ext.Get("prebid"), "targeting", "includebrandcategory") != nil {
		own.WithCategory, own.UniqueCategory = new(true), new(true)
	}
	return own, nil
}

// appnexusExt fills ext.appnexus, and moves a supply chain in source.ext up to ext.schain.
func appnexusExt(r *adapters.Request) error {
	ext := membersOf(r.Ext)
	own, err := appnexusOptionsIn(ext)
	if err != nil {
		return err
	}
	if own.AMP = 0; r.Env.EntryPoint == "amp" {
		own.AMP = 1
	}
	if own.Source, err = strconv.Atoi(r.Bidder.Config.PlatformID); err != nil {
		own.Source = appnexusServerSource
	}
	if r.Source != nil {
		source := membersOf(r.Source.Ext)
		if chain := source.Get("schain"); chain != nil {
			ext = ext.With("schain", chain)
			adapters.Own(&r.Source).Ext = source.Without("schain").Bytes()
		}
	}
	encoded, err := jsonx.Marshal(own)
	r.Ext = ext.With("appnexus", encoded).Bytes()
	return err
}

type appnexusParams struct {
	Placement        json.RawMessage `json:"placement_id"`
	OldPlacement     json.RawMessage `json:"placementId"`
	InvCode          string          `json:"inv_code"`
	OldInvCode       string          `json:"invCode"`
	TrafficSource    string          `json:"traffic_source_code"`
	OldTrafficSource string          `json:"trafficSourceCode"`
	PaymentRule      *bool           `json:"use_pmt_rule"`
	OldPaymentRule   *bool           `json:"use_payment_rule"`
	Member           json.RawMessage `json:"member"`
	Keywords         json.RawMessage `json:"keywords"`
	Reserve          float64         `json:"reserve"`
	Position         string          `json:"position"`
	PrivateSizes     json.RawMessage `json:"private_sizes"`
	ExtInvCode       string          `json:"ext_inv_code"`
	ExternalImpID    string          `json:"external_imp_id"`
}

type appnexusPlacement struct {
	ID            int64           `json:"placement_id,omitempty"`
	Keywords      string          `json:"keywords,omitempty"`
	TrafficSource string          `json:"traffic_source_code,omitempty"`
	PaymentRule   *bool           `json:"use_pmt_rule,omitempty"`
	PrivateSizes  json.RawMessage `json:"private_sizes,omitempty"`
	ExtInvCode    string          `json:"ext_inv_code,omitempty"`
	ExternalImpID string          `json:"external_imp_id,omitempty"`
}

func appnexusImp(r *adapters.Request, imp *openrtb2.Imp) error {
	var p appnexusParams
	if err := r.DecodeParams(imp, &p); err != nil {
		return err
	}
	placement, err := p.placement()
	if err != nil {
		return err
	}
	imp.TagID = cmp.Or(p.InvCode, p.OldInvCode, imp.TagID)
	imp.DisplayManagerVer = cmp.Or(imp.DisplayManagerVer, r.State.(*appnexusCommon).sdk)
	if imp.BidFloor <= 0 && p.Reserve > 0 {
		imp.BidFloor = p.Reserve
	}
	if b := imp.Banner; b != nil && b.W == nil && b.H == nil && len(b.Format) > 0 {
		sizeFromFirstFormat(imp)
	}
	if position, ok := appnexusPositions[p.Position]; ok && imp.Banner != nil {
		adapters.Own(&imp.Banner).Pos = position
	}
	imp.Ext, err = jsonx.Marshal(&struct {
		Placement appnexusPlacement `json:"appnexus"`
		GPID      string            `json:"gpid,omitempty"`
	}{placement, adapters.TextAt(imp.Ext, "gpid")})
	return err
}

var appnexusPositions = map[string]*adcom1.PlacementPosition{
	"above": adcom1.PositionAboveFold.Ptr(),
	"below": adcom1.PositionBelowFold.Ptr(),
}

func (p *appnexusParams) placement() (placement appnexusPlacement, err error) {
	placement = appnexusPlacement{
		TrafficSource: cmp.Or(p.TrafficSource, p.OldTrafficSource), PaymentRule: cmp.Or(p.PaymentRule, p.OldPaymentRule),
		PrivateSizes: p.PrivateSizes, ExtInvCode: p.ExtInvCode, ExternalImpID: p.ExternalImpID,
	}
	for _, raw := range []json.RawMessage{p.Placement, p.OldPlacement} {
		if id := adapters.TextAt(raw); id != "" && placement.ID == 0 {
			if placement.ID, err = strconv.ParseInt(id, 10, 64); err != nil {
				return placement, errors.New(`param "placement_id" must be a whole number`)
			}
		}
	}
	if placement.ID == 0 && (cmp.Or(p.InvCode, p.OldInvCode) == "" || adapters.TextAt(p.Member) == "") {
		return placement, errors.New("params must have placement_id, or else inv_code and member")
	}
	placement.Keywords, err = appnexusKeywords(p.Keywords)
	return placement, err
}

// appnexusKeywords turns {"k": ["a", "b"]} or [{"key": "k", "value": ["a", "b"]}] into "k=a,k=b". Text stays as it is.
func appnexusKeywords(raw json.RawMessage) (string, error) {
	if raw == nil || raw[0] == '"' {
		return stringOrNothing(raw), nil
	}
	keywords := membersOf(raw)
	for item := range jsonx.Elements(raw) {
		keywords = append(keywords, jsonx.Member{Key: adapters.TextAt(item, "key"), Value: jsonx.Get(item, "value")})
	}
	var pairs []string
	for _, keyword := range keywords {
		var values []string
		if keyword.Value != nil && jsonx.Unmarshal(keyword.Value, &values) != nil {
			return "", errors.New(`param "keywords" must give a list of strings for each key`)
		}
		if len(values) == 0 {
			pairs = append(pairs, keyword.Key)
		}
		for _, value := range values {
			pairs = append(pairs, keyword.Key+"="+value)
		}
	}
	return strings.Join(pairs, ","), nil
}

var appnexusAdTypes = map[int]ortb.MediaType{0: ortb.Banner, 1: ortb.Video, 3: ortb.Native}

func appnexusBid(_ *adapters.Request, bid adapters.Bid) error {
	var ext struct {
		Own struct {
			AdType       int `json:"bid_ad_type"`
			Category     int `json:"brand_category_id"`
			DealPriority int `json:"deal_priority"`
			Creative     struct {
				Video struct {
					Duration int `json:"duration"`
				} `json:"video"`
			} `json:"creative_info"`
		} `json:"appnexus"`
	}
	if bid.Ext == nil {
		return errors.New("bid.ext is required")
	}
	if err := jsonx.Unmarshal(bid.Ext, &ext); err != nil {
		return jsonx.Under("bid.ext", err)
	}
	if category, ok := appnexusCategories[ext.Own.Category]; ok {
		bid.Cat = []string{category}
	} else if len(bid.Cat) > 1 {
		bid.Cat = nil
	}
	bid.Prebid.Type, bid.Prebid.DealPriority = appnexusAdTypes[ext.Own.AdType], ext.Own.DealPriority
	bid.Prebid.Video = &ortb.BidVideo{Duration: ext.Own.Creative.Video.Duration}
	return nil
}
