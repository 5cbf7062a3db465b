package privacy

import "math"

// A sectionSet is a set of GPP section ids.
type sectionSet [4]uint64

func sectionsOf(ids []int8) (set sectionSet) {
	for _, id := range ids {
		set[uint8(id)/64] |= 1 << (uint8(id) % 64)
	}
	return set
}

func (s sectionSet) has(id int) bool { return s[uint8(id)/64]&(1<<(uint8(id)%64)) != 0 }

// anyPositive reports whether a real section is listed. Clients send 0 and -1 for none.
func (s sectionSet) anyPositive() bool { return s[0]&^1|s[1] != 0 }

func (s sectionSet) meets(other sectionSet) bool {
	return s[0]&other[0]|s[1]&other[1]|s[2]&other[2]|s[3]&other[3] != 0
}

func (s sectionSet) ids() []int8 {
	var ids []int8
	for id := math.MinInt8; id <= math.MaxInt8; id++ {
		if s.has(id) {
			ids = append(ids, int8(id))
		}
	}
	return ids
}
