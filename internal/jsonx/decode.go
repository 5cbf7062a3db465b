package jsonx

import (
	"encoding/json"
	"errors"
	"reflect"
	"strconv"
	"strings"
	"unsafe"
)

// Unmarshal decodes data into what v points to. The result points into data.
// A fault in the document is an [*Error].
func Unmarshal(data []byte, v any) error { return UnmarshalDepth(data, v, defaultDepth) }

// UnmarshalDepth is Unmarshal with a limit on how deep the document may nest.
func UnmarshalDepth(data []byte, v any, maxDepth int) error {
	target := reflect.ValueOf(v)
	if target.Kind() != reflect.Pointer || target.IsNil() {
		return errors.New("jsonx: Unmarshal needs a pointer")
	}
	s := scanner{data: data, maxDepth: min(maxDepth, defaultDepth)}
	if err := s.decode(planOf(target.Type().Elem()), target.UnsafePointer()); err != nil {
		return err
	}
	return s.end()
}

// sliceHeader is the layout of every slice.
type sliceHeader struct {
	data     unsafe.Pointer
	len, cap int
}

// valueAt returns the value of the plan's type at an address.
func (p *plan) valueAt(at unsafe.Pointer) reflect.Value { return reflect.NewAt(p.typ, at).Elem() }

func (s *scanner) decode(p *plan, to unsafe.Pointer) (err error) {
	c := s.peek()
	if c == 'n' && p.kind != kindForeign {
		switch p.kind {
		case kindRaw, kindObject, kindPairs, kindPointer, kindSlice, kindMap:
			p.valueAt(to).SetZero()
		}
		return s.literal("null")
	}
	switch p.kind {
	case kindString:
		if c != '"' {
			return s.mismatch("a string")
		}
		*(*string)(to), err = s.str()
	case kindText:
		if c != '"' {
			return s.mismatch("a string")
		}
		var text []byte
		text, _, err = s.text()
		*(*string)(to) = view(text)
	case kindBool:
		if c != 't' && c != 'f' {
			return s.mismatch("true or false")
		}
		*(*bool)(to) = c == 't'
		return s.skip()
	case kindInt, kindUint, kindFloat:
		return s.decodeNumber(p, to)
	case kindRaw:
		*(*[]byte)(to), err = s.raw()
	case kindObject:
		*(*Object)(to), err = s.object()
	case kindPairs:
		*(*Pairs)(to), err = s.pairs()
	case kindPointer:
		pointer := (*unsafe.Pointer)(to)
		if *pointer == nil {
			if err := s.spend(p.elem.size); err != nil {
				return err
			}
			*pointer = reflect.New(p.elem.typ).UnsafePointer()
		}
		return s.decode(p.elem, *pointer)
	case kindSlice:
		return s.decodeSlice(p, to)
	case kindMap:
		return s.decodeMap(p, p.valueAt(to))
	case kindStruct:
		return s.decodeStruct(p, to)
	case kindForeign:
		return s.decodeForeign(p, to)
	}
	return err
}

func (s *scanner) decodeNumber(p *plan, to unsafe.Pointer) error {
	if c := s.peek(); c != '-' && c-'0' > 9 {
		if p.kind == kindFloat {
			return s.mismatch("a number")
		}
		return s.mismatch("an integer")
	}
	text, err := s.number()
	if err != nil {
		return err
	}
	var value uint64
	switch p.kind {
	case kindFloat:
		*(*float64)(to), err = strconv.ParseFloat(text, 64)
	case kindInt:
		var signed int64
		signed, err = strconv.ParseInt(text, 10, int(8*p.size))
		value = uint64(signed)
	default:
		value, err = strconv.ParseUint(text, 10, int(8*p.size))
	}
	switch {
	case err != nil && p.kind != kindFloat && strings.ContainsAny(text, ".eE"):
		return &Error{Problem: "must be an integer"}
	case err != nil:
		return &Error{Problem: "is out of range"}
	case p.kind == kindFloat:
	case p.size == 1:
		*(*uint8)(to) = uint8(value)
	case p.size == 2:
		*(*uint16)(to) = uint16(value)
	case p.size == 4:
		*(*uint32)(to) = uint32(value)
	default:
		*(*uint64)(to) = value
	}
	return nil
}

