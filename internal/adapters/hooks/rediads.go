package hooks

import (
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	register("rediads", adapters.Hook{Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{"subdomain": lastImpParam("endpoint")}})
}
