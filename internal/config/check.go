package config

import (
	"fmt"
	"net/url"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

type checker interface{ Check() error }

// check runs every Check method at or below v, which must be addressable. The
// keys of the problems are relative to v.
func check(v reflect.Value) Problems {
	var problems Problems
	under := func(key string, inner Problems) {
		for _, p := range inner {
			p.Key = joinKey(key, p.Key)
			problems = append(problems, p)
		}
	}
	switch shapeOf(v.Type()) {
	case pointerShape:
		if !v.IsNil() {
			return check(v.Elem())
		}
		return nil
	case listShape:
		for i := range v.Len() {
			if inner := check(v.Index(i)); inner != nil {
				under("["+strconv.Itoa(i)+"]", inner)
			}
		}
	case mapShape:
		for name, entry := range v.Seq2() {
			addressable := reflect.New(entry.Type()).Elem()
			addressable.Set(entry)
			under(fmt.Sprint(name), check(addressable))
		}
		slices.SortStableFunc(problems, func(a, b Problem) int { return strings.Compare(a.Key, b.Key) })
	case structShape:
		for _, f := range sectionOf(v.Type()).fields {
			under(f.key, check(v.FieldByIndex(f.index)))
		}
	}
	return append(problems, ownChecks(v)...)
}

// ownChecks runs the Check of v and those of the structs that it embeds. Go
// promotes a lone embedded method, so repeats are dropped.
func ownChecks(v reflect.Value) Problems {
	if v.Type().PkgPath() == "" || !v.CanInterface() {
		return nil
	}
	var problems Problems
	if c, ok := v.Addr().Interface().(checker); ok {
		problems = ProblemsOf(c.Check())
	}
	if v.Kind() != reflect.Struct {
		return problems
	}
	for _, i := range sectionOf(v.Type()).embedded {
		for _, p := range ownChecks(v.Field(i)) {
			if !slices.Contains(problems, p) {
				problems = append(problems, p)
			}
		}
	}
	return problems
}

// badURL reports whether a key that is set holds anything but an http or https URL.
func badURL(value string) bool {
	if value == "" {
		return false
	}
	u, err := url.Parse(value)
	return err != nil || u.Host == "" || u.Scheme != "http" && u.Scheme != "https"
}
