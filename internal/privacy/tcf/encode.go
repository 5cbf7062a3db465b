package tcf

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/bidgate/bidgate/internal/privacy/sixbit"
)

// Signals are a user's choices, written plainly, for Encode.
type Signals struct {
	Created           time.Time // default: the start of today, in UTC
	LastUpdated       time.Time // default: Created
	CMPID             int       // default: 2, the lowest that is valid
	VendorListVersion int       // default: 1
	PolicyVersion     int       // default: 5

	PurposeOneTreatment bool

	SpecialFeatures, PurposeConsents, PurposeInterests []int
	VendorConsents, VendorInterests                    []int

	// DisclosedVendors, when nil, is every vendor in VendorConsents and VendorInterests.
	DisclosedVendors []int
	// NoDisclosedSegment writes the string as it was before TCF 2.3.
	NoDisclosedSegment bool

	Restrictions []Restriction
}

// A Restriction is one publisher restriction in Signals.
type Restriction struct {
	Purpose int
	Type    RestrictionType
	Vendors []int
}

// Encode writes a TC string. It refuses a value that the format cannot hold, but not one that the
// framework's policy forbids, so that tests can write those too.
func Encode(s Signals) (string, error) {
	s.fillDefaults()
	var e encoder
	e.core(&s)
	text := e.String()
	if !s.NoDisclosedSegment {
		e.Writer = sixbit.Writer{}
		e.Int(3, segmentDisclosed)
		e.vendors(s.DisclosedVendors)
		text += "." + e.String()
	}
	if e.err != nil {
		return "", e.err
	}
	if len(text) > maxLength {
		return "", errTooLong
	}
	return text, nil
}

// MustEncode is Encode for signals fixed in the source. It panics on an error.
func MustEncode(s Signals) string {
	text, err := Encode(s)
	if err != nil {
		panic(err)
	}
	return text
}

func (s *Signals) fillDefaults() {
	if s.Created.IsZero() {
		s.Created = time.Now().UTC().Truncate(24 * time.Hour)
	}
	if s.LastUpdated.IsZero() {
		s.LastUpdated = s.Created
	}
	s.CMPID = cmp.Or(s.CMPID, 2)
	s.VendorListVersion = cmp.Or(s.VendorListVersion, 1)
	s.PolicyVersion = cmp.Or(s.PolicyVersion, 5)
	if s.DisclosedVendors == nil {
		s.DisclosedVendors = slices.Concat(s.VendorConsents, s.VendorInterests)
	}
}

// An encoder keeps the first error, so that fields can be written in a row.
type encoder struct {
	sixbit.Writer
	err error
}

func (e *encoder) core(s *Signals) {
	e.Int(6, 2)
	e.time(s.Created)
	e.time(s.LastUpdated)
	e.number("CMP id", 12, 1, s.CMPID)
	e.Int(12, 1) // CMP version
	e.Int(6, 1)  // consent screen
	e.letters("EN")
	e.number("vendor list version", 12, 1, s.VendorListVersion)
	e.number("policy version", 6, 1, s.PolicyVersion)
	e.Bool(true)  // service-specific
	e.Bool(false) // non-standard texts
	e.flags("special feature", 12, s.SpecialFeatures)
	e.flags("purpose", 24, s.PurposeConsents)
	e.flags("purpose", 24, s.PurposeInterests)
	e.Bool(s.PurposeOneTreatment)
	e.letters("AA") // no country
	e.vendors(s.VendorConsents)
	e.vendors(s.VendorInterests)
	e.number("number of restrictions", 12, 0, len(s.Restrictions))
	for _, r := range s.Restrictions {
		e.number("purpose", 6, 1, r.Purpose)
		e.check("restriction type", int(r.Type), int(NotAllowed), int(RequireInterest))
		e.Int(2, int(r.Type))
		e.ranges(e.runs(r.Vendors))
	}
}

func (e *encoder) check(what string, v, lowest, highest int) bool {
	ok := v >= lowest && v <= highest
	if !ok && e.err == nil {
		e.err = fmt.Errorf("%s %d is not between %d and %d", what, v, lowest, highest)
	}
	return ok
}

func (e *encoder) number(what string, width, lowest, v int) {
	e.check(what, v, lowest, 1<<width-1)
	e.Int(width, v)
}

func (e *encoder) time(t time.Time) {
	deciseconds := t.UnixMilli() / 100
	if deciseconds>>36 != 0 && e.err == nil {
		e.err = errors.New("a date is not between 1970 and 2187")
	}
	e.Int64(36, deciseconds)
}

func (e *encoder) letters(code string) {
	e.Int(6, int(code[0]-'A'))
	e.Int(6, int(code[1]-'A'))
}

func (e *encoder) flags(what string, width int, ids []int) {
	for _, id := range ids {
		e.check(what, id, 1, width)
	}
	set := FlagsOf(ids...)
	for id := 1; id <= width; id++ {
		e.Bool(set.Has(id))
	}
}

// vendors writes a bit field or ranges, whichever is shorter.
func (e *encoder) vendors(ids []int) {
	runs := e.runs(ids)
	highest, rangeBits := 0, 12
	for _, run := range runs {
		highest = int(run.last)
		rangeBits += 1 + vendorBits
		if run.first != run.last {
			rangeBits += vendorBits
		}
	}
	e.Int(vendorBits, highest)
	e.Bool(rangeBits < highest)
	if rangeBits < highest {
		e.ranges(runs)
		return
	}
	for id := 1; id <= highest; id++ {
		e.Bool(runs.has(id))
	}
}

// runs groups vendor ids into ascending runs of neighbours.
func (e *encoder) runs(ids []int) spans {
	var runs spans
	for _, n := range slices.Sorted(slices.Values(ids)) {
		if !e.check("vendor id", n, 1, maxVendorID) {
			return nil
		}
		id := int32(n & maxVendorID)
		if last := len(runs) - 1; last >= 0 && id <= runs[last].last+1 {
			runs[last].last = id
		} else {
			runs = append(runs, span{id, id})
		}
	}
	return runs
}

func (e *encoder) ranges(runs spans) {
	e.number("number of vendor ranges", 12, 0, len(runs))
	for _, run := range runs {
		e.Bool(run.first != run.last)
		e.Int(vendorBits, int(run.first))
		if run.first != run.last {
			e.Int(vendorBits, int(run.last))
		}
	}
}
