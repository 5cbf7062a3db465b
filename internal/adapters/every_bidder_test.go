package adapters_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/prebid/openrtb/v20/openrtb2"
	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/adapters/params"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/privacy/privacytest"
)

// marks find what a full denial must keep from every bidder, even if a hook has
// rounded, escaped or recased it. None matches a time stamp or a random id.
var marks = []*regexp.Regexp{
	regexp.MustCompile(`(?i)MARK-`), regexp.MustCompile(`203\.0\.113\.77`), regexp.MustCompile(`370(:|%3A)7348`),
	regexp.MustCompile(`48\.858`), regexp.MustCompile(`2\.294`), regexp.MustCompile(`[:="]1987[^\w-]`),
}

const markedRequest = `{"id": "req", "tmax": 900, "at": 1, "cur": ["USD"], "bcat": ["IAB25"], "badv": ["no.example"], %s, "imp": [%s],
	"device": {"ua": "Mozilla/5.0 (Linux; Android 14)", "ip": "203.0.113.77", "ipv6": "2001:db8:85a3:8d3:1319:8a2e:370:7348",
		"ifa": "MARK-ifa", "didsha1": "MARK-did", "dpidmd5": "MARK-dpid", "macsha1": "MARK-mac",
		"didmd5": "MARK-did", "dpidsha1": "MARK-dpid", "macmd5": "MARK-mac",
		"os": "android", "osv": "14", "make": "Acme", "model": "One", "language": "en", "devicetype": 4, "w": 412, "h": 915, "dnt": 0,
		"geo": {"country": "USA", "city": "MARK-city", "zip": "MARK-zip", "metro": "MARK-metro", "lat": 48.85837, "lon": 2.29448}, "ext": {"atts": 3}},
	"user": {"id": "MARK-id", "buyeruid": "MARK-buyeruid", "yob": 1987, "keywords": "MARK-keywords", "consent": "CONSENT",
		"data": [{"id": "MARK-data", "segment": [{"id": "MARK-segment"}]}], "geo": {"lat": 48.85837, "lon": 2.29448},
		"eids": [{"source": "ids.example", "uids": [{"id": "MARK-eid", "atype": 1}]}], "customdata": "MARK-custom", "gender": "MARK-gender",
		"ext": {"data": {"likes": "MARK-likes", "keywords": "MARK-likes", "gaid": ["MARK-gaid"],
			"eids": [{"source": "own.example", "uids": [{"id": "MARK-own-eid"}]}]}}},
	"source": {"tid": "MARK-tid", "schain": {"complete": 1, "ver": "1.0", "nodes": [{"asi": "seller.example", "sid": "1", "hp": 1}]}},
	"regs": {"gdpr": 0, "us_privacy": "1YNN", "gpp": "DBABTA~1YNN", "gpp_sid": [6]},
	"ext": {"prebid": {"channel": {"name": "web", "version": "9"}}}}`

const markedImp = `{"id": %q, "tagid": "slot", "secure": 1, "bidfloor": 0.5, "bidfloorcur": "USD", %s,
	"pmp": {"deals": [{"id": "deal", "bidfloor": 1, "bidfloorcur": "EUR"}]},
	"ext": {"bidder": %s, "tid": "MARK-imp-tid", "gpid": "/1/slot", "data": {"pbadslot": "slot"}, "prebid": {"adunitcode": "top"}}}`

var places = map[string]string{
	"site": `"site": {"id": "s", "domain": "news.example", "page": "https://news.example/story", "ref": "https://ref.example/",
		"publisher": {"id": "pub"}, "content": {"language": "en"}, "ext": {"amp": 0}}`,
	"app":  `"app": {"id": "a", "name": "News", "bundle": "com.example.news", "storeurl": "https://store.example/news", "ver": "1", "publisher": {"id": "pub"}}`,
	"dooh": `"dooh": {"id": "d", "venuetype": ["airport"], "publisher": {"id": "pub"}}`,
}

var offers = map[string]string{
	"banner": `"banner": {"format": [{"w": 300, "h": 250}, {"w": 320, "h": 50}]}`,
	"video":  `"video": {"mimes": ["video/mp4"], "w": 640, "h": 480, "minduration": 5, "maxduration": 30, "protocols": [2, 3], "placement": 1, "plcmt": 1, "playbackmethod": [2]}`,
	"audio":  `"audio": {"mimes": ["audio/mp4"], "maxduration": 30, "protocols": [9]}`,
	"native": `"native": {"ver": "1.2", "request": "{\"ver\":\"1.2\",\"assets\":[{\"id\":1,\"required\":1,\"title\":{\"len\":90}},{\"id\":2,\"img\":{\"type\":3,\"w\":600,\"h\":300}}]}"}`,
}

