package privacy

import (
	"encoding/json"

	"github.com/prebid/openrtb/v20/openrtb2"
)

// copies holds the scrubbed parts that one request's components share.
type copies struct {
	users   []*openrtb2.User
	devices memo[openrtb2.Device, *openrtb2.Device]
	geos    memo[openrtb2.Geo, *openrtb2.Geo]
	regs    memo[openrtb2.Regs, *openrtb2.Regs]
	sources memo[openrtb2.Source, *openrtb2.Source]
	eids    memo[openrtb2.EID, []openrtb2.EID]
	exts    memo[byte, json.RawMessage]
}

// maxCopies keeps the searches short for a request whose components share nothing.
const maxCopies = 32

// A copyKey names a part of a request by its address, and what it loses.
type copyKey[T any] struct {
	from   *T
	length int // of a slice
	remove Fields
}

// sliceKey returns the key of a slice that is not empty.
func sliceKey[T any](s []T, remove Fields) copyKey[T] { return copyKey[T]{&s[0], len(s), remove} }

type memo[T, V any] []memoEntry[T, V]

type memoEntry[T, V any] struct {
	key   copyKey[T]
	value V
}

// of returns the copy for key, which build makes the first time.
func (m *memo[T, V]) of(key copyKey[T], build func() V) V {
	for i := range *m {
		if (*m)[i].key == key {
			return (*m)[i].value
		}
	}
	value := build()
	if len(*m) < maxCopies {
		*m = append(*m, memoEntry[T, V]{key, value})
	}
	return value
}

// same reports whether two slices are one, or both empty.
func same[T any](a, b []T) bool { return len(a) == len(b) && (len(a) == 0 || &a[0] == &b[0]) }
