package jsonx

import (
	"encoding/json"
	"strings"
)

// Get returns the value at a path of keys, which match as an [Object]'s do.
// It is nil if that is absent or null, or if a step is not an object.
func Get(raw []byte, path ...string) json.RawMessage {
	for _, want := range path {
		s := newScanner(raw)
		raw = nil
		if s.peek() != '{' {
			return nil
		}
		err := s.members(func(key string, value []byte) {
			if strings.EqualFold(key, want) {
				raw = value
			}
		})
		if err != nil {
			return nil
		}
	}
	if isNull(raw) {
		return nil
	}
	return raw
}

// Set returns a copy of raw with value at the path. A step that is missing, or
// is not an object, becomes one.
func Set(raw, value []byte, path ...string) json.RawMessage {
	if len(path) == 0 {
		return value
	}
	o, _ := ParseObject(raw)
	return o.With(path[0], Set(o.Get(path[0]), value, path[1:]...)).Bytes()
}

// Delete returns raw without the value at the path, under every spelling and
// repeat of each step. An object that this leaves empty goes too, so the result
// may be nil. If there is nothing to delete, the result is raw itself.
func Delete(raw []byte, path ...string) json.RawMessage {
	if len(path) == 0 {
		return nil
	}
	if !has(raw, path) {
		return raw
	}
	o, _ := ParseObject(raw)
	kept := o[:0]
	for _, m := range o {
		if strings.EqualFold(m.Key, path[0]) {
			m.Value = Delete(m.Value, path[1:]...)
		}
		if m.Value != nil {
			kept = append(kept, m)
		}
	}
	return kept.Bytes()
}

// has reports whether any repeat of any step leads to the path, null included.
func has(raw []byte, path []string) (found bool) {
	s := newScanner(raw)
	if s.peek() != '{' {
		return false
	}
	err := s.members(func(key string, value []byte) {
		found = found || strings.EqualFold(key, path[0]) && (len(path) == 1 || has(value, path[1:]))
	})
	return found && err == nil
}
