package gpp

import "math/bits"

// A Rule is one of the three questions put to a US section. The answers are those of Prebid's US
// general privacy module, with each state's fields read as their national counterparts.
type Rule uint8

// The rules.
const (
	Sync       Rule = iota // syncUser, enrichUfpd and transmitEids
	UserData               // transmitUfpd
	PreciseGeo             // transmitPreciseGeo
)

// Options adjust the rules.
type Options struct {
	// AllowPersonalDataConsent2 stops consent to unrelated processing from denying everything.
	AllowPersonalDataConsent2 bool
}

// Denies reports whether the section denies what r covers, and gives the first reason in plain
// words. The reasons are a fixed set. The zero US, which comes with an error, denies.
func (u *US) Denies(r Rule, o Options) (why string, denied bool) {
	if u.layout == nil {
		return "the section is unreadable", true
	}
	why = u.deniesAll(o)
	if why == "" && r != PreciseGeo {
		why = u.optedOut()
	}
	if why == "" && r == UserData {
		why = u.sensitiveDenial(^preciseGeo)
	}
	if why == "" && r == PreciseGeo {
		why = u.sensitiveDenial(preciseGeo)
	}
	return why, why != ""
}

func (u *US) deniesAll(o Options) string {
	v := &u.values
	switch {
	case u.gpc:
		return "the Global Privacy Control is on"
	case v[serviceProviderMode] == yes || v[mspaMode] == modeServiceProvider:
		return "the publisher is in service provider mode"
	case u.knownChild():
		return "the user is a known child"
	case v[personalDataConsent] == consented && !o.AllowPersonalDataConsent2:
		return "the section signals processing beyond the disclosed purposes"
	}
	return ""
}

func (u *US) knownChild() bool {
	ages := u.values[child:]
	if u.ID == sectionNational {
		// Teenagers can consent. Under 13, consent makes no difference.
		aged13to16, under13, aged16to17 := ages[0], ages[1], ages[2]
		return aged13to16 == refused || aged16to17 == refused || under13 == refused || under13 == consented
	}
	// The states' age groups do not map onto the national ones, so any answer counts.
	for _, v := range ages {
		if v > notApplicable {
			return true
		}
	}
	return false
}

// optOuts pairs each choice with the notice that must come before it.
var optOuts = [...]struct {
	choice, notice     slot
	optedOut, noNotice string
}{
	{saleOptOut, saleOptOutNotice, "the user opted out of sale", "no notice was given of the right to opt out of sale"},
	{sharingOptOut, sharingOptOutNotice, "the user opted out of sharing", "no notice was given of the right to opt out of sharing"},
	{targetedOptOut, targetedOptOutNotice, "the user opted out of targeted advertising", "no notice was given of the right to opt out of targeted advertising"},
	{sharingOptOut, sharingNotice, "the user opted out of sharing", "no notice was given that personal data is shared or processed"},
}

func (u *US) optedOut() string {
	v := &u.values
	for i := range optOuts {
		o := &optOuts[i]
		switch choice, notice := v[o.choice], v[o.notice]; {
		case choice == optedOut:
			return o.optedOut
		case notice == notGiven, notice == notApplicable && choice == notOptedOut:
			return o.noNotice
		}
	}
	switch choice, notice := v[mspaOptOut], v[mspaNotice]; {
	case choice == optedOut:
		return "the user opted out of sale, sharing and targeted advertising"
	case notice == mspaNotGiven, notice == notApplicable && choice == notOptedOut:
		return "no notice was given of the right to opt out"
	}
	return ""
}

// neverSent are the categories that deny even with the user's consent.
const neverSent = genetic | biometric | identityNumbers | financialLogin | mail | crimeVictim | transgender

var (
	whyRefused   = forEachCategory("the user refused the use of sensitive data: ")
	whyNeverSent = forEachCategory("the section covers sensitive data that is never sent, even with consent: ")
)

func forEachCategory(prefix string) (reasons [maxSensitive]string) {
	for i, name := range categoryNames {
		reasons[i] = prefix + name
	}
	return reasons
}

// sensitiveDenial judges the sensitive data in the categories of scope.
func (u *US) sensitiveDenial(scope category) string {
	var refusals, consents category
	for i, categories := range u.layout.sensitive {
		switch u.values[sensitive:][i] {
		case refused:
			refusals |= categories & scope
		case consented:
			consents |= categories & scope
		}
	}
	noticeIs := func(v int16) bool {
		return u.values[sensitiveOptOutNotice] == v || u.values[sensitiveLimitNotice] == v
	}
	switch {
	case refusals != 0:
		return whyRefused[bits.TrailingZeros16(uint16(refusals))]
	case consents&neverSent != 0:
		return whyNeverSent[bits.TrailingZeros16(uint16(consents&neverSent))]
	case noticeIs(notGiven), noticeIs(notApplicable) && consents != 0:
		return "no notice was given about sensitive data"
	}
	return ""
}
