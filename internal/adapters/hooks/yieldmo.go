package hooks

import (
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("yieldmo", adapters.Hook{Imp: yieldmoImp}) }

// yieldmoImp converts the floor to dollars. With no rate, the imp still goes, with the floor as it was.
func yieldmoImp(r *adapters.Request, imp *openrtb2.Imp) error {
	if err := r.ConvertFloor(imp, "USD"); err != nil {
		r.Warnf("imp %q keeps its floor's currency: %v", imp.ID, err)
	}
	return nil
}
