package hooks

import (
	"errors"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"
	"golang.org/x/text/currency"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("aduptech", adapters.Hook{Check: aduptechCheck, Imp: aduptechImp}) }

func aduptechCurrency(b *adapters.Bidder) string {
	return strings.ToUpper(adapters.TextAt([]byte(b.Config.ExtraInfo), "target_currency"))
}

func aduptechCheck(b *adapters.Bidder) error {
	if _, err := currency.ParseISO(aduptechCurrency(b)); err != nil {
		return errors.New("extra_info: it must be JSON whose target_currency is an ISO 4217 code")
	}
	return nil
}

// aduptechImp converts the floor to the host's currency, by way of dollars if there is no direct rate.
func aduptechImp(r *adapters.Request, imp *openrtb2.Imp) error {
	target := aduptechCurrency(r.Bidder)
	if r.ConvertFloor(imp, target) == nil {
		return nil
	}
	if err := r.ConvertFloor(imp, "USD"); err != nil {
		return err
	}
	return r.ConvertFloor(imp, target)
}
