package e2e

import (
	"errors"
	"fmt"
	"net/http"
	"os"
	"regexp"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/bidgate/bidgate/internal/testdb"
	"github.com/bidgate/bidgate/internal/testrig"
)

// TestFleet runs copies of the real binary on real stores.
func TestFleet(t *testing.T) {
	binary := testrig.Build(t)
	for name, test := range map[string]func(*testing.T, string){
		"postgres":      func(t *testing.T, binary string) { testDatabase(t, binary, testdb.Postgres(t)) },
		"mariadb":       func(t *testing.T, binary string) { testDatabase(t, binary, testdb.MariaDB(t)) },
		"redis":         testSharedCreatives,
		"signals":       testSignals,
		"sick bidders":  testSickBidders,
		"made-up names": testMadeUpNames,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t, binary)
		})
	}
}

var bothBid = map[string]testrig.Answer{"alpha": testrig.Bid(2), "beta": testrig.Bid(1)}

// onlyAlpha is an account whose rules keep beta out.
const onlyAlpha = `{"privacy":{"allowactivities":{"fetchBids":{"rules":[{"condition":{"componentName":["beta"]},"allow":false}]}}}}`

// oneShot keeps no connection open.
var oneShot = &http.Client{Transport: &http.Transport{DisableKeepAlives: true}}

func auctionFor(account, prebid string) testrig.Request {
	return testrig.Request{Body: fmt.Sprintf(`{"id":"r1","tmax":10000,"ext":{"prebid":{%s}},
		"site":{"page":"https://news.example","publisher":{"id":%q}},
		"imp":[{"id":"top","banner":{"w":300,"h":250},"ext":{"prebid":{"bidder":{"alpha":{"zone":1},"beta":{"zone":2}}}}}]}`, prebid, account)}
}

// outcome names who bid, or else gives the status.
func outcome(resp testrig.Message) string {
	if resp.Status != http.StatusOK {
		return fmt.Sprint(resp.Status)
	}
	var seats []string
	for _, seat := range []string{"alpha", "beta"} {
		if strings.Contains(resp.Body, `"seat":"`+seat+`"`) {
			seats = append(seats, seat)
		}
	}
	return strings.Join(seats, " ")
}

// steady runs one auction, and fails the test unless it has the wanted outcome.
func steady(t *testing.T, p *testrig.Process, account, want string) bool {
	got := outcome(p.Do(auctionFor(account, "")))
	if got != want {
		t.Errorf("account %s: got %q, want %q", account, got, want)
	}
	return got == want
}

// underLoad repeats each of the steps on a goroutine of its own, until the step returns false or stop is called.
func underLoad(steps ...func() bool) (stop func()) {
	var done atomic.Bool
	var running sync.WaitGroup
	for _, step := range steps {
		running.Go(func() {
			for !done.Load() && step() {
				time.Sleep(2 * time.Millisecond)
			}
		})
	}
	return func() { done.Store(true); running.Wait() }
}

func testDatabase(t *testing.T, binary string, db *testdb.Server) {
	schema, err := os.ReadFile("../deploy/sql/" + db.Driver + ".sql")
	if err != nil {
		t.Fatal(err)
	}
	db.Exec(string(schema))
	db.Exec(`INSERT INTO accounts (id, data) VALUES ('known', '{}')`)
	uncached := `
stored_requests_timeout_ms: 2000
accounts:
  database:
    connection: ` + db.Connection() + `
    fetcher: {query: "SELECT id, data FROM accounts WHERE id IN $ACCOUNT_ID_LIST"}`
	// One copy learns of a change only by polling. The other asks each time, so an outage finds its entries expired.
	rig := testrig.Prepare(t, testrig.Setup{Answers: bothBid, Config: uncached + `
    poll_for_updates: {refresh_rate_seconds: 1, query: "SELECT id, data FROM accounts WHERE last_updated > $LAST_UPDATED"}
  in_memory_cache: {type: lru, ttl_seconds: 3600}`})
	polling := rig.Exec(binary)
	rig.Configure(uncached)
	asking := rig.Exec(binary)
	copies := []*testrig.Process{polling, asking}
	await := func(account, want string) {
		t.Helper()
		for _, p := range copies {
			testrig.Eventually(t, account+" gets "+want, func() bool { return outcome(p.Do(auctionFor(account, ""))) == want })
		}
	}

	await("known", "alpha beta")
	db.Exec(`UPDATE accounts SET data = '` + onlyAlpha + `' WHERE id = 'known'`)
	await("known", "alpha")

	stop := underLoad(
		func() bool { return steady(t, polling, "known", "alpha") },
		func() bool { return steady(t, asking, "known", "alpha") },
	)
	defer stop()
	db.Kill()
	for _, p := range copies {
		steady(t, p, "unseen", "503") // the defaults would let both bid
		steady(t, p, "known", "alpha")
	}
	db.Start()
	db.Exec(`INSERT INTO accounts (id, data) VALUES ('unseen', '` + onlyAlpha + `')`)
	await("unseen", "alpha")

	stop()
	db.Exec(`UPDATE accounts SET data = '{}' WHERE id = 'known'`)
	await("known", "alpha beta")
	wantDiscreetLog(t, asking, "accounts: cannot read from the database", db)
}

