package hooks

import (
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	register("minutemedia", adapters.Hook{Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{"org": minutemediaOrg}})
}

func minutemediaOrg(r *adapters.Request, imp *openrtb2.Imp) string {
	return strings.TrimSpace(r.Param(imp, "org"))
}
