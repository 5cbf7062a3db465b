package hooks

import (
	"cmp"
	"encoding/json"
	"fmt"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() {
	register("mediasquare", adapters.Hook{Body: mediasquareBody, Response: mediasquareResponse})
}

type mediasquareRequest struct {
	Slots []mediasquareSlot `json:"codes"`
	GDPR  struct {
		Applies bool   `json:"consent_required"`
		Consent string `json:"consent_string"`
	} `json:"gdpr"`
	Type    string          `json:"type"`
	Version string          `json:"pbjs"`
	DSA     json.RawMessage `json:"dsa,omitempty"`
	Context struct {
		Device *openrtb2.Device `json:"device,omitempty"`
		App    *openrtb2.App    `json:"app,omitempty"`
		Site   *openrtb2.Site   `json:"site,omitempty"`
		User   *openrtb2.User   `json:"user,omitempty"`
	} `json:"tech"`
	Test     bool   `json:"test"`
	BuyerUID string `json:"user_uid"`
}

type mediasquareSlot struct {
	TagID     string `json:"adunit"`
	RequestID string `json:"auctionid"`
	ImpID     string `json:"bidid"`
	Code      string `json:"code"`
	Owner     string `json:"owner"`
	Media     struct {
		Banner *mediasquareBanner `json:"banner,omitempty"`
		Video  *openrtb2.Video    `json:"video,omitempty"`
		Native string             `json:"native_request,omitempty"`
	} `json:"mediatypes"`
	Floors json.RawMessage `json:"floor,omitempty"` // by size, or "*" for any
}

type mediasquareBanner struct {
	Sizes [][]int64 `json:"sizes"`
}

func mediasquareBody(r *adapters.Request) (any, error) {
	body := &mediasquareRequest{Type: "pbs", Version: cmp.Or(r.Server().Version, "n/a"), Test: r.Test == 1}
	body.Context.Device, body.Context.App, body.Context.Site, body.Context.User = r.Device, r.App, r.Site, r.User
	if body.Test {
		body.Version = "prebid-test-version"
	}
	user := orZero(r.User)
	body.GDPR.Applies, body.GDPR.Consent = gdprOf(r) == "1", cmp.Or(consentOf(r), adapters.TextAt(user.Ext, "gdpr"))
	body.DSA, body.BuyerUID = jsonx.Get(orZero(r.Regs).Ext, "dsa"), user.BuyerUID
	for i := range r.Imp {
		imp := &r.Imp[i]
		slot := mediasquareSlot{TagID: imp.TagID, RequestID: r.ID, ImpID: imp.ID, Code: r.Param(imp, "code"), Owner: r.Param(imp, "owner")}
		if err := slot.offer(imp); err != nil {
			return nil, err
		}
		if slot.Floors != nil {
			body.Slots = append(body.Slots, slot)
		}
	}
	return body, nil
}

// offer fills in the imp's media, and its floor for each size. Floors stays nil if there is nothing to offer.
func (s *mediasquareSlot) offer(imp *openrtb2.Imp) error {
	floor, err := jsonx.Marshal(&struct {
		Price    float64 `json:"floor,omitempty"`
		Currency string  `json:"currency,omitempty"`
	}{imp.BidFloor, imp.BidFloorCur})
	if err != nil {
		return err
	}
	var floors jsonx.Object
	addSize := func(w, h int64) {
		floors = append(floors, jsonx.Member{Key: sizeText(w, h), Value: floor})
	}
	if imp.Banner != nil {
		var sizes [][]int64
		for _, format := range bannerFormats(imp.Banner) {
			sizes = append(sizes, []int64{format.W, format.H})
			addSize(format.W, format.H)
		}
		if sizes != nil {
			s.Media.Banner = &mediasquareBanner{sizes}
		}
	}
	if s.Media.Video = imp.Video; imp.Video != nil && imp.Video.W != nil && imp.Video.H != nil {
		addSize(*imp.Video.W, *imp.Video.H)
	}
	if imp.Native != nil {
		s.Media.Native = imp.Native.Request
	}
	if imp.Video != nil || s.Media.Native != "" {
		floors = append(floors, jsonx.Member{Key: "*", Value: floor})
	}
	s.Floors = lastOfEachKey(floors).Bytes()
	return nil
}

type mediasquareAd struct {
	ID       string          `json:"id"`
	ImpID    string          `json:"bid_id"`
	Price    float64         `json:"cpm"`
	Currency string          `json:"currency"`
	Markup   jsonx.Text      `json:"ad"`
	Creative string          `json:"creative_id"`
	Width    int64           `json:"width"`
	Height   int64           `json:"height"`
	Domains  []string        `json:"adomain"`
	BURL     string          `json:"burl"`
	Video    *struct{}       `json:"video"`
	Native   *struct{}       `json:"native"`
	DSA      json.RawMessage `json:"dsa"`
}

func mediasquareResponse(_ *adapters.Request, body []byte) (*adapters.Response, error) {
	var answer struct {
		Ads []mediasquareAd `json:"responses"`
	}
	if err := jsonx.Unmarshal(body, &answer); err != nil {
		return nil, fmt.Errorf("the bidder's answer: %w", err)
	}
	bids := make([]ortb.Bid, len(answer.Ads))
	for i := range bids {
		ad, bid := &answer.Ads[i], &bids[i]
		*bid = ortb.Bid{
			ID: ad.ID, ImpID: ad.ImpID, Price: ad.Price, Currency: ad.Currency, AdM: ad.Markup, CrID: ad.Creative,
			W: ad.Width, H: ad.Height, ADomain: ad.Domains, BURL: ad.BURL, MType: openrtb2.MarkupBanner,
		}
		if ad.Video != nil {
			bid.MType = openrtb2.MarkupVideo
		} else if ad.Native != nil {
			bid.MType = openrtb2.MarkupNative
		}
		if dsa := membersNamed(membersOf(ad.DSA), "adrender", "behalf", "paid").Bytes(); dsa != nil {
			bid.Ext = jsonx.Set(nil, dsa, "dsa")
		}
	}
	return responseOf("", bids...), nil
}
