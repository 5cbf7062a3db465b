package adapters_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/adapters/hooks"
	"github.com/bidgate/bidgate/internal/config"
)

func TestBadFiles(t *testing.T) {
	for _, c := range readCases[struct{ File, Want string }](t, "testdata/bad_files.yaml") {
		if _, err := adapters.CompileFile(complete(c.File), server, nil); err == nil || !strings.Contains(err.Error(), c.Want) {
			t.Errorf("%s\n got: %v\nwant: %s", c.File, err, c.Want)
		}
	}
}

func TestBadSettingsNameTheirKeys(t *testing.T) {
	for settings, wants := range map[string][]string{
		`{"a": {"aliasOf": "generc"}, "b c": {"aliasOf": "generic"}, "kargo": {"endpointCompression": "zip"}}`: {
			`adapters.a.aliasOf: no bidder file defines "generc"; did you mean "generic"?`,
			"adapters.b c: ", "adapters.kargo.endpointCompression",
		},
		`{"a": {"aliasOf": "generic"}, "algorix": {"endpoint": "https://{{.SourceId}}/bid"}}`: {
			"adapters.a.endpoint: an enabled bidder needs one", "adapters.algorix.endpoint: a request fills {{.SourceId}}",
		},
	} {
		_, _, err := load(t, nil, settings)
		for _, want := range wants {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v, want %s", err, want)
			}
		}
	}
	if _, _, err := adapters.Load(config.HostAdapters{BiddersDir: "absent"}, server, hooks.All()); err == nil || !strings.Contains(err.Error(), "bidders_dir") {
		t.Errorf("a folder that is not there: %v", err)
	}
}

const family = `
gvlVendorID: 5
endpointCompression: GZIP
openrtb: {version: 2.6, gpp-supported: true}
userSync: {redirect: {url: "https://sync.example.com/r", userMacro: $UID}}
params: {id: {type: string, required: true}}
aliases:
  Child: {endpoint: "https://child.example.com", openrtb: {gpp-supported: false}}
  ownSync: {gvlVendorID: 6, userSync: {iframe: {url: "https://own.example.com/i"}}}
  asleep: {disabled: true, endpoint: "https://#{REGION}#.example.com"}
`

func TestAliasesAndSettings(t *testing.T) {
	catalog, warnings, err := load(t, map[string]string{
		"parent.yaml":         complete(family),
		"kargo.yml":           complete("gvlVendorID: 1"),
		"platforms/base.yaml": "params: {a: string, b: string}\noneOf: [[a], [b]]\ncapabilities: {app: {mediaTypes: [audio]}}",
		"onBase.yaml":         "platform: base\nendpoint: https://on.example.com",
		"ownParams.yaml":      "platform: teqblaze\nendpoint: https://on.example.com\nparams: {placementId: string, endpointId: string}",
		"notes.txt":           "not a bidder",
	}, `{"PARENT": {"endpoint": "https://host.example.com", "userSync": {"redirect": {"user_macro": "[ID]"}}},
		"mine": {"aliasOf": "Parent"}, "theirs": {"aliasOf": "child", "userSync": {"iframe": {"url": "https://t.example.com"}}},
		"openx": {"aliasOf": "generic", "endpoint": "http://127.0.0.1:1/x"}, "parrent": {"disabled": true},
		"asleep": {"endpoint": "https://eu.example.com"}, "teqblaze": {"endpoint": "https://eu.example.com"}}`)
	if err != nil {
		t.Fatal(err)
	}
	checkMessages(t, "warnings", warnings, []string{
		"adapters.asleep: it has an endpoint but is disabled by default",
		`adapters.parrent: ignored, since it is no bidder's code and has no aliasOf; did you mean "parent"?`,
		"adapters.teqblaze: it is called only through an alias",
	}, strings.Clone)

	for code, want := range map[string]map[string]any{
		"parent": {"Endpoint": "https://host.example.com", "Gzip": true, "UserSync.key": "parent", "UserSync.redirect.userMacro": "[ID]", "UserSync.redirect.url": "https://sync.example.com/r"},
		"CHILD": {
			"Code": "Child", "AliasOf": "parent", "GVLVendorID": 0, "OpenRTB26": true, "GPP": false, "Gzip": true,
			"UserSync.key": "parent", "UserSync.redirect.userMacro": "[ID]",
		},
		"ownsync":  {"Endpoint": "https://rtb.example.com/bid", "GVLVendorID": 6, "UserSync.key": "ownSync", "UserSync.redirect": nil},
		"asleep":   {"Enabled": false},
		"mine":     {"Endpoint": "https://host.example.com", "GVLVendorID": 0, "UserSync.key": "parent"},
		"theirs":   {"AliasOf": "parent", "Endpoint": "https://child.example.com", "UserSync.key": "theirs", "UserSync.redirect": nil},
		"openx":    {"AliasOf": "generic", "Enabled": true, "GVLVendorID": 0, "UserSync": nil, "Gzip": false},
		"kargo":    {"GVLVendorID": 1, "UserSync": nil},
		"onbase":   {"AliasOf": "", "Capabilities": map[string]any{"app": map[string]any{"mediaTypes": []string{"audio"}}}},
		"teqblaze": {"Enabled": false},
		"nuba":     {"Enabled": true, "WhiteLabelOnly": false},
	} {
		t.Run(code, func(t *testing.T) { checkAt(t, encode(t, catalog.Lookup(code)), want) })
	}
	for code, takesNoParams := range map[string]bool{"theirs": false, "onBase": false, "ownParams": true, "openx": true} {
		if err := catalog.Lookup(code).CheckParams([]byte("{}")); (err == nil) != takesNoParams {
			t.Errorf("%s with no params: %v", code, err)
		}
	}
	for code, want := range map[string]string{"Asleep": "disabled", "teqblaze": "only through its aliases", "YSSP": "yahooAds", "parent": "", "nobody": ""} {
		if why, known := catalog.Unavailable(code); known != (want != "") || !strings.Contains(why, want) {
			t.Errorf("Unavailable(%s) = %q, %v; want %q", code, why, known, want)
		}
		if catalog.IsCode(code) != (code != "nobody") {
			t.Errorf("IsCode(%s) is wrong", code)
		}
	}
}

func TestEveryPrebidCodeIsOursOrMissing(t *testing.T) {
	var empty adapters.Catalog
	if why, known := empty.Unavailable("OPENX"); !known || !strings.Contains(why, "not supported") || !slices.Contains(empty.Missing(), "openx") {
		t.Errorf("a catalog without openx says %q", why)
	}
	catalog := mustLoad(t, nil, "")
	for i, b := range catalog.All() {
		if b.Index != i || slices.Contains(catalog.Missing(), b.Code) {
			t.Errorf("%s has index %d at %d, or is listed as missing", b.Code, b.Index, i)
		}
	}
}

func TestTheFileInTheDocsMakesACall(t *testing.T) {
	page, err := os.ReadFile("../../docs/bidder-files.md")
	if err != nil {
		t.Fatal(err)
	}
	_, file, _ := strings.Cut(string(page), "```yaml\n")
	file, _, _ = strings.Cut(file, "```")
	calls, errs := callWith(t, compile(t, file, nil), map[string]string{"seat": "4217", "region": "EU"})
	if len(calls) != 1 || calls[0].URL != "https://eu.rtb.example.com/bid?seat=4217" {
		t.Errorf("calls %v, errors %v", calls, errs)
	}
}

func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		if _, _, err := adapters.Load(config.HostAdapters{}, server, hooks.All()); err != nil {
			b.Fatal(err)
		}
	}
}
