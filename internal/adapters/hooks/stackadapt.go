package hooks

import (
	"fmt"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("stackadapt", adapters.Hook{Prepare: stackadaptOneAccount}) }

// stackadaptOneAccount refuses imps that disagree on the params that make the URL.
func stackadaptOneAccount(r *adapters.Request) error {
	for i := 1; i < len(r.Imp); i++ {
		for _, name := range []string{"publisherId", "supplyId"} {
			if r.Param(&r.Imp[i], name) != r.Param(&r.Imp[0], name) {
				return fmt.Errorf("the param %s must be the same in every imp", name)
			}
		}
	}
	return nil
}
