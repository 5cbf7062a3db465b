package adapters_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/privacy/privacytest"
	"github.com/bidgate/bidgate/internal/privacy/tcf"
)

const personalParams = `
params:
  slot: string
  likes: {type: string, personal: true, also: [hobbies]}
  about:
    also: [info]
    properties:
      page: string
      user: {personal: true, also: [visitor]}
      device: {type: [object, string], properties: {ifa: {personal: true}}}
  groups: {type: array, items: {type: object, properties: {members: {personal: true}}}}
  ids: {type: array, items: {personal: true}}
`

// sentWithUserData returns the calls for a request, as text, with transmitUfpd allowed or denied.
func sentWithUserData(t *testing.T, b *adapters.Bidder, who privacy.Component, allowed bool, req *openrtb2.BidRequest) string {
	t.Helper()
	account := fmt.Sprintf(`{"privacy": {"allowactivities": {"transmitUfpd": {"default": %t}}}}`, allowed)
	calls, errs, _ := b.Calls(newEnv(), privacytest.Judge(t, account, privacy.Signals{GDPR: privacy.No}).Scrub(ownImps(req), who), "")
	if len(calls) != 1 {
		t.Fatalf("allowed %t: %d calls, and errors %v", allowed, len(calls), errs)
	}
	return textOf(calls[0])
}

func TestPersonalParamsGoFromEveryPlace(t *testing.T) {
	b := compile(t, complete(personalParams), nil)
	const params = `{"slot": "KEPT", "likes": "MARK", "about": {"user": "MARK"}}`
	for name, exts := range map[string]struct{ imp, request string }{
		"the imp's params":             {`{"bidder": PARAMS}`, `{}`},
		"the imp's params, repeated":   {`{"Bidder": PARAMS, "bidder": PARAMS}`, `{}`},
		"the request's params":         {`{"bidder": {}}`, `{"prebid": {"bidderparams": PARAMS}}`},
		"the request's, repeated":      {`{"bidder": {}}`, `{"Prebid": {"bidderparams": PARAMS}, "prebid": {"BidderParams": PARAMS, "bidderparams": {}}}`},
		"under the bidder's key":       {`{"bidder": {}, "ACME": PARAMS, "acme": PARAMS}`, `{}`},
		"under an alias's key":         {`{"bidder": {}, "Second": PARAMS}`, `{"prebid": {"aliases": {"second": "acme"}}}`},
		"under an alias that was lost": {`{"bidder": {}, "Second": PARAMS}`, `{}`},
	} {
		t.Run(name, func(t *testing.T) {
			text := fmt.Sprintf(`{"site": {}, "imp": [{"id": "1", "banner": {}, "ext": %s}], "ext": %s}`, exts.imp, exts.request)
			req := decodeRequest(t, strings.ReplaceAll(text, "PARAMS", params))
			for _, allowed := range []bool{false, true} { // the denial must leave the shared request whole
				sent := sentWithUserData(t, b, privacy.Component{Name: "second", AliasOf: "acme"}, allowed, req)
				if strings.Contains(sent, "MARK") != allowed || !strings.Contains(sent, "KEPT") {
					t.Errorf("allowed %t: sent %s", allowed, sent)
				}
			}
		})
	}
}

func TestWhatIsLeftOfPersonalParams(t *testing.T) {
	b := compile(t, complete(personalParams), nil)
	for given, want := range map[string]string{
		`{"likes":1,"LIKES":2,"hobbies":3,"l\u0069kes":4}`:                       `{}`,
		`{"slot":"a","other":{"user":1},"user":2}`:                               `{"slot":"a","other":{"user":1},"user":2}`,
		`{"about":{"user":1,"page":"p","USER":2,"visitor":3,"\u0075ser":4}}`:     `{"about":{"page":"p"}}`,
		`{"about":{"user":1},"About":{"user":2},"info":{"Visitor":3,"likes":4}}`: `{"about":{},"About":{},"info":{"likes":4}}`,
		`{"about":{"device":{"ifa":1,"os":2}}}`:                                  `{"about":{"device":{"os":2}}}`,
		`{"groups":[{"name":1},{"members":[2]},{"Members":3,"name":4}]}`:         `{"groups":[{"name":1},{},{"name":4}]}`,
		`{"ids":[1,2],"groups":[]}`:                                              `{"groups":[]}`,
		// A value of another shape stays only if the file declares its type.
		`{"about":{"device":"phone"}}`:           `{"about":{"device":"phone"}}`,
		`{"about":{"device":[{"ifa":1}]}}`:       `{"about":{}}`,
		`{"about":"user=1","info":[{"user":1}]}`: `{}`,
		`{"groups":{"members":1}}`:               `{}`,
		`{"groups":[[{"members":1}],{"a":2}]}`:   `{"groups":[{"a":2}]}`,
	} {
		req := decodeRequest(t, `{"site": {}, "imp": [{"id": "1", "banner": {}, "ext": {"bidder":`+given+`}}]}`)
		if sent := sentWithUserData(t, b, privacy.Component{Name: b.Code}, false, req); !strings.Contains(sent, `"ext":{"bidder":`+want+`}`) {
			t.Errorf("%s: want %s in %s", given, want, sent)
		}
	}
}

