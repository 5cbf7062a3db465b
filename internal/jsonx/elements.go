package jsonx

import (
	"encoding/json"
	"iter"
)

// Elements yields the items of a raw array, up to any fault in it.
func Elements(raw []byte) iter.Seq[json.RawMessage] {
	return func(yield func(json.RawMessage) bool) {
		s := newScanner(raw)
		if s.peek() != '[' {
			return
		}
		for more, err := s.open(']'); more && err == nil; more, err = s.next(']') {
			if item, err := s.raw(); err != nil || !yield(item) {
				return
			}
		}
	}
}
