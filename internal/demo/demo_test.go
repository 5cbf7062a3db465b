package demo

import (
	"io"
	"net"
	"net/http"
	"net/url"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func start(t *testing.T, ports Ports) *Demo {
	t.Helper()
	d, err := Start(ports)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := d.Close(); err != nil {
			t.Error(err)
		}
	})
	return d
}

func TestScenarios(t *testing.T) {
	const ip, maskedIP, place, roughPlace = "203.0.113.77", "203.0.113.0", "37.80436, -122.27111", "37.8, -122.27"
	known := func(code, ip, place string) *Received {
		return &Received{code + "-42", "reader-7", "shared-7", ip, place}
	}
	anonymous := func(place string) []Row {
		seen := &Received{IP: maskedIP, Location: place}
		return []Row{{"acme", seen, 0.9, false}, {"globex", seen, 1.1, false}, {"initech", seen, 1.35, true}}
	}
	wants := map[string]struct {
		rows []Row
		why  []string // a part of each denial
	}{
		"none": {rows: []Row{
			{"acme", known("acme", ip, place), 3, true},
			{"globex", known("globex", ip, place), 2.3, false},
			{"initech", known("initech", ip, place), 2, false},
		}},
		"gdpr-partial": {[]Row{
			{"acme", known("acme", maskedIP, "52.52, 13.41"), 2.6, true},
			{"globex", &Received{ExtendedID: "shared-7", IP: maskedIP, Location: "52.52, 13.41"}, 1.1, false},
			{Bidder: "initech"},
		}, []string{"special feature 1", "vendor list", "vendor 3"}},
		"gdpr-refused": {[]Row{{Bidder: "acme"}, {Bidder: "globex"}, {Bidder: "initech"}}, []string{"purpose 2"}},
		"ccpa":         {anonymous(roughPlace), []string{"US privacy string"}},
		"gpp": {[]Row{ // precise location is a separate choice in a US section
			{"acme", &Received{IP: ip, Location: place}, 1.3, false},
			{"globex", &Received{IP: ip, Location: place}, 1.35, false},
			{"initech", &Received{IP: ip, Location: place}, 1.55, true},
		}, []string{"GPP section 8"}},
		"coppa": {anonymous(""), []string{"COPPA"}},
		"rule": {[]Row{
			{"acme", &Received{IP: ip, Location: place}, 1.3, false},
			{"globex", known("globex", ip, place), 2.3, true},
			{"initech", known("initech", maskedIP, roughPlace), 1.8, false},
		}, []string{"transmitUfpd.rules[0]", "transmitPreciseGeo.rules[0]"}},
	}
	d := start(t, Ports{})
	for _, s := range scenarios() {
		t.Run(s.Key, func(t *testing.T) {
			report, err := d.Run(t.Context(), s)
			if err != nil {
				t.Fatal(err)
			}
			want := wants[s.Key]
			if diff := cmp.Diff(want.rows, report.Rows); diff != "" {
				t.Errorf("rows (-want +got):\n%s", diff)
			}
			if len(report.Denials) != len(want.why) {
				t.Fatalf("denials: got %+v, want %q", report.Denials, want.why)
			}
			for i, denial := range report.Denials {
				if !strings.Contains(denial.Why, want.why[i]) {
					t.Errorf("denial %d: got %q, want %q in it", i, denial.Why, want.why[i])
				}
			}
		})
	}
}

func TestTakenPortGivesWay(t *testing.T) {
	taken, err := net.Listen("tcp", loopback+":0")
	if err != nil {
		t.Fatal(err)
	}
	defer taken.Close()
	free, err := freePorts(0)
	if err != nil {
		t.Fatal(err)
	}
	admin, _ := strconv.Atoi(free[0])

	s := start(t, Ports{Main: taken.Addr().(*net.TCPAddr).Port, Admin: admin}).Server
	if s.URL() == "http://"+taken.Addr().String() || s.Config().ExternalURL != s.URL() {
		t.Errorf("%s is taken, yet it serves on %s as %s", taken.Addr(), s.URL(), s.Config().ExternalURL)
	}
	if s.Config().AdminPort != admin {
		t.Errorf("admin port: got %d, want the free %d", s.Config().AdminPort, admin)
	}
}

func TestCloseLeavesNoFiles(t *testing.T) {
	dir := t.TempDir() + `/a "quoted" $name: #1`
	if err := os.Mkdir(dir, 0o700); err != nil {
		t.Fatal(err)
	}
	t.Setenv("TMPDIR", dir)
	d, err := Start(Ports{})
	if err != nil {
		t.Fatal(err)
	}
	during, _ := os.ReadDir(dir)
	if err := d.Close(); err != nil {
		t.Error(err)
	}
	if after, _ := os.ReadDir(dir); len(during) != 1 || len(after) != 0 {
		t.Errorf("the temporary folder held %v, then %v", during, after)
	}
}

func TestServerMayCallOnlyTheDemo(t *testing.T) {
	rule := only("127.0.0.1:4000")
	for host, allowed := range map[string]bool{"127.0.0.1:4000": true, "127.0.0.1:4001": false, "bidder.example": false} {
		if proxy, err := rule(&url.URL{Scheme: "http", Host: host}); proxy != nil || (err == nil) != allowed {
			t.Errorf("%s: got proxy %v and error %v, want allowed = %t", host, proxy, err, allowed)
		}
	}
}

func TestSiteRefusesBadInput(t *testing.T) {
	d := start(t, Ports{})
	for _, c := range []struct {
		method, path, body string
		status             int
	}{
		{"GET", "/visits/nope", "", http.StatusNotFound},
		{"POST", "/report", "{", http.StatusBadRequest},
		{"POST", "/bidders/nope/bid", "{}", http.StatusNotFound},
		{"POST", "/bidders/acme/bid", "[]", http.StatusBadRequest},
		{"POST", "/bidders/acme/bid", "{}", http.StatusNoContent},
		{"GET", "/bidders/acme/sync?next=" + d.PageURL, "", http.StatusBadRequest},
	} {
		req, err := http.NewRequest(c.method, d.PageURL+c.path, strings.NewReader(c.body))
		if err != nil {
			t.Fatal(err)
		}
		resp, err := d.client.Do(req)
		if err != nil {
			t.Fatal(err)
		}
		text, _ := io.ReadAll(resp.Body)
		_ = resp.Body.Close()
		if resp.StatusCode != c.status {
			t.Errorf("%s %s: got %d %q, want %d", c.method, c.path, resp.StatusCode, text, c.status)
		}
	}
}

func TestBiddersForgetOldCalls(t *testing.T) {
	var bs bidders
	for i := range remembered + 1 {
		bs.note(call{strconv.Itoa(i), "acme", &Received{}})
	}
	if bs.received("0", "acme") != nil || bs.received("1", "acme") == nil {
		t.Errorf("after %d calls, the first and only the first should be forgotten", remembered+1)
	}
}
