package hooks

import (
	"cmp"
	"encoding/json"
	"errors"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() {
	register("adnuntius", adapters.Hook{
		Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{
			"eids":               adnuntiusEIDs,
			"no_cookies":         func(r *adapters.Request, _ *openrtb2.Imp) string { s, _ := r.State.(string); return s },
			"minutes_behind_utc": adnuntiusTimeZone,
		},
		Prepare:  adnuntiusPrepare,
		Body:     adnuntiusBody,
		Response: adnuntiusResponse,
	})
}

// adnuntiusPrepare turns cookies off in every call if the device or any imp asks for that.
func adnuntiusPrepare(r *adapters.Request) error {
	off := r.Device != nil && string(jsonx.Get(r.Device.Ext, "noCookies")) == "true"
	for i := range r.Imp {
		off = off || string(jsonx.Get(r.Params(&r.Imp[i]), "noCookies")) == "true"
	}
	if off {
		r.State = "true"
	}
	return nil
}

// adnuntiusEIDs is the user's eids as JSON, if they hold any id.
func adnuntiusEIDs(r *adapters.Request, _ *openrtb2.Imp) string {
	var eids []openrtb2.EID
	raw := eidsOf(r)
	if raw == nil || jsonx.Unmarshal(raw, &eids) != nil ||
		!slices.ContainsFunc(eids, func(eid openrtb2.EID) bool { return len(eid.UIDs) > 0 }) {
		return ""
	}
	return string(raw)
}

func adnuntiusTimeZone(*adapters.Request, *openrtb2.Imp) string {
	_, seconds := time.Now().Zone()
	return strconv.Itoa(-seconds / 60)
}

type adnuntiusRequest struct {
	AdUnits  []adnuntiusUnit `json:"adUnits"`
	MetaData struct {
		UserID string `json:"usi,omitempty"`
	} `json:"metaData"`
	Context   string          `json:"context"`
	KeyValues json.RawMessage `json:"kv,omitempty"`
}

// An adnuntiusUnit asks for one format of one imp.
type adnuntiusUnit struct {
	AuID          string `json:"auId"`
	TargetID      string `json:"targetId"`
	AdType        string `json:"adType,omitempty"`
	NativeRequest struct {
		ORTB json.RawMessage `json:"ortb,omitempty"`
	} `json:"nativeRequest"`
	Dimensions [][]int64 `json:"dimensions,omitempty"`
	MaxDeals   int       `json:"maxDeals,omitempty"`
	adnuntiusTargeting
}

type adnuntiusTargeting struct {
	Categories []string            `json:"c,omitempty"`
	Segments   []string            `json:"segments,omitempty"`
	Keywords   []string            `json:"keywords,omitempty"`
	KeyValues  map[string][]string `json:"kv,omitempty"`
	Labels     []string            `json:"auml,omitempty"`
}

func adnuntiusBody(r *adapters.Request) (any, error) {
	body := &adnuntiusRequest{Context: "unknown"}
	if r.Site != nil {
		body.Context, body.KeyValues = cmp.Or(r.Site.Page, body.Context), jsonx.Get(r.Site.Ext, "data")
	}
	if r.User != nil {
		body.MetaData.UserID = r.User.ID
	}
	for i := range r.Imp {
		if err := body.add(r, &r.Imp[i]); err != nil {
			return nil, err
		}
	}
	return body, nil
}

func (body *adnuntiusRequest) add(r *adapters.Request, imp *openrtb2.Imp) error {
	var params struct {
		AuID      string             `json:"auId"`
		MaxDeals  int                `json:"maxDeals"`
		Targeting adnuntiusTargeting `json:"targeting"`
	}
	if err := r.DecodeParams(imp, &params); err != nil {
		return err
	}
	unit := adnuntiusUnit{AuID: params.AuID, MaxDeals: max(0, params.MaxDeals), adnuntiusTargeting: params.Targeting}
	if imp.Banner != nil {
		banner := unit
		banner.TargetID, banner.Dimensions = adnuntiusTarget(r, imp)+":banner", adnuntiusSizes(imp.Banner)
		body.AdUnits = append(body.AdUnits, banner)
	}
	if imp.Native != nil {
		unit.TargetID, unit.AdType = adnuntiusTarget(r, imp)+":native", "NATIVE"
		unit.NativeRequest.ORTB = json.RawMessage(imp.Native.Request)
		if jsonx.Check(unit.NativeRequest.ORTB) != nil {
			return errors.New("imp.native.request is not JSON")
		}
		body.AdUnits = append(body.AdUnits, unit)
	}
	return nil
}

// adnuntiusTarget names an imp. A unit's targetId adds a colon and the format.
func adnuntiusTarget(r *adapters.Request, imp *openrtb2.Imp) string {
	return r.Param(imp, "auId") + "-" + imp.ID
}

func adnuntiusSizes(banner *openrtb2.Banner) (sizes [][]int64) {
	for _, f := range bannerFormats(banner) {
		sizes = append(sizes, []int64{f.W, f.H})
	}
	return sizes
}

// An adnuntiusResult answers one unit.
type adnuntiusResult struct {
	TargetID string          `json:"targetId"`
	Matched  int             `json:"matchedAdCount"`
	HTML     jsonx.Text      `json:"html"`
	Native   json.RawMessage `json:"nativeJson"`
	Ads      []adnuntiusAd   `json:"ads"`
	Deals    []adnuntiusAd   `json:"deals"`
}

type adnuntiusAd struct {
	ID         string         `json:"adId"`
	DealID     string         `json:"dealId"`
	CreativeID string         `json:"creativeId"`
	LineItemID string         `json:"lineItemId"`
	Bid        adnuntiusPrice `json:"bid"`
	NetBid     adnuntiusPrice `json:"netBid"`
	GrossBid   adnuntiusPrice `json:"grossBid"`
	Width      string         `json:"creativeWidth"`
	Height     string         `json:"creativeHeight"`
	HTML       jsonx.Text     `json:"html"`
	Domains    []string       `json:"advertiserDomains"`
	Advertiser struct {
		Name      string `json:"name"`
		LegalName string `json:"legalName"`
	} `json:"advertiser"`
}

// An adnuntiusPrice is for one impression, not a thousand.
type adnuntiusPrice struct {
	Amount   float64 `json:"amount"`
	Currency string  `json:"currency"`
}

// adnuntiusResponse gives each imp the ad and the deals of its best-paid format.
func adnuntiusResponse(r *adapters.Request, body []byte) (*adapters.Response, error) {
	var answer struct {
		AdUnits []adnuntiusResult `json:"adUnits"`
	}
	if err := jsonx.Unmarshal(body, &answer); err != nil {
		return nil, err
	}
	var bids []ortb.Bid
	for i := range r.Imp {
		if best := adnuntiusBest(answer.AdUnits, adnuntiusTarget(r, &r.Imp[i])); best != nil {
			more, err := best.bids(r, &r.Imp[i])
			if err != nil {
				return nil, err
			}
			bids = append(bids, more...)
		}
	}
	return responseOf("", bids...), nil
}

func adnuntiusBest(results []adnuntiusResult, target string) (best *adnuntiusResult) {
	for i := range results {
		result := &results[i]
		format, ours := strings.CutPrefix(result.TargetID, target)
		if !ours || strings.LastIndexByte(format, ':') != 0 && format != "" || result.Matched <= 0 || len(result.Ads) == 0 {
			continue
		}
		if best == nil || result.Ads[0].Bid.Amount > best.Ads[0].Bid.Amount {
			best = result
		}
	}
	return best
}

func (result *adnuntiusResult) bids(r *adapters.Request, imp *openrtb2.Imp) ([]ortb.Bid, error) {
	ads := slices.Concat(result.Ads[:1], result.Deals)
	bids := make([]ortb.Bid, len(ads))
	for i := range ads {
		if err := ads[i].fill(&bids[i], r, imp); err != nil {
			return nil, err
		}
		bids[i].Currency = ads[0].Bid.Currency
	}
	bids[0].AdM = result.HTML
	if len(result.Native) > 0 && string(result.Native) != "null" {
		native := jsonx.Get(result.Native, "ortb")
		if native == nil {
			return nil, errors.New("nativeJson has no ortb")
		}
		text, quoted := jsonx.String(native)
		if !quoted {
			text = string(native)
		}
		bids[0].AdM, bids[0].MType = jsonx.TextOf(text), openrtb2.MarkupNative
	}
	return bids, nil
}

func (ad *adnuntiusAd) fill(bid *ortb.Bid, r *adapters.Request, imp *openrtb2.Imp) error {
	w, errW := strconv.ParseInt(ad.Width, 10, 64)
	h, errH := strconv.ParseInt(ad.Height, 10, 64)
	if errW != nil || errH != nil {
		return errors.New("an ad's creativeWidth or creativeHeight is not a whole number")
	}
	price := ad.Bid
	switch strings.ToLower(r.Param(imp, "bidType")) {
	case "net":
		price = ad.NetBid
	case "gross":
		price = ad.GrossBid
	}
	*bid = ortb.Bid{
		ID: ad.ID, ImpID: imp.ID, Price: price.Amount * 1000, AdM: ad.HTML, MType: openrtb2.MarkupBanner, W: w, H: h,
		AdID: ad.ID, DealID: ad.DealID, CID: ad.LineItemID, CrID: ad.CreativeID, ADomain: ad.Domains,
	}
	if ad.Advertiser.Name != "" && r.Regs != nil && jsonx.Get(r.Regs.Ext, "dsa") != nil {
		name := string(jsonx.Quote(cmp.Or(ad.Advertiser.LegalName, ad.Advertiser.Name)))
		bid.Ext = json.RawMessage(`{"dsa":{"adrender":0,"behalf":` + name + `,"paid":` + name + `}}`)
	}
	return nil
}
