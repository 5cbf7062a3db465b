package adapters_test

import (
	"cmp"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/testrig/property"
)

const paramsEverywhere = `
endpoint: "https://{{.Host}}.example.com/a/{{.Step}}/b?k={{.Value}}"
params: {host: string, text: string, steps: string}
macros: {Host: $param.host, Step: "s${param.text}", Value: $param.text}
path: $param.steps
query: {q: {present: $param.text}}
headers: {X-Text: $param.text}
`

func callWith(t testing.TB, b *adapters.Bidder, params map[string]string) ([]*adapters.Call, []error) {
	req := decodeRequest(t, fmt.Sprintf(`{"site": {}, "imp": [{"id": "1", "banner": {}, "ext": {"bidder": %s}}]}`, encode(t, params)))
	calls, errs, _ := callsOf(t, b, newEnv(), req)
	return calls, errs
}

func TestNoParamChangesTheShapeOfACall(t *testing.T) {
	b := compile(t, complete(paramsEverywhere), nil)
	fragments := rapid.SampledFrom([]string{"a", "b", "-", ".", "..", "/", `\`, "?", "&", "=", "#", "@", ":", ";", "%", "%2e", "%2F", " ", "\r\n", "\x00", "é", "{{.Host}}"})
	text := rapid.Map(rapid.SliceOfN(fragments, 0, 4), func(parts []string) string { return strings.Join(parts, "") })
	property.Check(t, func(rt *rapid.T) {
		params := map[string]string{"host": rapid.OneOf(rapid.Just("eu"), text).Draw(rt, "host"), "text": text.Draw(rt, "text")}
		calls, errs := callWith(t, b, params)
		if len(calls) == 0 {
			if len(errs) != 1 || params["host"] == "eu" {
				rt.Fatalf("no call, and errors %v", errs)
			}
			return
		}
		u, err := url.Parse(calls[0].URL)
		if err != nil {
			rt.Fatal(err)
		}
		if u.Host != params["host"]+".example.com" || u.User != nil || u.Fragment != "" || !calls[0].Guarded {
			rt.Errorf("the call moved: %s", calls[0].URL)
		}
		if strings.Count(u.EscapedPath(), "/") != 3 {
			rt.Errorf("the path has other steps: %s", calls[0].URL)
		}
		query := u.Query()
		if !slices.Equal(slices.Sorted(maps.Keys(query)), []string{"k", "q"}) || query.Get("k") != params["text"] || query.Get("q") != params["text"] {
			rt.Errorf("the query changed: %s", calls[0].URL)
		}
		if strings.ContainsAny(header(calls[0], "X-Text"), "\r\n\x00") {
			rt.Errorf("a header can be split: %q", calls[0].Headers)
		}
	})
}

func TestDeclaredPathStepsCannotClimb(t *testing.T) {
	b := compile(t, complete(paramsEverywhere), nil)
	for steps, want := range map[string]string{"x/y": "/b/x/y?", "x?y#z/%2e%2e": "/b/x%3Fy%23z/%252e%252e?", "..": "", "x/../y": "", "./x": ""} {
		calls, errs := callWith(t, b, map[string]string{"host": "eu", "text": "t", "steps": steps})
		if want == "" && (len(calls) != 0 || len(errs) != 1) || want != "" && (len(calls) != 1 || !strings.Contains(calls[0].URL, want)) {
			t.Errorf("%s: calls %v, errors %v; want %q", steps, calls, errs, want)
		}
	}
}

func TestAHostFromATableIsNotGuarded(t *testing.T) {
	b := compile(t, complete("endpoint: 'https://{{.Host}}/bid'\nparams: {r: string}\nmacros: {Host: {lookup: $param.r, in: {EU: eu.example.net}, else: example.com}}"), nil)
	calls, _ := callWith(t, b, map[string]string{"r": "other.example.org"})
	if len(calls) != 1 || calls[0].URL != "https://example.com/bid" || calls[0].Guarded {
		t.Errorf("got %+v", calls)
	}
}

// TestNoParamLeavesItsPlace gives each param of each bidder text that means something in a
// URL or a header. The bidder may refuse it, but a call must keep it as text.
func TestNoParamLeavesItsPlace(t *testing.T) {
	texts := []string{"other.example/", "other.example#", "a@other.example", "a&added=1", "a?added=1", "a/../b", "a\r\nAdded: 1"}
	for _, b := range everyBidder(t) {
		requests, scrub := requestsFor(t, b), allowAll(t)
		req := cmp.Or(requests["site all"], requests["app all"], requests["dooh all"])
		for _, param := range b.Params().Names() {
			for _, text := range texts {
				own := ownImps(req)
				for i := range own.Imp {
					own.Imp[i].Ext = jsonx.Set(own.Imp[i].Ext, jsonx.Quote(text), "bidder", param)
				}
				calls, _, _ := b.Calls(newEnv(), scrub(own), "")
				if i := slices.IndexFunc(calls, strayed); i >= 0 {
					t.Errorf("%s with %s %q calls %s with %q", b.Code, param, text, calls[i].URL, calls[i].Headers)
				}
			}
		}
	}
}

func strayed(call *adapters.Call) bool {
	u, err := url.Parse(call.URL)
	return err != nil || u.User != nil || u.Fragment != "" || strings.HasSuffix(u.Hostname(), "other.example") ||
		u.Query().Has("added") || strings.Contains(u.EscapedPath(), "/../") || strings.ContainsAny(fmt.Sprint(call.Headers), "\r\n")
}
