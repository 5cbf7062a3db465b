package modules_test

import (
	"context"
	"encoding/json"
	"errors"
	"runtime"
	"strings"
	"testing"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/modules"
	mt "github.com/bidgate/bidgate/internal/modules/modulestest"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/privacy"
)

const (
	raw       = "raw_auction_request"
	processed = "processed_auction_request"

	sample = `{"id":"r","imp":[{"id":"1","banner":{"w":300},"ext":{"tid":"MARK-imptid"}},{"id":"2","banner":{"w":728}}],
		"site":{"page":"p","publisher":{"id":"acct"}},"source":{"tid":"MARK-tid"},"regs":{"us_privacy":"1YNN"},
		"device":{"ip":"203.0.113.77","ifa":"MARK-ifa","lmt":0,"geo":{"lat":40.71289,"city":"MARK-city","country":"USA"}},
		"user":{"id":"MARK-id","consent":"tcf","data":[{"name":"MARK-data"}],"eids":[{"source":"s","uids":[{"id":"MARK-eid"}]}],
		"ext":{"data":{"k":"MARK-extdata"}}}}`

	denyTransmit = `{"privacy":{"allowactivities":{"transmitUfpd":{"default":false},"transmitPreciseGeo":{"default":false},"transmitTid":{"default":false}}}}`
	denyEnrich   = `{"privacy":{"allowactivities":{"enrichUfpd":{"default":false}}}}`
)

func sampleRequest(t testing.TB) *ortb.Request {
	return &ortb.Request{
		BidRequest: mt.Decode[openrtb2.BidRequest](t, sample),
		ImpPrebid:  []ortb.ImpPrebid{{AdUnitCode: "first"}, {AdUnitCode: "second"}},
	}
}

func define(name string, hooks modules.Hooks) modules.Definition {
	return modules.Definition{Code: "test." + name, New: func(json.RawMessage, modules.Deps) (modules.Module, error) { return hooks, nil }}
}

func requestModule(name string, hook modules.RequestHook) modules.Definition {
	return define(name, modules.Hooks{RawAuctionRequest: hook, ProcessedAuctionRequest: hook, BidderRequest: hook})
}

func editor(name string, edit func(*openrtb2.BidRequest)) modules.Definition {
	return requestModule(name, func(_ context.Context, _ *modules.Call, req *openrtb2.BidRequest) error {
		edit(req)
		return nil
	})
}

func at(stage string, defs ...modules.Definition) mt.Setup {
	return mt.Setup{Stages: []string{stage}, Modules: defs}
}

// process runs the processed_auction_request stage on the sample.
func process(t *testing.T, setup mt.Setup) (*ortb.Request, *modules.Runner) {
	t.Helper()
	req, run := sampleRequest(t), setup.Runner(t)
	if rejection := run.ProcessedAuctionRequest(t.Context(), req); rejection != nil {
		t.Fatal(rejection)
	}
	return req, run
}

func wantStatus(t *testing.T, run *modules.Runner, want ...string) {
	t.Helper()
	var got []string
	for _, o := range run.Outcomes() {
		got = append(got, strings.TrimSpace(o.Status+" "+o.Action))
	}
	if strings.Join(got, ", ") != strings.Join(want, ", ") {
		t.Errorf("outcomes are %q, want %q: %s", got, want, run.ResponseExt(true, ""))
	}
}

func TestWhatWasHiddenSurvivesAnEdit(t *testing.T) {
	var saw string
	setup := at(processed, editor("a", func(req *openrtb2.BidRequest) {
		saw = mt.Encode(t, req)
		req.Imp[0].Ext, req.Source = nil, nil
		req.Device.IP, req.Device.Geo.City, req.Device.Make = "", "elsewhere", "acme"
		req.User = &openrtb2.User{ID: "other", Consent: req.User.Consent, Data: []openrtb2.Data{{Name: "added"}}}
	}))
	setup.Policy = denyTransmit
	req, run := process(t, setup)

	for _, mark := range []string{"MARK", "113.77", "40.712"} {
		if strings.Contains(saw, mark) {
			t.Errorf("the module saw %s in %s", mark, saw)
		}
	}
	wantStatus(t, run, "success update")
	want := sampleRequest(t)
	want.Device.Make, want.User.Data = "acme", append(want.User.Data, openrtb2.Data{Name: "added"})
	mt.WantJSON(t, req.BidRequest, mt.Encode(t, want.BidRequest))
}

