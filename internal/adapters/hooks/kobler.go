package hooks

import (
	"slices"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("kobler", adapters.Hook{Request: koblerRequest}) }

// koblerRequest allows USD, in which Kobler bids.
func koblerRequest(r *adapters.Request) error {
	if !slices.Contains(r.Cur, "USD") {
		r.Cur = append(slices.Clip(r.Cur), "USD")
	}
	return nil
}
