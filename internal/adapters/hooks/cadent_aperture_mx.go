package hooks

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"time"

	"github.com/prebid/openrtb/v20/adcom1"
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	register("cadent_aperture_mx", adapters.Hook{
		Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{"now": cadentNow, "secure": cadentSecure},
		Imp:    cadentImp,
		Bid:    videoByMarkup,
	})
}

func cadentNow(*adapters.Request, *openrtb2.Imp) string {
	return strconv.FormatInt(time.Now().Unix(), 10)
}

// cadentSecure goes by the address of the page or the app, whatever the imp says.
func cadentSecure(r *adapters.Request, _ *openrtb2.Imp) string {
	if r.App != nil {
		return secureFlag(cmp.Or(r.App.Domain, r.App.StoreURL))
	}
	return securePage(r, nil)
}

// cadentImp checks the tag, and removes VAST 4.0, which Cadent does not serve.
func cadentImp(_ *adapters.Request, imp *openrtb2.Imp) error {
	if tag, err := strconv.ParseInt(imp.TagID, 10, 64); err != nil || tag == 0 {
		return errors.New("param.tagid must hold a whole number other than 0")
	}
	if imp.Video != nil && slices.Contains(imp.Video.Protocols, adcom1.CreativeVAST40) {
		video := adapters.Own(&imp.Video)
		video.Protocols = slices.DeleteFunc(slices.Clone(video.Protocols), func(p adcom1.MediaCreativeSubtype) bool {
			return p == adcom1.CreativeVAST40
		})
	}
	return nil
}
