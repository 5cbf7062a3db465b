package intake

import (
	"net/http"

	"github.com/bidgate/bidgate/internal/privacy"
)

// BrowserSignals adds what its headers and its address say to the signals of a
// sync or an event.
func (in *Intake) BrowserSignals(r *http.Request, signals privacy.Signals) privacy.Signals {
	signals.SecGPC = header(r, secGPC)
	if in.deps.Geo == nil || signals.Country != "" {
		return signals
	}
	if at, ok := in.deps.Geo.Lookup(in.ClientIP(r).String()); ok {
		signals.Country, signals.Region, signals.CountryFromIP = at.Country, at.Region, true
	}
	return signals
}
