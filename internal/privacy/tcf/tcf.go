// Package tcf reads and writes TC strings, the consent strings of the IAB's Transparency and
// Consent Framework, from version 2.0 to 2.4.
//
// It reads the bits itself and does not call prebid/go-gdpr. That library panics on some truncated
// strings, drops the disclosed-vendors segment, lets a repeated publisher restriction overwrite an
// earlier one, and rejects valid strings (a range of one id, padding to six bits). Covering those
// gaps means walking the whole string anyway. The tests keep it as an oracle: on every string that
// both accept, the two must agree.
package tcf

import "time"

// Consent is a decoded TC string. It is read-only, and keeps the string that it was decoded from.
type Consent struct {
	Created, LastUpdated time.Time

	CMPID, CMPVersion, ConsentScreen int
	VendorListVersion, PolicyVersion int
	Language, PublisherCountry       string

	ServiceSpecific, NonStandardTexts bool
	// PurposeOneTreatment says that the user was not asked about purpose 1.
	PurposeOneTreatment bool

	// "Interest" is legitimate interest throughout: it was disclosed and the user did not object.
	SpecialFeatures, PurposeConsents, PurposeInterests Flags
	VendorConsents, VendorInterests                    Vendors
	// DisclosedVendors is empty when its segment is absent.
	DisclosedVendors Vendors

	Publisher PublisherPurposes

	restrictions spans
}

// PublisherPurposes is the optional segment with the publisher's own legal bases. It says nothing
// about vendors.
type PublisherPurposes struct {
	Present                         bool
	Consents, Interests             Flags
	CustomPurposes                  int
	CustomConsents, CustomInterests Flags
}

// disclosureDeadline is the end of the transition to TCF 2.3.
var disclosureDeadline = time.Date(2026, time.March, 1, 0, 0, 0, 0, time.UTC)

// MustDisclose reports whether TCF 2.3 requires this string to list its disclosed vendors. Only
// the timestamps can tell: policy version 5 is older than that rule.
func (c *Consent) MustDisclose() bool {
	return !c.Created.Before(disclosureDeadline) || !c.LastUpdated.Before(disclosureDeadline)
}

// ListSpec returns the series of vendor lists, 2 or 3, that VendorListVersion counts in.
func (c *Consent) ListSpec() int {
	if c.PolicyVersion < 4 {
		return 2
	}
	return 3
}

var purposeNames = map[int]string{
	1:  "store or access information on a device",
	2:  "select basic ads",
	3:  "build profiles for personalised ads",
	4:  "select personalised ads",
	5:  "build profiles for personalised content",
	6:  "select personalised content",
	7:  "measure ad performance",
	8:  "measure content performance",
	9:  "understand audiences",
	10: "develop and improve services",
	11: "select basic content",
}

var specialFeatureNames = map[int]string{
	1: "use precise geolocation",
	2: "scan the device to identify it",
}

// PurposeName returns a short name for a purpose, or "" if the framework does not define it.
func PurposeName(id int) string { return purposeNames[id] }

// SpecialFeatureName returns a short name for a special feature, or "" if it is not defined.
func SpecialFeatureName(id int) string { return specialFeatureNames[id] }
