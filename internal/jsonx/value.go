package jsonx

import (
	"encoding/json"
	"iter"
	"strconv"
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

// String returns the value of a raw string.
func String(raw []byte) (string, bool) {
	s := newScanner(raw)
	if s.peek() != '"' {
		return "", false
	}
	text, err := s.str()
	return text, err == nil
}

// Float returns the value of a raw number.
func Float(raw []byte) (float64, bool) {
	s := newScanner(raw)
	if c := s.peek(); c != '-' && c-'0' > 9 {
		return 0, false
	}
	text, err := s.number()
	if err != nil {
		return 0, false
	}
	f, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return 0, false
	}
	return f, true
}

// IsObjectOrEmpty reports whether a valid raw value, such as an ext, is an object, null or absent.
func IsObjectOrEmpty(raw []byte) bool { return isNull(raw) || isObject(raw) }

func isNull(raw []byte) bool { return len(raw) == 0 || string(raw) == "null" }

func isObject(raw []byte) bool {
	s := newScanner(raw)
	return s.peek() == '{'
}
