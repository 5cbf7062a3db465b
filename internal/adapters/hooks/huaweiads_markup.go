package hooks

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/prebid/openrtb/v20/native1"
	nativeresponse "github.com/prebid/openrtb/v20/native1/response"
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
)

// The markup matches Prebid Server's to the byte, so that what renders it sees no change.
const (
	huaweiadsHTML = `<style> html, body  { margin: 0; padding: 0; width: 100%%; height: 100%%; vertical-align: middle; }  html  { display: table; }  ` +
		`body { display: table-cell; vertical-align: middle; text-align: center; -webkit-text-size-adjust: none; }  </style> ` +
		`<span class="title-link advertiser_label">%s</span> <a href='%s' style="text-decoration:none" onclick=sendGetReq()> ` +
		`<img src='%s' width='%d' height='%d'/> </a> %s<script type="text/javascript">var dspClickTrackings = [%s];` +
		`function sendGetReq() {sendSomeGetReq(dspClickTrackings)}` +
		`function sendOneGetReq(url) {var req = new XMLHttpRequest();req.open('GET', url, true);req.send(null);}` +
		`function sendSomeGetReq(urls) {for (var i = 0; i < urls.length; i++) {sendOneGetReq(urls[i]);}}</script>`

	huaweiadsVAST = `<?xml version="1.0" encoding="UTF-8"?><VAST version="3.0"><Ad id="%[1]s"><InLine><AdSystem>HuaweiAds</AdSystem>` +
		`<AdTitle>%[2]s</AdTitle>%[3]s<Creatives><Creative adId="%[1]s" id="%[1]s">%[4]s</Creative>%[5]s</Creatives></InLine></Ad></VAST>`

	huaweiadsLinear = `<Linear><Duration>%s</Duration><TrackingEvents>%s</TrackingEvents>` +
		`<VideoClicks><ClickThrough><![CDATA[%s]]></ClickThrough>%s</VideoClicks><MediaFiles>` +
		`<MediaFile delivery="progressive" type="%s" width="%d" height="%d" scalable="true" maintainAspectRatio="true"> <![CDATA[%s]]></MediaFile>` +
		`</MediaFiles></Linear>`

	huaweiadsCompanion = `<Creative adId="%[1]s" id="%[1]s"><CompanionAds><Companion width="%[2]d" height="%[3]d">` +
		`<StaticResource creativeType="image/png"><![CDATA[%[4]s]]></StaticResource>` +
		`<CompanionClickThrough><![CDATA[%[5]s]]></CompanionClickThrough></Companion></CompanionAds></Creative>`
)

// huaweiadsEach puts each URL between two texts.
func huaweiadsEach(before string, urls []string, after string) string {
	if len(urls) == 0 {
		return ""
	}
	return before + strings.Join(urls, after+before) + after
}

func (ad *huaweiadsAd) html() (string, huaweiadsSize, error) {
	if len(ad.Meta.Images) == 0 {
		return "", huaweiadsSize{}, errors.New("it has no image")
	}
	image := ad.Meta.Images[0]
	pixels := huaweiadsEach(`<img height="1" width="1" src='`, ad.lastTrackers("imp"), `' >  `)
	clicks := strings.TrimSuffix(huaweiadsEach(`"`, ad.lastTrackers("click"), `",`), ",")
	html := fmt.Sprintf(huaweiadsHTML, ad.Meta.Title, ad.Meta.ClickURL, image.URL, image.W, image.H, pixels, clicks)
	return html, huaweiadsSize{image.W, image.H}, nil
}

// vast makes an inline ad. A video of no stated size takes the player's, if there is a player.
func (ad *huaweiadsAd) vast(adType int, player *openrtb2.Video) (string, huaweiadsSize, error) {
	file, millis := ad.Meta.Roll, ad.Meta.RollMillis
	if adType != huaweiadsRoll {
		video := ad.Meta.Video
		file, millis = huaweiadsMedia{URL: video.URL}, video.Millis
		switch {
		case video.W != 0 && video.H != 0:
			file.W, file.H = video.W, video.H
		case player == nil:
			return "", huaweiadsSize{}, errors.New("its video has no size")
		case orZero(player.W) != 0 && orZero(player.H) != 0:
			file.W, file.H = *player.W, *player.H
		}
	}
	size := huaweiadsSize{file.W, file.H}
	if file.URL == "" {
		return "", size, errors.New("its video has no URL")
	}
	clicks := huaweiadsEach("<ClickTracking><![CDATA[", ad.lastTrackers("click"), "]]></ClickTracking>")
	linear := fmt.Sprintf(huaweiadsLinear, time.UnixMilli(millis).UTC().Format("15:04:05.000"), ad.playerEvents(),
		ad.Meta.ClickURL, clicks, cmp.Or(file.MIME, "video/mp4"), file.W, file.H, file.URL)
	trackers := huaweiadsEach("<Error><![CDATA[", ad.lastTrackers("vastError"), "&et=[ERRORCODE]]]></Error>") +
		huaweiadsEach("<Impression><![CDATA[", ad.lastTrackers("imp"), "]]></Impression>")
	var endCard string
	if adType == huaweiadsRewarded {
		endCard = ad.companion(size)
	}
	return fmt.Sprintf(huaweiadsVAST, ad.ID, ad.Meta.Title, trackers, linear, endCard), size, nil
}

