package deep

import (
	"bytes"
	"encoding/json"
	"errors"
	"math"
	"reflect"

	"github.com/bidgate/bidgate/internal/jsonx"
)

var rawType = reflect.TypeFor[json.RawMessage]()

// Merge applies to current the changes that turned base into edited, and
// changes none of the three. The result shares the untouched parts of current,
// and nothing of edited.
//
// Structs merge by field and JSON objects by member. What was appended to a
// list is appended to current's; any other change to a list replaces it.
// A change that could not be written as JSON is an error.
func Merge[T any](current, base, edited T) (T, error) {
	err := merge(reflect.ValueOf(&current).Elem(), reflect.ValueOf(&base).Elem(), reflect.ValueOf(&edited).Elem())
	return current, err
}

// merge sets dst, and never writes through the pointers and slices in it.
func merge(dst, base, edited reflect.Value) error {
	if equal(base, edited) {
		return nil
	}
	switch {
	case dst.Kind() == reflect.Struct:
		for i := range dst.NumField() {
			if err := merge(dst.Field(i), base.Field(i), edited.Field(i)); err != nil {
				return err
			}
		}
		return nil
	case dst.Kind() == reflect.Pointer && !edited.IsNil() && edited.Elem().Kind() == reflect.Struct:
		own := shallowCopy(pointee(dst))
		dst.Set(own.Addr())
		return merge(own, pointee(base), edited.Elem())
	}

	if err := encodable(edited); err != nil {
		return err
	}
	own := cloneValue(edited)
	switch {
	case dst.Type() == rawType:
		dst.SetBytes(mergeJSON(dst.Bytes(), base.Bytes(), own.Bytes()))
	case dst.Kind() == reflect.Slice && extends(edited, base):
		full := dst.Slice3(0, dst.Len(), dst.Len())
		dst.Set(reflect.AppendSlice(full, own.Slice(base.Len(), own.Len())))
	default:
		dst.Set(own)
	}
	return nil
}

func pointee(p reflect.Value) reflect.Value {
	if p.IsNil() {
		return reflect.Zero(p.Type().Elem())
	}
	return p.Elem()
}

// extends reports whether list starts with the elements of prefix.
func extends(list, prefix reflect.Value) bool {
	return list.Len() >= prefix.Len() && equal(list.Slice(0, prefix.Len()), prefix)
}

func mergeJSON(current, base, edited json.RawMessage) json.RawMessage {
	merged, ok1 := object(current)
	before, ok2 := object(base)
	after, ok3 := object(edited)
	if !ok1 || !ok2 || !ok3 {
		return edited
	}
	for _, m := range before {
		if after.Get(m.Key) == nil && before.Get(m.Key) != nil {
			merged = merged.Without(m.Key)
		}
	}
	for _, m := range after {
		if old, now := before.Get(m.Key), after.Get(m.Key); now != nil && !bytes.Equal(old, now) {
			merged = merged.With(m.Key, mergeJSON(merged.Get(m.Key), old, now))
		}
	}
	if len(merged) == 0 {
		return edited
	}
	return merged.Bytes()
}

// object parses a JSON object, and takes nothing at all for an empty one.
func object(raw json.RawMessage) (jsonx.Object, bool) {
	if len(raw) == 0 {
		return nil, true
	}
	obj, err := jsonx.ParseObject(raw)
	return obj, err == nil
}

// Equal reports whether a and b hold the same data. An empty list equals a missing one.
func Equal[T any](a, b T) bool {
	return equal(reflect.ValueOf(&a).Elem(), reflect.ValueOf(&b).Elem())
}

func equal(a, b reflect.Value) bool {
	switch a.Kind() {
	case reflect.Struct:
		for i := range a.NumField() {
			if !equal(a.Field(i), b.Field(i)) {
				return false
			}
		}
		return true
	case reflect.Pointer:
		if a.IsNil() || b.IsNil() {
			return a.IsNil() == b.IsNil()
		}
		return a.Equal(b) || equal(a.Elem(), b.Elem())
	case reflect.Slice:
		if a.Len() != b.Len() {
			return false
		}
		if a.Type() == rawType {
			return bytes.Equal(a.Bytes(), b.Bytes())
		}
		for i := range a.Len() {
			if !equal(a.Index(i), b.Index(i)) {
				return false
			}
		}
		return true
	case reflect.Map, reflect.Interface:
		return reflect.DeepEqual(a.Interface(), b.Interface())
	}
	return a.Equal(b)
}

// encodable refuses the two things that the types allow and JSON does not.
func encodable(v reflect.Value) error {
	var err error
	switch v.Kind() {
	case reflect.Float32, reflect.Float64:
		if f := v.Float(); math.IsNaN(f) || math.IsInf(f, 0) {
			err = errors.New("a number is not finite")
		}
	case reflect.Pointer:
		err = encodable(v.Elem())
	case reflect.Struct:
		for i := 0; i < v.NumField() && err == nil; i++ {
			err = encodable(v.Field(i))
		}
	case reflect.Slice:
		if v.Type() == rawType {
			if v.Len() > 0 && jsonx.Check(v.Bytes()) != nil {
				return errors.New("an extension is not valid JSON")
			}
			return nil
		}
		for i := 0; i < v.Len() && err == nil; i++ {
			err = encodable(v.Index(i))
		}
	}
	return err
}
