package privacy

import (
	"strings"

	"github.com/bidgate/bidgate/internal/privacy/gvl"
)

// A vendor is what the string and the lists say about one component.
type vendor struct {
	listed   *gvl.Vendor // in the string's list
	id       uint16
	silenced gap // why it has no vendor signals
	unfit    gap // why full enforcement refuses it

	consent, interest bool
}

func (j *Judge) vendorOf(who Component) vendor {
	if !j.gdpr.enforced {
		return vendor{}
	}
	return j.gdpr.vendor(j.vendorID(who))
}

func (j *Judge) vendorID(who Component) uint16 {
	if who.AliasOf != "" {
		if id, ok := lookUp(j.signals.AliasVendorIDs, who.Name); ok {
			return id
		}
	}
	if mapping := j.policy.gdpr.vendorIDs; len(mapping) > 0 {
		if id, ok := mapping[strings.ToLower(who.Name)]; ok {
			return id
		}
		if id, ok := mapping[strings.ToLower(who.AliasOf)]; ok && who.AliasOf != "" {
			return id
		}
	}
	return who.VendorID
}

// lookUp finds a name in a request's map, in any case.
func lookUp(ids map[string]uint16, name string) (uint16, bool) {
	if id, ok := ids[name]; ok {
		return id, true
	}
	for key, id := range ids {
		if strings.EqualFold(key, name) {
			return id, true
		}
	}
	return 0, false
}

func (g *gdprReading) vendor(id uint16) vendor {
	v := vendor{id: id}
	if g.consent == nil {
		return v
	}
	v.listed = g.list.Vendor(int(id))
	switch {
	case id == 0:
		v.silenced, v.unfit = gapNoVendorID, gapNoVendorID
	case g.latest.Vendor(int(id)).Deleted(g.now):
		v.silenced, v.unfit = gapVendorDeleted, gapVendorDeleted
	case v.listed == nil:
		v.unfit = gapVendorUnlisted
	case v.listed.Deleted(g.now):
		v.unfit = gapVendorDeleted
	}
	if v.silenced == noGap && g.mustDisclose && !g.consent.DisclosedVendors.Has(int(id)) {
		v.silenced = gapVendorUndisclosed
	}
	if v.silenced == noGap {
		v.consent = g.consent.VendorConsents.Has(int(id))
		v.interest = g.consent.VendorInterests.Has(int(id))
	}
	return v
}
