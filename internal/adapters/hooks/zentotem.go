package hooks

import (
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("zentotem", adapters.Hook{Split: zentotemSplit}) }

// zentotemSplit makes as many calls as there are imps, and each has them all. It is what Zentotem gets from Prebid Server.
func zentotemSplit(r *adapters.Request) [][]openrtb2.Imp {
	calls := make([][]openrtb2.Imp, len(r.Imp))
	for i := range calls {
		calls[i] = slices.Clone(r.Imp)
	}
	return calls
}
