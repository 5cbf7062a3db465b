package jsonx

import (
	"encoding/json"
	"slices"
	"strings"
)

// An Object is a JSON object opened one level deep, in its own order.
//
// Its keys are unescaped and match without case, and an edit covers every
// repeat of a key, so a member cannot hide behind its spelling. Edits return a
// new Object and leave the old one alone.
type Object []Member

// A Member is one key of an Object, and its raw value.
type Member struct {
	Key   string
	Value json.RawMessage
}

// ParseObject opens raw. Nothing, or null, is the empty object, as is what
// comes with an error.
func ParseObject(raw []byte) (Object, error) {
	if isNull(raw) {
		return nil, nil
	}
	s := newScanner(raw)
	o, err := s.object()
	if err == nil {
		err = s.end()
	}
	if err != nil {
		return nil, err
	}
	return o, nil
}

// AppendMembers appends the members of a valid raw object to dst. With dst on
// the stack, many look-ups then cost one scan and no allocation.
func AppendMembers(dst Object, raw []byte) Object {
	s := newScanner(raw)
	_ = s.members(func(key string, value []byte) { dst = append(dst, Member{key, value}) }) // what is not an object has none
	return dst
}

func (s *scanner) object() (Object, error) {
	var buffer [16]Member
	found := Object(buffer[:0])
	err := s.members(func(key string, value []byte) { found = append(found, Member{key, value}) })
	o := make(Object, len(found))
	copy(o, found)
	return o, err
}

// members calls visit for each member of the object that starts here.
func (s *scanner) members(visit func(key string, value []byte)) error {
	if s.peek() != '{' {
		return s.mismatch("an object")
	}
	more, err := s.open('}')
	for ; more; more, err = s.next('}') {
		key, err := s.key()
		if err != nil {
			return err
		}
		value, err := s.raw()
		if err != nil {
			return Under(key, err)
		}
		visit(key, value)
	}
	return err
}

// Get returns the last value under key, or nil if there is none or it is null.
func (o Object) Get(key string) json.RawMessage {
	for i := len(o) - 1; i >= 0; i-- {
		if m := &o[i]; strings.EqualFold(m.Key, key) {
			if isNull(m.Value) {
				break
			}
			return m.Value
		}
	}
	return nil
}

// With returns o with value as the only one under key. An empty value removes the key.
func (o Object) With(key string, value json.RawMessage) Object {
	if len(value) == 0 {
		return o.Without(key)
	}
	edited := make(Object, 0, len(o)+1)
	for _, m := range o {
		if !strings.EqualFold(m.Key, key) {
			edited = append(edited, m)
		}
	}
	return append(edited, Member{key, value})
}

// Without returns o less these keys: o itself if it has none of them.
func (o Object) Without(keys ...string) Object {
	named := func(m Member) bool {
		return slices.ContainsFunc(keys, func(key string) bool { return strings.EqualFold(m.Key, key) })
	}
	if !slices.ContainsFunc(o, named) {
		return o
	}
	return slices.DeleteFunc(slices.Clone(o), named)
}

// Bytes encodes o. An object with no members is nil, so that an empty ext is left out.
func (o Object) Bytes() json.RawMessage {
	if len(o) == 0 {
		return nil
	}
	size := 1
	for _, m := range o {
		size += len(m.Key) + len(m.Value) + len(`,"":`)
	}
	return slices.Clip(o.Append(make([]byte, 0, size)))
}

// Append appends the encoding of o.
func (o Object) Append(dst []byte) []byte {
	start := len(dst)
	for _, m := range o {
		dst = appendRaw(appendKey(dst, m.Key), m.Value)
	}
	return enclose(dst, start, '{', '}')
}

// MarshalJSON lets encoding/json write an Object too.
func (o Object) MarshalJSON() ([]byte, error) { return o.Append(nil), nil }