func TestEachKindOfMarkGoesWithItsOwnFields(t *testing.T) {
	b := compile(t, complete(`
params:
  likes: {personal: true}
  open: {personal: false}
  app: {type: object, properties: {ifa: {personal: device_id}, geo: {personal: location}}}
  device: {personal: [device_id, location]}
`), nil)
	const given = `{"likes":1,"open":2,"app":{"ifa":3,"geo":4},"device":5}`
	denied := func(activity string) *privacy.Judge {
		return privacytest.Judge(t, `{"privacy": {"allowactivities": {"`+activity+`": {"default": false}}}}`, privacy.Signals{GDPR: privacy.No})
	}
	consent := tcf.MustEncode(tcf.Signals{VendorListVersion: 1, PurposeConsents: []int{2, 4}, SpecialFeatures: []int{1}, VendorConsents: []int{7}})
	for name, c := range map[string]struct {
		judge *privacy.Judge
		want  string
	}{
		"transaction ids": {denied("transmitTid"), given},
		"user data":       {denied("transmitUfpd"), `{"open":2,"app":{}}`},
		"location":        {denied("transmitPreciseGeo"), `{"likes":1,"open":2,"app":{"ifa":3}}`},
		"device ids":      {privacytest.Judge(t, "", privacy.Signals{Channel: privacy.App, GDPR: privacy.Yes, Consent: consent}), `{"likes":1,"open":2,"app":{"geo":4}}`},
	} {
		req := decodeRequest(t, `{"site": {}, "imp": [{"id": "1", "banner": {}, "ext": {"bidder":`+given+`}}]}`)
		calls, errs, _ := b.Calls(newEnv(), c.judge.Scrub(req, privacy.Component{Name: b.Code, VendorID: 7}), "")
		if len(calls) != 1 {
			t.Fatalf("%s: %d calls, and errors %v", name, len(calls), errs)
		}
		if sent := textOf(calls[0]); !strings.Contains(sent, `"ext":{"bidder":`+c.want+`}`) {
			t.Errorf("%s: want %s in %s", name, c.want, sent)
		}
	}
}

func TestAnUnreadableExtGoesWithUserData(t *testing.T) {
	b := compile(t, complete(personalParams), nil)
	req := decodeRequest(t, `{"site": {}, "imp": [{"id": "1", "banner": {}}]}`)
	req.Imp[0].Ext = json.RawMessage(`{oops, "bidder": {"likes": "MARK"}}`)
	req.Ext = json.RawMessage(`{"prebid": [{"bidderparams": {"likes": "MARK"}}]}`)
	calls, errs, _ := b.Calls(newEnv(), scrubWith(t, "transmitUfpd", false, req), "")
	if len(calls) != 1 {
		t.Fatalf("%d calls, and errors %v", len(calls), errs)
	}
	if body := string(calls[0].Body); strings.Contains(body, "MARK") || !json.Valid(calls[0].Body) {
		t.Errorf("sent %s", body)
	}
}

// Params are checked before the scrub, so a denial does not make them bad.
func TestARequiredPersonalParam(t *testing.T) {
	const file = "params: {visitor: {type: string, required: true, personal: true}}\n"
	req := decodeRequest(t, `{"site": {}, "imp": [{"id": "1", "banner": {}, "ext": {"bidder": {"visitor": "MARK"}}}]}`)
	b := compile(t, complete(file), nil)
	if sent := sentWithUserData(t, b, privacy.Component{Name: b.Code}, false, req); strings.Contains(sent, "MARK") {
		t.Errorf("sent %s", sent)
	}
	b = compile(t, complete(file+"request: [{require: param.visitor}]"), nil)
	if calls, errs, _ := b.Calls(newEnv(), scrubWith(t, "transmitUfpd", false, req), ""); len(calls) != 0 || len(errs) != 1 {
		t.Errorf("with require: %d calls, and errors %v", len(calls), errs)
	}
}

// Each of these reaches its bidder from some place, unless user data is denied.
func TestBuiltInPersonalParams(t *testing.T) {
	const text, list, object = `"MARK-param"`, `["MARK-param"]`, `{"likes": ["MARK-param"]}`
	const keywords = `{"supplier": [{"name": "likes", "topics": ["MARK-param"]}]}`
	builtIn := everyBidderWith(t, func(*config.Adapter) {})
	for code, values := range map[string]map[string]string{
		"adnuntius":     {"targeting.segments": list},
		"adprime":       {"audiences": list},
		"apacdex":       {"geo": object},
		"appnexus":      {"user": object, "app.device_id": object, "app.geo": object},
		"deepintent":    {"user": object},
		"feedad":        {"sdkOptions.advertising_id": text},
		"flipp":         {"userKey": text},
		"grid":          {"keywords.user": keywords},
		"lemmadigital":  {"latitude": text, "longitude": text},
		"madvertise":    {"age": text, "gender": text, "lat": text, "long": text},
		"resetdigital":  {"visitor": object, "latLong": list},
		"richaudience":  {"ifa": text},
		"rubicon":       {"visitor": object},
		"smaato":        {"app.ifa": text, "app.geo": object},
		"smartadserver": {"ckId": text},
		"trustx":        {"keywords.user": keywords},
		"zmaticoo":      {"user": object, "device": object},
	} {
		for path, value := range values {
			t.Run(code+"/"+path, func(t *testing.T) {
				b := builtIn.Lookup(code)
				params := jsonx.Set(b.ExampleParams(), json.RawMessage(value), strings.Split(path, ".")...)
				if err := b.CheckParams(params); err != nil {
					t.Fatal(err)
				}
				requests := requestsFor(t, b)
				req := cmp.Or(requests["site banner"], requests["app banner"])
				req.User = &openrtb2.User{}
				req.Ext = jsonx.Set(req.Ext, params, "prebid", "bidderparams")
				req.Imp[0].Ext = jsonx.Set(jsonx.Set(req.Imp[0].Ext, params, code), params, "bidder")
				for _, allowed := range []bool{true, false} {
					if sent := sentWithUserData(t, b, privacy.Component{Name: code}, allowed, req); strings.Contains(sent, "MARK-param") != allowed {
						t.Errorf("allowed %t: sent %s", allowed, sent)
					}
				}
			})
		}
	}
}
