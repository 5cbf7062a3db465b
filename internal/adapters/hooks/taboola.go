package hooks

import (
	"cmp"
	"slices"

	"github.com/prebid/openrtb/v20/adcom1"
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
)

func init() { register("taboola", adapters.Hook{Prepare: taboolaPrepare, Split: taboolaSplit}) }

type taboolaParams struct {
	PublisherID string                    `json:"publisherId"`
	Domain      string                    `json:"publisherDomain"`
	PageType    string                    `json:"pageType"`
	BCat        []string                  `json:"bcat"`
	BAdv        []string                  `json:"badv"`
	Floor       float64                   `json:"bidfloor"`
	Position    *adcom1.PlacementPosition `json:"position"`
}

// taboolaPrepare applies the params. Each holds for later imps too until one gives
// another, and those that are in force at the end describe the request of both calls.
func taboolaPrepare(r *adapters.Request) error {
	var p taboolaParams
	for i := range r.Imp {
		imp := &r.Imp[i]
		if err := r.DecodeParams(imp, &p); err != nil {
			return err
		}
		imp.BidFloor = cmp.Or(p.Floor, imp.BidFloor)
		if imp.Banner != nil && p.Position != nil {
			adapters.Own(&imp.Banner).Pos = new(*p.Position)
		}
	}
	publisher := &openrtb2.Publisher{ID: p.PublisherID}
	if r.Site != nil {
		site := adapters.Own(&r.Site)
		site.ID, site.Name, site.Domain, site.Publisher = p.PublisherID, p.PublisherID, cmp.Or(p.Domain, site.Domain), publisher
	}
	if r.App != nil {
		app := adapters.Own(&r.App)
		app.ID, app.Publisher = p.PublisherID, publisher
	}
	if p.BCat != nil {
		r.BCat = p.BCat
	}
	if p.BAdv != nil {
		r.BAdv = p.BAdv
	}
	if p.PageType != "" {
		r.Ext = jsonx.Set(r.Ext, jsonx.Quote(p.PageType), "pageType")
	}
	return nil
}

// taboolaSplit makes one call for the imps without a banner and one for those with.
func taboolaSplit(r *adapters.Request) [][]openrtb2.Imp {
	var native, display []openrtb2.Imp
	for _, imp := range r.Imp {
		if imp.Banner != nil {
			display = append(display, imp)
		} else {
			native = append(native, imp)
		}
	}
	return slices.DeleteFunc([][]openrtb2.Imp{native, display}, func(imps []openrtb2.Imp) bool { return imps == nil })
}
