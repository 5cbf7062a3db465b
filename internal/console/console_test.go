package console_test

import (
	"context"
	"encoding/json"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/demo"
	"github.com/bidgate/bidgate/internal/server"
	"github.com/bidgate/bidgate/internal/testrig"
	"github.com/bidgate/bidgate/internal/tools/explain"
)

const auction = `{
  "id": "1", "site": {"page": "https://news.example", "publisher": {"id": "1001"}},
  "device": {"ip": "203.0.113.77"}, "user": {"id": "reader-7"},
  "imp": [{"id": "1", "banner": {"w": 300, "h": 250}, "ext": {"prebid": {"bidder": {"alpha": {}, "beta": {}}}}}]
}`

// deployed keeps alpha from user data.
const deployed = `{
  "privacy": {"allowactivities": {"transmitUfpd": {"rules": [
    {"condition": {"componentName": ["alpha"]}, "allow": false}
  ]}}}
}`

const denyGPC = `{"privacy": {"allowactivities": {"fetchBids": {"rules": [{"condition": {"gpc": "1"}, "allow": false}]}}}}`

func start(t *testing.T, hostConfig string) *testrig.Rig {
	t.Helper()
	return testrig.Start(t, testrig.Setup{Config: hostConfig, Files: map[string]string{
		"accounts/1001.json":          deployed,
		"accounts/one-line.json":      `{"gdpr":{"enabled":true}}`,
		"stored_requests/amp.json":    auction,
		"stored_requests/a-part.json": `{"tmax": 500}`,
	}})
}

type question struct {
	Request string  `json:"request"`
	Headers string  `json:"headers"`
	Policy  *string `json:"policy"`
}

type answer struct {
	Report, Baseline *explain.Report
	Deployed         string
	Errors, Warnings config.Problems
}

// fetch gets a route of the console, or posts a body that is not nil.
func fetch[T any](t *testing.T, s *server.Server, route string, body any) (v T) {
	t.Helper()
	req := testrig.Request{Path: "/console/api/" + route}
	if body != nil {
		req.Body = quote(t, body)
	}
	resp, err := testrig.Send(http.DefaultClient, s.AdminURL(), req)
	if err != nil || resp.Status != http.StatusOK {
		t.Fatalf("%s: status %d, %v: %s", route, resp.Status, err, resp.Body)
	}
	if err := json.Unmarshal([]byte(resp.Body), &v); err != nil {
		t.Fatal(err)
	}
	return v
}

func quote(t *testing.T, v any) string {
	t.Helper()
	text, err := json.Marshal(v)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// denied lists a report's denials as "component activity".
func denied(report *explain.Report) (list []string) {
	if report == nil {
		return nil
	}
	for _, c := range report.Components {
		for _, cell := range c.Cells {
			if cell.Access != "allow" {
				list = append(list, c.Name+" "+cell.Activity)
			}
		}
	}
	return list
}

// leavesNoTrace fails the test if, from now on, a metric changes, a bidder is called, or an old vendor list is fetched.
func leavesNoTrace(t *testing.T, rig *testrig.Rig) {
	t.Helper()
	read := func() (series []string) {
		for line := range strings.Lines(rig.Do(testrig.Request{Admin: true, Path: "/metrics"}).Body) {
			// Rates and the latest vendor list are fetched in the background.
			if !containsAny(line, "#", "go_", "process_", "currency_", "vendor_list_") {
				series = append(series, line)
			}
		}
		return series
	}
	before := read()
	if len(before) == 0 {
		t.Fatal("there are no metrics to compare")
	}
	t.Cleanup(func() {
		if diff := cmp.Diff(before, read()); diff != "" {
			t.Errorf("metrics changed:\n%s", diff)
		}
		archives := slices.DeleteFunc(rig.Mock.Calls("v3"), func(m testrig.Message) bool { return !strings.Contains(m.URL, "/archives/") })
		if calls := slices.Concat(archives, rig.Mock.Calls("alpha"), rig.Mock.Calls("beta")); len(calls) > 0 {
			t.Errorf("calls were made: %v", calls)
		}
	})
}

func containsAny(text string, parts ...string) bool {
	return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(text, part) })
}

