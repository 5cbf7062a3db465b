package hooks

import (
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

// This hook belongs to no one bidder. It serves those that set imp.secure by the page's scheme.
func init() {
	register("secure_page", adapters.Hook{Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{"secure": securePage}})
}

func securePage(r *adapters.Request, _ *openrtb2.Imp) string {
	if r.Site == nil {
		return "0"
	}
	return secureFlag(r.Site.Page)
}

// secureFlag returns "1" for an https address, and otherwise "0".
func secureFlag(address string) string {
	if scheme, _, found := strings.Cut(address, ":"); found && strings.EqualFold(scheme, "https") {
		return "1"
	}
	return "0"
}
