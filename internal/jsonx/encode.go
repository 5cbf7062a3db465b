package jsonx

import (
	"bytes"
	"encoding/json"
	"errors"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unsafe"
)

// Marshal encodes v.
func Marshal(v any) ([]byte, error) { return Append(make([]byte, 0, 128), v) }

// Append appends the encoding of v. A pointer is cheaper to pass than a value.
func Append(dst []byte, v any) ([]byte, error) { return (*Memo)(nil).Append(dst, v) }

// AppendFloat appends a finite number in its shortest form.
func AppendFloat(dst []byte, f float64) []byte {
	// Most prices and floors have few decimals, and need no search for their shortest form.
	if millis := int64(f * 1000); millis > 0 && millis < 1e12 && float64(millis)/1000 == f {
		dst = strconv.AppendInt(dst, millis/1000, 10)
		if rest := millis % 1000; rest > 0 {
			dst = bytes.TrimRight(append(dst, '.', byte('0'+rest/100), byte('0'+rest/10%10), byte('0'+rest%10)), "0")
		}
		return dst
	}
	if size := math.Abs(f); size != 0 && (size < 1e-6 || size >= 1e21) {
		return strconv.AppendFloat(dst, f, 'e', -1, 64)
	}
	return strconv.AppendFloat(dst, f, 'f', -1, 64)
}

// An encoder appends values, and keeps the first error.
type encoder struct {
	memo *Memo
	err  error
}

func (e *encoder) root(dst []byte, v any) []byte {
	value := reflect.ValueOf(v)
	switch {
	case !value.IsValid() || value.Kind() == reflect.Pointer && value.IsNil():
		return append(dst, "null"...)
	case value.Kind() != reflect.Pointer:
		copied := reflect.New(value.Type())
		copied.Elem().Set(value)
		value = copied
	}
	return e.encode(dst, planOf(value.Type().Elem()), value.UnsafePointer())
}

func (e *encoder) encode(dst []byte, p *plan, from unsafe.Pointer) []byte {
	switch p.kind {
	case kindString:
		return AppendString(dst, *(*string)(from))
	case kindText:
		return append(append(append(dst, '"'), *(*string)(from)...), '"')
	case kindBool:
		return strconv.AppendBool(dst, *(*bool)(from))
	case kindInt:
		unused := 64 - 8*p.size
		return strconv.AppendInt(dst, int64(loadBits(from, p.size))<<unused>>unused, 10)
	case kindUint:
		return strconv.AppendUint(dst, loadBits(from, p.size), 10)
	case kindFloat:
		f := *(*float64)(from)
		if math.IsNaN(f) || math.IsInf(f, 0) {
			e.err = errors.New("jsonx: a number is not finite")
		}
		return AppendFloat(dst, f)
	case kindRaw:
		return appendRaw(dst, *(*[]byte)(from))
	case kindObject:
		return (*Object)(from).Append(dst)
	case kindPairs:
		return (*Pairs)(from).append(dst)
	case kindPointer, kindSlice:
		return e.encodeReference(dst, p, from)
	case kindMap:
		return e.encodeMap(dst, p, p.valueAt(from))
	case kindStruct:
		return e.encodeStruct(dst, p, from)
	default:
		data, err := json.Marshal(reflect.NewAt(p.typ, from).Interface())
		e.err = errors.Join(e.err, err)
		return append(dst, data...)
	}
}

func appendRaw(dst, raw []byte) []byte {
	if len(raw) == 0 {
		return append(dst, "null"...)
	}
	return append(dst, raw...)
}

func loadBits(from unsafe.Pointer, size uintptr) uint64 {
	switch size {
	case 1:
		return uint64(*(*uint8)(from))
	case 2:
		return uint64(*(*uint16)(from))
	case 4:
		return uint64(*(*uint32)(from))
	}
	return *(*uint64)(from)
}

// encodeReference appends a pointer or a slice, from the memo where it can.
func (e *encoder) encodeReference(dst []byte, p *plan, from unsafe.Pointer) []byte {
	target, count := *(*unsafe.Pointer)(from), 1
	if target == nil {
		return append(dst, "null"...)
	}
	if p.kind == kindSlice {
		count = (*sliceHeader)(from).len
	}
	remember := p.shared && e.memo != nil
	if remember {
		if known := e.memo.find(target, p, count); known != nil {
			return append(dst, known...)
		}
	}
	start := len(dst)
	if p.kind == kindPointer {
		dst = e.encode(dst, p.elem, target)
	} else {
		for i := range uintptr(count) {
			dst = e.encode(append(dst, ','), p.elem, unsafe.Add(target, i*p.elem.size))
		}
		dst = enclose(dst, start, '[', ']')
	}
	if remember && e.err == nil {
		e.memo.keep(target, p, count, dst[start:])
	}
	return dst
}

// enclose finishes an object or array whose items, from start on, each begin with a comma.
func enclose(dst []byte, start int, opener, closer byte) []byte {
	if len(dst) == start {
		return append(dst, opener, closer)
	}
	dst[start] = opener
	return append(dst, closer)
}

func (e *encoder) encodeStruct(dst []byte, p *plan, from unsafe.Pointer) []byte {
	start := len(dst)
	for i := range p.fields {
		f := &p.fields[i]
		at := unsafe.Add(from, f.offset)
		var empty bool
		switch f.probe {
		case probeByte:
			empty = *(*byte)(at) == 0
		case probeWord:
			empty = *(*uint64)(at) == 0
		case probeFloat:
			empty = *(*float64)(at) == 0
		case probeLength:
			empty = len(*(*string)(at)) == 0 // a slice keeps its length in the same place
		case probeSlow:
			v := f.plan.valueAt(at)
			empty = v.IsZero() || v.Kind() == reflect.Map && v.Len() == 0
		}
		if !empty {
			dst = e.encode(append(dst, f.label...), f.plan, at)
		}
	}
	return enclose(dst, start, '{', '}')
}

func (e *encoder) encodeMap(dst []byte, p *plan, from reflect.Value) []byte {
	if from.IsNil() {
		return append(dst, "null"...)
	}
	keys := from.MapKeys()
	slices.SortFunc(keys, func(a, b reflect.Value) int { return strings.Compare(a.String(), b.String()) })
	start, value := len(dst), reflect.New(p.elem.typ)
	for _, key := range keys {
		value.Elem().Set(from.MapIndex(key))
		dst = e.encode(appendKey(dst, key.String()), p.elem, value.UnsafePointer())
	}
	return enclose(dst, start, '{', '}')
}

// appendKey starts a member, for enclose.
func appendKey(dst []byte, key string) []byte {
	return append(AppendString(append(dst, ','), key), ':')
}
