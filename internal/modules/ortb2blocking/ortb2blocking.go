// Package ortb2blocking is the module that puts an account's block lists into
// each bidder's request, and drops the bids that ignore them. It reads the
// settings of Prebid's module of the same name.
package ortb2blocking

import (
	"context"
	"encoding/json"
	"slices"

	"github.com/prebid/openrtb/v20/adcom1"
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/ortb"
)

// Definition describes the module to the registry.
func Definition() modules.Definition {
	return modules.Definition{
		Code:          "prebid.ortb2blocking",
		SelfContained: true,
		New:           func(json.RawMessage, modules.Deps) (modules.Module, error) { return module{}, nil },
	}
}

type module struct{}

func (module) Hooks(settings json.RawMessage) (modules.Hooks, error) {
	r, err := compile(settings)
	if err != nil {
		return modules.Hooks{}, err
	}
	return modules.Hooks{BidderRequest: r.addBlocks, RawBidderResponse: r.enforce}, nil
}

// blocks is what one bidder was asked not to send. It is the call's state between the two stages.
type blocks struct {
	badv, bcat, bapp []string
	taxonomy         adcom1.CategoryTaxonomy
	battr            map[slot][]adcom1.CreativeAttribute
}

type slot struct {
	imp   string
	media ortb.MediaType
}

// addBlocks fills each list that the request leaves empty. The request's own lists win.
func (r *rules) addBlocks(_ context.Context, call *modules.Call, req *openrtb2.BidRequest) error {
	media := mediaTypes(req.Imp...)
	fill(&req.BAdv, &r.badv.blocked, call, media)
	fill(&req.BCat, &r.bcat.blocked, call, media)
	fill(&req.BApp, &r.bapp.blocked, call, media)
	if req.CatTax == 0 {
		req.CatTax = r.taxonomy
	}

	sent := &blocks{badv: req.BAdv, bcat: req.BCat, bapp: req.BApp, taxonomy: req.CatTax, battr: map[slot][]adcom1.CreativeAttribute{}}
	for _, imp := range req.Imp {
		offered := mediaTypes(imp)
		fillAttr := func(kind ortb.MediaType, list *[]adcom1.CreativeAttribute) {
			fill(list, &r.battr[kind].blocked, call, offered)
			sent.battr[slot{imp.ID, kind}] = *list
		}
		if imp.Banner != nil {
			fill(&imp.Banner.BType, &r.btype, call, offered)
			fillAttr(ortb.Banner, &imp.Banner.BAttr)
		}
		if imp.Video != nil {
			fillAttr(ortb.Video, &imp.Video.BAttr)
		}
		if imp.Audio != nil {
			fillAttr(ortb.Audio, &imp.Audio.BAttr)
		}
	}
	call.State = sent
	return nil
}

func fill[T any](list *[]T, s *setting[[]T], call *modules.Call, media []ortb.MediaType) {
	if len(*list) == 0 {
		*list = s.resolve(call, media...)
	}
}

func mediaTypes(imps ...openrtb2.Imp) []ortb.MediaType {
	var offered []ortb.MediaType
	for _, media := range ortb.MediaTypes {
		if slices.ContainsFunc(imps, func(imp openrtb2.Imp) bool { return media.In(&imp) }) {
			offered = append(offered, media)
		}
	}
	return offered
}
