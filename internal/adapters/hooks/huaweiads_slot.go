package hooks

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/prebid/openrtb/v20/native1"
	nativerequest "github.com/prebid/openrtb/v20/native1/request"
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
)

// Huawei's kinds of slot.
const (
	huaweiadsNative       = 3
	huaweiadsRewarded     = 7
	huaweiadsBanner       = 8
	huaweiadsInterstitial = 12
	huaweiadsRoll         = 60
)

var huaweiadsAdTypes = map[string]int{
	"splash": 1, "magazinelock": 2, "audio": 17,
	"native": huaweiadsNative, "rewarded": huaweiadsRewarded, "interstitial": huaweiadsInterstitial, "roll": huaweiadsRoll,
}

type huaweiadsSize struct {
	W int64 `json:"w,omitempty"`
	H int64 `json:"h,omitempty"`
}

type huaweiadsSlot struct {
	ID            string          `json:"slotid"`
	AdType        int             `json:"adtype"`
	Test          int             `json:"test"`
	Duration      int64           `json:"totalDuration,omitempty"`
	W             int64           `json:"w,omitempty"`
	H             int64           `json:"h,omitempty"`
	Sizes         []huaweiadsSize `json:"format,omitempty"`
	CreativeTypes []string        `json:"detailedCreativeTypeList,omitempty"`
}

// huaweiadsSlotOf describes the first of an imp's banner, native and video, which the adtype param must suit.
func huaweiadsSlotOf(r *adapters.Request, imp *openrtb2.Imp) (slot huaweiadsSlot, err error) {
	slot.ID = r.Param(imp, "slotid")
	slot.AdType = cmp.Or(huaweiadsAdTypes[strings.ToLower(r.Param(imp, "adtype"))], huaweiadsBanner)
	if huaweiadsIsTest(r, imp) {
		slot.Test = 1
	}
	suited := slot.AdType == huaweiadsBanner || slot.AdType == huaweiadsInterstitial
	switch {
	case imp.Banner != nil:
		slot.offerBanner(imp.Banner)
	case imp.Native != nil:
		suited, err = slot.AdType == huaweiadsNative, slot.offerNative(imp.Native)
	case imp.Video != nil:
		suited = suited || slot.AdType == huaweiadsRewarded || slot.AdType == huaweiadsRoll
		err = slot.offerVideo(imp.Video)
	default:
		suited = false
	}
	if !suited {
		err = errors.New("param.adtype does not suit the imp's media type")
	}
	return slot, err
}

func (s *huaweiadsSlot) offerBanner(banner *openrtb2.Banner) {
	if banner.W != nil && banner.H != nil {
		s.W, s.H = *banner.W, *banner.H
	}
	for _, f := range banner.Format {
		if f.W != 0 && f.H != 0 {
			s.Sizes = append(s.Sizes, huaweiadsSize{f.W, f.H})
		}
	}
}

func (s *huaweiadsSlot) offerVideo(video *openrtb2.Video) error {
	s.W, s.H = orZero(video.W), orZero(video.H)
	if s.AdType == huaweiadsRoll {
		if s.Duration = video.MaxDuration; s.Duration == 0 {
			return errors.New("video.maxduration is required for a roll")
		}
	}
	return nil
}

// huaweiadsStockSizes are the sizes that Huawei has most native creatives in.
var huaweiadsStockSizes = []huaweiadsSize{{225, 150}, {1080, 607}, {300, 250}, {1080, 1620}, {1280, 720}, {640, 360}, {1080, 1920}, {720, 1280}}

func huaweiadsNativeRequest(native *openrtb2.Native) (request nativerequest.Request, err error) {
	if native == nil || jsonx.Unmarshal([]byte(native.Request), &request) != nil {
		err = errors.New("native.request is not a native request")
	}
	return request, err
}

func huaweiadsIsMainImage(asset *nativerequest.Asset) bool {
	return asset.Img != nil && asset.Img.Type == native1.ImageAssetTypeMain
}

func (s *huaweiadsSlot) offerNative(native *openrtb2.Native) error {
	request, err := huaweiadsNativeRequest(native)
	images, hasVideo := 0, false
	for i := range request.Assets {
		if huaweiadsIsMainImage(&request.Assets[i]) {
			images++
		}
	}
	for i := range request.Assets {
		asset := &request.Assets[i]
		if asset.Video != nil {
			hasVideo, s.Sizes = true, slices.Clone(huaweiadsStockSizes)
			size := huaweiadsSize{orZero(asset.Video.W), orZero(asset.Video.H)}
			if size.W != 0 && size.H != 0 && !slices.Contains(s.Sizes, size) {
				s.Sizes = append(s.Sizes, size)
			}
		}
		if huaweiadsIsMainImage(asset) {
			s.Sizes = append(s.Sizes, huaweiadsImageSizes(asset.Img, images == 1)...)
		}
	}
	if hasVideo {
		s.CreativeTypes = []string{"903"}
	}
	if images > 0 {
		s.CreativeTypes = append(s.CreativeTypes, "901", "904", "905")
	}
	return err
}

// huaweiadsImageSizes returns the sizes to ask for, of an image that has a least size.
// One of several must be exact. One alone may be any stock size of about its shape, or above its least.
func huaweiadsImageSizes(img *nativerequest.Image, alone bool) []huaweiadsSize {
	exact := img.W != 0 && img.H != 0
	switch {
	case img.WMin == 0 || img.HMin == 0:
		return nil
	case exact && !alone:
		return []huaweiadsSize{{img.W, img.H}}
	case exact:
		return slices.DeleteFunc(slices.Clone(huaweiadsStockSizes), func(s huaweiadsSize) bool {
			return math.Abs(float64(s.W)/float64(s.H)-float64(img.W)/float64(img.H)) > 0.5
		})
	case alone && img.W == 0 && img.H == 0:
		return slices.DeleteFunc(slices.Clone(huaweiadsStockSizes), func(s huaweiadsSize) bool { return s.W <= img.WMin || s.H <= img.HMin })
	}
	return nil
}
