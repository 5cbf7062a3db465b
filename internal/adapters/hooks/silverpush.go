package hooks

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/prebid/openrtb/v20/adcom1"
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/privacy"
)

func init() { register("silverpush", adapters.Hook{Prepare: silverpushPrepare, Imp: silverpushImp}) }

func silverpushPrepare(r *adapters.Request) error {
	if r.Device != nil && r.Device.UA != "" {
		device := adapters.Own(&r.Device)
		device.OS, device.DeviceType = silverpushOS(device.UA), silverpushDeviceType(strings.ToLower(device.UA))
	}
	if r.User == nil || r.Removed&privacy.EIDs != 0 {
		return nil
	}
	// Ids in the user's first-party data take the place of all of user.ext but the consent string.
	var data struct {
		EIDs    []openrtb2.EID `json:"eids"`
		Consent string         `json:"consent,omitempty"`
	}
	if raw := jsonx.Get(r.User.Ext, "data"); raw != nil {
		if err := jsonx.Unmarshal(raw, &data); err != nil {
			return fmt.Errorf("user.ext.data: %w", err)
		}
	}
	if !slices.ContainsFunc(data.EIDs, func(e openrtb2.EID) bool { return len(e.UIDs) > 0 && e.UIDs[0].ID != "" }) {
		return nil
	}
	data.Consent = adapters.TextAt(r.User.Ext, "consent")
	return adapters.SetAt(&adapters.Own(&r.User).Ext, &data)
}

var silverpushSystems = []struct{ mark, name string }{
	{"Windows", "Windows"}, {"iPhone", "iOS"}, {"iPod", "iOS"}, {"iPad", "iOS"},
	{"Mac OS X", "macOS"}, {"Android", "Android"}, {"Linux", "Linux"},
}

func silverpushOS(agent string) string {
	for _, system := range silverpushSystems {
		if strings.Contains(agent, system.mark) {
			return system.name
		}
	}
	return "Unknown"
}

var (
	silverpushMobiles = []string{"android", "ios", "ipad", "iphone", "ipod"}
	silverpushTVs     = []string{"appletv", "googletv", "hbbtv", "hdmi", "nettv", "roku", "smarttv", "sonydtv", "viera"}
	silverpushTVWord  = regexp.MustCompile(`\bd?tv\b|smart-tv|netcast\.tv`)
)

// silverpushDeviceType takes a user agent in lower case.
func silverpushDeviceType(agent string) adcom1.DeviceType {
	has := func(mark string) bool { return strings.Contains(agent, mark) }
	switch {
	case slices.ContainsFunc(silverpushMobiles, has):
		return adcom1.DeviceMobile
	case slices.ContainsFunc(silverpushTVs, has), has("tv") && silverpushTVWord.MatchString(agent):
		return adcom1.DeviceTV
	}
	return adcom1.DevicePC
}

// silverpushImp checks a video, and makes a minimum duration that is above the maximum the new maximum.
func silverpushImp(_ *adapters.Request, imp *openrtb2.Imp) error {
	switch video := imp.Video; {
	case video == nil:
	case video.API == nil || video.MIMEs == nil || video.Protocols == nil || video.MinDuration < 0:
		return errors.New("imp.video needs api, mimes and protocols, and no negative minduration")
	case video.MaxDuration < video.MinDuration:
		video = adapters.Own(&imp.Video)
		video.MinDuration, video.MaxDuration = 0, video.MinDuration
	}
	return nil
}
