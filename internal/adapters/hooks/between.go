package hooks

import (
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	register("between", adapters.Hook{
		Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{
			"host":         betweenLastParam("host"),
			"publisher_id": betweenLastParam("publisher_id"),
		},
		Imp: betweenImp,
	})
}

// betweenLastParam reads a param of the last imp, which decides the URL for them all.
func betweenLastParam(name string) func(*adapters.Request, *openrtb2.Imp) string {
	return func(r *adapters.Request, _ *openrtb2.Imp) string { return r.Param(&r.Imp[len(r.Imp)-1], name) }
}

// betweenImp takes imp.secure from the page's scheme, whatever the publisher set.
func betweenImp(r *adapters.Request, imp *openrtb2.Imp) error {
	imp.Secure = new(int8(0))
	if r.Site != nil {
		if scheme, _, found := strings.Cut(r.Site.Page, ":"); found && strings.EqualFold(scheme, "https") {
			*imp.Secure = 1
		}
	}
	return nil
}
