package hooks

import (
	"errors"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("onetag", adapters.Hook{Prepare: onetagPrepare}) }

// onetagPrepare refuses a request for two publishers, since the URL names one.
func onetagPrepare(r *adapters.Request) error {
	publisher := r.Param(&r.Imp[0], "pubId")
	for i := 1; i < len(r.Imp); i++ {
		if r.Param(&r.Imp[i], "pubId") != publisher {
			return errors.New(`param "pubId" must be the same in all imps`)
		}
	}
	return nil
}
