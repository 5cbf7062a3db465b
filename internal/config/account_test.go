package config

import (
	"encoding/json"
	"reflect"
	"testing"
)

const accountDefaults = `
account_defaults:
  debug_allow: false
  default_integration: host
  cookie_sync: {default_limit: 4, default_coop_sync: true, disabled_iframe_bidders: [a, b]}
  preferredmediatype: {a: video, b: banner}
  alternatebiddercodes: {enabled: true, bidders: {a: {enabled: true}, b: {enabled: true}}}
  gdpr: {enabled: true}
`

func TestAccountIsAMergePatch(t *testing.T) {
	host := mustParse(t, accountDefaults)
	account, warnings, err := host.ParseAccount("1.json", []byte(`{
		"Debug_Allow": null, "bid_rounding": true,
		"cookie_sync": {"default_coop_sync": false, "disabled_iframe_bidders": ["c"]},
		"preferredmediatype": {"A": "native", "b": null, "c": "audio"},
		"alternatebiddercodes": {"bidders": {"a": null, "b": {"allowedbiddercodes": ["x"]}}},
		"gdpr": null, "gvl-mapping": {"a": 1}}`))
	if err != nil || len(warnings) > 0 {
		t.Fatal(err, warnings)
	}
	equal(t, "null restores the built-in default", account.DebugAllow, true)
	equal(t, "inherited", account.DefaultIntegration, "host")
	equal(t, "rounding", account.BidRounding, "true")
	equal(t, "object", account.CookieSync, AccountCookieSync{DefaultLimit: 4, DefaultCoopSync: new(false), DisabledIFrameBidders: []string{"c"}})
	equal(t, "map", account.PreferredMediaType, map[string]string{"a": "native", "c": "audio"})
	equal(t, "raw", account.AlternateBidderCodes, json.RawMessage(`{"enabled":true,"bidders":{"b":{"enabled":true,"allowedbiddercodes":["x"]}}}`))
	equal(t, "privacy stays unmerged", string(account.PrivacyJSON), `{"gdpr":null,"gvl-mapping":{"a":1}}`)
	if !reflect.DeepEqual(host.AccountDefaults, mustParse(t, accountDefaults).AccountDefaults) {
		t.Error("the account changed the defaults")
	}
}

func TestAccountProblems(t *testing.T) {
	for _, c := range []struct{ json, err, warning string }{
		{json: "", err: "1.json:1: the file is empty; want JSON"},
		{json: "null", err: "1.json:1: want an object, got null"},
		{json: "[]", err: "1.json:1: want an object, got a list"},
		{json: "{\n\"id\": \"1\",\n}", err: "1.json:3: not valid JSON: invalid character '}' looking for beginning of object key string"},
		{json: "{\n\"disabled\": \"no\"}", err: `1.json:2: disabled: want true or false, got "no"`},
		{json: `{"price_floors": {"fetch": {"enabled": true, "period_sec": 99999}}}`, err: "1.json:1: price_floors.fetch: period_sec must be at least 1, and not above max_age_sec"},
		{json: `{"$schema": "x", "disable": true}`, warning: `1.json:1: disable: unknown key, ignored; did you mean "disabled"?`},
		{json: `{"events_enabled": true}`, warning: "1.json:1: events_enabled: only Prebid Server uses this key, and it is ignored here: use events.enabled"},
	} {
		_, warnings, err := Default().ParseAccount("1.json", []byte(c.json))
		equal(t, "error for "+c.json, ProblemsOf(err).Error(), c.err)
		equal(t, "warning for "+c.json, warnings.Error(), c.warning)
	}
}

func TestLocate(t *testing.T) {
	data := []byte("{\"a\": {\n\"b.c\": [\n1,\n{\"d\":\n2}]}}")
	for key, line := range map[string]int{"a": 1, "A.b.c": 2, "a.b.c[0]": 3, "a.b.c[1].d": 4, "a.b.c[7]": 2, "z": 0} {
		equal(t, key, Locate("x.json", data, key), Problem{File: "x.json", Line: line, Key: key})
	}
}
