package hooks

import (
	"cmp"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() {
	register("beachfront", adapters.Hook{
		Settings: extraInfo[beachfrontSettings],
		Split:    beachfrontSplit,
		Imp:      beachfrontImp,
		Body:     beachfrontBody,
		Call:     beachfrontCall,
		Response: beachfrontResponse,
	})
}

type beachfrontSettings struct {
	VideoEndpoint string `json:"video_endpoint"`
}

// beachfrontSplit makes one call for all banners, and one for each video.
func beachfrontSplit(r *adapters.Request) (calls [][]openrtb2.Imp) {
	var banners []openrtb2.Imp
	for _, imp := range adapters.EachFormat(r.Imp) {
		switch {
		case imp.Video != nil:
			calls = append(calls, []openrtb2.Imp{imp})
		case imp.Banner != nil && len(imp.Banner.Format) > 0 && imp.Banner.Format[0].W != 0 && imp.Banner.Format[0].H != 0:
			banners = append(banners, imp)
		default:
			r.Warnf("imp %q: beachfront takes only a video, or a banner whose first format has w and h", imp.ID)
		}
	}
	if banners != nil {
		calls = append([][]openrtb2.Imp{banners}, calls...)
	}
	return calls
}

// beachfrontImp sends the higher of the imp's floor and the param's, in dollars. A cent or less is no floor.
func beachfrontImp(r *adapters.Request, imp *openrtb2.Imp) error {
	const cent = 0.01
	param := adapters.NumberAt(r.Params(imp), "bidfloor")
	if err := r.ConvertFloor(imp, "USD"); err != nil {
		if param <= cent {
			return err
		}
		r.Warnf("imp %q: the bidfloor param is used, as %v", imp.ID, err)
		imp.BidFloor = param
	}
	if imp.BidFloor, imp.BidFloorCur = max(imp.BidFloor, param), "USD"; imp.BidFloor <= cent {
		imp.BidFloor, imp.BidFloorCur = 0, ""
	}
	return nil
}

// beachfrontByNURL reports whether the call is for a video that is to come as a URL instead of VAST.
func beachfrontByNURL(r *adapters.Request) bool {
	return r.Imp[0].Video != nil && r.Param(&r.Imp[0], "videoResponseType") == "nurl"
}

func beachfrontCall(r *adapters.Request, c *adapters.Call) error {
	if beachfrontByNURL(r) {
		c.URL += "&prebidserver"
	}
	return nil
}

func beachfrontBody(r *adapters.Request) (any, error) {
	if r.Imp[0].Video == nil {
		return beachfrontBannerBody(r), nil
	}
	r.Imp[0].Secure = new(int8(0))
	if site := r.Site; site != nil && site.Domain == "" && site.Page != "" {
		adapters.Own(&r.Site).Domain, *r.Imp[0].Secure = beachfrontHost(site.Page), beachfrontSecure(site.Page)
	}
	if app := r.App; app != nil && app.Domain == "" {
		if labels := strings.Split(strings.Trim(app.Bundle, "_"), "."); len(labels) > 1 {
			adapters.Own(&r.App).Domain = labels[1] + "." + labels[0]
		}
	}
	return &struct {
		IsPrebid bool `json:"isPrebid,omitempty"`
		openrtb2.BidRequest
	}{beachfrontByNURL(r), r.BidRequest}, nil
}

func beachfrontHost(page string) string {
	if _, rest, found := strings.Cut(page, "//"); found {
		page = rest
	}
	host, _, _ := strings.Cut(page, "/")
	return host
}

func beachfrontSecure(page string) int8 {
	if strings.HasPrefix(page, "https://") {
		return 1
	}
	return 0
}

type beachfrontBanners struct {
	RequestID string               `json:"requestId"`
	Slots     []beachfrontSlot     `json:"slots"`
	Domain    string               `json:"domain"`
	Page      string               `json:"page"`
	Referrer  string               `json:"referrer"`
	Search    string               `json:"search"`
	Secure    int8                 `json:"secure"`
	IsMobile  int8                 `json:"isMobile"`
	OS        string               `json:"deviceOs"`
	Model     string               `json:"deviceModel"`
	UA        string               `json:"ua"`
	IP        string               `json:"ip"`
	DNT       int8                 `json:"dnt"`
	User      openrtb2.User        `json:"user"`
	SChain    openrtb2.SupplyChain `json:"schain"`
	Adapter   string               `json:"adapterName"`
	Version   string               `json:"adapterVersion"`
	Real204   bool                 `json:"real204"`
}

type beachfrontSlot struct {
	ImpID string           `json:"slot"`
	AppID string           `json:"id"`
	Floor float64          `json:"bidfloor"`
	Sizes []beachfrontSize `json:"sizes"`
}

type beachfrontSize struct {
	W int64 `json:"w"`
	H int64 `json:"h"`
}

func beachfrontBannerBody(r *adapters.Request) *beachfrontBanners {
	body := &beachfrontBanners{RequestID: r.ID, Adapter: "BF_PREBID_S2S", Version: "1.0.0", Real204: true, SChain: supplyChainOf(r)}
	for i := range r.Imp {
		imp := &r.Imp[i]
		slot := beachfrontSlot{ImpID: imp.ID, Floor: imp.BidFloor}
		slot.AppID = cmp.Or(r.Param(imp, "appId"), adapters.TextAt(r.Params(imp), "appIds", "banner"))
		for _, f := range imp.Banner.Format {
			slot.Sizes = append(slot.Sizes, beachfrontSize{f.W, f.H})
		}
		body.Slots = append(body.Slots, slot)
	}
	if r.Site != nil {
		body.Page, body.Domain = r.Site.Page, cmp.Or(r.Site.Domain, beachfrontHost(r.Site.Page))
	} else if r.App != nil {
		body.Page, body.Domain, body.IsMobile = r.App.Bundle, r.App.Domain, 1
	}
	body.Secure = *cmp.Or(r.Imp[0].Secure, new(beachfrontSecure(body.Page)))
	if d := r.Device; d != nil {
		body.OS, body.Model, body.UA, body.IP, body.DNT = d.OS, d.Model, d.UA, d.IP, orZero(d.DNT)
	}
	if r.User != nil {
		body.User.ID, body.User.BuyerUID = r.User.ID, r.User.BuyerUID
	}
	return body
}

// beachfrontResponse reads a list of banners, or OpenRTB with videos. Neither has usable bid ids.
func beachfrontResponse(r *adapters.Request, body []byte) (*adapters.Response, error) {
	var banners []struct {
		ImpID string     `json:"slot"`
		Price float64    `json:"price"`
		AdM   jsonx.Text `json:"adm"`
		CrID  string     `json:"crid"`
		beachfrontSize
	}
	if jsonx.Unmarshal(body, &banners) != nil {
		return beachfrontVideos(r, body)
	}
	bids := make([]ortb.Bid, len(banners))
	for i, b := range banners {
		bids[i] = ortb.Bid{ID: b.ImpID + "Banner", ImpID: b.ImpID, Price: b.Price, AdM: b.AdM, CrID: b.CrID, W: b.W, H: b.H}
	}
	return responseOf("", bids...), nil
}

func beachfrontVideos(r *adapters.Request, body []byte) (*adapters.Response, error) {
	read, byNURL := positionFirstSeat, beachfrontByNURL(r)
	if byNURL {
		read = positionFirstBid
	}
	response, err := read(r, body)
	if err != nil || len(response.SeatBid) == 0 {
		return nil, err
	}
	for i := range response.SeatBid[0].Bid {
		bid, imp := &response.SeatBid[0].Bid[i], &r.Imp[0]
		if !byNURL {
			bid.ID = bid.ImpID + "AdmVideo"
			continue
		}
		bid.ID, bid.ImpID, bid.CrID = imp.ID+"NurlVideo", imp.ID, ""
		bid.W, bid.H = orZero(imp.Video.W), orZero(imp.Video.H)
		// The creative's id follows the URL's second colon.
		if parts := strings.Split(bid.NURL, ":"); len(parts) > 2 {
			bid.CrID = parts[2]
		}
	}
	return response, nil
}
