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
			"secure":       securePage,
		},
	})
}
