package floors

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/prebid/openrtb/v20/adcom1"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// A dimension is a field that a schema can name.
type dimension struct {
	// of returns an imp's value, or "" if only a wildcard matches it.
	of func(req *ortb.Request, imp int) string
	// orElse, if set, returns a second value that matches too.
	orElse func(req *ortb.Request, imp int) string
	// synonyms holds other ways in which a rule may write a value.
	synonyms map[string]string
}

var dimensions = map[string]dimension{
	"adUnitCode": {of: adUnitCode},
	"bundle":     {of: bundle},
	"channel":    {of: channel},
	"country":    {of: country},
	"deviceType": {of: deviceType},
	"domain":     {of: siteDomain, orElse: publisherDomain},
	"gptSlot":    {of: gptSlot},
	"mediaType":  {of: mediaType, synonyms: map[string]string{"video": "video-instream"}},
	"pbAdSlot":   {of: pbAdSlot},
	"pubDomain":  {of: publisherDomain},
	"siteDomain": {of: siteDomain},
	"size":       {of: size},
}

func impExt(req *ortb.Request, imp int, path ...string) string {
	text, _ := jsonx.String(jsonx.Get(req.Imp[imp].Ext, path...))
	return text
}

func adUnitCode(req *ortb.Request, imp int) string {
	code := cmp.Or(impExt(req, imp, "gpid"), req.Imp[imp].TagID, pbAdSlot(req, imp))
	if stored := req.ImpPrebid[imp].StoredRequest; code == "" && stored != nil {
		return stored.ID
	}
	return code
}

func pbAdSlot(req *ortb.Request, imp int) string { return impExt(req, imp, "data", "pbadslot") }

func gptSlot(req *ortb.Request, imp int) string {
	if impExt(req, imp, "data", "adserver", "name") == "gam" {
		return impExt(req, imp, "data", "adserver", "adslot")
	}
	return pbAdSlot(req, imp)
}

func bundle(req *ortb.Request, _ int) string {
	if req.App == nil {
		return ""
	}
	return req.App.Bundle
}

func channel(req *ortb.Request, _ int) string {
	if req.Prebid.Channel == nil {
		return ""
	}
	return req.Prebid.Channel.Name
}

func country(req *ortb.Request, _ int) string {
	if req.Device == nil || req.Device.Geo == nil {
		return ""
	}
	return req.Device.Geo.Country
}

func deviceType(req *ortb.Request, _ int) string {
	if req.Device == nil || req.Device.UA == "" {
		return ""
	}
	ua := strings.ToLower(req.Device.UA)
	has := func(word string) bool { return strings.Contains(ua, word) }
	switch {
	case has("phone"), has("android") && has("mobile"):
		return "phone"
	case has("tablet"), has("ipad"), has("android"), has("windows nt") && has("touch"):
		return "tablet"
	}
	return "desktop"
}

func siteDomain(req *ortb.Request, _ int) string {
	switch {
	case req.Site != nil:
		return req.Site.Domain
	case req.App != nil:
		return req.App.Domain
	case req.DOOH != nil:
		return req.DOOH.Domain
	}
	return ""
}

func publisherDomain(req *ortb.Request, _ int) string {
	if publisher := ortb.Publisher(&req.BidRequest); publisher != nil {
		return publisher.Domain
	}
	return ""
}

// mediaType takes a video of no stated placement for outstream, where package
// adjust takes it for instream. Prebid Server has the same difference.
func mediaType(req *ortb.Request, i int) string {
	imp, only := &req.Imp[i], ortb.MediaType("")
	for _, t := range ortb.MediaTypes {
		if t.In(imp) {
			if only != "" {
				return ""
			}
			only = t
		}
	}
	if only != ortb.Video {
		return string(only)
	}
	if v := imp.Video; v.Placement == adcom1.VideoPlacementInStream || (v.Placement == 0 && v.Plcmt == adcom1.VideoPlcmtInstream) {
		return "video-instream"
	}
	return "video-outstream"
}

func size(req *ortb.Request, i int) string {
	var w, h *int64
	switch imp := &req.Imp[i]; {
	case imp.Banner != nil && len(imp.Banner.Format) == 1:
		w, h = &imp.Banner.Format[0].W, &imp.Banner.Format[0].H
	case imp.Banner != nil && len(imp.Banner.Format) == 0:
		w, h = imp.Banner.W, imp.Banner.H
	case imp.Banner == nil && imp.Video != nil:
		w, h = imp.Video.W, imp.Video.H
	}
	if w == nil || h == nil {
		return ""
	}
	return strconv.FormatInt(*w, 10) + "x" + strconv.FormatInt(*h, 10)
}
