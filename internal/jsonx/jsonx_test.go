package jsonx_test

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"

	jsonpatch "github.com/evanphx/json-patch/v5"
	"github.com/google/go-cmp/cmp"
	"github.com/prebid/openrtb/v20/openrtb2"
	"pgregory.net/rapid"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/testrig/property"
)

// fill gives random values to some of the fields of v.
func fill(t *rapid.T, v reflect.Value, depth int) {
	switch {
	case v.Type() == reflect.TypeFor[json.RawMessage]():
		v.SetBytes(must(json.Marshal(document(t, 2, false))))
	case v.Kind() == reflect.String:
		v.SetString(rapid.String().Draw(t, "string") + string(rapid.SliceOfN(rapid.Byte(), 0, 2).Draw(t, "bytes")))
	case v.CanInt():
		v.SetInt(rapid.Int64().Draw(t, "int"))
	case v.CanFloat():
		v.SetFloat(rapid.Float64().Draw(t, "float"))
	case v.Kind() == reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(t, v.Elem(), depth)
	case v.Kind() == reflect.Slice:
		n := rapid.IntRange(0, 5).Draw(t, "length")
		v.Set(reflect.MakeSlice(v.Type(), n, n))
		for i := range n {
			fill(t, v.Index(i), depth)
		}
	case v.Kind() == reflect.Struct && depth > 0:
		for range 4 {
			fill(t, v.Field(rapid.IntRange(0, v.NumField()-1).Draw(t, "field")), depth-1)
		}
	}
}

func document(t *rapid.T, depth int, nulls bool) map[string]any {
	doc := map[string]any{}
	for range rapid.IntRange(0, 4).Draw(t, "members") {
		key := rapid.SampledFrom([]string{"a", "b", "A", "é\"", ""}).Draw(t, "key")
		switch kind := rapid.IntRange(0, 4).Draw(t, "kind"); {
		case kind == 0 && nulls:
			doc[key] = nil
		case kind == 1:
			doc[key] = []any{rapid.Float64().Draw(t, "number"), true}
		case kind > 2 && depth > 0:
			doc[key] = document(t, depth-1, nulls)
		default:
			doc[key] = rapid.String().Draw(t, "text")
		}
	}
	return doc
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func sameJSON(t rapid.TB, want, got []byte) {
	t.Helper()
	var w, g any
	if err := json.Unmarshal(got, &g); err != nil {
		t.Fatalf("%s: %v", got, err)
	}
	if err := json.Unmarshal(want, &w); err != nil {
		t.Fatalf("%s: %v", want, err)
	}
	if diff := cmp.Diff(w, g); diff != "" {
		t.Fatal(diff)
	}
}

func TestAgreesWithEncodingJSON(t *testing.T) {
	property.Check(t, func(t *rapid.T) {
		var request, want, got openrtb2.BidRequest
		fill(t, reflect.ValueOf(&request).Elem(), 4)
		standard := must(json.MarshalIndent(&request, "", " "))
		var memo jsonx.Memo
		for range 2 { // the second time from the memo
			sameJSON(t, standard, must(memo.Append(nil, &request)))
		}
		if err := json.Unmarshal(standard, &want); err != nil {
			t.Fatal(err)
		}
		if err := jsonx.Unmarshal(standard, &got); err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Fatal(diff)
		}
	})
}

type sample struct {
	S     string            `json:"s,omitempty"`
	I     int8              `json:"i,omitempty"`
	U     uint16            `json:"u,omitempty"`
	F     *float64          `json:"f"`
	B     bool              `json:"b,omitempty"`
	L     []string          `json:"l"`
	M     map[string]uint16 `json:"m,omitempty"`
	Any   any               `json:"any,omitempty"`
	Inner *sample           `json:"inner,omitempty"`
}

const sampleJSON = `{"s":"a\u00e9\ud83d\ude00\ud83d\n\\ long enough é", "I":-128,"u":7,"f":-1.5e+3,"b":true,"l":["x",""],"m":{"k":1},"any":[{}],"inner":{"\u0073":"y","f":null},"other":[false]}`

func compareWithStandard(t rapid.TB, data []byte) {
	if got, want := jsonx.Check(data) == nil, json.Valid(data); got != want {
		t.Fatalf("%q: valid is %v, want %v", data, got, want)
	}
	if members, err := jsonx.ParseObject(data); err != nil && members != nil {
		t.Fatalf("%q: ParseObject gives members, and %v", data, err)
	}
	var want, got sample
	wantErr, gotErr := json.Unmarshal(data, &want), jsonx.Unmarshal(data, &got)
	if (wantErr == nil) != (gotErr == nil) {
		t.Fatalf("%q: error %v, want %v", data, gotErr, wantErr)
	}
	if wantErr == nil {
		if diff := cmp.Diff(want, got); diff != "" {
			t.Fatalf("%q: %s", data, diff)
		}
		sameJSON(t, must(json.Marshal(want)), must(jsonx.Marshal(got)))
	}
}

