package server_test

import (
	"context"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"go.uber.org/goleak"

	"github.com/bidgate/bidgate/internal/server"
	"github.com/bidgate/bidgate/internal/testrig"
)

const auction = `{"id":"r1","tmax":30000,"site":{"page":"https://news.example","publisher":{"id":"1001"}},
	"imp":[{"id":"top","banner":{"w":300,"h":250},"ext":{"prebid":{"bidder":{"alpha":{"zone":1}}}}}]}`

func TestMain(m *testing.M) { goleak.VerifyTestMain(m, goleak.IgnoreCurrent()) }

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func expect(t *testing.T, got testrig.Message, status int, text string) {
	t.Helper()
	if got.Status != status || !strings.Contains(got.Body, text) {
		t.Errorf("got %d %q, want %d with %q", got.Status, got.Body, status, text)
	}
}

// holdAuctions starts n auctions that wait on their bidder. finish lets them end, and expects each to have its bid.
func holdAuctions(t *testing.T, rig *testrig.Rig, n int) (finish func()) {
	release := make(chan struct{})
	answer := testrig.Bid(1)
	answer.Until = release
	rig.Mock.Answer("alpha", answer)
	var held sync.WaitGroup
	for range n {
		held.Go(func() { expect(t, rig.Auction(auction), http.StatusOK, `"seat":"alpha"`) })
	}
	testrig.Eventually(t, "the auctions reach the bidder", func() bool { return len(rig.Mock.Calls("alpha")) == n })
	return func() { close(release); held.Wait() }
}

func TestAuctionsPastTheBoundAreShed(t *testing.T) {
	rig := testrig.Start(t, testrig.Setup{Config: "server: {max_auctions_in_flight: 2}"})
	shed := rig.Metric("auctions_shed_total")
	finish := holdAuctions(t, rig, 2)

	refused := rig.Do(testrig.Request{Body: auction, Headers: map[string]string{"Origin": "https://news.example"}})
	expect(t, refused, http.StatusServiceUnavailable, "server.max_auctions_in_flight")
	if got := refused.Header.Get("Access-Control-Allow-Origin"); got != "https://news.example" {
		t.Errorf("a page could not read the refusal: origin %q", got)
	}
	expect(t, rig.Do(testrig.Request{Path: "/openrtb2/amp?tag_id=1"}), http.StatusServiceUnavailable, "overloaded")
	expect(t, rig.Do(testrig.Request{Path: "/status"}), http.StatusNoContent, "")
	if running, refusals := rig.Metric("auctions_in_flight"), rig.Metric("auctions_shed_total")-shed; running != 2 || refusals != 2 {
		t.Errorf("%v in flight, %v shed", running, refusals)
	}

	finish()
	expect(t, rig.Auction(auction), http.StatusOK, "")
}

func TestShutdownFailsReadinessThenFinishesAndFlushes(t *testing.T) {
	rig := testrig.Start(t, testrig.Setup{Config: "{server: {drain_delay_ms: 3000}, analytics: {file: {filename: $DIR/records.log}}}"})
	finish := holdAuctions(t, rig, 3)
	stopped := make(chan error)
	go func() { stopped <- rig.Server.Shutdown(t.Context()) }()

	testrig.Eventually(t, "/status fails", func() bool {
		return rig.Do(testrig.Request{Path: "/status"}).Status == http.StatusServiceUnavailable
	})
	expect(t, rig.Do(testrig.Request{Path: "/version"}), http.StatusOK, "revision")
	testrig.Eventually(t, "the port closes", func() bool {
		conn, err := net.Dial("tcp", strings.TrimPrefix(rig.Server.URL(), "http://"))
		return err != nil || conn.Close() != nil
	})
	finish()
	must(t, <-stopped)

	records, err := os.ReadFile(filepath.Join(rig.Dir, "records.log"))
	must(t, err)
	if n := strings.Count(string(records), "\n"); n != 3 {
		t.Errorf("%d analytics records, want 3", n)
	}
}

func TestReadinessFailsEvenWhileAReloadRuns(t *testing.T) {
	rig := testrig.Start(t, testrig.Setup{Config: "server: {drain_delay_ms: 600000}"})
	defer rig.Server.BeginReload()()
	go func() { _ = rig.Server.Shutdown(t.Context()) }()
	testrig.Eventually(t, "/status fails", func() bool {
		return rig.Do(testrig.Request{Path: "/status"}).Status == http.StatusServiceUnavailable
	})
}

func TestShutdownReportsRequestsCutOff(t *testing.T) {
	rig := testrig.Start(t, testrig.Setup{
		Config:  "server: {shutdown_timeout_ms: 1}",
		Answers: map[string]testrig.Answer{"alpha": {Fault: testrig.Hang}},
	})
	go func() { _, _ = testrig.Send(http.DefaultClient, rig.Server.URL(), testrig.Request{Body: auction}) }()
	testrig.Eventually(t, "the auction reaches the bidder", func() bool { return len(rig.Mock.Calls("alpha")) == 1 })
	if err := rig.Server.Shutdown(t.Context()); err == nil || !strings.Contains(err.Error(), "shutdown_timeout_ms") {
		t.Errorf("got %v", err)
	}
}

