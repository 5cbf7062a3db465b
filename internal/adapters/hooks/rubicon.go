package hooks

import (
	"cmp"
	"encoding/base64"
	"encoding/json"
	"errors"
	"strconv"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() {
	register("rubicon", adapters.Hook{
		Values:   map[string]func(*adapters.Request, *openrtb2.Imp) string{"authorization": rubiconAuthorization},
		Prepare:  rubiconPrepare,
		Split:    rubiconSplit,
		Imp:      rubiconImp,
		Body:     rubiconBody,
		Response: rubiconResponse,
		Bid:      rubiconBid,
	})
}

const rubiconMaxBlockedAdvertisers = 50

// rubiconCommon is what the calls, one for each imp, have in common. Calls that
// agree on their ids share one site or app and one user, and so its encoding.
type rubiconCommon struct {
	authorization string
	maxBids       json.RawMessage
	placeTarget   jsonx.Object // what the site or app adds to each imp's target
	hostTarget    jsonx.Object // who is calling

	account, siteID int64
	site            *openrtb2.Site
	app             *openrtb2.App
	visitor         json.RawMessage
	user            *openrtb2.User
}

type rubiconParams struct {
	Account   json.RawMessage `json:"accountId"`
	Site      json.RawMessage `json:"siteId"`
	Zone      json.RawMessage `json:"zoneId"`
	Inventory json.RawMessage `json:"inventory"`
	Visitor   json.RawMessage `json:"visitor"`
	Keywords  []string        `json:"keywords"`
	Video     struct {
		Size      int `json:"size_id"`
		Skip      int `json:"skip"`
		SkipDelay int `json:"skipdelay"`
	} `json:"video"`
}

// rubiconExt is an ext whose content is under "rp".
type rubiconExt[T any] struct {
	RP T `json:"rp"`
}

func rubiconAuthorization(r *adapters.Request, _ *openrtb2.Imp) string {
	return r.State.(*rubiconCommon).authorization
}

func rubiconPrepare(r *adapters.Request) error {
	login := r.Bidder.Config.XAPI
	common := &rubiconCommon{
		authorization: "Basic " + base64.StdEncoding.EncodeToString([]byte(login.Username+":"+login.Password)),
		placeTarget:   rubiconPlaceTarget(r),
		hostTarget: jsonx.Object{
			{Key: "pbs_login", Value: jsonx.Quote(login.Username)},
			{Key: "pbs_url", Value: jsonx.Quote(r.Server().ExternalURL)},
			{Key: "pbs_version", Value: jsonx.Quote(r.Server().Version)},
		},
	}
	for rule := range jsonx.Elements(jsonx.Get(r.Ext, "prebid", "multibid")) {
		common.maxBids = jsonx.Get(rule, "maxbids")
		break
	}
	r.State, r.Cur, r.Ext = common, nil, nil
	r.BAdv = r.BAdv[:min(len(r.BAdv), rubiconMaxBlockedAdvertisers)]
	if r.Device != nil {
		device := adapters.Own(&r.Device)
		device.Ext = append(jsonx.AppendFloat([]byte(`{"rp":{"pixelratio":`), device.PxRatio), "}}"...)
	}
	return rubiconMoveToExts(r)
}

// rubiconMoveToExts puts the supply chain and the privacy signals in their
// OpenRTB 2.5 places, though the rest of the request is 2.6.
func rubiconMoveToExts(r *adapters.Request) (err error) {
	if r.Regs != nil && (r.Regs.GDPR != nil || r.Regs.USPrivacy != "") {
		regs := adapters.Own(&r.Regs)
		ext := membersNamed(membersOf(regs.Ext), "dsa", "gpc")
		if regs.GDPR != nil {
			ext = append(ext, jsonx.Member{Key: "gdpr", Value: strconv.AppendInt(nil, int64(*regs.GDPR), 10)})
		}
		if regs.USPrivacy != "" {
			ext = append(ext, jsonx.Member{Key: "us_privacy", Value: jsonx.Quote(regs.USPrivacy)})
		}
		regs.GDPR, regs.USPrivacy, regs.Ext = nil, "", ext.Bytes()
	}
	if r.Source != nil && r.Source.SChain != nil {
		source := adapters.Own(&r.Source)
		source.Ext, err = jsonx.Marshal(&struct {
			Chain *openrtb2.SupplyChain `json:"schain"`
		}{source.SChain})
		source.SChain = nil
	}
	return err
}

// rubiconSplit makes a call for each imp, or for each of its formats if its params ask for that.
func rubiconSplit(r *adapters.Request) [][]openrtb2.Imp {
	groups := make([][]openrtb2.Imp, 0, len(r.Imp))
	for i := range r.Imp {
		imps := r.Imp[i : i+1]
		if r.Param(&r.Imp[i], "bidonmultiformat") == "true" {
			imps = adapters.EachFormat(imps)
		}
		for j := range imps {
			groups = append(groups, imps[j:j+1])
		}
	}
	return groups
}

type rubiconImpExt struct {
	RP struct {
		Zone   int64           `json:"zone_id"`
		Target jsonx.Object    `json:"target"`
		Track  json.RawMessage `json:"track"`
	} `json:"rp"`
	GPID    string          `json:"gpid,omitempty"`
	SKAdN   json.RawMessage `json:"skadn,omitempty"`
	TID     string          `json:"tid,omitempty"`
	MaxBids json.RawMessage `json:"maxbids,omitempty"`
}

var (
	rubiconNoTracking = json.RawMessage(`{"mint":"","mint_version":""}`)
	rubiconBannerExt  = json.RawMessage(`{"rp":{"mime":"text/html"}}`)
)

// rubiconImp edits a call's only imp, and the parts of the request that its params decide.
func rubiconImp(r *adapters.Request, imp *openrtb2.Imp) error {
	var p rubiconParams
	if err := r.DecodeParams(imp, &p); err != nil {
		return err
	}
	account, badAccount := strconv.ParseInt(adapters.TextAt(p.Account), 10, 64)
	site, badSite := strconv.ParseInt(adapters.TextAt(p.Site), 10, 64)
	zone, badZone := strconv.ParseInt(adapters.TextAt(p.Zone), 10, 64)
	if badAccount != nil || badSite != nil || badZone != nil {
		return errors.New("params accountId, siteId and zoneId must be whole numbers")
	}
	common, given := r.State.(*rubiconCommon), membersOf(imp.Ext)
	ext := rubiconImpExt{
		GPID: stringOrNothing(given.Get("gpid")), TID: stringOrNothing(given.Get("tid")),
		SKAdN: given.Get("skadn"), MaxBids: common.maxBids,
	}
	ext.RP.Zone, ext.RP.Target, ext.RP.Track = zone, common.impTarget(given, &p), rubiconNoTracking
	badFormat := rubiconKeepOneFormat(imp, &p) // it reads the ext that is replaced below
	var err error
	imp.Ext, err = jsonx.Append(make([]byte, 0, 512), &ext)
	return cmp.Or(err, badFormat, common.setPlace(r, account, site), common.setUser(r, p.Visitor))
}

// rubiconFormat chooses the one format that an imp is sold as. Video wins over a banner only if it is fully described.
func rubiconFormat(imp *openrtb2.Imp) ortb.MediaType {
	switch v := imp.Video; {
	case v != nil && (imp.Banner == nil || v.MIMEs != nil && v.Protocols != nil && v.MaxDuration != 0 && v.Linearity != 0):
		return ortb.Video
	case imp.Banner != nil:
		return ortb.Banner
	}
	return ortb.Native
}

func rubiconKeepOneFormat(imp *openrtb2.Imp, p *rubiconParams) (err error) {
	switch rubiconFormat(imp) {
	case ortb.Video:
		ext := struct {
			Skip      int    `json:"skip,omitempty"`
			SkipDelay int    `json:"skipdelay,omitempty"`
			Kind      string `json:"videotype,omitempty"`
			RP        struct {
				Size int `json:"size_id,omitempty"`
			} `json:"rp"`
		}{Skip: p.Video.Skip, SkipDelay: p.Video.SkipDelay}
		if ext.RP.Size = p.Video.Size; isRewarded(imp) {
			ext.Kind, imp.Rwdd = "rewarded", 0
		}
		imp.Banner, imp.Native = nil, nil
		adapters.Own(&imp.Video).Ext, err = jsonx.Marshal(&ext)
		return err
	case ortb.Banner:
		imp.Video, imp.Native = nil, nil
		adapters.Own(&imp.Banner).Ext = rubiconBannerExt
		return nil
	default:
		return rubiconCheckNative(imp.Native)
	}
}

func rubiconOldNative(native *openrtb2.Native) bool {
	return native.Ver == "1.0" || native.Ver == "1.1"
}

func rubiconCheckNative(native *openrtb2.Native) error {
	if native == nil {
		return errors.New("imp.banner, imp.video or imp.native is required")
	}
	if rubiconOldNative(native) {
		return nil
	}
	var request struct {
		Trackers  []json.RawMessage `json:"eventtrackers"`
		Context   float64           `json:"context"`
		Placement *float64          `json:"plcmttype"`
	}
	if err := jsonx.Unmarshal([]byte(native.Request), &request); err != nil {
		return jsonx.Under("imp.native.request", err)
	}
	if request.Trackers == nil || request.Placement == nil {
		return errors.New("imp.native.request must have eventtrackers and plcmttype")
	}
	return nil
}

// rubiconBody repeats a request of Native 1.2 or later as an object.
func rubiconBody(r *adapters.Request) (any, error) {
	return bodyWithNativeObjects(r, func(native *openrtb2.Native, members jsonx.Object) jsonx.Object {
		if rubiconOldNative(native) {
			return members
		}
		return members.With("request_native", nativeRequestObject(native))
	})
}

func rubiconResponse(r *adapters.Request, body []byte) (*adapters.Response, error) {
	return readNativeObjects(body, func(seat *nativeObjectSeat, bid *nativeObjectBid) {
		bid.Prebid.Type = rubiconFormat(&r.Imp[0])
		buyer, _ := strconv.Atoi(adapters.TextAt(seat.Buyer)) // a buyer that is no number is left out
		if buyer <= 0 && seat.Seat == "" {
			return
		}
		meta := membersOf(jsonx.Get(bid.Ext, "prebid", "meta")).Without("networkId", "seat")
		if buyer != 0 {
			meta = append(meta, jsonx.Member{Key: "networkId", Value: strconv.AppendInt(nil, int64(buyer), 10)})
		}
		if seat.Seat != "" {
			meta = append(meta, jsonx.Member{Key: "seat", Value: jsonx.Quote(seat.Seat)})
		}
		bid.Prebid.Meta = meta.Bytes()
	})
}

func rubiconBid(r *adapters.Request, bid adapters.Bid) error {
	if bid.Imp != nil {
		if price := adapters.NumberAt(r.Params(bid.Imp), "debug", "cpmoverride"); price > 0 {
			bid.Price = price
		}
	}
	if bid.Price == 0 {
		return adapters.ErrSkip
	}
	if bid.ID == "0" {
		bid.ID = bid.Response.BidID
	}
	return nil
}
