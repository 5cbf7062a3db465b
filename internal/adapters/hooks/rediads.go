package hooks

import (
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	register("rediads", adapters.Hook{Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{"subdomain": rediadsSubdomain}})
}

// rediadsSubdomain is the last imp's to choose.
func rediadsSubdomain(r *adapters.Request, _ *openrtb2.Imp) string {
	return r.Param(&r.Imp[len(r.Imp)-1], "endpoint")
}
