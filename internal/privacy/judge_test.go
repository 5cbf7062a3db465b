package privacy_test

import (
	"encoding/json"
	"go/build"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/privacy"
)

// Everything asks privacy, so privacy may depend on nothing that asks it.
func TestImportsOnlyLeaves(t *testing.T) {
	const internal = "github.com/bidgate/bidgate/internal/"
	leaves := []string{"config", "contain", "country", "jsonx", "metrics", "notice", "ortb", "outbound", "privacy", "typo", "version"}
	seen := map[string]bool{}
	for queue := []string{"privacy"}; len(queue) > 0; queue = queue[1:] {
		for _, path := range must(build.ImportDir("../"+queue[0], 0))(t).Imports {
			name, ours := strings.CutPrefix(path, internal)
			if !ours || seen[name] {
				continue
			}
			seen[name], queue = true, append(queue, name)
			if room, _, _ := strings.Cut(name, "/"); !slices.Contains(leaves, room) {
				t.Errorf("%s imports %s, which privacy must not depend on", queue[0], name)
			}
		}
	}
	if len(seen) == 0 {
		t.Fatal("found no imports")
	}
}

func TestSignalsOf(t *testing.T) {
	req := &ortb.Request{
		BidRequest: *parseRequest(t, `{"app": {"publisher": {"id": "p"}},
			"regs": {"gdpr": 0, "coppa": 1, "us_privacy": "1YNN", "gpp": "g", "gpp_sid": [7], "ext": {"gpc": 1}},
			"device": {"lmt": 1, "geo": {"country": "USA", "region": "CA"}},
			"user": {"consent": "c", "geo": {"country": "DEU"}}}`),
		Prebid: ortb.Prebid{CreateTIDs: new(false), NoSale: []string{"*"}},
	}
	want := privacy.Signals{
		Channel: privacy.App, Publisher: "p", GDPR: privacy.No, Consent: "c", USPrivacy: "1YNN", GPP: "g",
		GPPSID: []int8{7}, GPC: "1", SecGPC: "0", COPPA: true, LMT: true,
		Country: "USA", Region: "CA", UserCountry: "DEU", NoTIDs: true, NoSale: []string{"*"},
	}
	if diff := cmp.Diff(want, privacy.SignalsOf(req, privacy.ChannelOf(&req.BidRequest), "0")); diff != "" {
		t.Error(diff)
	}
}

func TestSignalsSurviveALog(t *testing.T) {
	for flag, want := range map[privacy.Flag]string{privacy.Unset: `{}`, privacy.No: `{"gdpr":0}`, privacy.Yes: `{"gdpr":1}`} {
		line := must(json.Marshal(newJudge(t, "", privacy.Signals{GDPR: flag}).Signals()))(t)
		var read privacy.Signals
		if err := json.Unmarshal(line, &read); err != nil || string(line) != want || read.GDPR != flag {
			t.Errorf("wrote %s and read %v, error %v", line, read.GDPR, err)
		}
	}
}

func TestALabelOnlyCountsAgainstAModule(t *testing.T) {
	judge := newJudge(t, `{"privacy": {"allowactivities": {
		"transmitUfpd": {"rules": [{"condition": {"componentName": ["hook"]}, "allow": false}]},
		"enrichUfpd": {"rules": [{"condition": {"componentName": ["hook"]}}], "default": false}}}}`, outOfScope)
	module := privacy.Component{Type: privacy.RTD, Name: "m", Label: "hook"}
	if !judge.Hides(module) || judge.Hides(alpha) || judge.Decide(privacy.EnrichUFPD, module).Allowed {
		t.Errorf("got %s", judge.Trace("basic"))
	}
}