func TestEnrichUFPD(t *testing.T) {
	addData := func(req *openrtb2.BidRequest) {
		req.User.Data, req.User.Ext, req.Site.Name = nil, json.RawMessage(`{"data":{"k":"new"}}`), "ran"
	}
	declared := editor("declared", func(*openrtb2.BidRequest) { t.Error("a module that adds user data ran") })
	declared.AddsUserData = true
	setup := at(processed, declared, editor("undeclared", addData))
	setup.Policy = denyEnrich

	req, run := process(t, setup)
	wantStatus(t, run, "skipped", "success update")
	mt.WantJSON(t, req.User, mt.Encode(t, sampleRequest(t).User))
	if req.Site.Name != "ran" {
		t.Error("the module's other change was lost")
	}
}

func TestAModuleIsJudgedByItsTypeNameAndHookCode(t *testing.T) {
	for _, c := range []struct {
		condition, host string
		denied          bool
	}{
		{`{"componentType":["general"]}`, "", true},
		{`{"componentType":["rtd"]}`, "", false},
		{`{"componentType":["rtd"]}`, `{"enabled":true,"tags":["RTD"]}`, true},
		{`{"componentName":["Test.A"]}`, "", true},
		{`{"componentName":["a-hook"]}`, "", true},
		{`{"componentName":["test.b"]}`, "", false},
	} {
		var id string
		setup := at(processed, editor("a", func(req *openrtb2.BidRequest) { id = req.User.ID }))
		setup.Host = c.host
		setup.Policy = `{"privacy":{"allowactivities":{"transmitUfpd":{"rules":[{"allow":false,"condition":` + c.condition + `}]}}}}`
		if process(t, setup); (id == "") != c.denied {
			t.Errorf("%s with %s: the module saw the id %q", c.condition, c.host, id)
		}
	}
}

func TestABadHookChangesNothing(t *testing.T) {
	release := make(chan struct{})
	defer close(release)
	for name, c := range map[string]struct {
		end     func(context.Context) error
		timeout int
		want    string
	}{
		"error":        {func(context.Context) error { return errors.New("no") }, 0, "failure"},
		"panic":        {func(context.Context) error { panic("MARK") }, 0, "execution_failure"},
		"goexit":       {func(context.Context) error { runtime.Goexit(); return nil }, 0, "execution_failure"},
		"nil error":    {func(context.Context) error { return (*json.SyntaxError)(nil) }, 0, "execution_failure"},
		"late":         {func(ctx context.Context) error { <-ctx.Done(); return nil }, 1, "timeout"},
		"hangs":        {func(context.Context) error { <-release; return nil }, 1, "timeout"},
		"rejects late": {func(ctx context.Context) error { <-ctx.Done(); return modules.Reject(1, "") }, 1, "timeout"},
	} {
		t.Run(name, func(t *testing.T) {
			setup := at(processed, requestModule("a", func(ctx context.Context, _ *modules.Call, req *openrtb2.BidRequest) error {
				req.Imp[0].Banner.W, req.User.Data[0].Name, req.User.Ext[2] = nil, "", 'x'
				return c.end(ctx)
			}))
			setup.Timeout = c.timeout
			req, run := process(t, setup)
			wantStatus(t, run, c.want)
			mt.WantJSON(t, req.BidRequest, sample)
		})
	}
}

