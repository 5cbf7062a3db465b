package config

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"pgregory.net/rapid"

	"github.com/bidgate/bidgate/internal/testrig/property"
)

func TestEncodings(t *testing.T) {
	const text = "datacenter: Köln 🏢\nport: 9\nstatus_response: |\n  a\n  b\n"
	for name, enc := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "UTF-8 with a mark": unicode.UTF8BOM,
		"UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16LE, bare": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "UTF-16BE, bare": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"UTF-32LE": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), "UTF-32BE": utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
	} {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			saved, err := enc.NewEncoder().String(strings.ReplaceAll(text, "\n", lineEnd))
			if err != nil {
				t.Fatal(err)
			}
			host := mustParse(t, saved)
			equal(t, name, []string{host.DataCenter, host.StatusResponse}, []string{"Köln 🏢", "a\nb\n"})
			equal(t, name, host.Locate("port").Line, 2)
		}
	}
	if _, err := DecodeText([]byte("\xff\xfea\x00b")); err == nil {
		t.Error("UTF-16 that is cut short was accepted")
	}
}

// anyJSON makes values whose keys are often real ones.
func anyJSON(depth int, keys []string) *rapid.Generator[any] {
	choices := []*rapid.Generator[any]{
		rapid.Just[any](nil), rapid.Bool().AsAny(), rapid.Float64Range(-1e9, 1e9).AsAny(), rapid.String().AsAny(),
	}
	if depth > 0 {
		inner := anyJSON(depth-1, keys)
		object := rapid.MapOfN(rapid.OneOf(rapid.SampledFrom(keys), rapid.String()), inner, 0, 6).AsAny()
		choices = append(choices, object, object, rapid.SliceOfN(inner, 0, 3).AsAny())
	}
	return rapid.OneOf(choices...)
}

func TestJSONReaderAgreesWithEncodingJSON(t *testing.T) {
	values := anyJSON(4, []string{"a", `"`, `\`})
	property.Check(t, func(t *rapid.T) {
		want := values.Draw(t, "value")
		text, _ := json.MarshalIndent(want, "", rapid.SampledFrom([]string{"", "\t"}).Draw(t, "indent"))
		root, err := parse("x.json", text)
		if err != nil {
			t.Fatal(err)
		}
		var got any
		if err := json.Unmarshal(root.appendJSON(nil), &got); err != nil || !reflect.DeepEqual(got, want) {
			t.Fatalf("%s came back as %s (%v)", text, root.appendJSON(nil), err)
		}
	})
}

func TestAnyDocumentGivesAValueOrAPlacedError(t *testing.T) {
	var keys []string
	for _, s := range settingsOf(reflect.TypeFor[Host](), "") {
		keys = append(keys, s.key, s.field.key)
	}
	documents := rapid.MapOf(rapid.SampledFrom(keys), anyJSON(2, keys))
	property.Check(t, func(t *rapid.T) {
		text, _ := json.Marshal(documents.Draw(t, "document"))
		variable := envPrefix + strings.ToUpper(asWords.Replace(rapid.SampledFrom(keys).Draw(t, "key"))) + "=" + rapid.String().Draw(t, "text")
		host, _, hostErr := Parse("pbs.yaml", text, []string{variable})
		account, _, accountErr := Default().ParseAccount("1.json", text)
		if (host == nil) == (hostErr == nil) || (account == nil) == (accountErr == nil) {
			t.Fatal("want either a value or an error")
		}
		for _, p := range append(ProblemsOf(hostErr), ProblemsOf(accountErr)...) {
			if p.File == "" || p.Message == "" {
				t.Fatalf("%#v lacks a file or a message", p)
			}
		}
	})
}