var malformedAnswers = []string{
	``, `null`, `[]`, `[null]`, `[{}]`, `{}`, `7`, `"text"`, `{"seatbid":`, `<html>`, "\xff\x00",
	`{"seatbid": null, "ext": 7}`, `{"seatbid": []}`, `{"seatbid": [null, {}, {"bid": []}, {"bid": [null, {}]}]}`, `{"seatbid": {"bid": 1}}`,
	`{"cur": "", "ext": [], "seatbid": [{"ext": 1, "bid": [{"id": "b", "impid": "nobody's", "price": 1, "mtype": 2}]}]}`,
	`{"seatbid": [{"bid": [{"impid": "1", "price": -1, "mtype": 9, "adm": "%zz", "ext": null}, {"impid": "1", "cat": [], "adomain": [], "ext": []}]}]}`,
	`{"seatbid": [{"bid": [{"impid": "1", "price": 1, "mtype": 4, "adm": "{\"native\":", "ext": {"prebid": 7}}, {"impid": "2", "mtype": 4, "adm": "null"}]}]}`,
	`{"seatbid": [{"bid": [{"impid": "1", "price": 1e308, "mtype": 2, "ext": {"prebid": {"type": 1, "meta": [], "video": null}}}, {"impid": "", "mtype": 1, "ext": "x"}]}]}`,
}

// everyBidder loads the built-in bidders, with what a host would have to supply to enable each.
func everyBidder(t testing.TB) []*adapters.Bidder {
	settings := map[string]config.Adapter{}
	for _, b := range mustLoad(t, nil, "").All() {
		s := config.Adapter{PlatformID: "platform", AppSecret: "secret", XAPI: config.XAPI{Username: "u", Password: "p", Tracker: "t"}}
		if !b.Enabled {
			s.Disabled, s.Endpoint = new(false), "https://rtb.example.com/bid"
		}
		if b.Code == "triplelift_native" {
			s.ExtraInfo = `{"publisher_whitelist": ["pub"]}`
		}
		if settings[b.Code] = s; b.WhiteLabelOnly {
			s.AliasOf = b.Code
			settings[b.Code] = s
		}
	}
	return mustLoad(t, nil, encode(t, settings)).All()
}

// markedParams returns the example params, and a mark in each that is personal.
func markedParams(b *adapters.Bidder) json.RawMessage {
	return withMarks(b.ExampleParams(), b.Params().Params)
}

func withMarks(object json.RawMessage, properties []params.Param) json.RawMessage {
	for _, p := range properties {
		value := withMarks(jsonx.Get(object, p.Name), p.Properties)
		switch {
		case p.GoesWith == 0:
		case slices.Contains(p.Types, "string"):
			value = json.RawMessage(`"MARK-param"`)
		case slices.Contains(p.Types, "object"):
			value = json.RawMessage(`{"likes": ["MARK-param"]}`)
		default:
			value = json.RawMessage(`["MARK-param"]`)
		}
		if value != nil {
			object = jsonx.Set(object, value, p.Name)
		}
	}
	return object
}

// requestsFor returns a marked request for each inventory and media type that
// the bidder takes, and for each inventory one with two imps that offer them all.
func requestsFor(t testing.TB, b *adapters.Bidder) map[string]*openrtb2.BidRequest {
	requests := map[string]*openrtb2.BidRequest{}
	imp := func(id string, media ...string) string {
		return fmt.Sprintf(markedImp, id, strings.Join(media, ","), markedParams(b))
	}
	c := b.Capabilities
	for place, inventory := range map[string]*config.Inventory{"site": c.Site, "app": c.App, "dooh": c.DOOH} {
		if inventory == nil {
			continue
		}
		var all []string
		for _, media := range inventory.MediaTypes {
			all = append(all, offers[media])
			requests[place+" "+media] = decodeRequest(t, fmt.Sprintf(markedRequest, places[place], imp("1", offers[media])))
		}
		requests[place+" all"] = decodeRequest(t, fmt.Sprintf(markedRequest, places[place], imp("1", all...)+","+imp("2", all...)))
		bare := fmt.Sprintf(`{"id": "req", %q: {}, "imp": [{"id": "1", %q: {}, "ext": {"bidder": %s}}]}`, place, inventory.MediaTypes[0], b.ExampleParams())
		requests[place+" bare"] = decodeRequest(t, bare)
	}
	return requests
}

func TestEveryBidder(t *testing.T) {
	for _, b := range everyBidder(t) {
		t.Run(b.Code, func(t *testing.T) {
			checkExample(t, b)
			called, refusals := false, []string(nil)
			for name, req := range requestsFor(t, b) {
				calls, errs, _ := callsOf(t, b, newEnv(), req)
				failOnPanic(t, name, errs)
				called, refusals = called || len(calls) > 0, append(refusals, fmt.Sprint(name, errs))
				for _, call := range calls {
					checkCall(t, name, call)
					if req.User != nil {
						checkConsent(t, name, call)
					}
				}
				checkDenial(t, name, b, req)
			}
			if !called {
				t.Errorf("the example params %s make no call: %s", b.ExampleParams(), strings.Join(refusals, "; "))
			}
		})
	}
}

func failOnPanic(t *testing.T, input string, errs []error) {
	t.Helper()
	if errors.Is(errors.Join(errs...), adapters.ErrPanic) {
		t.Errorf("panic on %s", input)
	}
}

