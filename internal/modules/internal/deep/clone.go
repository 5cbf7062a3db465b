// Package deep copies and merges plain data: trees of structs, pointers, slices
// and maps, such as the OpenRTB types. It works by reflection, so that a field
// added to those types is covered without a change here.
package deep

import (
	"reflect"
	"sync"
)

// Clone returns a copy of v that shares no changeable memory with it.
func Clone[T any](v T) T {
	unshare(reflect.ValueOf(&v).Elem())
	return v
}

// unshare replaces everything that v points to with a copy.
func unshare(v reflect.Value) {
	switch v.Kind() {
	case reflect.Struct:
		for _, i := range sharingFields(v.Type()) {
			unshare(v.Field(i))
		}
	case reflect.Pointer:
		if !v.IsNil() {
			v.Set(cloneValue(v.Elem()).Addr())
		}
	case reflect.Slice:
		if v.IsNil() {
			return
		}
		own := reflect.MakeSlice(v.Type(), v.Len(), v.Len())
		reflect.Copy(own, v)
		if shares(v.Type().Elem()) {
			for i := range own.Len() {
				unshare(own.Index(i))
			}
		}
		v.Set(own)
	case reflect.Map:
		if v.IsNil() {
			return
		}
		own := reflect.MakeMapWithSize(v.Type(), v.Len())
		for key, value := range v.Seq2() {
			own.SetMapIndex(key, cloneValue(value))
		}
		v.Set(own)
	}
}

// cloneValue returns an addressable deep copy of v.
func cloneValue(v reflect.Value) reflect.Value {
	own := shallowCopy(v)
	unshare(own)
	return own
}

func shallowCopy(v reflect.Value) reflect.Value {
	own := reflect.New(v.Type()).Elem()
	own.Set(v)
	return own
}

// shares reports whether a plain assignment of this type can leave memory shared.
func shares(t reflect.Type) bool {
	k := t.Kind()
	return k == reflect.Struct || k == reflect.Pointer || k == reflect.Slice || k == reflect.Map
}

var fieldsByType sync.Map // reflect.Type to []int

// sharingFields lists the fields of a struct that unshare must visit.
func sharingFields(t reflect.Type) []int {
	if cached, ok := fieldsByType.Load(t); ok {
		return cached.([]int)
	}
	var fields []int
	for i := range t.NumField() {
		if f := t.Field(i); f.IsExported() && shares(f.Type) {
			fields = append(fields, i)
		}
	}
	fieldsByType.Store(t, fields)
	return fields
}
