package usersync

import (
	"cmp"
	"errors"
	"fmt"
	"net/url"
	"slices"

	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/privacy/gpp"
)

// maxSignalBytes bounds all signals together: each is copied into every sync URL, twice.
const maxSignalBytes = 32 << 10

// A signal is a value of the request that a sync URL can carry.
type signal int

const (
	noSignal signal = iota
	gdprSignal
	consentSignal
	usPrivacySignal
	gppSignal
	gppSIDSignal
	accountSignal
	signalCount
)

// signalValues holds one request's value for each signal.
type signalValues [signalCount]string

// signalNames holds each signal's macro, and its parameter at /setuid.
var signalNames = [signalCount]struct{ macro, param string }{
	gdprSignal:      {"GDPR", "gdpr"},
	consentSignal:   {"GDPRConsent", "gdpr_consent"},
	usPrivacySignal: {"USPrivacy", "us_privacy"},
	gppSignal:       {"GPP", "gpp"},
	gppSIDSignal:    {"GPPSID", "gpp_sid"},
	accountSignal:   {"Account", "account"},
}

// ParseSignals reads the account and the privacy signals from the query of a
// browser's call. Its error names the parameter at fault.
func ParseSignals(q url.Values) (privacy.Signals, error) {
	var values signalValues
	for s := gdprSignal; s < signalCount; s++ {
		values[s] = q.Get(signalNames[s].param)
	}
	return parseSignals(values)
}

func parseSignals(v signalValues) (s privacy.Signals, err error) {
	size := 0
	for _, value := range v {
		size += len(value)
	}
	if size > maxSignalBytes {
		return s, fmt.Errorf("account, gdpr_consent, us_privacy and gpp may hold %d bytes in all", maxSignalBytes)
	}
	s = privacy.Signals{
		Channel:   privacy.Web,
		Publisher: v[accountSignal],
		Consent:   v[consentSignal],
		USPrivacy: v[usPrivacySignal],
		GPP:       v[gppSignal],
	}
	switch v[gdprSignal] {
	case "":
	case "0":
		s.GDPR = privacy.No
	case "1":
		s.GDPR = privacy.Yes
	default:
		return s, errors.New("gdpr must be 0 or 1")
	}
	s.GPPSID, err = gpp.ParseSIDs(v[gppSIDSignal])
	return s, err
}

// urlSignals returns what sync URLs say of the request. Where it used GPP, the
// older parameters are filled from that, for bidders that read only those.
func urlSignals(given *privacy.Signals, consent *privacy.Consent) signalValues {
	values := signalValues{
		accountSignal:   given.Publisher,
		consentSignal:   cmp.Or(consent.TCF, given.Consent),
		usPrivacySignal: consent.USPrivacy,
		gppSignal:       given.GPP,
		gppSIDSignal:    gpp.FormatSIDs(given.GPPSID),
	}
	if values[usPrivacySignal] == "" && slices.Contains(given.GPPSID, gpp.SectionUSPrivacy) {
		sections, _ := gpp.Parse(given.GPP) // an unreadable string has no sections
		if text, _ := sections.Section(gpp.SectionUSPrivacy); privacy.ValidUSPrivacy(text) {
			values[usPrivacySignal] = text
		}
	}
	stated := given.GDPR != privacy.Unset || slices.ContainsFunc(given.GPPSID, func(sid int8) bool { return sid > 0 })
	switch {
	case consent.GDPREnforced, stated && consent.GDPRApplies:
		values[gdprSignal] = "1"
	case stated:
		values[gdprSignal] = "0"
	}
	return values
}
