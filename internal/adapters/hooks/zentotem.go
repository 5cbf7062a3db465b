package hooks

import (
	"github.com/bidgate/bidgate/internal/adapters"
)

// Zentotem gets the same repeated calls from Prebid Server.
func init() { register("zentotem", adapters.Hook{Split: allImpsInEachCall}) }
