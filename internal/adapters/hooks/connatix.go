package hooks

import (
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	register("connatix", adapters.Hook{Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{"user_region": connatixUserRegion}})
}

// connatixUserRegion returns the prefix of the user's id, which names the data center that issued it.
func connatixUserRegion(r *adapters.Request, _ *openrtb2.Imp) string {
	if r.User != nil {
		if region, _, found := strings.Cut(strings.TrimSpace(r.User.BuyerUID), "-"); found {
			return region
		}
	}
	return ""
}
