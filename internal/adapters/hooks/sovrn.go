package hooks

import (
	"errors"
	"net/url"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
)

func init() { register("sovrn", adapters.Hook{Bid: sovrnBid}) }

// sovrnBid decodes the creative, which Sovrn sends URL-encoded.
func sovrnBid(_ *adapters.Request, bid adapters.Bid) error {
	adm, err := url.QueryUnescape(bid.AdM.String())
	if err != nil {
		return errors.New("adm is not URL-encoded")
	}
	bid.AdM = jsonx.TextOf(adm)
	return nil
}