func TestEveryDamagedByteReadsAsEncodingJSONDoes(t *testing.T) {
	for at := range len(sampleJSON) {
		compareWithStandard(t, []byte(sampleJSON[:at]))
		compareWithStandard(t, []byte(sampleJSON[:at]+sampleJSON[at+1:]))
		for _, c := range []byte("\"\\{}[],:0-.eu n\x00\x1f\xff") {
			compareWithStandard(t, []byte(sampleJSON[:at]+string([]byte{c})+sampleJSON[at+1:]))
		}
	}
}

func TestErrorsNameTheField(t *testing.T) {
	for body, want := range map[string]string{
		`{"imp":[{},{"banner":{"w":"wide"}}]}`: "imp[1].banner.w: must be an integer, not a string",
		`{"test":300}`:                         "test: is out of range",
		`{"tmax":1.5}`:                         "tmax: must be an integer",
		`{"site":{"page":"x}}`:                 "site.page: malformed JSON: it ends where a closing quote should follow",
		`[]`:                                   "must be an object, not an array",
		`{"ext":` + strings.Repeat("[", 600):   "ext: JSON is nested deeper than the limit of 512",
	} {
		if err := jsonx.Unmarshal([]byte(body), new(openrtb2.BidRequest)); err == nil || err.Error() != want {
			t.Errorf("%.40s: got %v, want %s", body, err, want)
		}
	}
}

func TestEmptyObjectsCannotClaimMuchMemory(t *testing.T) {
	imps := func(imp string) []byte { return []byte(`{"imp":[` + strings.Repeat(imp+",", 50_000) + `{}]}`) }
	for _, imp := range []string{`{}`, `{"video":{},"audio":{},"banner":{}}`} {
		if err := jsonx.Unmarshal(imps(imp), new(openrtb2.BidRequest)); err == nil || !strings.Contains(err.Error(), "too many values") {
			t.Errorf("%s: got %v", imp, err)
		}
	}
	const small = `{"id":"top-banner","tagid":"1","banner":{"w":300,"h":250},"ext":{"prebid":{"bidder":{"a":{}}}}}`
	if err := jsonx.Unmarshal(imps(small), new(openrtb2.BidRequest)); err != nil {
		t.Errorf("small imps are refused: %v", err)
	}
}

func TestShortDecimalsAreWrittenAsEncodingJSONDoes(t *testing.T) {
	property.Check(t, func(t *rapid.T) {
		f := float64(rapid.Int64Range(-1000, 1e13).Draw(t, "digits")) / rapid.SampledFrom([]float64{1, 10, 100, 1000, 10000}).Draw(t, "scale")
		if got, want := jsonx.AppendFloat(nil, f), must(json.Marshal(f)); string(got) != string(want) {
			t.Fatalf("got %s, want %s", got, want)
		}
	})
}

func TestTextRoundTrips(t *testing.T) {
	property.Check(t, func(t *rapid.T) {
		s := rapid.String().Draw(t, "s")
		var text jsonx.Text
		if err := jsonx.Unmarshal(must(json.Marshal(s)), &text); err != nil || text.String() != s {
			t.Fatalf("read %q, %v", text, err)
		}
		sameJSON(t, must(json.Marshal(s)), must(jsonx.Marshal(jsonx.TextOf(s))))
	})
}

// A full cookie that Prebid Server wrote must still fit when it is written again.
func TestNoCharacterIsWrittenLongerThanEncodingJSONDoes(t *testing.T) {
	for r := range rune(0x3000) {
		if got, want := jsonx.AppendString(nil, string(r)), must(json.Marshal(string(r))); len(got) > len(want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestEditsCoverEverySpelling(t *testing.T) {
	raw := []byte(`{"eids":1,"EIDS":2,"\u0065ids":3,"a":{"x":1,"y":2},"A":{"X":3},"keep":null}`)
	for _, c := range []struct {
		got  json.RawMessage
		want string
	}{
		{jsonx.Get(raw, "eids"), `3`},
		{jsonx.Get(raw, "keep"), ``},
		{jsonx.Get(raw, "eids", "deeper"), ``},
		{jsonx.Delete(raw, "eids"), `{"a":{"x":1,"y":2},"A":{"X":3},"keep":null}`},
		{jsonx.Delete(jsonx.Delete(raw, "eids"), "a", "x"), `{"a":{"y":2},"keep":null}`},
		{jsonx.Delete([]byte(`{"a":{"x":null}}`), "a", "x"), ``},
		{jsonx.Delete(raw, "absent"), string(raw)},
		{jsonx.Set(jsonx.Delete(raw, "a"), []byte(`9`), "eids", "n"), `{"keep":null,"eids":{"n":9}}`},
	} {
		if string(c.got) != c.want {
			t.Errorf("got %s, want %s", c.got, c.want)
		}
	}
}

func TestMergePatchAgreesWithJSONPatch(t *testing.T) {
	property.Check(t, func(t *rapid.T) {
		base, patch := must(json.Marshal(document(t, 3, false))), must(json.Marshal(document(t, 3, true)))
		sameJSON(t, must(jsonpatch.MergePatch(base, patch)), must(jsonx.MergePatch(base, patch)))
	})
}
