package amp

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/privacy/gpp"
	"github.com/bidgate/bidgate/internal/privacy/tcf"
)

// The values of consent_type.
const (
	typeTCF1      = "1"
	typeTCF2      = "2"
	typeUSPrivacy = "3"
	typeGPP       = "4"
)

// applyConsent writes each privacy parameter to its OpenRTB field. They count on
// their own, and what is unreadable gives a warning.
func (p *Params) applyConsent(req *document) {
	if text := cmp.Or(p.query.Get("consent_string"), p.query.Get("gdpr_consent")); text != "" {
		applyString(req, text, consentType(p.query.Get("consent_type"), text))
	}
	if text := p.query.Get("gdpr_applies"); text != "" {
		switch applies, err := strconv.ParseBool(text); {
		case err != nil:
			req.warn(notice.InvalidConsent, "gdpr_applies is ignored: it is neither true nor false")
		case applies:
			req.setInt(1, "regs", "gdpr")
		default:
			req.setInt(0, "regs", "gdpr")
		}
	}
	dropOlderCopies(req)
	applySections(req, p.query.Get("gpp_sid"))
	applyAdditionalConsent(req, p.query.Get("addtl_consent"))
}

// dropOlderCopies removes a stored signal from its OpenRTB 2.5 place once the 2.6
// place is set, so that the page's own signal is not reported as a conflict.
func dropOlderCopies(req *document) {
	for _, signal := range [][2]string{{"regs", "gdpr"}, {"regs", "us_privacy"}, {"user", "consent"}} {
		if object, key := signal[0], signal[1]; req.get(object, key) != nil && string(req.get(object, key)) != `""` {
			req.delete(object, "ext", key)
		}
	}
}

// consentType returns the stated type if it is known, and else that of the
// string's shape, or "".
func consentType(stated, text string) string {
	switch {
	case slices.Contains([]string{typeTCF1, typeTCF2, typeUSPrivacy, typeGPP}, stated):
		return stated
	case privacy.ValidUSPrivacy(text):
		return typeUSPrivacy
	case strings.HasPrefix(text, "DB"):
		return typeGPP
	case strings.HasPrefix(text, "C"):
		return typeTCF2
	}
	return ""
}

// applyString writes the consent string. One that cannot be read still displaces
// a stored one, which the user never gave.
func applyString(req *document, text, kind string) {
	switch kind {
	case typeTCF2:
		req.setText(text, "user", "consent")
		if _, err := tcf.Decode(text); err != nil {
			req.warn(notice.InvalidConsent, "the consent string is not a valid TCF 2 string: "+err.Error())
		} else {
			req.setInt(1, "regs", "gdpr") // unless gdpr_applies says otherwise
		}
	case typeUSPrivacy:
		if privacy.ValidUSPrivacy(text) {
			req.setText(text, "regs", "us_privacy")
		} else {
			req.warn(notice.InvalidConsent, "the consent string is ignored: it is not a valid US privacy string")
		}
	case typeGPP:
		req.setText(text, "regs", "gpp")
		if _, err := gpp.Parse(text); err != nil {
			req.warn(notice.InvalidConsent, "the consent string is not a valid GPP string: "+err.Error())
		}
	default:
		req.delete("user", "consent")
		req.delete("user", "ext", "consent")
		req.warn(notice.InvalidConsent, "the consent string is ignored: it is not a TCF 2, US privacy or GPP string")
	}
}

// applySections writes gpp_sid. If that is unreadable, every section of the GPP
// string applies, so that a typing error cannot hide an opt-out.
func applySections(req *document, text string) {
	sids, err := gpp.ParseSIDs(text)
	if err != nil {
		req.warn(notice.InvalidConsent, err.Error()+"; every section of the GPP string is applied")
		sections, _ := gpp.Parse(req.text("regs", "gpp")) // an unreadable string has no sections
		for _, id := range sections.IDs() {
			if id <= math.MaxInt8 && !slices.Contains(sids, int8(id)) {
				sids = append(sids, int8(id))
			}
		}
	}
	if len(sids) > 0 {
		req.set([]byte("["+gpp.FormatSIDs(sids)+"]"), "regs", "gpp_sid")
	}
}

// applyAdditionalConsent writes Google's string, such as "2~7.42~dv.9", in both
// forms that bidders read: as it is, and as the list of providers with consent.
func applyAdditionalConsent(req *document, text string) {
	req.setText(text, "user", "ext", "ConsentedProvidersSettings", "consented_providers")

	_, rest, _ := strings.Cut(text, "~")
	consented, _, _ := strings.Cut(rest, "~")
	var providers []int
	for field := range strings.SplitSeq(consented, ".") {
		if id, err := strconv.Atoi(field); err == nil {
			providers = append(providers, id)
		}
	}
	if list, err := jsonx.Marshal(&providers); err == nil && len(providers) > 0 {
		req.set(list, "user", "ext", "consented_providers_settings", "consented_providers")
	}
}
