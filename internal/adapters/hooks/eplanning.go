package hooks

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/prebid/openrtb/v20/adcom1"
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// E-Planning takes a GET that lists named "spaces", and answers by those names.
func init() {
	register("eplanning", adapters.Hook{
		Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{
			"target":        eplanningTarget,
			"spaces":        eplanningSpaceList,
			"schain":        eplanningSChain,
			"video_context": func(r *adapters.Request, _ *openrtb2.Imp) string { return eplanningContext(&r.Imp[0]) },
			"random": func(*adapters.Request, *openrtb2.Imp) string {
				return strconv.Itoa(rand.Int()) //nolint:gosec // it only defeats caches
			},
		},
		Prepare:  eplanningPrepare,
		Body:     noBody,
		Call:     callByGET,
		Response: eplanningResponse,
	})
}

const eplanningInstream, eplanningOutstream = "1", "2"

// eplanningContext returns the kind of an imp's video, or "" for a banner.
func eplanningContext(imp *openrtb2.Imp) string {
	switch {
	case imp.Video == nil:
		return ""
	case imp.Video.Placement == adcom1.VideoPlacementInStream:
		return eplanningInstream
	}
	return eplanningOutstream
}

// eplanningPrepare keeps the one kind of imp that a call can hold: instream, else outstream, else banners.
func eplanningPrepare(r *adapters.Request) error {
	kind, offered := "", len(r.Imp)
	for i := 0; i < offered && kind != eplanningInstream; i++ {
		kind = cmp.Or(eplanningContext(&r.Imp[i]), kind)
	}
	r.Imp = slices.DeleteFunc(r.Imp, func(imp openrtb2.Imp) bool { return eplanningContext(&imp) != kind })
	if len(r.Imp) < offered {
		r.Warnf("%d of %d imps were left out: this bidder takes only one of instream video, outstream video and banners in an auction", offered-len(r.Imp), offered)
	}
	return nil
}

// eplanningTarget names the app or the site.
func eplanningTarget(r *adapters.Request, _ *openrtb2.Imp) string {
	var name string
	if r.App != nil {
		name = r.App.Bundle
	} else if r.Site != nil {
		name = r.Site.Domain
	}
	if name == "" && r.Site != nil {
		if page, err := url.Parse(r.Site.Page); err == nil {
			name = page.Hostname()
		}
	}
	return cmp.Or(name, "FILE")
}

func eplanningSpaceList(r *adapters.Request, _ *openrtb2.Imp) string {
	spaces := make([]string, len(r.Imp))
	for i := range r.Imp {
		name, size := eplanningSpace(r, i)
		if spaces[i] = name + ":" + size; r.Imp[i].Video != nil {
			spaces[i] += ";1"
		}
	}
	return strings.Join(spaces, "+")
}

var eplanningSeparators = strings.NewReplacer("_", "", ".", "", "-", "", "/", "")
var eplanningBrackets = strings.NewReplacer(")(", "_", "(", "_", ")", "_", ":", "_")

// eplanningSpace returns the name and the size of the imp at an index.
func eplanningSpace(r *adapters.Request, i int) (name, size string) {
	imp := &r.Imp[i]
	w, h := eplanningSize(r, imp)
	switch {
	case w != 0 || h != 0:
		size = sizeText(w, h)
	case imp.Video != nil:
		size = "640x480"
	default:
		size = "1x1"
	}
	if imp.Video != nil {
		return "video_" + size + "_" + strconv.Itoa(i), size
	}
	name = eplanningSeparators.Replace(cmp.Or(r.Param(imp, "adunit_code"), size))
	return strings.Trim(eplanningBrackets.Replace(name), "_"), size
}

// The sizes that E-Planning prefers, best first.
var (
	eplanningMobileSizes  = [][2]int64{{300, 250}, {320, 50}, {300, 50}, {1, 1}}
	eplanningDesktopSizes = [][2]int64{{300, 250}, {728, 90}, {300, 600}, {160, 600}, {970, 250}, {970, 90}, {1, 1}}
)

func eplanningSize(r *adapters.Request, imp *openrtb2.Imp) (w, h int64) {
	video, banner := imp.Video, imp.Banner
	switch {
	case video != nil && video.W != nil && video.H != nil && *video.W > 0 && *video.H > 0:
		return *video.W, *video.H
	case banner != nil && banner.W != nil && banner.H != nil:
		return *banner.W, *banner.H
	case banner == nil || len(banner.Format) == 0:
		return 0, 0
	}
	preferred := eplanningDesktopSizes
	if d := r.Device; d != nil && (d.DeviceType == adcom1.DeviceMobile || d.DeviceType == adcom1.DevicePhone || d.DeviceType == adcom1.DeviceTablet) {
		preferred = eplanningMobileSizes
	}
	for _, size := range preferred {
		if slices.ContainsFunc(banner.Format, func(f openrtb2.Format) bool { return size == [2]int64{f.W, f.H} }) {
			return size[0], size[1]
		}
	}
	return banner.Format[0].W, banner.Format[0].H
}

// eplanningSChain gives a supply chain of one or two nodes in the IAB's form for URLs.
func eplanningSChain(r *adapters.Request, _ *openrtb2.Imp) string {
	chain := supplyChainOf(r)
	if len(chain.Nodes) > 2 {
		return ""
	}
	return supplyChainText(chain, func(field string) string { return strings.ReplaceAll(url.QueryEscape(field), "+", "%20") })
}

func eplanningResponse(r *adapters.Request, body []byte) (*adapters.Response, error) {
	var answer struct {
		Spaces []struct {
			Name string `json:"k"`
			Ads  []struct {
				ID     string     `json:"i"`
				AdID   string     `json:"id"`
				Price  string     `json:"pr"`
				AdM    jsonx.Text `json:"adm"`
				CrID   string     `json:"crid"`
				Domain string     `json:"adom"`
				W      int64      `json:"w"`
				H      int64      `json:"h"`
			} `json:"a"`
		} `json:"sp"`
	}
	if err := jsonx.Unmarshal(body, &answer); err != nil {
		return nil, fmt.Errorf("the answer is not a list of spaces: %w", err)
	}
	impIDs := make(map[string]string, len(r.Imp))
	for i := range r.Imp {
		name, _ := eplanningSpace(r, i)
		impIDs[name] = r.Imp[i].ID
	}
	var bids []ortb.Bid
	for _, space := range answer.Spaces {
		for _, ad := range space.Ads {
			price, err := strconv.ParseFloat(ad.Price, 64)
			if err != nil || math.IsNaN(price) || math.IsInf(price, 0) {
				continue
			}
			bid := ortb.Bid{ID: ad.ID, ImpID: impIDs[space.Name], Price: price, AdID: ad.AdID, AdM: ad.AdM, CrID: ad.CrID, W: ad.W, H: ad.H}
			if ad.Domain != "" {
				bid.ADomain = []string{ad.Domain}
			}
			bids = append(bids, bid)
		}
	}
	return responseOf("", bids...), nil
}
