package hooks

import (
	"github.com/bidgate/bidgate/internal/adapters"
)

// The two params make the URL, so a call can have only one of each.
func init() { register("stackadapt", adapters.Hook{Prepare: sameInAllImps("publisherId", "supplyId")}) }