func TestRefusedEdits(t *testing.T) {
	for want, edit := range map[string]func(*openrtb2.BidRequest){
		"regs":               func(r *openrtb2.BidRequest) { r.Regs = nil },
		"user.consent":       func(r *openrtb2.BidRequest) { r.User.Ext = jsonx.Set(r.User.Ext, jsonx.Quote("yes"), "Consent") },
		"user.ext.eids":      func(r *openrtb2.BidRequest) { r.User.Ext = jsonx.Set(r.User.Ext, []byte(`[{}]`), "eids") },
		"user.geo.country":   func(r *openrtb2.BidRequest) { r.User.Geo = &openrtb2.Geo{Country: "USA"} },
		"device.lmt":         func(r *openrtb2.BidRequest) { r.Device.Lmt = nil },
		"device.ext.atts":    func(r *openrtb2.BidRequest) { r.Device.Ext = []byte(`{"atts":3}`) },
		"device.geo.country": func(r *openrtb2.BidRequest) { r.Device.Geo = nil },
		"device.geo.region":  func(r *openrtb2.BidRequest) { r.Device.Geo.Region = "TX" },
		"site, app or dooh":  func(r *openrtb2.BidRequest) { r.App = &openrtb2.App{} },
		"the publisher":      func(r *openrtb2.BidRequest) { r.Site.Publisher.ID = "lax" },
		": ext.prebid":       func(r *openrtb2.BidRequest) { r.Ext = []byte(`{"prebid":{"nosale":["*"]}}`) },
		"imp.ext.prebid":     func(r *openrtb2.BidRequest) { r.Imp[1].Ext = []byte(`{"prebid":{}}`) },
		"not valid JSON":     func(r *openrtb2.BidRequest) { r.Site.Ext = []byte(`{`) },
		"no imp is left":     func(r *openrtb2.BidRequest) { r.Imp = nil },
		"can be added only":  func(r *openrtb2.BidRequest) { r.Imp = append(r.Imp, openrtb2.Imp{ID: "3"}) },
	} {
		req, run := process(t, at(processed, editor("a", func(r *openrtb2.BidRequest) {
			r.TMax, r.Imp[0].TagID = 1, "changed"
			edit(r)
		})))
		if ext := string(run.ResponseExt(true, "")); !strings.Contains(ext, want) {
			t.Errorf("want an error about %q, got %s", want, ext)
		}
		mt.WantJSON(t, req.BidRequest, sample)
	}
}

func TestAGroupsEditsAreAllKept(t *testing.T) {
	add := func(name string) modules.Definition {
		return editor(name, func(r *openrtb2.BidRequest) {
			r.User.Data = append(r.User.Data, openrtb2.Data{Name: name})
			r.Imp[1].Ext = jsonx.Set(r.Imp[1].Ext, []byte("1"), name)
		})
	}
	dropFirst := editor("drop", func(r *openrtb2.BidRequest) { r.Imp = r.Imp[1:] })
	setup := at(processed, add("a"), dropFirst, add("b"), editor("idle", func(*openrtb2.BidRequest) {}))
	setup.Policy = `{"privacy":{"allowactivities":{"transmitUfpd":{"rules":[{"allow":false,"condition":{"componentName":["test.b"]}}]}}}}`

	req, run := process(t, setup)
	wantStatus(t, run, "success update", "success update", "success update", "success no_action")
	mt.WantJSON(t, req.User.Data, `[{"name":"MARK-data"},{"name":"a"},{"name":"b"}]`)
	mt.WantJSON(t, req.Imp, `[{"id":"2","banner":{"w":728},"ext":{"a":1,"b":1}}]`)
	mt.WantJSON(t, req.ImpPrebid, `[{"adunitcode":"second"}]`)
}

