package config

import (
	"cmp"
	"encoding"
	"math"
	"net/netip"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"
)

// scalar sets v from n. If n does not fit, it says what would.
func (d *decoder) scalar(n *node, v reflect.Value, f *field) (want string) {
	isScalar := n.kind < listNode
	is := func(kind nodeKind) bool { return n.kind == kind || d.weak && isScalar }
	switch s := shapeOf(v.Type()); {
	case s == durationShape:
		duration, err := time.ParseDuration(n.text)
		if err != nil || duration < 0 {
			return "a duration such as 500ms, 30s or 2h"
		}
		v.SetInt(int64(duration))
	case s == textShape:
		err := v.Addr().Interface().(encoding.TextUnmarshaler).UnmarshalText([]byte(strings.TrimSpace(n.text)))
		if err != nil && v.Type() == reflect.TypeFor[netip.Prefix]() {
			return "a network such as 10.0.0.0/8"
		} else if err != nil {
			return "a valid value (" + err.Error() + ")"
		} else if !isScalar {
			return "a string"
		}
	case v.Kind() == reflect.Bool:
		truth, ok := booleans[strings.ToLower(strings.TrimSpace(n.text))]
		if !ok || !is(boolNode) {
			return "true or false"
		}
		v.SetBool(truth)
	case v.Kind() == reflect.String:
		if !is(stringNode) && !slices.Contains(f.enum, n.text) || !isScalar {
			return "a string"
		}
		return setString(cmp.Or(n.written, n.text), v, f)
	case !is(numberNode):
		return f.wantNumber(v)
	default:
		return setNumber(strings.TrimSpace(n.text), v, f)
	}
	return ""
}

// booleans holds the words of strconv and of YAML 1.1, which older versions of
// viper read.
var booleans = map[string]bool{
	"true": true, "t": true, "1": true, "yes": true, "y": true, "on": true,
	"false": false, "f": false, "0": false, "no": false, "n": false, "off": false,
}

func setString(text string, v reflect.Value, f *field) (want string) {
	if len(f.enum) > 0 {
		i := slices.IndexFunc(f.enum, func(allowed string) bool { return strings.EqualFold(allowed, text) })
		switch {
		case i >= 0:
			text = f.enum[i]
		case text == "":
			text = f.fallback
		default:
			return "one of " + strings.Join(f.enum, ", ")
		}
	}
	v.SetString(strings.Clone(text)) // The node's text would keep the whole file alive.
	return ""
}

func setNumber(text string, v reflect.Value, f *field) (want string) {
	number, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsNaN(number) || math.IsInf(number, 0) || !f.allows(number) {
		return f.wantNumber(v)
	}
	exact := number == math.Trunc(number) && math.Abs(number) <= 1<<53
	switch {
	case v.CanFloat():
		v.SetFloat(number)
	case v.CanInt() && exact && !v.OverflowInt(int64(number)):
		v.SetInt(int64(number))
	case v.CanUint() && exact && number >= 0 && !v.OverflowUint(uint64(number)):
		v.SetUint(uint64(number))
	case !exact:
		return f.wantNumber(v)
	default:
		return f.wantNumber(v) + " that fits in " + v.Kind().String()
	}
	return ""
}

func (f *field) allows(number float64) bool {
	if least, err := strconv.ParseFloat(f.min, 64); err == nil && number < least {
		return false
	}
	if most, err := strconv.ParseFloat(f.max, 64); err == nil && number > most {
		return false
	}
	return len(f.enum) == 0 || slices.Contains(f.enum, strconv.FormatFloat(number, 'f', -1, 64))
}

func (f *field) wantNumber(v reflect.Value) string {
	noun := "a whole number"
	if v.CanFloat() {
		noun = "a number"
	}
	switch {
	case len(f.enum) > 0:
		return "one of " + strings.Join(f.enum, ", ")
	case f.min != "" && f.max != "":
		return noun + " from " + f.min + " to " + f.max
	case f.min != "":
		return noun + " of at least " + f.min
	case f.max != "":
		return noun + " of at most " + f.max
	}
	return noun
}