// wantDiscreetLog wants a store's outage in the log, without the way to the store.
func wantDiscreetLog(t *testing.T, p *testrig.Process, outage string, store *testdb.Server) {
	t.Helper()
	if log := p.Log(); !strings.Contains(log, outage) || strings.Contains(log, store.Addr()) || strings.Contains(log, "user=") {
		t.Errorf("want %q and no address or user in the log:\n%s", outage, log)
	}
}

func testSharedCreatives(t *testing.T, binary string) {
	redis := testdb.Redis(t)
	rig := testrig.Prepare(t, testrig.Setup{
		Config:  `cache: {expected_millis: 2000, redis: {timeout_ms: 2000, url: "redis://` + redis.Addr() + `"}}`,
		Answers: map[string]testrig.Answer{"alpha": {Bids: []map[string]any{{"adm": "the creative"}}}},
	})
	first, second := rig.Exec(binary), rig.Exec(binary)
	caching := auctionFor("1001", `"cache":{"bids":{}},"targeting":{}`)

	resp := first.Do(caching)
	id := regexp.MustCompile(`"hb_cache_id":"([^"]+)"`).FindStringSubmatch(resp.Body)
	if id == nil {
		t.Fatalf("nothing was cached: %s", resp.Body)
	}
	if got := second.Do(testrig.Request{Path: "/cache?uuid=" + id[1]}); !strings.Contains(got.Body, "the creative") {
		t.Errorf("the other copy answered %d %s", got.Status, got.Body)
	}

	redis.Kill()
	if resp := first.Do(caching); outcome(resp) != "alpha" || strings.Contains(resp.Body, "hb_cache_id") {
		t.Errorf("without Redis, want the bid and no cache id: %s", resp.Body)
	}
	wantDiscreetLog(t, first, "cache: Redis fails", redis)
}

func testSignals(t *testing.T, binary string) {
	const clients = 4
	release := make(chan struct{})
	slow, held := testrig.Bid(2), testrig.Bid(1)
	slow.Delay, held.Until = 20*time.Millisecond, release // so that every signal finds auctions in flight
	rig := testrig.Prepare(t, testrig.Setup{
		Answers: map[string]testrig.Answer{"alpha": slow, "beta": held},
		Files:   map[string]string{"accounts/quick.json": onlyAlpha},
	})
	p := rig.Exec(binary)
	signal := func(s os.Signal) {
		if err := p.Process.Signal(s); err != nil {
			t.Fatal(err)
		}
	}

	var ending atomic.Bool
	client := func() bool {
		if !ending.Load() {
			return steady(t, p, "quick", "alpha")
		}
		steady(t, p, "held", "alpha beta")
		return false
	}
	stop := underLoad(slices.Repeat([]func() bool{client}, clients)...)
	defer stop()

	for n := range 100 {
		signal(syscall.SIGHUP)
		testrig.Eventually(t, "the reload is done", func() bool { return strings.Count(p.Log(), "] reloaded\n") > n })
	}
	if len(rig.Mock.Calls("alpha")) == 0 {
		t.Error("the reloads met no load")
	}

	ending.Store(true)
	testrig.Eventually(t, "each client waits for a bidder", func() bool { return len(rig.Mock.Calls("beta")) == clients })
	signal(syscall.SIGTERM)
	testrig.Eventually(t, "the port closes", func() bool {
		_, err := testrig.Send(oneShot, p.URL, testrig.Request{Path: "/status"})
		return errors.Is(err, syscall.ECONNREFUSED)
	})
	close(release)
	if err := p.Wait(); err != nil {
		t.Errorf("exit: %v", err)
	}
}