// checkExample holds the example params to the bidder's check and to its published schema.
func checkExample(t *testing.T, b *adapters.Bidder) {
	if err := b.CheckParams(b.ExampleParams()); err != nil {
		t.Errorf("example params %s: %v", b.ExampleParams(), err)
	}
	if err := schemaOf(t, b).Validate(decodeAny(t, b.ExampleParams())); err != nil {
		t.Errorf("example params %s: %v", b.ExampleParams(), err)
	}
}

func schemaOf(t testing.TB, b *adapters.Bidder) *jsonschema.Schema {
	compiler := jsonschema.NewCompiler()
	if err := compiler.AddResource("params.json", decodeAny(t, b.Schema())); err != nil {
		t.Fatal(err)
	}
	schema, err := compiler.Compile("params.json")
	if err != nil {
		t.Fatal(err)
	}
	return schema
}

func decodeAny(t testing.TB, raw []byte) any {
	v, err := jsonschema.UnmarshalJSON(bytes.NewReader(raw))
	if err != nil {
		t.Fatalf("%v in %s", err, raw)
	}
	return v
}

func checkCall(t *testing.T, name string, call *adapters.Call) {
	if _, err := http.NewRequest(call.Method, call.URL, nil); err != nil || strings.Contains(call.URL, "{{") {
		t.Errorf("%s: bad URL %s", name, call.URL)
	}
	if len(call.Body) > 0 && !json.Valid(call.Body) {
		t.Errorf("%s: the body is not JSON: %s", name, call.Body)
	}
	for _, answer := range malformedAnswers {
		bids, errs := call.Bids(http.StatusOK, []byte(answer))
		failOnPanic(t, name+" answered with "+answer, errs)
		if slices.Contains(bids, nil) {
			t.Errorf("%s: a nil bid from %s", name, answer)
		}
	}
}

func textOf(call *adapters.Call) string {
	return fmt.Sprint(call.URL, " ", call.Headers, string(call.Body))
}

// takesNoConsent lists the bidders whose protocols have no place for a TCF string. beachfront's has one only for video.
var takesNoConsent = []string{"adgeneration", "adquery", "beachfront", "eplanning", "flipp", "gamma", "kobler"}

// checkConsent fails if an edit or a hook has lost the consent string.
func checkConsent(t *testing.T, name string, call *adapters.Call) {
	if !strings.Contains(textOf(call), "CONSENT") && !slices.Contains(takesNoConsent, call.Bidder) {
		t.Errorf("%s: the consent string is not sent: %s", name, textOf(call))
	}
}

// checkDenial runs the bidder under a full denial, after it has seen everything
// in the same auction, so that nothing remembered from that call can leak.
func checkDenial(t *testing.T, name string, b *adapters.Bidder, req *openrtb2.BidRequest) {
	env := newEnv()
	b.Calls(env, privacytest.Scrubbed(t, ownImps(req)), "")
	calls, errs, _ := b.Calls(env, privacytest.DenyAll(t).Scrub(ownImps(req), privacy.Component{Name: b.Code}), "")
	failOnPanic(t, name+" under a full denial", errs)
	for _, call := range calls {
		sent := textOf(call)
		for _, mark := range marks {
			if mark.MatchString(sent) {
				t.Errorf("%s: %s is sent under a full denial: %s", name, mark, sent)
			}
		}
	}
}

// The marks must be ones that a bidder gets when nothing is denied, or their absence proves nothing.
func TestMarksReachAnAllowedBidder(t *testing.T) {
	b := compile(t, complete(""), nil)
	calls, _, _ := callsOf(t, b, newEnv(), requestsFor(t, b)["site banner"])
	for _, mark := range marks {
		if !mark.Match(calls[0].Body) {
			t.Errorf("%s is not in %s", mark, calls[0].Body)
		}
	}
}

func TestNoBidderMakesExtendedIDsThatAreDenied(t *testing.T) {
	for _, b := range everyBidder(t) {
		for name, req := range requestsFor(t, b) {
			if !strings.HasSuffix(name, " all") {
				continue
			}
			calls, _, _ := b.Calls(newEnv(), scrubWith(t, "transmitEids", false, req), "")
			for _, call := range calls {
				if strings.Contains(textOf(call), "MARK-eid") || jsonx.Get(call.Body, "user", "eids") != nil || jsonx.Get(call.Body, "user", "ext", "eids") != nil {
					t.Errorf("%s, %s: %s", b.Code, name, textOf(call))
				}
			}
		}
	}
}

// scrubWith scrubs a request under an account that decides one activity.
func scrubWith(t *testing.T, activity string, allowed bool, req *openrtb2.BidRequest) privacy.Scrubbed {
	account := fmt.Sprintf(`{"privacy": {"allowactivities": {%q: {"default": %t}}}}`, activity, allowed)
	return privacytest.Judge(t, account, privacy.Signals{GDPR: privacy.No}).Scrub(ownImps(req), privacy.Component{Name: "test"})
}