func TestANewImpBringsItsBidders(t *testing.T) {
	req := sampleRequest(t)
	run := at(raw, editor("a", func(r *openrtb2.BidRequest) {
		r.Imp = []openrtb2.Imp{{ID: "new", Ext: []byte(`{"gpid":"g","prebid":{"bidder":{"x":{"p":1}}}}`)}, r.Imp[1]}
	})).Runner(t)
	if rejection := run.RawAuctionRequest(t.Context(), req); rejection != nil {
		t.Fatal(rejection)
	}
	mt.WantJSON(t, req.Imp, `[{"id":"2","banner":{"w":728}},{"id":"new","ext":{"gpid":"g"}}]`)
	mt.WantJSON(t, req.ImpPrebid, `[{"adunitcode":"second"},{"bidder":{"x":{"p":1}}}]`)
}

func TestOneBiddersEditStaysWithThatBidder(t *testing.T) {
	shared := sampleRequest(t)
	own := shared.BidRequest
	setup := at("bidder_request", editor("a", func(r *openrtb2.BidRequest) { r.Imp[0].Banner.ID, r.Site.Name = "b", "n" }))
	setup.Signals = privacy.Signals{COPPA: true}
	if rejection := setup.Runner(t).BidderRequest(t.Context(), "x", &own); rejection != nil {
		t.Fatal(rejection)
	}
	mt.WantJSON(t, shared.BidRequest, sample)
	if own.Imp[0].Banner.ID != "b" || own.Site.Name != "n" {
		t.Errorf("the edit was lost: %s", mt.Encode(t, own))
	}
	if own.User != shared.User || own.Device != shared.Device || own.Imp[1].Banner != shared.Imp[1].Banner {
		t.Error("untouched parts were copied, so they will be encoded again for each bidder")
	}
}

func TestParamsGoWithUserData(t *testing.T) {
	const text = `{"id":"r","imp":[{"id":"1","ext":{"gpid":"g","x":{"visitor":"MARK"},"bidder":{"visitor":"MARK"}}}],
		"ext":{"prebid":{"debug":true,"bidderparams":{"visitor":"MARK"}}}}`
	setExt := func(ext string) func(*openrtb2.BidRequest) {
		return func(r *openrtb2.BidRequest) { r.Imp[0].Ext = []byte(ext) }
	}
	for name, c := range map[string]struct {
		policy       string
		edit         func(*openrtb2.BidRequest)
		marks        int
		status, want string
	}{
		"allowed": {"", func(*openrtb2.BidRequest) {}, 3, "success no_action", text},
		"they survive an edit": {denyTransmit, func(r *openrtb2.BidRequest) { r.Imp[0].Ext, r.Ext = nil, jsonx.Set(r.Ext, []byte("1"), "a") },
			0, "success update", strings.NewReplacer(`"gpid":"g",`, "", `{"prebid"`, `{"a":1,"prebid"`).Replace(text)},
		"they cannot be overwritten": {denyTransmit, setExt(`{"Bidder":{"visitor":1}}`), 0, "execution_failure", text},
		"nor their ext":              {denyTransmit, setExt(`[]`), 0, "execution_failure", text},
	} {
		t.Run(name, func(t *testing.T) {
			var saw string
			setup := at("bidder_request", editor("a", func(r *openrtb2.BidRequest) {
				saw = mt.Encode(t, r)
				c.edit(r)
			}))
			setup.Policy = c.policy
			req, run := mt.Decode[openrtb2.BidRequest](t, text), setup.Runner(t)
			if rejection := run.BidderRequest(t.Context(), "x", &req); rejection != nil {
				t.Fatal(rejection)
			}
			if strings.Count(saw, "MARK") != c.marks || !strings.Contains(saw, "gpid") {
				t.Errorf("the module saw %s", saw)
			}
			wantStatus(t, run, c.status)
			mt.WantJSON(t, req, c.want)
		})
	}
}

func BenchmarkRequestHook(b *testing.B) {
	setup := at("bidder_request", editor("a", func(r *openrtb2.BidRequest) { r.BAdv = []string{"a.example"} }))
	shared, run := sampleRequest(b), setup.Runner(b)
	b.ReportAllocs()
	for b.Loop() {
		own := shared.BidRequest
		if rejection := run.BidderRequest(b.Context(), "x", &own); rejection != nil {
			b.Fatal(rejection)
		}
	}
}
