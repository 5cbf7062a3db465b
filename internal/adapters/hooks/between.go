package hooks

import (
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	register("between", adapters.Hook{
		Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{
			"host":         lastImpParam("host"),
			"publisher_id": lastImpParam("publisher_id"),
		},
		Imp: betweenImp,
	})
}

// betweenImp takes imp.secure from the page's scheme, whatever the publisher set.
func betweenImp(r *adapters.Request, imp *openrtb2.Imp) error {
	imp.Secure = new(int8(0))
	if isHTTPS(orZero(r.Site).Page) {
		*imp.Secure = 1
	}
	return nil
}
