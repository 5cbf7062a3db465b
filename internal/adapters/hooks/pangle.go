package hooks

import (
	"encoding/json"
	"errors"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
)

func init() { register("pangle", adapters.Hook{Imp: pangleImp}) }

// Pangle's ad types.
const (
	pangleBanner             = 1
	pangleInterstitialBanner = 2
	pangleNative             = 5
	pangleRewardedVideo      = 7
	pangleInterstitialVideo  = 8
)

type pangleNetwork struct {
	App       string `json:"appid"`
	Placement string `json:"placementid"`
}

func pangleImp(r *adapters.Request, imp *openrtb2.Imp) (err error) {
	ext := struct {
		Prebid      json.RawMessage `json:"prebid"`
		Params      json.RawMessage `json:"bidder"`
		Environment int             `json:"ae,omitempty"`
		AdType      int             `json:"adtype"`
		IsPrebid    bool            `json:"is_prebid"`
		Network     *pangleNetwork  `json:"networkids,omitempty"`
	}{Prebid: jsonx.Get(imp.Ext, "prebid"), Params: r.Params(imp), Environment: int(adapters.NumberAt(imp.Ext, "ae")), IsPrebid: true}
	switch {
	case imp.Video != nil && isRewarded(imp):
		ext.AdType = pangleRewardedVideo
	case imp.Video != nil && imp.Instl == 1:
		ext.AdType = pangleInterstitialVideo
	case imp.Banner != nil && imp.Instl == 1:
		ext.AdType = pangleInterstitialBanner
	case imp.Banner != nil:
		ext.AdType = pangleBanner
	case imp.Native != nil && imp.Native.Request != "":
		ext.AdType = pangleNative
	default:
		return errors.New("the bidder takes banner, native, and video that is rewarded or interstitial")
	}
	if app := r.Param(imp, "appid"); app != "" {
		ext.Network = &pangleNetwork{app, r.Param(imp, "placementid")}
	}
	imp.Ext, err = jsonx.Marshal(&ext)
	return err
}
