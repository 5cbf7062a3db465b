package adapters_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/prebid/openrtb/v20/openrtb2"
	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/privacy/privacytest"
)

// marks are the values in markedRequest that a full denial must keep from every bidder.
var marks = []string{"MARK", "203.0.113.77", "7348", "48.85837", "2.29448", "1987"}

const markedRequest = `{"id": "req", "tmax": 900, "at": 1, "cur": ["USD"], "bcat": ["IAB25"], "badv": ["no.example"], %s, "imp": [%s],
	"device": {"ua": "Mozilla/5.0 (Linux; Android 14)", "ip": "203.0.113.77", "ipv6": "2001:db8:85a3:8d3:1319:8a2e:370:7348",
		"ifa": "MARK-ifa", "didsha1": "MARK-did", "dpidmd5": "MARK-dpid", "macsha1": "MARK-mac",
		"os": "android", "osv": "14", "make": "Acme", "model": "One", "language": "en", "devicetype": 4, "w": 412, "h": 915, "dnt": 0,
		"geo": {"country": "USA", "lat": 48.85837, "lon": 2.29448}, "ext": {"atts": 3}},
	"user": {"id": "MARK-id", "buyeruid": "MARK-buyeruid", "yob": 1987, "keywords": "MARK-keywords", "consent": "CONSENT",
		"data": [{"id": "MARK-data", "segment": [{"id": "MARK-segment"}]}], "geo": {"lat": 48.85837, "lon": 2.29448},
		"eids": [{"source": "ids.example", "uids": [{"id": "MARK-eid", "atype": 1}]}], "ext": {"data": {"likes": "MARK-likes"}}},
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

// requestsFor returns a marked request for each inventory and media type that
// the bidder takes, and for each inventory one with two imps that offer them all.
func requestsFor(t testing.TB, b *adapters.Bidder) map[string]*openrtb2.BidRequest {
	requests := map[string]*openrtb2.BidRequest{}
	imp := func(id string, media ...string) string {
		return fmt.Sprintf(markedImp, id, strings.Join(media, ","), b.ExampleParams())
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

// checkDenial runs the bidder under a full denial, after it has seen everything
// in the same auction, so that nothing remembered from that call can leak.
func checkDenial(t *testing.T, name string, b *adapters.Bidder, req *openrtb2.BidRequest) {
	env := newEnv()
	b.Calls(env, privacytest.Scrubbed(t, ownImps(req)), "")
	calls, errs, _ := b.Calls(env, privacy.DenyAll().Scrub(ownImps(req), privacy.Component{Name: b.Code}), "")
	failOnPanic(t, name+" under a full denial", errs)
	for _, call := range calls {
		sent := fmt.Sprint(call.URL, call.Headers, string(call.Body))
		for _, mark := range marks {
			if strings.Contains(sent, mark) {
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
		if !bytes.Contains(calls[0].Body, []byte(mark)) {
			t.Errorf("%s is not in %s", mark, calls[0].Body)
		}
	}
}
