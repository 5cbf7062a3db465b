package hooks

import (
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("ogury", adapters.Hook{Prepare: oguryPrepare}) }

// oguryPrepare leaves out the imps that name no ad unit, unless none does.
func oguryPrepare(r *adapters.Request) error {
	unnamed := func(imp openrtb2.Imp) bool { return r.Param(&imp, "assetKey") == "" && r.Param(&imp, "adUnitId") == "" }
	if slices.ContainsFunc(r.Imp, func(imp openrtb2.Imp) bool { return !unnamed(imp) }) {
		r.Imp = slices.DeleteFunc(r.Imp, unnamed)
	}
	return nil
}
