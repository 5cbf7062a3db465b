package hooks

import (
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("pgamssp", adapters.Hook{Imp: pgamsspImp}) }

func pgamsspImp(r *adapters.Request, imp *openrtb2.Imp) error {
	_ = r.ConvertFloor(imp, "USD") // with no rate, the floor goes in its own currency
	return nil
}