func TestDeriveLMT(t *testing.T) {
	for device, want := range map[string]string{
		`"os": "iOS", "osv": "14.0"`: "1",
		`"os": "iOS", "osv": "14.1", "ifa": "00000000-0000-0000-0000-000000000000"`: "1",
		`"os": "iOS", "osv": "14.1.2", "ifa": "a"`:                                  "0",
		`"os": "ios", "osv": "14.2", "ifa": "a", "ext": {"atts": 2}`:                "1",
		`"os": "iOS", "osv": "17", "ext": {"atts": 0}`:                              "1",
		`"os": "iOS", "osv": "17.1", "ext": {"atts": 3}`:                            "0",
		`"os": "iOS", "osv": "17.1", "lmt": 1, "ext": {"atts": 9}`:                  "1",
		`"os": "iOS", "osv": "17.1"`:                                                "null",
		`"os": "iOS", "osv": "13.7"`:                                                "null",
		`"os": "Android", "osv": "14.0"`:                                            "null",
	} {
		t.Run(device, func(t *testing.T) {
			req := parseRequest(t, `{"app": {}, "device": {`+device+`}}`)
			privacy.DeriveLMT(req)
			wantJSON(t, req.Device.Lmt, want)
		})
	}
}

func TestNoSaleMustNameBidders(t *testing.T) {
	policy := compile(t, newEngine(t, nil), nil, nil)
	for list, want := range map[string]string{"ALPHA mine": "", "alpha nobody": `"nobody"`, "* alpha": `"*"`} {
		_, _, err := policy.Read(privacy.Signals{NoSale: strings.Fields(list), Aliases: map[string]string{"Mine": "beta"}})
		if (err == nil) != (want == "") || err != nil && (notice.CodeOf(err) != notice.BadInput || !strings.Contains(err.Error(), want)) {
			t.Errorf("%s: got error %v, want %s", list, err, want)
		}
	}
}

func TestTraceAndRecord(t *testing.T) {
	judge := newJudge(t, `{"privacy": {"allowactivities": {"transmitTid": {"rules": [
		{"condition": {"geo": ["CAN"]}}, {"allow": false}, {"allow": true}]}}}}`,
		privacy.Signals{Country: "us", USPrivacy: "1YNN"})
	judge.Decide(privacy.TransmitTID, alpha)
	judge.Decide(privacy.TransmitTID, alpha)
	judge.Explain(privacy.SyncUser, alpha)

	const decision = `"component": "alpha", "component_type": "bidder", "activity": "transmitTid", "reason": "activity_rule"`
	wantJSON(t, judge.Trace("verbose"), `[{`+decision+`, "allowed": false,
		"why": "the rule at privacy.allowactivities.transmitTid.rules[1] denies it",
		"rules": [
			{"rule": "privacy.allowactivities.transmitTid.rules[0]", "result": "abstain", "why": "its geo clause does not hold"},
			{"rule": "privacy.allowactivities.transmitTid.rules[1]", "result": "deny"}],
		"signals": {"gdpr_applies": false, "gdpr_enforced": false, "us_privacy": "1YNN", "channel": "web", "country": "USA"},
		"removed": ["source.tid", "imp.ext.tid"]}]`)

	judge.Decide(privacy.FetchBids, component("beta"))
	wantJSON(t, judge.Trace("basic"), `[{`+decision+`, "allowed": false},
		{"component": "beta", "component_type": "bidder", "activity": "fetchBids", "allowed": true, "reason": "allowed"}]`)
	wantJSON(t, judge.Trace(""), `null`)
	wantJSON(t, judge.Record(), `{"gdpr_applies": false, "gdpr_enforced": false, "us_privacy": "1YNN", "denials": [{`+decision+`}]}`)
}

func TestDSA(t *testing.T) {
	policy := compile(t, newEngine(t, nil), []byte(`{"privacy": {"dsa": {"gdpr_only": true}}}`),
		[]byte(`{"privacy": {"dsa": {"default": "{\"dsarequired\": 2}"}}}`))
	if object, gdprOnly := policy.DSA(); string(object) != `{"dsarequired":2}` || !gdprOnly {
		t.Errorf("got %s, %v", object, gdprOnly)
	}
}
