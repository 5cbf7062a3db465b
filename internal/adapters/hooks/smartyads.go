package hooks

import (
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	values := map[string]func(*adapters.Request, *openrtb2.Imp) string{}
	for _, name := range []string{"host", "sourceid", "accountid"} {
		// The last imp's params make the URL.
		values[name] = func(r *adapters.Request, _ *openrtb2.Imp) string { return r.Param(&r.Imp[len(r.Imp)-1], name) }
	}
	register("smartyads", adapters.Hook{Values: values, Response: positionFirstSeat})
}
