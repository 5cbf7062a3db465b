package hooks

import (
	"cmp"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	register("rise", adapters.Hook{Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{"org": riseOrg}})
}

func riseOrg(r *adapters.Request, imp *openrtb2.Imp) string {
	return strings.TrimSpace(cmp.Or(r.Param(imp, "org"), r.Param(imp, "publisher_id")))
}
