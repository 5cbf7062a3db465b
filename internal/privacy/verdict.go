package privacy

import (
	"fmt"

	"github.com/bidgate/bidgate/internal/privacy/gpp"
	"github.com/bidgate/bidgate/internal/privacy/tcf"
)

// A Verdict drives the scrub, the trace, the metric and analytics.
// The zero value denies.
type Verdict struct {
	Allowed bool
	Reason  Reason

	// Remove is what the scrub takes out. It is empty for an allowed activity,
	// except under ReasonDeviceAccess.
	Remove Fields

	gap    gap     // TCF: what is missing
	number uint8   // TCF: the purpose; US: the section
	vendor uint16  // TCF: the id that was judged
	detail *string // a rule's or a US section's own words
}

// A Reason says what settled a verdict. Its names are metric labels.
type Reason uint8

// The reasons.
const (
	reasonUndecided    Reason = iota // of the zero Verdict
	ReasonAllowed                    // nothing denied it
	ReasonRule                       // a rule of the activity controls
	ReasonDefault                    // the activity's default
	ReasonTCF                        // no legal basis under GDPR
	ReasonDeviceAccess               // user data goes, but an app's device ids lack purpose 1
	ReasonUSSection                  // a US section of the GPP string
	ReasonCCPA                       // an opt-out in a US privacy string
	ReasonCOPPA                      // regs.coppa
	ReasonLMT                        // device.lmt
	ReasonCreateTIDs                 // ext.prebid.createtids
)

// DenialReasons lists the reasons for which a component gets less than it asked for.
func DenialReasons() []Reason {
	var reasons []Reason
	for r := ReasonAllowed + 1; int(r) < len(reasonNames); r++ {
		reasons = append(reasons, r)
	}
	return reasons
}

var reasonNames = [...]string{
	"undecided", "allowed", "activity_rule", "activity_default", "tcf",
	"tcf_device_access", "us_section", "ccpa", "coppa", "lmt", "createtids",
}

func (r Reason) String() string { return reasonNames[r] }

var allowed = Verdict{Allowed: true, Reason: ReasonAllowed}

// withholds reports whether the component gets less than it asked for.
func (v Verdict) withholds() bool { return v.Reason != ReasonAllowed }

// deniesAll reports whether a check denies the whole activity. A check sets
// Remove only to withhold a part.
func (v Verdict) deniesAll() bool { return !v.Allowed && v.Remove == 0 }

// HostDenied reports whether a sync was denied because the host, not the
// bidder, has no legal basis for purpose 1.
func (v Verdict) HostDenied() bool { return v.Reason == ReasonTCF && v.number == hostPurposeOne }

// Why explains the verdict in plain words. It holds nothing about the user.
func (v Verdict) Why() string {
	switch v.Reason {
	case ReasonAllowed:
		return "nothing denies it"
	case ReasonRule, ReasonDefault:
		return *v.detail
	case ReasonTCF:
		return "GDPR: " + v.whyNoBasis()
	case ReasonDeviceAccess:
		return "GDPR: device ids in an app are withheld: " + v.whyNoBasis()
	case ReasonUSSection:
		return fmt.Sprintf("GPP section %d (%s): %s", v.number, gpp.Title(int(v.number)), *v.detail)
	case ReasonCCPA:
		return "the user opted out of sale in the US privacy string"
	case ReasonCOPPA:
		return "the request falls under COPPA (regs.coppa is 1)"
	case ReasonLMT:
		return "the device limits ad tracking (device.lmt is 1)"
	case ReasonCreateTIDs:
		return "the request sets ext.prebid.createtids to false"
	default:
		return "nothing was decided"
	}
}

// Stand-ins for a purpose in Verdict.number.
const (
	anyAdPurpose   = 0  // any of purposes 2 to 10
	preciseGeo     = 11 // special feature 1
	hostPurposeOne = 12 // purpose 1, for the host
)

func (v Verdict) whyNoBasis() string {
	missing := gapWords[v.gap]
	if v.gap >= gapVendorUnlisted {
		missing = fmt.Sprintf(missing, v.vendor)
	}
	switch v.number {
	case anyAdPurpose:
		return "no legal basis for any of purposes 2 to 10; for purpose 2, " + missing
	case preciseGeo:
		return fmt.Sprintf("no legal basis for special feature 1 (%s): %s", tcf.SpecialFeatureName(1), missing)
	case hostPurposeOne:
		return fmt.Sprintf("the host has no legal basis for purpose 1 (%s): %s", tcf.PurposeName(1), missing)
	default:
		return fmt.Sprintf("no legal basis for purpose %d (%s): %s", v.number, tcf.PurposeName(int(v.number)), missing)
	}
}

// A gap is what stands between a component and a legal basis.
type gap uint8

const (
	noGap gap = iota
	gapNoString
	gapBadString
	gapPurposeOneTreatment
	gapPurposeConsent
	gapPurposeInterest
	gapOptIn
	gapNoVendorID

	// From here on the words name the vendor.
	gapVendorUnlisted
	gapVendorDeleted
	gapVendorUndisclosed
	gapVendorConsent
	gapVendorInterest
	gapUndeclared
	gapInterestBarred
	gapRestricted
	gapRestrictedBasis
)

var gapWords = [...]string{
	gapNoString:            "the request has no consent string",
	gapBadString:           "the consent string is not valid",
	gapPurposeOneTreatment: "the string sets PurposeOneTreatment, which is configured as no-access-allowed",
	gapPurposeConsent:      "the user did not consent to the purpose",
	gapPurposeInterest:     "the string has no legitimate interest for the purpose",
	gapOptIn:               "the user did not opt in",
	gapNoVendorID:          "the component has no vendor id",
	gapVendorUnlisted:      "vendor %d is not in the string's vendor list",
	gapVendorDeleted:       "vendor %d is deleted from the vendor list",
	gapVendorUndisclosed:   "vendor %d was not disclosed to the user",
	gapVendorConsent:       "the user did not consent to vendor %d",
	gapVendorInterest:      "the string has no legitimate interest for vendor %d",
	gapUndeclared:          "vendor %d does not declare it in the vendor list",
	gapInterestBarred:      "vendor %d declares only legitimate interest, which this purpose does not admit",
	gapRestricted:          "the publisher forbids it for vendor %d",
	gapRestrictedBasis:     "the publisher requires a legal basis that vendor %d does not declare",
}
