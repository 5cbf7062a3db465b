package hooks

import (
	"cmp"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	register("seedingAlliance", adapters.Hook{
		Values:  map[string]func(*adapters.Request, *openrtb2.Imp) string{"account": seedingAllianceAccount},
		Request: allowCurrency("EUR"),
	})
}

// seedingAllianceAccount is the account that the last imp names.
func seedingAllianceAccount(r *adapters.Request, _ *openrtb2.Imp) string {
	last := lastImp(r)
	return cmp.Or(r.Param(last, "accountId"), r.Param(last, "seatId"), "pbs")
}