func testSickBidders(t *testing.T, binary string) {
	const auctions = 20
	// No connection is kept for a good reason, so that any that is left over is a leak.
	well := testrig.Bid(2)
	well.Headers = map[string]string{"Connection": "close"}
	rig := testrig.Prepare(t, testrig.Setup{
		Config:  "limits: {max_bidder_response_bytes: 100000}",
		Bidders: []string{"alpha", "hangs", "resets", "streams"},
		Answers: map[string]testrig.Answer{
			"alpha": well, "hangs": {Fault: testrig.Hang}, "resets": {Fault: testrig.Reset}, "streams": {Fault: testrig.Endless},
		},
	})
	p := rig.Exec(binary)
	before := map[string]float64{"go_goroutines": p.Metric("go_goroutines"), "process_open_fds": p.Metric("process_open_fds")}

	var load sync.WaitGroup
	for range auctions {
		load.Go(func() {
			resp, err := testrig.Send(oneShot, p.URL, testrig.Request{Body: `{"id":"r1","tmax":5000,"site":{"page":"https://news.example"},
				"imp":[{"id":"top","banner":{"w":300,"h":250},"ext":{"alpha":{},"hangs":{},"resets":{},"streams":{}}}]}`})
			if err != nil || outcome(resp) != "alpha" {
				t.Errorf("the healthy bidder's bid is lost: %d %s, %v", resp.Status, resp.Body, err)
			}
		})
	}
	load.Wait()
	for _, sick := range []string{"hangs", "resets", "streams"} {
		if calls := len(rig.Mock.Calls(sick)); calls != auctions {
			t.Errorf("the bidder that %s got %d calls", sick, calls)
		}
	}
	for name, was := range before {
		// Background fetches move these by a few, and a leak by one for each auction.
		testrig.Eventually(t, name+" falls back", func() bool { return was > 0 && p.Metric(name) < was+auctions/2 })
	}
}

// testMadeUpNames sends each route names and ids of the caller's choice, and looks for them where they would be kept.
func testMadeUpNames(t *testing.T, binary string) {
	const mark, address = "madeup", "198.51.100.77"
	rig := testrig.Prepare(t, testrig.Setup{
		Answers: map[string]testrig.Answer{"alpha": testrig.Bid(2), "beta": {Status: http.StatusInternalServerError, Body: mark}},
		Config: `
metrics: {privacy_by_account: true, disabled_metrics: {adapter_buyeruid_scrubbed: false}}
account_defaults: {events: {enabled: true}}
adapters: {alpha: {userSync: {key: alpha, redirect: {url: "https://alpha.example/sync?r={{.RedirectURL}}", userMacro: $UID}}}}
stored_responses: {http: {endpoint: $MOCK/store}}`,
	})
	p := rig.Exec(binary)
	auction := func(regs, more string) string {
		return `{"id":"MARK","tmax":10000,"site":{"page":"https://MARK.example","publisher":{"id":"MARK"}},"regs":{` + regs + `},
			"device":{"ip":"` + address + `","ifa":"MARK"},"user":{"id":"MARK","buyeruid":"MARK"},
			"ext":{"prebid":{"aliases":{"MARK":"alpha"},"integration":"MARK","channel":{"name":"MARK"},"targeting":{},"cache":{"bids":{}}}},
			"imp":[{"id":"top","banner":{"w":300,"h":250},"ext":{"prebid":{"bidder":{"MARK":{},"beta":{}}` + more + `}}}]}`
	}
	for _, c := range []struct {
		path, body string
		status     int
	}{
		{"", auction("", ""), http.StatusOK},
		{"", auction(`"gdpr":1`, ""), http.StatusOK},
		{"", auction(`"coppa":1,"us_privacy":"1YYN"`, ""), http.StatusOK},
		{"", auction("", `,"storedrequest":{"id":"../MARK"}`), http.StatusBadRequest},
		{"", auction("", `,"storedauctionresponse":{"id":"MARK"}`), http.StatusServiceUnavailable},
		{"/openrtb2/amp?tag_id=MARK&account=MARK", "", http.StatusBadRequest},
		{"/cookie_sync", `{"account":"MARK","bidders":["MARK","alpha"],"gdpr":1,"gdpr_consent":"MARK"}`, http.StatusOK},
		{"/setuid?bidder=alpha&uid=MARK&account=MARK", "", http.StatusOK},
		{"/setuid?bidder=MARK&uid=MARK", "", http.StatusBadRequest},
		{"/event?t=win&b=MARK&a=MARK&bidder=MARK&int=MARK&gdpr=1", "", http.StatusNoContent},
		{"/vtrack?a=MARK", `{"puts":[{"type":"xml","value":"<VAST/>","bidid":"MARK","bidder":"MARK"}]}`, http.StatusOK},
		{"/cache?uuid=MARK", "", http.StatusNotFound},
		{"/info/bidders/MARK", "", http.StatusNotFound},
	} {
		fill := strings.NewReplacer("MARK", mark).Replace
		got := p.Do(testrig.Request{Path: fill(c.path), Body: fill(c.body), Headers: map[string]string{"X-Forwarded-For": address}})
		if got.Status != c.status {
			t.Errorf("%s %s: got %d %s, want %d", c.path, c.body, got.Status, got.Body, c.status)
		}
	}
	if p.Metric(`privacy_denied_total{component="alpha"}`) == 0 {
		t.Error("the alias's denials are not counted under its bidder")
	}
	for line := range strings.Lines(p.Log() + p.Do(testrig.Request{Admin: true, Path: "/metrics"}).Body) {
		if strings.Contains(line, mark) || strings.Contains(line, address) {
			t.Errorf("a request's text is kept: %s", line)
		}
	}
}
