package privacy_test

import (
	"encoding/json"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/privacy/privacytest"
)

var (
	alpha      = component("alpha")
	outOfScope = privacy.Signals{GDPR: privacy.No}
)

// denying returns an account that denies the activities to everyone, and only those.
func denying(activities ...string) string {
	controls := map[string]any{"transmitEids": map[string]bool{"default": true}}
	for _, name := range activities {
		controls[name] = map[string]bool{"default": false}
	}
	account, _ := json.Marshal(map[string]any{"privacy": map[string]any{"allowactivities": controls}})
	return string(account)
}

func parseRequest(t fataler, text string) *openrtb2.BidRequest {
	var req openrtb2.BidRequest
	return must(&req, json.Unmarshal([]byte(text), &req))(t)
}

func wantJSON(t *testing.T, got any, want string) {
	t.Helper()
	var gotValue, wantValue any
	must(0, json.Unmarshal(must(json.Marshal(got))(t), &gotValue))(t)
	must(0, json.Unmarshal([]byte(want), &wantValue))(t)
	if diff := cmp.Diff(wantValue, gotValue); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

// fieldClasses says, for every field of User, Device and Geo, which denial
// changes it. "" is kept. A field that a new OpenRTB release adds fails the
// test until someone decides, here and in the scrub, what becomes of it.
var fieldClasses = map[string]map[string]string{
	"User": {
		"transmitUfpd": "ID BuyerUID Yob Gender Keywords KwArray CustomData Data",
		"transmitEids": "EIDs",
		"by its parts": "Geo Ext",
		"":             "Consent",
	},
	"Device": {
		"transmitUfpd":       "IFA DIDSHA1 DIDMD5 DPIDSHA1 DPIDMD5 MACSHA1 MACMD5",
		"transmitPreciseGeo": "IP IPv6 Geo",
		"": "DNT Lmt UA SUA DeviceType Make Model OS OSV HWV H W PPI PxRatio JS GeoFetch FlashVer " +
			"Language LangB Carrier MCCMNC ConnectionType Ext",
	},
	"Geo": {
		"transmitPreciseGeo": "Lat Lon Accuracy IPService Metro City ZIP Ext",
		"":                   "Type LastFix Country Region RegionFIPS104 UTCOffset",
	},
}

// fill gives v a value that is not zero.
func fill(v reflect.Value) {
	switch {
	case v.Type() == reflect.TypeFor[json.RawMessage]():
		v.SetBytes([]byte(`{"data":{"a":1},"eids":[1],"other":1}`))
	case v.Kind() == reflect.String:
		v.SetString("203.0.113.77")
	case v.CanInt():
		v.SetInt(1)
	case v.CanFloat():
		v.SetFloat(1.2345)
	case v.Kind() == reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(v.Elem())
	case v.Kind() == reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		fill(v.Index(0))
	case v.Kind() == reflect.Struct:
		for i := range v.NumField() {
			fill(v.Field(i))
		}
	}
}

func TestEveryFieldIsClassed(t *testing.T) {
	// Each field stands alone in its request, so that no other field's removal carries it along.
	places := []struct {
		of    reflect.Type
		place func(*openrtb2.BidRequest) any
	}{
		{reflect.TypeFor[openrtb2.User](), func(r *openrtb2.BidRequest) any { return r.User }},
		{reflect.TypeFor[openrtb2.Device](), func(r *openrtb2.BidRequest) any { return r.Device }},
		{reflect.TypeFor[openrtb2.Geo](), func(r *openrtb2.BidRequest) any { return r.Device.Geo }},
	}
	for _, p := range places {
		for i := range p.of.NumField() {
			name := p.of.Field(i).Name
			class, classed := classOf(p.of.Name(), name)
			if !classed {
				t.Errorf("%s.%s is classed neither as kept nor as removed", p.of.Name(), name)
			}
			for _, denied := range []string{"transmitUfpd", "transmitEids", "transmitPreciseGeo", "transmitTid"} {
				req := &openrtb2.BidRequest{User: &openrtb2.User{}, Device: &openrtb2.Device{Geo: &openrtb2.Geo{}}}
				before := reflect.ValueOf(p.place(req)).Elem().Field(i)
				fill(before)
				scrubbed := newJudge(t, denying(denied), outOfScope).Scrub(req, alpha).Request()
				after := reflect.ValueOf(p.place(scrubbed)).Elem().Field(i)
				changed := !reflect.DeepEqual(before.Interface(), after.Interface())
				if class != "by its parts" && changed != (class == denied) {
					t.Errorf("%s.%s without %s: changed is %v", p.of.Name(), name, denied, changed)
				}
			}
		}
	}
}

func classOf(object, field string) (string, bool) {
	for class, fields := range fieldClasses[object] {
		if slices.Contains(strings.Fields(fields), field) {
			return class, true
		}
	}
	return "", false
}

func TestScrub(t *testing.T) {
	type scrubCase struct {
		Name                   string
		Deny                   []string
		Account, Request, Want json.RawMessage
		Text                   string // the request, where YAML cannot say it
		Signals                plainSignals
	}
	for _, c := range readCases[scrubCase](t, "testdata/scrub.yaml") {
		t.Run(c.Name, func(t *testing.T) {
			if c.Account == nil {
				c.Account = []byte(denying(c.Deny...))
			}
			if c.Signals.TCF == nil {
				c.Signals.GDPR = new(0)
			}
			text := c.Text + string(c.Request)
			req := parseRequest(t, text)
			got := newJudge(t, string(c.Account), c.Signals.signals(t)).Scrub(req, alpha).Request()
			wantJSON(t, got, string(must(json.Marshal(parseRequest(t, string(c.Want))))(t)))
			if !reflect.DeepEqual(req, parseRequest(t, text)) {
				t.Error("the request was edited")
			}
		})
	}
}

func TestPositionsAreTruncatedAsDecimals(t *testing.T) {
	policy := compile(t, newEngine(t, nil), nil, []byte(denying("transmitPreciseGeo")))
	for hundredths := -18000; hundredths <= 18000; hundredths += 7 {
		short := strconv.FormatFloat(float64(hundredths)/100, 'f', 2, 64)
		want := must(strconv.ParseFloat(short, 64))(t)
		longer := must(strconv.ParseFloat(short+"9999", 64))(t)
		judge, _, err := policy.Read(outOfScope)
		req := &openrtb2.BidRequest{Device: &openrtb2.Device{Geo: &openrtb2.Geo{Lat: &want, Lon: &longer}}}
		if geo := must(judge, err)(t).Scrub(req, alpha).Request().Device.Geo; *geo.Lat != want || *geo.Lon != want {
			t.Fatalf("%v and %v became %v and %v", want, longer, *geo.Lat, *geo.Lon)
		}
	}
}

const fullRequest = `{
	"id": "r",
	"imp": [{"id": "1", "ext": {"gpid": "g", "tid": "imp-tid"}}],
	"source": {"tid": "source-tid"},
	"regs": {"us_privacy": "1YNN"},
	"device": {"ua": "ua", "ip": "203.0.113.77", "ifa": "ifa", "geo": {"lat": 52.5218, "lon": 13.4324, "city": "Berlin", "country": "DEU"}},
	"user": {"id": "u", "yob": 1987, "data": [{"id": "old"}], "geo": {"lat": 1.2345},
		"eids": [{"source": "a.example", "uids": [{"id": "a"}]}], "ext": {"data": {"plan": "gold"}, "other": 1}}
}`

var transmits = []string{"transmitUfpd", "transmitEids", "transmitPreciseGeo", "transmitTid"}

func TestScrubSharesWhatItCan(t *testing.T) {
	req := parseRequest(t, fullRequest)
	if newJudge(t, "", outOfScope).Scrub(req, alpha).Request() != req {
		t.Error("a request that loses nothing was copied")
	}
	if got := newJudge(t, denying("transmitEids"), outOfScope).Scrub(req, alpha).Request(); got.Device != req.Device ||
		got.Source != req.Source || got.Regs != req.Regs || got.User.Geo != req.User.Geo {
		t.Error("a part that loses nothing was copied")
	}

	judge := newJudge(t, denying(transmits...), outOfScope)
	first := judge.Scrub(req, alpha).Request()
	other, user := *req, *req.User
	user.BuyerUID, other.User = "beta's", &user
	second := judge.Scrub(&other, component("beta")).Request()
	if first.User != second.User || first.Device != second.Device || first.Source != second.Source {
		t.Error("bidders that lose the same do not share one copy")
	}
	if judge.Scrub(first, alpha).Request() != first {
		t.Error("a scrubbed request was copied again")
	}
}

func TestDenyAllLeavesNothingPersonal(t *testing.T) {
	judge := privacytest.DenyAll(t)
	wantJSON(t, judge.Scrub(parseRequest(t, fullRequest), alpha).Request(), `{
		"id": "r", "imp": [{"id": "1", "ext": {"gpid": "g"}}], "source": {}, "regs": {"us_privacy": "1YNN"},
		"device": {"ua": "ua", "ip": "203.0.113.0", "geo": {"country": "DEU"}}, "user": {"ext": {"other": 1}}}`)
	if d := judge.Explain(privacy.FetchBids, alpha); d.Allowed || d.Reason != "activity_default" {
		t.Errorf("got %+v", d)
	}
}

func TestApply(t *testing.T) {
	addData := func(r *openrtb2.BidRequest) {
		r.User.Data = append(r.User.Data, openrtb2.Data{ID: "new"})
		r.User.Ext = []byte(`{"data":{"plan":"lead","age":3},"other":2}`)
	}
	for name, c := range map[string]struct {
		deny []string
		edit func(view *openrtb2.BidRequest)
		want func(original *openrtb2.BidRequest)
	}{
		"an edit elsewhere loses nothing": {transmits,
			func(r *openrtb2.BidRequest) { r.Device.UA, r.Device.Geo.Region, r.User.Consent = "new", "BE", "c" },
			func(r *openrtb2.BidRequest) { r.Device.UA, r.Device.Geo.Region, r.User.Consent = "new", "BE", "c" }},
		"what was hidden cannot be overwritten": {transmits,
			func(r *openrtb2.BidRequest) {
				r.User.ID, r.Device.IFA, r.Device.IP, r.Device.Geo.City, r.Source.TID = "x", "x", "x", "x", "x"
				r.Imp[0].Ext = []byte(`{"gpid":"g","TID":"x"}`)
			},
			func(*openrtb2.BidRequest) {}},
		"or removed": {transmits,
			func(r *openrtb2.BidRequest) { r.User, r.Device, r.Source = nil, nil, nil },
			func(r *openrtb2.BidRequest) {
				r.Device.UA, r.Device.Geo.Country, r.User.Ext = "", "", []byte(`{"data":{"plan":"gold"}}`)
			}},
		"additions join what was hidden": {transmits,
			func(r *openrtb2.BidRequest) { addData(r); r.User.EIDs = []openrtb2.EID{{Source: "b.example"}} },
			func(r *openrtb2.BidRequest) {
				addData(r)
				r.User.EIDs = append(r.User.EIDs, openrtb2.EID{Source: "b.example"})
				r.User.Ext = []byte(`{"data":{"plan":"gold","age":3},"other":2}`)
			}},
		"what was seen can be changed": {nil, addData, addData},
		"user data needs enrichUfpd": {[]string{"enrichUfpd"}, addData,
			func(r *openrtb2.BidRequest) { r.User.Ext = []byte(`{"data":{"plan":"gold"},"other":2}`) }},
		"also under a repeated key": {[]string{"enrichUfpd"},
			func(r *openrtb2.BidRequest) {
				r.User.Ext = []byte(`{"DATA":{"x":1},"data":{"plan": "gold"},"d\u0061ta":{"x":1},"other":1}`)
			},
			func(*openrtb2.BidRequest) {}},
	} {
		t.Run(name, func(t *testing.T) {
			judge, original := newJudge(t, denying(c.deny...), outOfScope), parseRequest(t, fullRequest)
			view := judge.Scrub(original, component("rtd/m"))
			edited := parseRequest(t, string(must(json.Marshal(view.Request()))(t)))
			c.edit(edited)
			want := parseRequest(t, fullRequest)
			c.want(want)
			wantJSON(t, judge.Apply(view, edited), string(must(json.Marshal(want))(t)))
			wantJSON(t, original, fullRequest)
		})
	}
}

// BenchmarkAuction reads a TCF string, then decides and scrubs for eight bidders.
func BenchmarkAuction(b *testing.B) {
	for name, purposes := range map[string][]int{"all allowed": everyPurpose, "all scrubbed": {2}} {
		b.Run(name, func(b *testing.B) {
			engine, _, err := privacy.NewEngine(privacytest.Host(), privacy.Options{Lists: vendorLists})
			policy := compile(b, must(engine, err)(b), nil, nil)
			consent := plainTCF{Purposes: purposes, Vendors: []int{11}}
			if len(purposes) > 1 {
				consent.Features = []int{1}
			}
			signals, req := privacy.Signals{GDPR: privacy.Yes, Consent: consent.String()}, parseRequest(b, fullRequest)
			var bidders []privacy.Component
			for i := range 8 {
				bidders = append(bidders, privacy.Component{Name: fmt.Sprint("bidder", i), VendorID: 11})
			}
			b.ReportAllocs()
			for b.Loop() {
				judge, _, _ := policy.Read(signals)
				for _, bidder := range bidders {
					if !judge.Decide(privacy.FetchBids, bidder).Allowed {
						b.Fatal("a bidder was blocked")
					}
					judge.Scrub(req, bidder)
				}
			}
		})
	}
}
