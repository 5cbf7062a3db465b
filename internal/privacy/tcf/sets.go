package tcf

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/bidgate/bidgate/internal/privacy/sixbit"
)

// Flags is a set of purposes or special features, with ids from 1 to 64.
type Flags uint64

// FlagsOf returns the set of ids. It leaves out any that a Flags cannot hold.
func FlagsOf(ids ...int) Flags {
	var f Flags
	for _, id := range ids {
		if id >= 1 && id <= 64 {
			f |= 1 << (id - 1)
		}
	}
	return f
}

// Has reports whether id is in the set.
func (f Flags) Has(id int) bool { return id >= 1 && f>>(id-1)&1 == 1 }

// IDs lists the set in ascending order. The result is never nil.
func (f Flags) IDs() []int {
	ids := make([]int, 0, bits.OnesCount64(uint64(f)))
	for ; f != 0; f &= f - 1 {
		ids = append(ids, bits.TrailingZeros64(uint64(f))+1)
	}
	return ids
}

const (
	vendorBits  = 16
	maxVendorID = 1<<vendorBits - 1
)

// Vendors is a set of vendor ids. It keeps the form that the string gave it, so a wide range costs
// no more than a narrow one. The zero value is empty.
type Vendors struct {
	// A bit field: vendor n is bit offset+n-1 of text, for n up to size.
	text         string
	offset, size int
	// Or ranges.
	spans spans
}

// Has reports whether id is in the set. No set holds 0, the id of a component that has none.
func (v Vendors) Has(id int) bool {
	switch {
	case id < 1:
		return false
	case id <= v.size:
		return sixbit.Bit(v.text, v.offset+id-1)
	}
	return v.spans.has(id)
}

// Empty reports whether the set holds no vendor.
func (v Vendors) Empty() bool {
	for i := range v.size {
		if sixbit.Bit(v.text, v.offset+i) {
			return false
		}
	}
	return len(v.spans) == 0
}

// IDs lists the set in ascending order. The result is never nil.
func (v Vendors) IDs() []int {
	ids := []int{}
	for id := 1; id <= v.size; id++ {
		if v.Has(id) {
			ids = append(ids, id)
		}
	}
	for _, s := range v.spans {
		for id := max(s.first, 1); id <= s.last; id++ {
			ids = append(ids, int(id))
		}
	}
	return ids
}

// A span is the numbers from first to last, both included.
type span struct{ first, last int32 }

type spans []span

// normalize orders s and joins what overlaps, in place.
func (s spans) normalize() spans {
	byFirst := func(a, b span) int { return cmp.Compare(a.first, b.first) }
	if !slices.IsSortedFunc(s, byFirst) { // encoders write them in order
		slices.SortFunc(s, byFirst)
	}
	joined := s[:0]
	for _, next := range s {
		if n := len(joined); n > 0 && next.first <= joined[n-1].last {
			joined[n-1].last = max(joined[n-1].last, next.last)
		} else {
			joined = append(joined, next)
		}
	}
	return joined
}

// has searches normalized spans.
func (s spans) has(n int) bool {
	for len(s) > 0 {
		switch mid := len(s) / 2; {
		case n < int(s[mid].first):
			s = s[:mid]
		case n > int(s[mid].last):
			s = s[mid+1:]
		default:
			return true
		}
	}
	return false
}
