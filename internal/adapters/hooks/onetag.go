package hooks

import "github.com/bidgate/bidgate/internal/adapters"

// The URL names the publisher, so a call can have only one.
func init() { register("onetag", adapters.Hook{Prepare: sameInAllImps("pubId")}) }
