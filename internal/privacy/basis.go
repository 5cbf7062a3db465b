package privacy

import (
	"cmp"

	"github.com/bidgate/bidgate/internal/privacy/tcf"
)

// tcf says whether the component has the legal basis that the activity needs.
func (j *Judge) tcf(a Activity, who *party) Verdict {
	if !j.gdpr.enforced {
		return allowed
	}
	switch a {
	case SyncUser:
		return j.tcfSync(who)
	case FetchBids:
		return j.needs(2, who)
	case EnrichUFPD:
		return j.needs(4, who)
	case ReportAnalytics:
		return j.needs(7, who)
	case TransmitUFPD:
		return j.tcfUserData(who)
	case TransmitEIDs:
		return j.tcfEIDs(who)
	case TransmitPreciseGeo:
		return verdictOn(j.featureGap(who), preciseGeo, who.vendor.id)
	default:
		return allowed
	}
}

func verdictOn(missing gap, purpose int, vendorID uint16) Verdict {
	if missing == noGap {
		return allowed
	}
	return Verdict{Reason: ReasonTCF, gap: missing, number: uint8(purpose), vendor: vendorID}
}

// needs judges one purpose as it is configured.
func (j *Judge) needs(p int, who *party) Verdict {
	policy := &j.policy.gdpr.purposes[p]
	enforce := policy.enforcement
	if policy.soft.has(who.Name) {
		enforce = enforce.softened()
	}
	return verdictOn(j.basisGap(p, enforce, who.Name, &who.vendor), p, who.vendor.id)
}

// softened returns the enforcement for a soft exception.
func (e enforcement) softened() enforcement { return enforcement{purpose: e.purpose} }

func (j *Judge) tcfSync(who *party) Verdict {
	if id := j.policy.engine.host.GDPR.HostVendorID; id != 0 {
		host := j.gdpr.vendor(uint16(id))
		if missing := j.basisGap(1, j.policy.gdpr.purposes[1].enforcement, "", &host); missing != noGap {
			return verdictOn(missing, hostPurposeOne, host.id)
		}
	}
	return j.needs(1, who)
}

func (j *Judge) tcfUserData(who *party) Verdict {
	verdict := j.needs(4, who)
	if !verdict.Allowed || j.signals.Channel != App {
		return verdict
	}
	if verdict = j.needs(1, who); !verdict.Allowed {
		verdict.Allowed, verdict.Reason, verdict.Remove = true, ReasonDeviceAccess, DeviceIDs
	}
	return verdict
}

func (j *Judge) tcfEIDs(who *party) Verdict {
	g := j.policy.gdpr
	if !g.eidsNeedPurpose4 {
		return j.needsAnyPurpose(who)
	}
	plain := j.needs(4, who)
	if len(g.eidExceptions) == 0 {
		return plain
	}
	switch excepted := j.needsAnyPurpose(who); {
	case plain.Allowed == excepted.Allowed:
		return plain
	case excepted.Allowed:
		plain.Remove = plainEIDs
		return plain
	default:
		excepted.Remove = exceptEIDs
		return excepted
	}
}

// needsAnyPurpose judges purposes 2 to 10 as if purpose and vendor were both
// enforced. Otherwise one purpose that a publisher does not enforce would let
// extended ids out with no signal from the user at all.
func (j *Judge) needsAnyPurpose(who *party) Verdict {
	purposes := &j.policy.gdpr.purposes
	soft := purposes[2].soft.has(who.Name) || purposes[4].soft.has(who.Name) || purposes[7].soft.has(who.Name)
	first := noGap
	for p := 2; p <= numPurposes; p++ {
		enforce := enforcement{purpose: true, vendor: true, full: purposes[p].full}
		if soft || purposes[p].soft.has(who.Name) {
			enforce = enforce.softened()
		}
		missing := j.basisGap(p, enforce, who.Name, &who.vendor)
		if missing == noGap {
			return allowed
		}
		first = cmp.Or(first, missing)
	}
	return verdictOn(first, anyAdPurpose, who.vendor.id)
}