func (s *scanner) decodeStruct(p *plan, to unsafe.Pointer) error {
	if s.peek() != '{' {
		return s.mismatch("an object")
	}
	more, err := s.open('}')
	for ; more; more, err = s.next('}') {
		key, err := s.key()
		if err != nil {
			return err
		}
		f := p.field(key)
		if f == nil {
			if err := s.skip(); err != nil {
				return err
			}
		} else if err := s.decode(f.plan, unsafe.Add(to, f.offset)); err != nil {
			return Under(f.name, err)
		}
	}
	return err
}

func (s *scanner) decodeSlice(p *plan, to unsafe.Pointer) error {
	if s.peek() != '[' {
		return s.mismatch("an array")
	}
	list := (*sliceHeader)(to)
	*list = sliceHeader{data: unsafe.Pointer(&struct{}{})} // empty, not nil
	start := s.at
	more, err := s.open(']')
	for ; more; more, err = s.next(']') {
		if list.len == list.cap {
			room := s.growth(p.elem, list.len, s.at-start)
			if err := s.spend(uintptr(room) * p.elem.size); err != nil {
				return err
			}
			p.valueAt(to).Grow(room)
		}
		list.len++
		if err := s.decode(p.elem, unsafe.Add(list.data, uintptr(list.len-1)*p.elem.size)); err != nil {
			return underIndex(list.len-1, err)
		}
	}
	list.cap = list.len // so that an append never writes to shared memory
	return err
}

// growth says how many more items to make room for, given the bytes that those
// so far took. Large items, such as imps and bids, fill most of their document
// and are dear to copy, so their number is guessed from what is left of it.
func (s *scanner) growth(item *plan, count, bytes int) int {
	const large = 256
	if count == 0 {
		return 3
	}
	if item.size < large {
		return count
	}
	return min(max((len(s.data)-s.at)*count/bytes+1, count/4), 16*count)
}

// spend bounds the memory that a document may decode to. The two bytes of "{}"
// can stand for hundreds, while real OpenRTB takes about twice its length.
func (s *scanner) spend(bytes uintptr) error {
	const free, perByte = 4 << 20, 8
	if s.allocated += int(bytes); s.allocated > free+perByte*len(s.data) {
		return &Error{Problem: "has too many values for a document of its size"}
	}
	return nil
}

func (s *scanner) decodeMap(p *plan, to reflect.Value) error {
	if s.peek() != '{' {
		return s.mismatch("an object")
	}
	if to.IsNil() {
		to.Set(reflect.MakeMap(p.typ))
	}
	name, value := reflect.New(p.typ.Key()).Elem(), reflect.New(p.elem.typ).Elem()
	more, err := s.open('}')
	for ; more; more, err = s.next('}') {
		key, err := s.key()
		if err != nil {
			return err
		}
		value.SetZero()
		if err := s.decode(p.elem, value.Addr().UnsafePointer()); err != nil {
			return Under(key, err)
		}
		name.SetString(key)
		to.SetMapIndex(name, value)
	}
	return err
}

func (s *scanner) decodeForeign(p *plan, to unsafe.Pointer) error {
	raw, err := s.raw()
	if err != nil {
		return err
	}
	err = json.Unmarshal(raw, reflect.NewAt(p.typ, to).Interface())
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return &Error{Path: wrong.Field, Problem: "has the wrong type"}
	}
	if _, ours := errors.AsType[*Error](err); err != nil && !ours {
		return &Error{Problem: err.Error()}
	}
	return err
}
