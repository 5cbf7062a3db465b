package hooks

import (
	"cmp"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	register("seedingAlliance", adapters.Hook{
		Values:  map[string]func(*adapters.Request, *openrtb2.Imp) string{"account": seedingAllianceAccount},
		Request: seedingAllianceEuros,
	})
}

// seedingAllianceAccount is the account that the last imp names.
func seedingAllianceAccount(r *adapters.Request, _ *openrtb2.Imp) string {
	last := &r.Imp[len(r.Imp)-1]
	return cmp.Or(r.Param(last, "accountId"), r.Param(last, "seatId"), "pbs")
}

// seedingAllianceEuros allows bids in euros.
func seedingAllianceEuros(r *adapters.Request) error {
	if !slices.Contains(r.Cur, "EUR") {
		r.Cur = append(slices.Clip(r.Cur), "EUR")
	}
	return nil
}