// basisGap returns what the named component lacks for purpose p, or noGap.
func (j *Judge) basisGap(p int, enforce enforcement, name string, v *vendor) gap {
	policy, consent := j.policy.gdpr, j.gdpr.consent
	switch {
	case !enforce.purpose && !enforce.vendor:
		return noGap
	case consent != nil && v.id != 0 && consent.Restricted(p, tcf.NotAllowed, int(v.id)):
		return gapRestricted
	case policy.purposes[p].exceptions.has(name):
		return noGap
	case consent == nil:
		return j.gdpr.noString()
	case p == 1 && consent.PurposeOneTreatment && policy.treatment == allows:
		return noGap
	case p == 1 && consent.PurposeOneTreatment && policy.treatment == denies:
		return gapPurposeOneTreatment
	case enforce.full && j.gdpr.list != nil:
		return fullGap(consent, p, enforce, v)
	default:
		return basicGap(consent, p, enforce, v)
	}
}

func (g *gdprReading) noString() gap {
	if g.text == "" {
		return gapNoString
	}
	return gapBadString
}

// basicGap reads only the string. For purpose 2 alone, legitimate interest may
// stand in for either consent.
func basicGap(c *tcf.Consent, p int, enforce enforcement, v *vendor) gap {
	purposeGiven := c.PurposeConsents.Has(p) || p == 2 && c.PurposeInterests.Has(p)
	vendorGiven := v.consent || p == 2 && v.interest
	switch {
	case enforce.purpose && !purposeGiven:
		return gapPurposeConsent
	case enforce.vendor && !vendorGiven:
		return cmp.Or(v.silenced, gapVendorConsent)
	}
	return noGap
}

// fullGap also holds the vendor to what it declares in the list.
func fullGap(c *tcf.Consent, p int, enforce enforcement, v *vendor) gap {
	if v.unfit != noGap {
		return v.unfit
	}
	byConsent := consentGap(c, p, enforce, v)
	if byConsent == noGap {
		return noGap
	}
	byInterest := interestGap(c, p, enforce, v)
	if byInterest == noGap || byConsent == gapUndeclared {
		return byInterest
	}
	if byConsent == gapRestrictedBasis && byInterest != gapUndeclared {
		return byInterest // the only way that was open
	}
	return byConsent
}

func consentGap(c *tcf.Consent, p int, enforce enforcement, v *vendor) gap {
	switch {
	case !v.listed.Purposes.Has(p) && !v.listed.Flexible.Has(p):
		return gapUndeclared
	case c.Restricted(p, tcf.RequireInterest, int(v.id)):
		return gapRestrictedBasis
	case enforce.purpose && !c.PurposeConsents.Has(p):
		return gapPurposeConsent
	case enforce.vendor && !v.consent:
		return cmp.Or(v.silenced, gapVendorConsent)
	}
	return noGap
}

func interestGap(c *tcf.Consent, p int, enforce enforcement, v *vendor) gap {
	switch {
	case !v.listed.Interests.Has(p) && !v.listed.Flexible.Has(p):
		return gapUndeclared
	case p == 1 || 3 <= p && p <= 6:
		return gapInterestBarred
	case c.Restricted(p, tcf.RequireConsent, int(v.id)):
		return gapRestrictedBasis
	case enforce.purpose && !c.PurposeInterests.Has(p):
		return gapPurposeInterest
	case enforce.vendor && !v.interest:
		return cmp.Or(v.silenced, gapVendorInterest)
	}
	return noGap
}

// featureGap returns what the component lacks for special feature 1, or noGap.
func (j *Judge) featureGap(who *party) gap {
	policy, g, v := j.policy.gdpr, &j.gdpr, &who.vendor
	switch {
	case !policy.feature.purpose || policy.feature.exceptions.has(who.Name):
		return noGap
	case g.consent == nil:
		return g.noString()
	case !g.consent.SpecialFeatures.Has(1):
		return gapOptIn
	case !policy.feature.full || g.list == nil || policy.basicVendors.has(who.Name):
		return noGap
	case v.unfit != noGap:
		return v.unfit
	case !v.listed.SpecialFeatures.Has(1):
		return gapUndeclared
	}
	return v.silenced
}
