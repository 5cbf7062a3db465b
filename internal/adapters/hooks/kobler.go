package hooks

import (
	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("kobler", adapters.Hook{Request: allowCurrency("USD")}) }
