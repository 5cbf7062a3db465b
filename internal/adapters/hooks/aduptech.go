package hooks

import (
	"errors"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"
	"golang.org/x/text/currency"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("aduptech", adapters.Hook{Settings: aduptechCurrency, Imp: aduptechImp}) }

// aduptechCurrency returns the code of the currency that the host wants floors in.
func aduptechCurrency(b *adapters.Bidder) (any, error) {
	code := strings.ToUpper(adapters.TextAt([]byte(b.Config.ExtraInfo), "target_currency"))
	if _, err := currency.ParseISO(code); err != nil {
		return nil, errors.New("extra_info: it must be JSON whose target_currency is an ISO 4217 code")
	}
	return code, nil
}

// aduptechImp converts the floor to the host's currency, by way of dollars if there is no direct rate.
func aduptechImp(r *adapters.Request, imp *openrtb2.Imp) error {
	target := r.Bidder.Settings.(string)
	if r.ConvertFloor(imp, target) == nil {
		return nil
	}
	if err := r.ConvertFloor(imp, "USD"); err != nil {
		return err
	}
	return r.ConvertFloor(imp, target)
}
