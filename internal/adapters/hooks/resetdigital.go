package hooks

import (
	"errors"
	"strings"

	"golang.org/x/text/currency"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("resetdigital", adapters.Hook{Prepare: resetdigitalPrepare}) }

// resetdigitalPrepare refuses several imps, and leaves only ISO 4217 codes in cur.
func resetdigitalPrepare(r *adapters.Request) error {
	if len(r.Imp) > 1 {
		return errors.New("the bidder takes only one imp in a request")
	}
	var known []string
	for _, code := range r.Cur {
		if unit, err := currency.ParseISO(strings.TrimSpace(code)); err == nil {
			known = append(known, unit.String())
		}
	}
	if r.Cur = known; known == nil {
		r.Cur = []string{"USD"}
	}
	return nil
}