func TestExplain(t *testing.T) {
	rig := start(t, "")
	leavesNoTrace(t, rig)
	alphaDenied := []string{"alpha transmitUfpd", "alpha transmitEids"}
	for name, c := range map[string]struct {
		ask                      question
		denied, baseline         []string
		deployed, fault, warning string
	}{
		"the deployed account": {ask: question{Request: auction}, denied: alphaDenied, deployed: deployed},
		"an AMP URL":           {ask: question{Request: "/openrtb2/amp?tag_id=amp"}, denied: alphaDenied, deployed: deployed},
		"no such account":      {ask: question{Request: strings.Replace(auction, "1001", "2002", 1)}},
		"an account on one line": {
			ask:      question{Request: strings.Replace(auction, "1001", "one-line", 1)},
			deployed: "{\n  \"gdpr\": {\n    \"enabled\": true\n  }\n}",
		},
		"a trial with a header": {
			ask:    question{auction, "\nsec-gpc: 1\r\n", new(denyGPC)},
			denied: []string{"alpha fetchBids", "beta fetchBids"}, baseline: alphaDenied,
		},
		"a warning has its line": {
			ask:      question{Request: auction, Policy: new("{\"privacy\": {\"allowactivities\": {\n\"syncUsr\": {}}}}")},
			baseline: alphaDenied, warning: "account.json:2: ",
		},
		"a policy that is not JSON":  {ask: question{Request: auction, Policy: new("{\n\n\"gdpr\" 1}")}, fault: "account.json:3: "},
		"a policy with a wrong type": {ask: question{Request: auction, Policy: new("{\n\"disabled\": []}")}, fault: "account.json:2: disabled: "},
		"a request that is not JSON": {ask: question{Request: "{\n\"id\" 1}"}, fault: "request:2: "},
		"a bad header":               {ask: question{Request: auction, Headers: "A: b\nSec-GPC"}, fault: "headers:2: "},
		"a refused request":          {ask: question{Request: `{"id": "1"}`}, fault: "the server would refuse"},
	} {
		t.Run(name, func(t *testing.T) {
			a := fetch[answer](t, rig.Server, "explain", c.ask)
			if diff := cmp.Diff([]any{c.denied, c.baseline, c.deployed}, []any{denied(a.Report), denied(a.Baseline), a.Deployed}); diff != "" {
				t.Errorf("denials, baseline and deployed text:\n%s", diff)
			}
			for _, pair := range [][2]string{{a.Errors.Error(), c.fault}, {a.Warnings.Error(), c.warning}} {
				if got, want := pair[0], pair[1]; !strings.HasPrefix(got, want) || want == "" && got != "" {
					t.Errorf("got problems %q, want %q", got, want)
				}
			}
		})
	}
}

func TestOperatorsOwnHeadersAreNotTheRequests(t *testing.T) {
	resp := start(t, "").Do(testrig.Request{
		Admin: true, Path: "/console/api/explain", Body: quote(t, question{Request: auction, Policy: new(denyGPC)}),
		Headers: map[string]string{"Sec-GPC": "1"},
	})
	var a answer
	if err := json.Unmarshal([]byte(resp.Body), &a); err != nil || a.Report == nil || a.Report.Signals.GPC {
		t.Errorf("want a report without GPC, got %v: %s", err, resp.Body)
	}
}

