package explain_test

import (
	"fmt"
	"net/http"
	"reflect"
	"strings"
	"testing"

	"github.com/bidgate/bidgate/internal/metrics"
	"github.com/bidgate/bidgate/internal/privacy/tcf"
	"github.com/bidgate/bidgate/internal/testrig"
	"github.com/bidgate/bidgate/internal/tools/explain"
)

const busyHost = `
accounts: {http: {endpoint: $MOCK/accounts}}
stored_requests: {http: {endpoint: $MOCK/stored}}
price_floors: {enabled: true}
hooks:
  enabled: true
  modules:
    prebid: {ortb2blocking: {enabled: true}}
    bidgate: {segments: {enabled: true, endpoint: $MOCK/segments}}
  host_execution_plan:
    endpoints:
      /openrtb2/auction:
        stages:
          processed_auction_request:
            groups: [{timeout: 5000, hook_sequence: [{module_code: bidgate.segments, hook_impl_code: add}]}]
          bidder_request:
            groups: [{timeout: 5000, hook_sequence: [{module_code: prebid.ortb2blocking, hook_impl_code: block}]}]
`

const busyAccount = `{
  "gdpr": {"purpose4": {"vendor_exceptions": ["bidgate.segments"]}},
  "price_floors": {"enabled": true, "use_dynamic_data": true, "fetch": {"enabled": true, "url": "$PUBLIC/floors"}},
  "hooks": {"modules": {"prebid": {"ortb2blocking": {"attributes": {"badv": {"blocked_adomain": ["blocked.example"]}}}}}}}`

func auction(account, ext string) []byte {
	consent := tcf.MustEncode(tcf.Signals{VendorListVersion: 42, PurposeConsents: []int{2}, VendorConsents: []int{1}})
	return fmt.Appendf(nil, `{"id":"r","site":{"page":"https://a.example/","publisher":{"id":%q}},"regs":{"gdpr":1},
		"user":{"id":"user-7","consent":%q},"ext":{%s},
		"imp":[{"id":"i","banner":{"w":1,"h":1},"ext":{"prebid":{"bidder":{"alpha":{},"beta":{}}}}}]}`, account, consent, ext)
}

// counters leaves out what the server does in the background.
func counters(t *testing.T) map[string]string {
	families, err := metrics.Gatherer("", "").Gather()
	if err != nil {
		t.Fatal(err)
	}
	all := map[string]string{}
	for _, f := range families {
		for _, prefix := range []string{"privacy_", "module", "account_", "stored_", "adapter_", "floors_", "requests", "cookie_sync", "syncer_"} {
			if strings.HasPrefix(f.GetName(), prefix) {
				all[f.GetName()] = f.String()
			}
		}
	}
	return all
}

func TestARunningServerIsNotDisturbed(t *testing.T) {
	rig := testrig.Start(t, testrig.Setup{
		Config: busyHost,
		Files:  map[string]string{"accounts/1.json": busyAccount, "accounts/off.json": `{"disabled": true}`},
		Answers: map[string]testrig.Answer{
			"v3/vendor-list.json":              {Body: `{"gvlSpecificationVersion":3,"vendorListVersion":50,"vendors":{"1":{"id":1,"name":"A","purposes":[2]}}}`},
			"v3/archives/vendor-list-v42.json": {Status: http.StatusNotFound},
		},
	})
	state, before := rig.Server.DryRun(), counters(t)

	report, err := explain.Explain(t.Context(), state, explain.Input{Text: auction("1", ""), Header: http.Header{"Sec-Gpc": {"1"}}})
	if err != nil {
		t.Fatal(err)
	}
	if calls := report.Bidder("alpha").Calls; len(calls) != 1 || !strings.Contains(calls[0].Body, "blocked.example") || strings.Contains(calls[0].Body, "user-7") {
		t.Errorf("want one scrubbed call with the self-contained module's edit, got %+v", calls)
	}
	if alpha := report.Bidder("alpha"); !strings.Contains(string(alpha.Before), "blocked.example") || !strings.Contains(string(alpha.After), "blocked.example") {
		t.Errorf("the module's edit is not on both sides of the scrub:\n%s\n%s", alpha.Before, alpha.After)
	}
	if warnings := fmt.Sprint(report.Warnings); !report.BasicEnforcement || !strings.Contains(warnings, "bidgate.segments may call") || !strings.Contains(warnings, "floors are not fetched") {
		t.Errorf("the report does not own up to its limits: %v %s", report.BasicEnforcement, warnings)
	}
	for text, want := range map[string]string{
		string(auction("remote", "")):                                 "no database or service is asked",
		string(auction("1", `"prebid":{"storedrequest":{"id":"x"}}`)): "no database or service is asked",
		string(auction("off", "")):                                    "disabled",
	} {
		if _, err := explain.Explain(t.Context(), state, explain.Input{Text: []byte(text)}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	trial, _, err := state.Trial("account.json", []byte("{}"))
	if err != nil {
		t.Fatal(err)
	}
	if _, err := explain.Explain(t.Context(), state, explain.Input{Text: auction("remote", ""), Trial: trial}); err != nil {
		t.Error(err)
	}

	if after := counters(t); len(after) == 0 || !reflect.DeepEqual(before, after) {
		t.Errorf("the metrics changed:\n%v\n%v", before, after)
	}
	for _, name := range []string{"alpha", "beta", "accounts", "stored", "segments", "floors", "v3/archives/vendor-list-v42.json"} {
		if calls := rig.Mock.Calls(name); len(calls) > 0 {
			t.Errorf("%s was called", name)
		}
	}
	// A real auction does make those calls, so the mock would have seen them.
	rig.Auction(string(auction("1", "")))
	for _, name := range []string{"alpha", "segments", "floors", "v3/archives/vendor-list-v42.json"} {
		testrig.Eventually(t, "a call of "+name, func() bool { return len(rig.Mock.Calls(name)) > 0 })
	}
}
