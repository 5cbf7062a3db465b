package hooks

import (
	"errors"
	"slices"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("startio", adapters.Hook{Prepare: startioDollars}) }

func startioDollars(r *adapters.Request) error {
	if len(r.Cur) > 0 && !slices.Contains(r.Cur, "USD") {
		return errors.New("cur must allow USD, the only currency that this bidder bids in")
	}
	return nil
}
