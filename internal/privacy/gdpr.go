package privacy

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/bidgate/bidgate/internal/country"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/privacy/gpp"
	"github.com/bidgate/bidgate/internal/privacy/gvl"
	"github.com/bidgate/bidgate/internal/privacy/tcf"
)

// A gdprPolicy is the compiled gdpr section of host and account.
type gdprPolicy struct {
	enabled      [len(channels)]bool
	defaultScope bool
	eea          map[string]bool
	strict       bool // a new string must have a disclosed-vendors segment
	vendorIDs    map[string]uint16

	purposes     [numPurposes + 1]purposePolicy // by number
	feature      purposePolicy
	basicVendors names
	treatment    answer // what PurposeOneTreatment says about purpose 1

	eidsNeedPurpose4 bool
	eidExceptions    names // sources
}

// A purposePolicy says how a purpose, or the special feature, is enforced.
type purposePolicy struct {
	enforcement
	exceptions names
	soft       names
}

type enforcement struct{ purpose, vendor, full bool }

func compileGDPR(s settings) gdprPolicy {
	g := gdprPolicy{
		enabled:          compileSwitch(s, "gdpr"),
		defaultScope:     valueOr(s, keyDefaultScope, true),
		eea:              valueOr[map[string]bool](s, keyEEA, nil),
		strict:           valueOr(s, keyStrict, true),
		vendorIDs:        map[string]uint16{},
		feature:          compilePurpose(s, keyFeature),
		basicVendors:     valueOr[names](s, keyBasicVendors, nil),
		eidsNeedPurpose4: valueOr(s, keyEIDConsent, false),
		eidExceptions:    valueOr[names](s, keyEIDExceptions, nil),
	}
	for p := 1; p <= numPurposes; p++ {
		g.purposes[p] = compilePurpose(s, purposeKey(p))
		if p > 1 {
			g.purposes[p].soft = slices.Concat(g.purposes[p].soft, g.basicVendors)
		}
	}
	for key := range s {
		if name, ok := strings.CutPrefix(key, keyMapping); ok {
			g.vendorIDs[name] = uint16(valueOr(s, key, 0))
		}
	}
	// Either key of purpose_one_treatment switches it on, and the other is then true.
	if _, says := s[keyTreatmentSays]; valueOr(s, keyTreatment, says) {
		g.treatment = denies
		if valueOr(s, keyTreatmentSays, true) {
			g.treatment = allows
		}
	}
	return g
}

func compilePurpose(s settings, key string) purposePolicy {
	return purposePolicy{
		enforcement: enforcement{
			purpose: valueOr(s, key+subEnforce, true),
			vendor:  valueOr(s, key+subVendors, true),
			full:    valueOr(s, key+subAlgo, algoFull) == algoFull,
		},
		exceptions: valueOr[names](s, key+subExceptions, nil),
		soft:       valueOr[names](s, key+subSoft, nil),
	}
}

// A gdprReading is what a request's signals come to under GDPR.
type gdprReading struct {
	applies  bool
	enforced bool   // it applies and is enabled
	text     string // the string that counts

	// The rest is set only if enforced.
	consent      *tcf.Consent // nil is "no string"
	mustDisclose bool
	list, latest *gvl.List // nil if not at hand
	now          time.Time
}

func (j *Judge) readGDPR(sections *gpp.String, w *warnings) {
	p, s, g := j.policy, &j.signals, &j.gdpr
	g.applies = j.inGDPRScope(w)
	g.enforced = g.applies && p.gdpr.enabled[s.Channel.index()] && !p.isNonStandard(s.Publisher)

	g.text = s.Consent
	if text, ok := sections.Section(gpp.SectionTCF); ok && j.sections.has(gpp.SectionTCF) {
		if s.Consent != "" && s.Consent != text {
			w.add("the TCF string differs from section 2 of the GPP string; the GPP section counts")
		}
		g.text = text
	}
	if !g.enforced {
		return
	}
	if g.consent = p.gdpr.decode(g.text, w); g.consent != nil {
		g.mustDisclose = g.consent.MustDisclose() && !g.consent.DisclosedVendors.Empty()
		g.list = p.vendorList(g.consent.ListSpec(), g.consent.VendorListVersion)
		g.latest = p.engine.lists.Latest()
		g.now = time.Now()
	}
}

func (j *Judge) inGDPRScope(w *warnings) bool {
	s := &j.signals
	listed, others := j.sections.has(gpp.SectionTCF), j.sections.anyPositive()
	switch {
	case s.GDPR == No && listed:
		w.add("the gdpr flag is 0 but gpp_sid lists section 2; GDPR applies")
		return true
	case s.GDPR == Yes && !listed && others:
		w.add("the gdpr flag is 1 but gpp_sid does not list section 2; GDPR applies")
		return true
	case s.GDPR == Yes || listed:
		return true
	case s.GDPR == No || others:
		return false
	}
	first, second := j.place.country, country.Alpha3(s.UserCountry)
	if s.CountryFromIP {
		first, second = second, first
	}
	if code := cmp.Or(first, second); code != "" {
		return j.policy.gdpr.eea[code]
	}
	return j.policy.gdpr.defaultScope
}

func (p *Policy) isNonStandard(publisher string) bool {
	id := cmp.Or(p.account, publisher)
	return id != "" && slices.Contains(p.engine.host.GDPR.NonStandardPublishers, id)
}

// decode returns nil, with a warning, for a string that consents to nothing.
func (g *gdprPolicy) decode(text string, w *warnings) *tcf.Consent {
	if text == "" {
		*w = append(*w, notice.Warning{
			Code:    notice.InvalidConsent,
			Message: "GDPR applies and the request has no consent string, so it consents to nothing",
		})
		return nil
	}
	consent, err := tcf.Decode(text)
	if err != nil {
		w.add("the TCF consent string cannot be read, so it consents to nothing: %v", err)
		return nil
	}
	if g.strict && consent.MustDisclose() && consent.DisclosedVendors.Empty() {
		w.add("the TCF consent string dates from 2026-03-01 or later and has no disclosed vendors, so it consents to nothing")
		return nil
	}
	return consent
}
