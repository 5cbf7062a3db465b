package hooks

import (
	"cmp"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"slices"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() {
	register("audienceNetwork", adapters.Hook{
		Settings: audienceNetworkCheck,
		Values:   map[string]func(*adapters.Request, *openrtb2.Imp) string{"signature": audienceNetworkSignature},
		Imp:      audienceNetworkImp,
		Body:     audienceNetworkBody,
		Bid:      audienceNetworkBid,
	})
}

func audienceNetworkCheck(b *adapters.Bidder) (any, error) {
	switch {
	case b.Config.PlatformID == "":
		return nil, errors.New("platform_id: this bidder needs one")
	case b.Config.AppSecret == "":
		return nil, errors.New("app_secret: this bidder needs one")
	}
	return nil, nil
}

// audienceNetworkSignature signs the call's id, which is that of its one imp.
func audienceNetworkSignature(r *adapters.Request, imp *openrtb2.Imp) string {
	mac := hmac.New(sha256.New, []byte(r.Bidder.Config.AppSecret))
	mac.Write([]byte(imp.ID))
	return hex.EncodeToString(mac.Sum(nil))
}

func audienceNetworkImp(r *adapters.Request, imp *openrtb2.Imp) error {
	publisher, placement, joined := strings.Cut(r.Param(imp, "placementId"), "_")
	if !joined {
		publisher, placement = r.Param(imp, "publisherId"), publisher
	}
	if publisher == "" || placement == "" || strings.Contains(placement, "_") {
		return errors.New("placementId must be PUBLISHER_PLACEMENT, or a placement with publisherId beside it")
	}
	imp.TagID = publisher + "_" + placement
	*r.OwnPublisher() = openrtb2.Publisher{ID: publisher}
	return audienceNetworkFormat(r, imp)
}

// audienceNetworkFormat leaves the imp one format: video before native before banner.
func audienceNetworkFormat(r *adapters.Request, imp *openrtb2.Imp) error {
	interstitial := imp.Instl == 1
	switch {
	case imp.Video != nil && interstitial && imp.Rwdd != 1:
		// It is asked for as a banner, but what comes back is still a video.
		r.State = ortb.Video
		imp.Banner = &openrtb2.Banner{}
	case imp.Video != nil:
		video := adapters.Own(&imp.Video)
		video.W, video.H = new(int64(0)), new(int64(0))
		imp.Banner, imp.Native = nil, nil
		return nil
	case imp.Native != nil && !interstitial:
		imp.Banner = nil
		return nil
	case imp.Banner == nil:
		return errors.New("an interstitial must be a banner or a video")
	}
	imp.Video, imp.Native = nil, nil
	return audienceNetworkSize(adapters.Own(&imp.Banner), interstitial)
}

// audienceNetworkSize gives an interstitial the size 0x0, and any other banner a free width.
func audienceNetworkSize(banner *openrtb2.Banner, interstitial bool) error {
	formats := banner.Format
	banner.Format = nil
	if interstitial {
		banner.W, banner.H = new(int64(0)), new(int64(0))
		return nil
	}
	if banner.H != nil {
		formats = []openrtb2.Format{{H: *banner.H}}
	}
	i := slices.IndexFunc(formats, func(f openrtb2.Format) bool { return f.H == 50 || f.H == 250 })
	if i < 0 {
		return errors.New("a banner must be 50 or 250 high")
	}
	banner.W, banner.H = new(int64(-1)), new(formats[i].H)
	return nil
}

// audienceNetworkBody makes the changes that OpenRTB's types cannot hold: a native imp has a size, and no request.
func audienceNetworkBody(r *adapters.Request) (any, error) {
	const unwanted = "consented_providers_settings"
	if jsonx.Get(r.User.Ext, unwanted) != nil {
		user := adapters.Own(&r.User)
		if user.Ext = jsonx.Delete(user.Ext, unwanted); user.Ext == nil {
			user.Ext = json.RawMessage("{}")
		}
	}
	if r.Imp[0].Native == nil {
		return &r.BidRequest, nil
	}
	imp, errImp := jsonx.Marshal(&r.Imp[0])
	request, err := jsonx.Marshal(&r.BidRequest)
	if err = cmp.Or(errImp, err); err != nil {
		return nil, err
	}
	if imp, err = jsonx.MergePatch(imp, []byte(`{"native":{"w":-1,"h":-1,"ver":null,"request":null}}`)); err != nil {
		return nil, err
	}
	return new(jsonx.Set(request, slices.Concat([]byte("["), imp, []byte("]")), "imp")), nil
}

func audienceNetworkBid(r *adapters.Request, bid adapters.Bid) error {
	markup := []byte(bid.AdM.String())
	if jsonx.Check(markup) != nil {
		return errors.New("adm is not JSON")
	}
	id, _ := jsonx.String(jsonx.Get(markup, "bid_id"))
	if id == "" {
		return errors.New("adm has no bid_id")
	}
	bid.AdID, bid.CrID = id, id
	if offered, ok := r.State.(ortb.MediaType); ok && bid.Imp != nil {
		bid.Prebid.Type = offered
	}
	return nil
}