// huaweiadsEvents gives VAST's names for Huawei's events.
var huaweiadsEvents = map[string][]string{
	"playStart": {"start"}, "playEnd": {"complete"}, "playPause": {"pause"}, "playResume": {"resume"},
	"soundClickOff": {"mute"}, "soundClickOn": {"unmute"}, "userclose": {"skip", "closeLinear"},
}

func (ad *huaweiadsAd) playerEvents() string {
	var out strings.Builder
	for _, m := range ad.Monitors {
		for _, address := range m.URLs {
			for _, event := range huaweiadsEvents[m.Event] {
				fmt.Fprintf(&out, `<Tracking event="%s"><![CDATA[%s]]></Tracking>`, event, address)
			}
		}
	}
	return out.String()
}

// companion shows the first icon, or else the first image.
func (ad *huaweiadsAd) companion(size huaweiadsSize) string {
	for _, images := range [][]huaweiadsMedia{ad.Meta.Icons, ad.Meta.Images} {
		if len(images) == 0 || images[0].URL == "" {
			continue
		}
		if images[0].W > 0 && images[0].H > 0 {
			size = huaweiadsSize{images[0].W, images[0].H}
		}
		return fmt.Sprintf(huaweiadsCompanion, ad.ID, size.W, size.H, images[0].URL, ad.Meta.ClickURL)
	}
	return ""
}

// native fills the assets that the imp asks for. The size is the video's, or else the first image's.
func (ad *huaweiadsAd) native(offer *openrtb2.Native) (markup string, size huaweiadsSize, err error) {
	request, err := huaweiadsNativeRequest(offer)
	if err != nil {
		return "", size, err
	}
	out := nativeresponse.Response{
		Ver:  cmp.Or(request.Ver, "1.1"),
		Link: nativeresponse.Link{URL: ad.Meta.ClickURL, ClickTrackers: ad.allTrackers("click")},
	}
	for _, address := range ad.allTrackers("imp") {
		out.EventTrackers = append(out.EventTrackers, nativeresponse.EventTracker{
			Event: native1.EventTypeImpression, Method: native1.EventTrackingMethodImage, URL: address,
		})
	}
	for i := range request.Assets {
		wanted := &request.Assets[i]
		asset := nativeresponse.Asset{ID: &wanted.ID}
		switch {
		case wanted.Title != nil:
			asset.Title = &nativeresponse.Title{Text: ad.Meta.Title, Len: int64(len(ad.Meta.Title))}
		case wanted.Video != nil:
			asset.Video = &nativeresponse.Video{}
			if asset.Video.VASTTag, size, err = ad.vast(huaweiadsNative, nil); err != nil {
				return "", size, err
			}
		case huaweiadsIsMainImage(wanted) && len(ad.Meta.Images) == 0:
			continue
		case wanted.Img != nil:
			asset.Img = ad.takeImage(wanted.Img.Type)
			size = cmp.Or(size, huaweiadsSize{asset.Img.W, asset.Img.H})
		case wanted.Data != nil:
			asset.Data = ad.data(wanted.Data.Type)
		}
		out.Assets = append(out.Assets, asset)
	}
	encoded, err := jsonx.Marshal(&out)
	return string(encoded), size, err
}

// takeImage uses up the next icon or image, and is blank when there is none left.
func (ad *huaweiadsAd) takeImage(kind native1.ImageAssetType) *nativeresponse.Image {
	image, left := &nativeresponse.Image{Type: kind}, &ad.Meta.Images
	if kind == native1.ImageAssetTypeIcon {
		left = &ad.Meta.Icons
	}
	if len(*left) > 0 {
		next := (*left)[0]
		image.URL, image.W, image.H, *left = next.URL, next.W, next.H, (*left)[1:]
	}
	return image
}

func (ad *huaweiadsAd) data(kind native1.DataAssetType) *nativeresponse.Data {
	switch kind {
	case native1.DataAssetTypeDesc, native1.DataAssetTypeDesc2:
		return &nativeresponse.Data{Label: "desc", Value: ad.Meta.Description}
	case native1.DataAssetTypeCTAText:
		return &nativeresponse.Data{Type: kind, Value: ad.Meta.CTA}
	}
	return &nativeresponse.Data{}
}
