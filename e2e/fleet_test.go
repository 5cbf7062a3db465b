package e2e

import (
	"errors"
	"fmt"
	"net/http"
	"os"
	"regexp"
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
		"postgres": func(t *testing.T, binary string) { testDatabase(t, binary, testdb.Postgres(t)) },
		"mariadb":  func(t *testing.T, binary string) { testDatabase(t, binary, testdb.MariaDB(t)) },
		"redis":    testSharedCreatives,
		"signals":  testSignals,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t, binary)
		})
	}
}

var bothBid = map[string]testrig.Answer{"alpha": testrig.Bid(2), "beta": testrig.Bid(1)}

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
	const onlyAlpha = `{"privacy":{"allowactivities":{"fetchBids":{"rules":[{"condition":{"componentName":["beta"]},"allow":false}]}}}}`
	schema, err := os.ReadFile("../deploy/sql/" + db.Driver + ".sql")
	if err != nil {
		t.Fatal(err)
	}
	db.Exec(string(schema))
	db.Exec(`INSERT INTO accounts (id, data) VALUES ('known', '{}')`)
	rig := testrig.Prepare(t, testrig.Setup{Answers: bothBid, Config: `
stored_requests_timeout_ms: 2000
accounts:
  in_memory_cache: {type: lru, ttl_seconds: 3600}
  database:
    connection: ` + db.Connection() + `
    fetcher: {query: "SELECT id, data FROM accounts WHERE id IN $ACCOUNT_ID_LIST"}
    poll_for_updates: {refresh_rate_seconds: 1, query: "SELECT id, data FROM accounts WHERE last_updated > $LAST_UPDATED"}`})
	copies := []*testrig.Process{rig.Exec(binary), rig.Exec(binary)}
	await := func(account, want string) {
		t.Helper()
		for _, p := range copies {
			testrig.Eventually(t, account+" gets "+want, func() bool { return outcome(p.Do(auctionFor(account, ""))) == want })
		}
	}
	steady := func(p *testrig.Process, account, want string) bool {
		got := outcome(p.Do(auctionFor(account, "")))
		if got != want {
			t.Errorf("account %s: got %q, want %q", account, got, want)
		}
		return got == want
	}

	await("known", "alpha beta")
	db.Exec(`UPDATE accounts SET data = '` + onlyAlpha + `' WHERE id = 'known'`)
	await("known", "alpha")

	defer underLoad(
		func() bool { return steady(copies[0], "known", "alpha") },
		func() bool { return steady(copies[1], "known", "alpha") },
	)()
	db.Kill()
	for _, p := range copies {
		steady(p, "unseen", "503") // the defaults would let both bid
	}
	db.Start()
	db.Exec(`INSERT INTO accounts (id, data) VALUES ('unseen', '` + onlyAlpha + `')`)
	await("unseen", "alpha")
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
}

func testSignals(t *testing.T, binary string) {
	slow := testrig.Bid(2)
	slow.Delay = 20 * time.Millisecond // so that every signal finds auctions in flight
	rig := testrig.Prepare(t, testrig.Setup{Answers: map[string]testrig.Answer{"alpha": slow}})
	p := rig.Exec(binary)
	signal := func(s os.Signal) {
		if err := p.Process.Signal(s); err != nil {
			t.Fatal(err)
		}
	}

	var answered atomic.Int64
	var terminated atomic.Bool
	client := func() func() bool {
		keepAlive := &http.Client{Transport: &http.Transport{}}
		return func() bool {
			resp, err := testrig.Send(keepAlive, p.URL, auctionFor("1001", ""))
			if errors.Is(err, syscall.ECONNREFUSED) && terminated.Load() {
				return false // a refused connection is not an accepted request
			}
			if err != nil || outcome(resp) != "alpha" {
				t.Errorf("a request failed: %d %s, %v", resp.Status, resp.Body, err)
				return false
			}
			answered.Add(1)
			return true
		}
	}
	stop := underLoad(client(), client(), client(), client())
	defer stop()

	for n := range 100 {
		signal(syscall.SIGHUP)
		testrig.Eventually(t, "the reload is done", func() bool { return strings.Count(p.Log(), "] reloaded\n") > n })
	}
	terminated.Store(true)
	signal(syscall.SIGTERM)
	if err := p.Wait(); err != nil {
		t.Errorf("exit: %v", err)
	}
	stop()
	if calls := int64(len(rig.Mock.Calls("alpha"))); calls == 0 || calls != answered.Load() {
		t.Errorf("%d auctions began, and %d were answered", calls, answered.Load())
	}
}
