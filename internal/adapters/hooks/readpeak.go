package hooks

import (
	"cmp"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("readpeak", adapters.Hook{Prepare: readpeakPrepare}) }

// readpeakPrepare applies the params tagId and bidfloor, which hold for later imps that give none.
func readpeakPrepare(r *adapters.Request) error {
	var carried struct {
		TagID string  `json:"tagId"`
		Floor float64 `json:"bidfloor"`
	}
	for i := range r.Imp {
		imp := &r.Imp[i]
		if err := r.DecodeParams(imp, &carried); err != nil {
			return err
		}
		imp.TagID, imp.BidFloor = cmp.Or(carried.TagID, imp.TagID), cmp.Or(carried.Floor, imp.BidFloor)
	}
	return nil
}
