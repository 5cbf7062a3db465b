package tcf

import (
	"errors"
	"fmt"
	"math/bits"
	"strings"
	"time"

	"github.com/bidgate/bidgate/internal/privacy/sixbit"
)

// maxLength is the length of the longest string that Decode reads. Real ones are below 2 KB.
const maxLength = 16 << 10

// The types of segment, which are the first three bits of each.
const (
	segmentCore = iota
	segmentDisclosed
	segmentAllowed // retired
	segmentPublisher
)

var (
	errEmpty       = errors.New("the string is empty")
	errTooLong     = fmt.Errorf("the string is longer than %d characters", maxLength)
	errAlphabet    = errors.New("the string has a character that is not URL-safe base64")
	errVersion1    = errors.New("the string is TCF 1, which was retired in 2020")
	errVersion     = errors.New("the string is not TCF 2")
	errCoreShort   = errors.New("the core segment is cut short")
	errShort       = errors.New("a segment after the core is cut short")
	errRepeated    = errors.New("a segment is repeated")
	errListVersion = errors.New("the vendor list version is 0")
	errRange       = errors.New("a range of vendor ids is backwards or out of bounds")
	errRestriction = errors.New("a publisher restriction has an undefined purpose or type")
)

// Decode reads a TC string. Its cost grows with the length of the string, never with the ids or
// ranges that the string names. Errors do not quote the string.
//
// A fault anywhere fails the whole string: reading around it could lose a restriction.
func Decode(s string) (*Consent, error) {
	switch {
	case s == "":
		return nil, errEmpty
	case len(s) > maxLength:
		return nil, errTooLong
	}
	c := new(Consent)
	d := decoder{}
	for more := true; more; {
		var segment string
		segment, s, more = strings.Cut(s, ".")
		if !sixbit.Valid(segment) {
			return nil, errAlphabet
		}
		d.Reader, d.later = sixbit.NewReader(segment), len(s)*6
		if err := d.segment(c); err != nil {
			return nil, err
		}
	}
	return c, nil
}

type decoder struct {
	sixbit.Reader
	later int     // bits in the segments after this one
	seen  [8]bool // by segment type
	spare spans   // room for the ranges still to come, so that all share one allocation
}

func (d *decoder) segment(c *Consent) error {
	if !d.seen[segmentCore] {
		d.seen[segmentCore] = true
		err := d.core(c)
		if d.Short() {
			return errCoreShort
		}
		return err
	}
	kind := d.Int(3)
	var err error
	switch kind {
	case segmentDisclosed:
		c.DisclosedVendors, err = d.vendors()
	case segmentAllowed:
		_, err = d.vendors()
	case segmentPublisher:
		c.Publisher = d.publisher()
	}
	switch {
	case d.Short():
		return errShort
	case d.seen[kind]:
		return errRepeated
	}
	d.seen[kind] = true
	return err
}

func (d *decoder) core(c *Consent) (err error) {
	if version := d.Int(6); version == 1 {
		return errVersion1
	} else if version != 2 {
		return errVersion
	}
	c.Created, c.LastUpdated = d.time(), d.time()
	c.CMPID, c.CMPVersion, c.ConsentScreen = d.Int(12), d.Int(12), d.Int(6)
	c.Language = d.letters()
	c.VendorListVersion, c.PolicyVersion = d.Int(12), d.Int(6)
	c.ServiceSpecific, c.NonStandardTexts = d.Bool(), d.Bool()
	c.SpecialFeatures, c.PurposeConsents, c.PurposeInterests = d.flags(12), d.flags(24), d.flags(24)
	c.PurposeOneTreatment = d.Bool()
	c.PublisherCountry = d.letters()
	if c.VendorListVersion == 0 {
		return errListVersion
	}
	if c.VendorConsents, err = d.vendors(); err != nil {
		return err
	}
	if c.VendorInterests, err = d.vendors(); err != nil {
		return err
	}
	c.restrictions, err = d.restrictions()
	return err
}

func (d *decoder) publisher() PublisherPurposes {
	p := PublisherPurposes{Present: true}
	p.Consents, p.Interests = d.flags(24), d.flags(24)
	p.CustomPurposes = d.Int(6)
	p.CustomConsents, p.CustomInterests = d.flags(p.CustomPurposes), d.flags(p.CustomPurposes)
	return p
}

func (d *decoder) vendors() (Vendors, error) {
	highest, isRanges := d.Int(vendorBits), d.Bool()
	if !isRanges {
		v := Vendors{text: d.Text(), offset: d.Pos(), size: highest}
		d.Skip(highest)
		return v, nil
	}
	list, err := d.ranges(nil, 0, 1, highest)
	return Vendors{spans: d.keep(list)}, err
}

func (d *decoder) restrictions() (list spans, err error) {
	for n := d.Int(12); n > 0 && err == nil; n-- {
		purpose, kind := d.Int(6), RestrictionType(d.Int(2)&3)
		if purpose == 0 || kind > RequireInterest {
			return nil, errRestriction
		}
		// A restriction may span ids that no vendor has.
		list, err = d.ranges(list, restrictionBase(purpose, kind), 0, maxVendorID)
	}
	return d.keep(list), err
}

// ranges appends a counted run of ids and ranges, each between lowest and highest, moved up by base.
func (d *decoder) ranges(list spans, base, lowest, highest int) (spans, error) {
	n := d.Int(12)
	if n > 0 && list == nil {
		if d.spare == nil {
			const shortestEntry = 1 + vendorBits
			d.spare = make(spans, 0, (d.Left()+d.later)/shortestEntry)
		}
		list = d.spare
	}
	for ; n > 0; n-- {
		entry := d.Int(1 + vendorBits)
		first := entry & maxVendorID
		last := first
		if isRange := entry > maxVendorID; isRange {
			last = d.Int(vendorBits)
		}
		if d.Short() || first < lowest || last < first || last > highest {
			return nil, errRange
		}
		list = append(list, span{int32(base + first), int32(base + last)})
	}
	return list, nil
}

// keep finishes a list, and leaves the room after it for the next.
func (d *decoder) keep(list spans) spans {
	if len(list) == 0 {
		return nil
	}
	list = list.normalize()
	d.spare = list[len(list):]
	return list[:len(list):len(list)]
}

// flags reads a bit field of up to 63 bits, whose first bit is id 1.
func (d *decoder) flags(width int) Flags {
	high := width / 2
	field := d.Int64(high)<<(width-high) | d.Int64(width-high)
	return Flags(bits.Reverse64(uint64(field)) >> (64 - width))
}

func (d *decoder) time() time.Time {
	deciseconds := d.Int64(36)
	return time.UnixMilli(deciseconds * 100).UTC()
}

// letterPairs is "AAABAC...ZZ": a two-letter code is a slice of it, and so costs no allocation.
var letterPairs = func() string {
	var pairs []byte
	for a := byte('A'); a <= 'Z'; a++ {
		for b := byte('A'); b <= 'Z'; b++ {
			pairs = append(pairs, a, b)
		}
	}
	return string(pairs)
}()

// letters reads a two-letter code. No decision rests on one, so a bad code is only left empty.
func (d *decoder) letters() string {
	a, b := d.Int(6), d.Int(6)
	if a >= 26 || b >= 26 {
		return ""
	}
	return letterPairs[(a*26+b)*2:][:2]
}