func TestAdminToken(t *testing.T) {
	rig := testrig.Start(t, testrig.Setup{Config: "admin: {token: s3cret}"})
	for authorization, want := range map[string]int{
		"":                   http.StatusUnauthorized,
		"Bearer wrong":       http.StatusUnauthorized,
		"s3cret":             http.StatusUnauthorized,
		"Bearer s3cret":      http.StatusOK,
		"Basic bWU6czNjcmV0": http.StatusOK,
	} {
		for _, path := range []string{"/version", "/metrics", "/debug/pprof/", "/currency/rates"} {
			got := rig.Do(testrig.Request{Admin: true, Path: path, Headers: map[string]string{"Authorization": authorization}})
			if got.Status != want {
				t.Errorf("%s with %q: got %d, want %d", path, authorization, got.Status, want)
			}
		}
	}
}

func TestAdminPortWithoutATokenRefusesOtherNames(t *testing.T) {
	rig := testrig.Start(t, testrig.Setup{})
	callAs := func(host string) testrig.Message {
		return rig.Do(testrig.Request{Admin: true, Path: "/version", Headers: map[string]string{"Host": host, "Authorization": "Bearer s3cret"}})
	}
	for _, host := range []string{"localhost", "LOCALHOST:6060", "127.0.0.1:6060", "[::1]:6060"} {
		expect(t, callAs(host), http.StatusOK, "revision")
	}
	for _, host := range []string{"other.example:6060", "localhost.example", "127.0.0.1.example"} {
		expect(t, callAs(host), http.StatusForbidden, "admin.token")
	}
	rig.Configure("admin: {token: s3cret}")
	expect(t, rig.Do(reload), http.StatusOK, "")
	expect(t, callAs("other.example:6060"), http.StatusOK, "revision")
}

func TestAdminRoutesStayOnTheAdminPort(t *testing.T) {
	rig := testrig.Start(t, testrig.Setup{})
	if url := rig.Server.AdminURL(); !strings.HasPrefix(url, "http://127.0.0.1:") {
		t.Errorf("the admin port is at %s", url)
	}
	for _, path := range []string{"/debug/pprof/", "/metrics", "/-/reload"} {
		expect(t, rig.Do(testrig.Request{Path: path}), http.StatusNotFound, "")
	}
	expect(t, rig.Do(testrig.Request{Admin: true, Path: "/-/reload"}), http.StatusMethodNotAllowed, "")
	fromPage := reload
	fromPage.Headers = map[string]string{"Sec-Fetch-Site": "cross-site"}
	expect(t, rig.Do(fromPage), http.StatusForbidden, "")
}

func TestMetricsPort(t *testing.T) {
	taken, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	_, number, _ := net.SplitHostPort(taken.Addr().String())
	rig := testrig.Prepare(t, testrig.Setup{Config: "metrics: {prometheus: {namespace: pbs, subsystem: eu, port: " + number + "}}"})
	if _, err := server.Start(rig.Options()); err == nil || !strings.Contains(err.Error(), "metrics.prometheus.port") {
		t.Fatalf("with the port taken: got %v", err)
	}
	must(t, taken.Close())

	rig.Start()
	client := &http.Client{Transport: &http.Transport{DisableKeepAlives: true}}
	got, err := testrig.Send(client, rig.Server.MetricsURL(), testrig.Request{Path: "/metrics"})
	must(t, err)
	expect(t, got, http.StatusOK, "\npbs_eu_config_last_reload_successful 1\n")
}

func TestUnixSocketReplacesADeadOne(t *testing.T) {
	dir, err := os.MkdirTemp("", "sock") // t.TempDir can be too long for a socket's path
	must(t, err)
	defer os.RemoveAll(dir)
	path := filepath.Join(dir, "s")
	dead, err := net.ListenUnix("unix", &net.UnixAddr{Name: path})
	must(t, err)
	dead.SetUnlinkOnClose(false)
	must(t, dead.Close())

	rig := testrig.Start(t, testrig.Setup{Config: "{unix_socket_enable: true, unix_socket_name: " + path + "}"})
	if _, err := server.Start(rig.Options()); err == nil {
		t.Error("a second server took a live socket")
	}
	client := &http.Client{Transport: &http.Transport{
		DisableKeepAlives: true,
		DialContext:       func(context.Context, string, string) (net.Conn, error) { return net.Dial("unix", path) },
	}}
	got, err := testrig.Send(client, "http://socket", testrig.Request{Body: auction})
	must(t, err)
	expect(t, got, http.StatusOK, `"id":"r1"`)
}

func TestLoadCallsNobody(t *testing.T) {
	rig := testrig.Prepare(t, testrig.Setup{
		Config: "{analytics: {file: {filename: $DIR/records.log}}, gdpr: {vendorlist: {cache_dir: $DIR/lists}}}",
		Files:  map[string]string{"accounts/1001.json": "{}"},
	})
	state, _, err := server.Load(rig.Options(), "")
	must(t, err)
	acct, err := state.Accounts.Lookup(t.Context(), "1001")
	state.Close()
	if err != nil || !acct.Known {
		t.Errorf("got %+v, %v", acct, err)
	}
	entries, err := os.ReadDir(rig.Dir)
	must(t, err)
	if calls := len(rig.Mock.Calls("rates.json")) + len(rig.Mock.Calls("v3")); calls != 0 || len(entries) != 2 {
		t.Errorf("%d calls; the folder holds %v", calls, entries)
	}
}