func TestExamples(t *testing.T) {
	// This server has no config file. The variables keep it on loopback.
	mock := testrig.NewMock(t, nil)
	t.Chdir(t.TempDir())
	bare, err := server.Start(server.Options{Environ: []string{
		"PBS_HOST=127.0.0.1", "PBS_PORT=0", "PBS_ADMIN_PORT=0",
		"PBS_GDPR_VENDORLIST_BASE_URL=" + mock.URL, "PBS_CURRENCY_CONVERTER_FETCH_URL=" + mock.URL,
	}})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = bare.Shutdown(context.Background()) })

	shown, err := demo.Start(demo.Ports{})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = shown.Close() })

	for name, c := range map[string]struct {
		server *server.Server
		kinds  int
	}{
		"no config":                        {bare, 3},
		"the demo":                         {shown.Server, 3},
		"stored AMP and required accounts": {start(t, "account_required: true").Server, 4},
	} {
		t.Run(name, func(t *testing.T) {
			kinds := map[explain.Kind]bool{}
			for _, e := range fetch[[]struct{ Title, Request, Headers, Policy, Account string }](t, c.server, "examples", nil) {
				q := question{e.Request, e.Headers, &e.Policy}
				if e.Policy == "" {
					q.Policy = nil
				}
				a := fetch[answer](t, c.server, "explain", q)
				if len(denied(a.Report)) == 0 || len(a.Warnings)+len(a.Report.Warnings) > 0 {
					t.Fatalf("%s: want denials and no problem, got %.2000s", e.Title, quote(t, a))
				}
				if e.Policy != "" && a.Report.Account.ID != e.Account {
					t.Errorf("%s: the request names account %q, and the policy is for %q", e.Title, a.Report.Account.ID, e.Account)
				}
				kinds[a.Report.Kind] = true
			}
			if len(kinds) < c.kinds {
				t.Errorf("got examples of %v, want at least %d kinds", kinds, c.kinds)
			}
		})
	}
}

func TestDenialsAreTheMetric(t *testing.T) {
	rig := start(t, "metrics: {prometheus: {namespace: pbs}}")
	rig.Auction(auction)
	var got float64
	for _, d := range fetch[[]struct {
		Labels map[string]string
		Count  float64
	}](t, rig.Server, "denials", nil) {
		if d.Labels["component"] == "alpha" && d.Labels["reason"] == "activity_rule" {
			got += d.Count
		}
	}
	if want := rig.Metric(`pbs_privacy_denied_total{component="alpha",reason="activity_rule"}`); got != want || want == 0 {
		t.Errorf("got %v denials, and the metric has %v", got, want)
	}
}

func TestRoutes(t *testing.T) {
	rig := start(t, "admin: {token: sesame}")
	for _, c := range []struct {
		path, body, contentType string
		status                  int
	}{
		{"/console", "", "text/html", 200},
		{"/console/", "", "", 302},
		{"/console/main.js", "", "text/javascript", 200},
		{"/console/page.css", "", "text/css", 200},
		{"/console/absent.js", "", "text/plain", 404},
		{"/console/api/examples", "", "application/json", 200},
		{"/console/api/denials", "", "application/json", 200},
		{"/console/api/explain", "{}", "application/json", 200},
		{"/console/api/explain", "[", "text/plain", 400},
		{"/console/api/explain", `{"request": "` + strings.Repeat(" ", 4<<20), "text/plain", 413},
	} {
		req := testrig.Request{Admin: true, Path: c.path, Body: c.body[:min(len(c.body), 2)]}
		if status := rig.Do(req).Status; status != http.StatusUnauthorized {
			t.Errorf("%s without the token: got status %d", c.path, status)
		}
		req.Body, req.Headers = c.body, map[string]string{"Authorization": "Bearer sesame"}
		resp := rig.Do(req)
		if resp.Status != c.status || !strings.HasPrefix(resp.Header.Get("Content-Type"), c.contentType) {
			t.Errorf("%s: got %d %s, want %d %s", c.path, resp.Status, resp.Header.Get("Content-Type"), c.status, c.contentType)
		}
		if policy := resp.Header.Get("Content-Security-Policy"); !strings.HasPrefix(policy, "default-src 'none'") || containsAny(policy, "unsafe", "*", ":") {
			t.Errorf("%s: the content security policy is %q", c.path, policy)
		}
	}
	if status := rig.Do(testrig.Request{Path: "/console"}).Status; status != http.StatusNotFound {
		t.Errorf("the public port answers /console with status %d", status)
	}
}
