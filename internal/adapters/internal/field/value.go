// Package field reads and writes the parts of a request or a bid by paths that
// are compiled once. A write copies whatever it passes through.
package field

import (
	"bytes"
	"encoding/json"
	"math"
	"reflect"
	"strconv"
	"strings"

	"github.com/bidgate/bidgate/internal/jsonx"
)

// A Value is text, JSON or a typed field, converted only when a reader wants
// another form. The zero Value is missing.
type Value struct {
	form  form
	kept  bool
	text  string
	raw   json.RawMessage
	typed reflect.Value // never a pointer, a string or raw JSON
}

type form uint8

const (
	missing form = iota
	asText
	asJSON
	asTyped
)

var (
	rawType  = reflect.TypeFor[json.RawMessage]()
	textType = reflect.TypeFor[jsonx.Text]()
)

// Text makes a string value.
func Text(s string) Value { return Value{form: asText, text: s} }

// JSON makes a value of valid JSON. Nothing, or null, is missing.
func JSON(raw json.RawMessage) Value {
	raw = bytes.TrimSpace(raw)
	if len(raw) == 0 || raw[0] == 'n' {
		return Value{}
	}
	return Value{form: asJSON, raw: raw}
}

func valueOf(v reflect.Value) Value {
	if v.Kind() == reflect.Pointer {
		if v.IsNil() {
			return Value{}
		}
		v = v.Elem()
	}
	switch {
	case v.Type() == rawType:
		return JSON(v.Bytes())
	case v.Type() == textType:
		return Text(jsonx.Text(v.String()).String())
	case v.Kind() == reflect.String:
		return Text(v.String())
	case v.Kind() == reflect.Slice && v.IsNil():
		return Value{}
	}
	return Value{form: asTyped, typed: v}
}

// Kept returns a value that is written and sent even if it is empty.
func (v Value) Kept() Value {
	v.kept = v.form != missing
	return v
}

// Missing reports whether there is no value at all.
func (v Value) Missing() bool { return v.form == missing }

// Omitted reports whether the value is not to be written or sent.
func (v Value) Omitted() bool { return !v.kept && v.Empty() }

// Empty reports whether the value is missing, "", 0 or [].
func (v Value) Empty() bool {
	switch v.form {
	case asText:
		return v.text == ""
	case asTyped:
		if v.typed.Kind() == reflect.Slice {
			return v.typed.Len() == 0
		}
		return v.isNumber() && v.typed.IsZero()
	case asJSON:
		switch v.raw[0] {
		case '"':
			return len(v.raw) == 2
		case '[':
			return len(bytes.TrimSpace(v.raw[1:])) == 1
		case '0', '-':
			f, _ := v.Float()
			return f == 0
		}
		return false
	}
	return true
}

func (v Value) isNumber() bool {
	if v.form == asTyped {
		return v.typed.CanInt() || v.typed.CanFloat()
	}
	return v.form == asJSON && (v.raw[0] == '-' || '0' <= v.raw[0] && v.raw[0] <= '9')
}

// IsList reports whether the value is a list.
func (v Value) IsList() bool {
	return v.form == asJSON && v.raw[0] == '[' || v.form == asTyped && v.typed.Kind() == reflect.Slice
}

// IsObject reports whether the value is an object.
func (v Value) IsObject() bool {
	return v.form == asJSON && v.raw[0] == '{' || v.form == asTyped && v.typed.Kind() == reflect.Struct
}

// Items yields the items of a list, or else the value itself unless it is missing.
func (v Value) Items(yield func(Value) bool) {
	switch {
	case v.Missing():
	case !v.IsList():
		yield(v)
	case v.form == asTyped:
		for i := range v.typed.Len() {
			if !yield(valueOf(v.typed.Index(i))) {
				return
			}
		}
	default:
		for item := range jsonx.Elements(v.raw) {
			if !yield(JSON(item)) {
				return
			}
		}
	}
}

// String returns a string's text, a list's items joined by commas, and anything else as JSON.
func (v Value) String() string {
	switch {
	case v.form == missing || v.form == asText:
		return v.text
	case v.form == asTyped && v.typed.CanInt():
		return strconv.FormatInt(v.typed.Int(), 10)
	case v.form == asJSON && v.raw[0] == '"':
		s, _ := jsonx.String(v.raw)
		return s
	case v.IsList():
		return v.joined()
	}
	return string(v.JSON())
}

func (v Value) joined() string {
	var texts []string
	for item := range v.Items {
		if item.IsList() { // not followed, so that deep nesting costs nothing
			texts = append(texts, string(item.JSON()))
		} else {
			texts = append(texts, item.String())
		}
	}
	return strings.Join(texts, ",")
}

// Float returns a number, or a string that holds one, as a finite float.
func (v Value) Float() (float64, bool) {
	switch {
	case v.form == asTyped && v.typed.CanInt():
		return float64(v.typed.Int()), true
	case v.form == asTyped && v.typed.CanFloat():
		return v.typed.Float(), true
	case v.isNumber():
		return jsonx.Float(v.raw)
	case v.IsList() || v.IsObject():
		return 0, false
	}
	f, err := strconv.ParseFloat(v.String(), 64)
	if err != nil || math.IsNaN(f) || math.IsInf(f, 0) {
		return 0, false
	}
	return f, true
}

// Int returns a whole number, a string that holds one, or a boolean as 1 or 0.
func (v Value) Int() (int64, bool) {
	if v.form == asJSON && (v.raw[0] == 't' || v.raw[0] == 'f') {
		if v.raw[0] == 't' {
			return 1, true
		}
		return 0, true
	}
	f, ok := v.Float()
	if !ok || f != math.Trunc(f) {
		return 0, false
	}
	if math.Abs(f) < 1<<53 {
		return int64(f), true
	}
	n, err := strconv.ParseInt(v.String(), 10, 64) // a float would round it
	return n, err == nil
}

// Number returns the value as a JSON number, or a missing value if it holds none.
func (v Value) Number() Value {
	if v.isNumber() {
		return v
	}
	if n, ok := v.Int(); ok {
		return JSON(strconv.AppendInt(nil, n, 10))
	}
	if f, ok := v.Float(); ok {
		return JSON(jsonx.AppendFloat(nil, f))
	}
	return Value{}
}

// JSON returns the value as JSON, which the caller must not change, or nil if it is missing.
func (v Value) JSON() json.RawMessage {
	if v.form == missing || v.form == asJSON {
		return v.raw
	}
	return v.AppendJSON(make([]byte, 0, len(v.text)+8))
}

// AppendJSON appends the value as JSON.
func (v Value) AppendJSON(dst []byte) []byte {
	switch {
	case v.form == asText:
		return jsonx.AppendString(dst, v.text)
	case v.form == asJSON:
		return append(dst, v.raw...)
	case v.form == asTyped && v.typed.CanInt():
		return strconv.AppendInt(dst, v.typed.Int(), 10)
	case v.form == asTyped:
		if out, err := jsonx.Append(dst, v.typed.Addr().Interface()); err == nil {
			return out
		}
	}
	return append(dst, "null"...)
}

// At follows keys into a JSON value. In a list, a key is an index.
func (v Value) At(keys []string) Value {
	for _, key := range keys {
		if v.IsList() {
			v = v.item(key)
		} else {
			v = JSON(jsonx.Get(v.JSON(), key))
		}
	}
	return v
}

func (v Value) item(index string) Value {
	left, err := strconv.Atoi(index)
	if err == nil {
		for item := range v.Items {
			if left == 0 {
				return item
			}
			left--
		}
	}
	return Value{}
}
