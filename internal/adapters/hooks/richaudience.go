package hooks

import (
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	register("richaudience", adapters.Hook{
		Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{"secure": richaudienceSecure},
	})
}

// richaudienceSecure gives imp.secure from the page's scheme, whatever the imp says.
func richaudienceSecure(r *adapters.Request, _ *openrtb2.Imp) string {
	if r.Site != nil {
		if scheme, _, found := strings.Cut(r.Site.Page, ":"); found && strings.EqualFold(scheme, "https") {
			return "1"
		}
	}
	return "0"
}
