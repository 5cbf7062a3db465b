package hooks

import (
	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("jixie", adapters.Hook{Bid: videoByMarkup}) }
