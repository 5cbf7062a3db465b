package tcf

// A RestrictionType is what a publisher demands of some vendors for one purpose.
type RestrictionType uint8

// The restriction types, numbered as in the string.
const (
	NotAllowed RestrictionType = iota
	RequireConsent
	RequireInterest
)

// String returns the type in plain words.
func (t RestrictionType) String() string {
	switch t {
	case NotAllowed:
		return "not allowed"
	case RequireConsent:
		return "consent required"
	case RequireInterest:
		return "legitimate interest required"
	}
	return "undefined"
}

// RestrictedVendors are all the vendors under one restriction on one purpose.
type RestrictedVendors struct {
	Purpose int
	Type    RestrictionType
	Vendors Vendors
}

// restrictionBase gives each purpose and type a stretch of the number line to itself, so that one
// sorted list holds every restriction and repeated entries join.
func restrictionBase(purpose int, t RestrictionType) int {
	return (purpose<<2 | int(t)) << vendorBits
}

// Restricted reports whether the publisher puts that restriction on the vendor for the purpose.
func (c *Consent) Restricted(purpose int, t RestrictionType, vendor int) bool {
	return len(c.restrictions) > 0 && vendor >= 1 && vendor <= maxVendorID &&
		c.restrictions.has(restrictionBase(purpose, t)+vendor)
}

// Restrictions lists the publisher's restrictions, ordered by purpose and type.
func (c *Consent) Restrictions() []RestrictedVendors {
	var all []RestrictedVendors
	previous := -1
	for _, s := range c.restrictions {
		if key := int(s.first >> vendorBits); key != previous {
			all = append(all, RestrictedVendors{Purpose: key >> 2, Type: RestrictionType(key & 3)})
			previous = key
		}
		vendors := &all[len(all)-1].Vendors
		vendors.spans = append(vendors.spans, span{s.first & maxVendorID, s.last & maxVendorID})
	}
	return all
}
