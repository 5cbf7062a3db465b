package hooks

import (
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	register("zeroclickfraud", adapters.Hook{Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{"subdomain": zeroclickfraudSubdomain}})
}

// zeroclickfraudSubdomain is empty for a host outside the bidder's own domain, which makes the call an error.
func zeroclickfraudSubdomain(r *adapters.Request, imp *openrtb2.Imp) string {
	if subdomain, own := strings.CutSuffix(strings.ToLower(r.Param(imp, "host")), ".0cf.io"); own {
		return subdomain
	}
	return ""
}
