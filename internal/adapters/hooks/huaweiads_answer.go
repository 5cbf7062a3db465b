package hooks

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// A huaweiadsAd is the parts of a creative, from which the markup is ours to make.
type huaweiadsAd struct {
	ID           string  `json:"contentid"`
	Interaction  int     `json:"interactiontype"`
	CreativeType int     `json:"creativetype"`
	Price        float64 `json:"price"`
	Cur          string  `json:"cur"`
	Meta         struct {
		Title       string           `json:"title"`
		Description string           `json:"description"`
		CTA         string           `json:"cta"`
		ClickURL    string           `json:"clickUrl"`
		Intent      string           `json:"intent"`
		Images      []huaweiadsMedia `json:"imageInfo"`
		Icons       []huaweiadsMedia `json:"icon"`
		Roll        huaweiadsMedia   `json:"mediaFile"`
		RollMillis  int64            `json:"duration"`
		Video       struct {
			URL    string `json:"videoDownloadUrl"`
			Millis int64  `json:"videoDuration"`
			W      int64  `json:"width"`
			H      int64  `json:"height"`
		} `json:"videoInfo"`
	} `json:"metaData"`
	Monitors []struct {
		Event string   `json:"eventType"`
		URLs  []string `json:"url"`
	} `json:"monitor"`
}

type huaweiadsMedia struct {
	URL  string `json:"url"`
	MIME string `json:"mime"`
	W    int64  `json:"width"`
	H    int64  `json:"height"`
}

func huaweiadsResponse(r *adapters.Request, body []byte) (*adapters.Response, error) {
	var answer struct {
		Code  int `json:"retcode"`
		Slots []struct {
			ID     string        `json:"slotid"`
			AdType int           `json:"adtype"`
			Code   int           `json:"retcode30"`
			Ads    []huaweiadsAd `json:"content"`
		} `json:"multiad"`
	}
	if err := jsonx.Unmarshal(body, &answer); err != nil {
		return nil, fmt.Errorf("the answer is not a list of ads: %w", err)
	}
	switch code := answer.Code; {
	case code == http.StatusNoContent:
		return nil, nil
	case code/100 == 4, code/100 == 5, code/100 == 2 && code != http.StatusOK && code != http.StatusPartialContent:
		return nil, fmt.Errorf("the answer has retcode %d", code)
	}
	imps := make(map[string]*openrtb2.Imp, len(r.Imp))
	for i := range r.Imp {
		imps[r.Param(&r.Imp[i], "slotid")] = &r.Imp[i]
	}
	var bids []ortb.Bid
	var failure error
	currency := "CNY"
	for _, slot := range answer.Slots {
		imp := imps[slot.ID]
		if imp == nil || slot.Code != http.StatusOK {
			continue
		}
		for i := range slot.Ads {
			ad := &slot.Ads[i]
			bid, err := ad.bid(imp, slot.AdType)
			if err != nil {
				failure = fmt.Errorf("ad %q: %w", ad.ID, err)
				continue
			}
			bids, currency = append(bids, bid), cmp.Or(ad.Cur, currency)
		}
	}
	if len(bids) == 0 {
		return nil, failure
	}
	return responseOf(currency, bids...), nil
}

func (ad *huaweiadsAd) bid(imp *openrtb2.Imp, adType int) (ortb.Bid, error) {
	const appPromotion = 3
	if ad.Interaction == appPromotion && ad.Meta.Intent == "" {
		return ortb.Bid{}, errors.New("it promotes an app, but has no intent")
	}
	if ad.Interaction == appPromotion || ad.Meta.ClickURL == "" {
		ad.Meta.ClickURL = huaweiadsDecode(ad.Meta.Intent)
	}
	ad.Meta.Title, ad.Meta.Description, ad.Meta.CTA = huaweiadsDecode(ad.Meta.Title), huaweiadsDecode(ad.Meta.Description), huaweiadsDecode(ad.Meta.CTA)

	markup, size, err := ad.markup(imp, adType)
	bid := ortb.Bid{
		ID: imp.ID, ImpID: imp.ID, Price: ad.Price, Currency: ad.Cur, CrID: ad.ID,
		AdM: jsonx.TextOf(markup), W: size.W, H: size.H, ADomain: []string{"huaweiads"},
	}
	if wins := ad.allTrackers("win"); len(wins) > 0 {
		bid.NURL = wins[0]
	}
	return bid, err
}

// huaweiadsDecode returns "" for text that is not URL-encoded.
func huaweiadsDecode(text string) string {
	decoded, _ := url.QueryUnescape(text)
	return decoded
}

func (ad *huaweiadsAd) markup(imp *openrtb2.Imp, adType int) (string, huaweiadsSize, error) {
	switch {
	case imp.Video != nil:
		return ad.vast(adType, imp.Video)
	case imp.Native != nil && adType == huaweiadsNative:
		return ad.native(imp.Native)
	case imp.Native == nil && (adType == huaweiadsBanner || adType == huaweiadsInterstitial):
		switch ad.CreativeType {
		case 1, 2, 3, 4, 7, 8, 10, 101, 102, 103, 104, 107, 108, 110:
			return ad.html()
		case 6, 9, 11, 106, 109, 111:
			return ad.vast(adType, nil)
		}
	}
	return "", huaweiadsSize{}, fmt.Errorf("adtype %d with creativetype %d does not suit the imp", adType, ad.CreativeType)
}

// allTrackers returns the URLs of every monitor of an event.
func (ad *huaweiadsAd) allTrackers(event string) (urls []string) {
	for _, m := range ad.Monitors {
		if m.Event == event {
			urls = append(urls, m.URLs...)
		}
	}
	return urls
}

// lastTrackers returns the URLs of the last monitor of an event that has any.
func (ad *huaweiadsAd) lastTrackers(event string) []string {
	for _, m := range slices.Backward(ad.Monitors) {
		if m.Event == event && len(m.URLs) > 0 {
			return m.URLs
		}
	}
	return nil
}
