package deep

import (
	"encoding/json"
	"math"
	"reflect"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/prebid/openrtb/v20/openrtb2"
	"pgregory.net/rapid"

	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/testrig/property"
)

// scribble overwrites every value that can be reached from v, in place, and
// grows or cuts what it finds as pick decides.
func scribble(v reflect.Value, pick func(n int) int) {
	switch v.Kind() {
	case reflect.Struct:
		for i := range v.NumField() {
			if pick(2) == 1 {
				scribble(v.Field(i), pick)
			}
		}
	case reflect.Pointer:
		if v.IsNil() {
			v.Set(reflect.New(v.Type().Elem()))
		}
		scribble(v.Elem(), pick)
		if pick(8) == 0 {
			v.SetZero()
		}
	case reflect.Slice:
		if v.Type() == rawType {
			clear(v.Bytes())
			v.SetBytes([]byte{'[', "0123456789"[pick(10)], ']'})
			return
		}
		v.Set(reflect.Append(v, reflect.Zero(v.Type().Elem())))
		for i := range v.Len() {
			scribble(v.Index(i), pick)
		}
		if pick(8) == 0 {
			v.Set(v.Slice(1, v.Len()))
		}
	case reflect.String:
		v.SetString(v.String() + "x")
	case reflect.Int, reflect.Int8, reflect.Int64:
		v.SetInt(v.Int() + 1)
	case reflect.Float64:
		v.SetFloat(v.Float() + 1)
	}
}

func TestCopiesShareNothingAndMergeReproducesAnEdit(t *testing.T) {
	property.Check(t, func(t *rapid.T) {
		seed := rapid.Uint64().Draw(t, "seed")
		pick := func(n int) int {
			seed = seed*6364136223846793005 + 1442695040888963407
			return int(seed>>33) % n
		}
		encode := func(r *openrtb2.BidRequest) string {
			text, err := json.Marshal(r)
			if err != nil {
				t.Fatal(err)
			}
			return string(text)
		}
		base := new(openrtb2.BidRequest)
		scribble(reflect.ValueOf(base).Elem(), pick)
		before := encode(base)

		edited := Clone(base)
		scribble(reflect.ValueOf(edited).Elem(), pick)
		merged, err := Merge(base, base, edited)
		if err != nil || !Equal(merged, edited) {
			t.Fatalf("the merge is not the edit (%v): %s", err, cmp.Diff(edited, merged))
		}
		want := encode(merged)
		scribble(reflect.ValueOf(edited).Elem(), pick)
		if encode(base) != before || encode(merged) != want {
			t.Fatal("editing a copy changed its original, or an earlier merge")
		}
	})
}

// Clone and Merge skip or trip over the kinds below, so the types that they are used on must not grow one.
func TestTheTypesArePlainData(t *testing.T) {
	var walk func(reflect.Type)
	walk = func(typ reflect.Type) {
		switch typ.Kind() {
		case reflect.Struct:
			for field := range typ.Fields() {
				if !field.IsExported() {
					t.Errorf("%s has the unexported field %s", typ, field.Name)
				}
				walk(field.Type)
			}
		case reflect.Pointer, reflect.Slice:
			walk(typ.Elem())
		case reflect.Map, reflect.Interface, reflect.Array, reflect.Func, reflect.Chan:
			t.Errorf("%s is not plain data", typ)
		}
	}
	walk(reflect.TypeFor[openrtb2.BidRequest]())
	walk(reflect.TypeFor[ortb.Bid]())
}

func TestMergeKeepsAnEarlierChange(t *testing.T) {
	for _, c := range []struct{ name, base, current, edited, want string }{
		{"other fields", `{}`, `{"site":{"page":"p"}}`, `{"site":{"name":"n"}}`, `{"site":{"page":"p","name":"n"}}`},
		{"both append", `{"badv":["a"]}`, `{"badv":["a","b"]}`, `{"badv":["a","c"]}`, `{"badv":["a","b","c"]}`},
		{"a list is replaced", `{"badv":["a"]}`, `{"badv":["a","b"]}`, `{"badv":["c"]}`, `{"badv":["c"]}`},
		{"members", `{"ext":{"a":{"x":1},"b":2}}`, `{"ext":{"a":{"x":1,"y":2},"b":2}}`, `{"ext":{"a":{"x":1,"z":3}}}`, `{"ext":{"a":{"x":1,"y":2,"z":3}}}`},
		{"the last member goes", `{"ext":{"a":1}}`, `{"ext":{"a":1}}`, `{}`, `{}`},
	} {
		decode := func(text string) (r openrtb2.BidRequest) {
			if err := json.Unmarshal([]byte(text), &r); err != nil {
				t.Fatal(err)
			}
			return r
		}
		got, err := Merge(decode(c.current), decode(c.base), decode(c.edited))
		if diff := cmp.Diff(decode(c.want), got); err != nil || diff != "" {
			t.Errorf("%s: error %v, difference %s", c.name, err, diff)
		}
	}
}

func TestMergeRefusesWhatJSONCannotHold(t *testing.T) {
	for _, edited := range []openrtb2.BidRequest{
		{Ext: json.RawMessage(`{"a":`)},
		{Imp: []openrtb2.Imp{{BidFloor: math.NaN()}}},
		{Device: &openrtb2.Device{Geo: &openrtb2.Geo{Lat: new(math.Inf(1))}}},
	} {
		if _, err := Merge(openrtb2.BidRequest{}, openrtb2.BidRequest{}, edited); err == nil {
			t.Errorf("no error for %+v", edited)
		}
	}
}
