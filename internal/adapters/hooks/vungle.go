package hooks

import (
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("vungle", adapters.Hook{Prepare: vungleAsApp}) }

// vungleAsApp puts an app in place of a site, since Vungle knows all inventory by its app store id.
func vungleAsApp(r *adapters.Request) error {
	if r.App == nil {
		r.Site, r.App = nil, &openrtb2.App{}
	}
	return nil
}
