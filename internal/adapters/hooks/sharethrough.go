package hooks

import (
	"slices"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	register("sharethrough", adapters.Hook{Prepare: sharethroughPrepare, Request: sharethroughRequest})
}

type sharethroughBlocks struct {
	Categories  []string `json:"bcat"`
	Advertisers []string `json:"badv"`
}

// sharethroughPrepare notes what each imp's calls block: the request's lists, then
// the params of the imps before it, then its own.
func sharethroughPrepare(r *adapters.Request) error {
	var byImp map[string]sharethroughBlocks
	all := sharethroughBlocks{slices.Clip(r.BCat), slices.Clip(r.BAdv)}
	for i := range r.Imp {
		var own sharethroughBlocks
		if err := r.DecodeParams(&r.Imp[i], &own); err != nil {
			return err
		}
		if byImp == nil && own.Categories == nil && own.Advertisers == nil {
			continue
		}
		if byImp == nil {
			byImp = make(map[string]sharethroughBlocks, len(r.Imp))
		}
		all.Categories, all.Advertisers = append(all.Categories, own.Categories...), append(all.Advertisers, own.Advertisers...)
		byImp[r.Imp[i].ID] = all
	}
	r.State = byImp
	return nil
}

func sharethroughRequest(r *adapters.Request) error {
	if blocks, ok := r.State.(map[string]sharethroughBlocks)[r.Imp[0].ID]; ok {
		r.BCat, r.BAdv = blocks.Categories, blocks.Advertisers
	}
	return nil
}
