package intake

import (
	"cmp"
	"net/http"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/country"
	"github.com/bidgate/bidgate/internal/exchange"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/privacy"
)

// readPrivacy completes the request's signals and has the account's policy read them.
func (in *Intake) readPrivacy(order *exchange.Order, r *http.Request) error {
	req := &order.Request.BidRequest
	for _, name := range order.Request.Conflicts {
		order.Warnings = append(order.Warnings, notice.Warnf(notice.InvalidConsent, "request.%s differs from its copy in ext, which is ignored", name))
	}
	privacy.DeriveLMT(req)
	countryFromIP := in.locate(req.Device)
	signals := privacy.SignalsOf(order.Request, order.Channel(), header(r, secGPC))
	signals.Publisher, signals.CountryFromIP = order.AccountID, countryFromIP
	judge, warnings, err := order.Account.Privacy.Read(signals)
	order.Judge, order.Warnings = judge, append(order.Warnings, warnings...)
	return err
}

// locate fills the device's country and region from its address, where it has
// none, and reports whether the country came from there.
func (in *Intake) locate(device *openrtb2.Device) bool {
	if in.deps.Geo == nil || device == nil || device.Geo != nil && device.Geo.Country != "" && device.Geo.Region != "" {
		return false
	}
	place, found := in.deps.Geo.Lookup(cmp.Or(device.IP, device.IPv6))
	if !found {
		return false
	}
	if device.Geo == nil {
		device.Geo = new(openrtb2.Geo)
	}
	geo, filled := device.Geo, device.Geo.Country == ""
	geo.Country = cmp.Or(geo.Country, place.Country)
	if geo.Region == "" && country.Alpha3(geo.Country) == place.Country {
		geo.Region = place.Region
	}
	return filled
}

// BrowserSignals adds what its headers and its address say to the signals of a
// sync or an event.
func (in *Intake) BrowserSignals(r *http.Request, signals privacy.Signals) privacy.Signals {
	signals.SecGPC = header(r, secGPC)
	if in.deps.Geo == nil || signals.Country != "" {
		return signals
	}
	if at, ok := in.deps.Geo.Lookup(in.clientIP(r).String()); ok {
		signals.Country, signals.Region, signals.CountryFromIP = at.Country, at.Region, true
	}
	return signals
}
