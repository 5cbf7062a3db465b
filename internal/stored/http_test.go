package stored

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"
)

// A mockService speaks the protocol of HTTP stores.
type mockService struct {
	*httptest.Server
	mu      sync.Mutex
	data    map[string]string // by "word/id"
	status  int
	queries []string
	// If gate is set, each answer is prepared, announced on it, and held until
	// the test receives from it again.
	gate chan struct{}
}

func newService(t testing.TB, data map[string]string) *mockService {
	m := &mockService{data: data, status: http.StatusOK}
	m.Server = httptest.NewServer(m)
	t.Cleanup(m.Close)
	return m
}

func (m *mockService) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	m.mu.Lock()
	m.queries = append(m.queries, r.URL.RawQuery)
	doc := map[string]map[string]json.RawMessage{"accounts": {}, "requests": {}, "imps": {}, "responses": {}}
	for key, data := range m.data {
		word, id, _ := strings.Cut(key, "/")
		if r.URL.Path == "/events" || slices.Contains(r.URL.Query()[word+"-id"], id) {
			doc[word+"s"][id] = json.RawMessage(data)
		}
	}
	status, gate := m.status, m.gate
	m.mu.Unlock()
	if gate != nil {
		gate <- struct{}{}
		gate <- struct{}{}
	}
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(doc)
}

func (m *mockService) change(edit func()) {
	m.mu.Lock()
	defer m.mu.Unlock()
	edit()
}

func (m *mockService) wantQueries(t *testing.T, queries ...string) {
	t.Helper()
	m.mu.Lock()
	defer m.mu.Unlock()
	if !slices.Equal(m.queries, queries) {
		t.Errorf("queries: got %q, want %q", m.queries, queries)
	}
	m.queries = nil
}

func (m *mockService) open(t testing.TB, more string, previous *Stores) *Stores {
	return open(t, hostOf(t, fmt.Sprintf("accounts: &store {http: {endpoint: %q}, %s}\nstored_requests: *store", m.URL, more)), previous)
}

// pass moves the package's clock on for what is cached.
func pass(s *Stores, d time.Duration) {
	for _, c := range s.caches {
		if c == nil {
			continue
		}
		for _, e := range c.entries.All() {
			e.due.Add(-int64(d))
		}
		for id, due := range c.misses.All() {
			c.misses.Set(id, due-int64(d))
		}
	}
}

func call(t *testing.T, s *Stores, method, path, body string, status int) {
	t.Helper()
	w := httptest.NewRecorder()
	s.Routes()[path].ServeHTTP(w, httptest.NewRequest(method, path, strings.NewReader(body)))
	if w.Code != status {
		t.Errorf("%s %s: got %d %s, want %d", method, body, w.Code, w.Body, status)
	}
}

func TestServiceProtocol(t *testing.T) {
	m := newService(t, map[string]string{"imp/1": `{"i":1}`, "imp/a&b": `{"i":2}`, "imp/3": `{"i":3}`, "imp/gone": "null", "request/1": `{"r":1}`, "response/1": "[]"})
	s := open(t, hostOf(t, fmt.Sprintf(`
stored_requests: {http: {endpoint: "%[1]s?key=k", amp_endpoint: "%[1]s?amp"}, in_memory_cache: {type: lru}}
stored_responses: {http: {endpoint: "%[1]s"}}
accounts: {http: {endpoint: "%[1]s", use_rfc3986_compliant_request_builder: false}}`, m.URL)), nil)

	want(t, s, Imp, "3", `{"i":3}`)
	if imps, err := s.Imps(t.Context(), []string{"1", "3", "a&b", "1"}); err != nil || fmt.Sprintf("%s", imps) != `[{"i":1} {"i":3} {"i":2} {"i":1}]` {
		t.Errorf("imps: %s, %v", imps, err)
	}
	want(t, s, Imp, "gone", notFound)
	want(t, s, Imp, strings.Repeat("x", maxIDLength+1), notFound)
	want(t, s, AMPRequest, "1", `{"r":1}`)
	want(t, s, Response, "1", "[]")
	want(t, s, Account, `a","b`, notFound)
	m.wantQueries(t, "key=k&imp-id=3", "key=k&imp-id=1&imp-id=a%26b", "key=k&imp-id=gone", "amp&request-id=1", "response-id=1",
		"account-ids=%5B%22a%5C%22%2C%5C%22b%22%5D")
}

func TestLifetimes(t *testing.T) {
	m := newService(t, map[string]string{"account/1": `{"v":1}`})
	s := m.open(t, "in_memory_cache: {type: lru, ttl_seconds: 1000, miss_ttl_seconds: 100}", nil)
	for range 3 {
		want(t, s, Account, "1", `{"v":1}`)
		want(t, s, Account, "2", notFound)
	}
	m.wantQueries(t, "account-id=1", "account-id=2")

	m.change(func() { m.data["account/1"], m.data["account/2"] = `{"v":2}`, "{}" })
	pass(s, 101*time.Second)
	want(t, s, Account, "1", `{"v":1}`)
	want(t, s, Account, "2", "{}")

	pass(s, 750*time.Second)
	want(t, s, Account, "1", `{"v":1}`) // Near its end, it is renewed with no wait.
	eventually(t, s, Account, "1", `{"v":2}`)

	m.change(func() { delete(m.data, "account/1") })
	pass(s, 1001*time.Second)
	want(t, s, Account, "1", notFound)
}

func TestNoCacheAsksEachTimeAndCompilesOnce(t *testing.T) {
	m := newService(t, map[string]string{"account/1": "{}"})
	s := m.open(t, "", nil)
	first, _ := s.Account(t.Context(), "1")
	if second, _ := s.Account(t.Context(), "1"); first == nil || first != second {
		t.Error("unchanged data got a new entry")
	}
	m.wantQueries(t, "account-id=1", "account-id=1")
}

func TestOutage(t *testing.T) {
	for _, cache := range []string{"none", "lru, ttl_seconds: 1"} {
		m := newService(t, map[string]string{"account/1": `{"v":1}`, "account/2": "{}"})
		s := m.open(t, "in_memory_cache: {type: "+cache+"}", nil)
		want(t, s, Account, "1", `{"v":1}`)

		m.change(func() { m.status, m.data["account/1"] = http.StatusNotFound, `{"v":2}` })
		pass(s, time.Hour)
		for _, reloaded := range []string{cache, "lru, ttl_seconds: 2", "unbounded"} {
			want(t, s, Account, "1", `{"v":1}`)
			want(t, s, Account, "2", unavailable)
			s = m.open(t, "in_memory_cache: {type: "+reloaded+"}", s)
		}
		want(t, s, Account, "1", `{"v":1}`)

		m.change(func() { m.status = http.StatusOK })
		want(t, s, Account, "2", "{}")
		eventually(t, s, Account, "1", `{"v":2}`)
	}
}

func TestLookupsShareAFetchThatOutlivesThem(t *testing.T) {
	m := newService(t, map[string]string{"request/1": "{}"})
	m.gate = make(chan struct{})
	s := m.open(t, "in_memory_cache: {type: lru}", nil)
	gone, cancel := context.WithCancel(t.Context())
	cancel()
	for range 20 {
		if _, err := s.Request(gone, "1"); !errors.Is(err, ErrUnavailable) {
			t.Errorf("got %v, want ErrUnavailable", err)
		}
	}
	<-m.gate
	<-m.gate
	want(t, s, Request, "1", "{}")
	m.wantQueries(t, "request-id=1")
}

func TestSlowFetchCannotUndoASave(t *testing.T) {
	m := newService(t, map[string]string{"account/1": `{"v":1}`})
	m.gate = make(chan struct{})
	s := m.open(t, "in_memory_cache: {type: lru}, cache_events: {enabled: true}", nil)
	var slow sync.WaitGroup
	slow.Go(func() { want(t, s, Account, "1", `{"v":1}`) })
	<-m.gate
	call(t, s, http.MethodPost, "/storedrequests/accounts", `{"accounts": {"1": {"v":2}}}`, http.StatusOK)
	<-m.gate
	slow.Wait()
	want(t, s, Account, "1", `{"v":2}`)
}

func TestEventsAPI(t *testing.T) {
	root := t.TempDir()
	writeFiles(t, root, map[string]string{"stored_imps/file.json": `{"v":1}`})
	m := newService(t, map[string]string{"request/1": `{"v":1}`})
	s := m.open(t, fmt.Sprintf("in_memory_cache: {type: lru}, cache_events: {enabled: true}, filesystem: {enabled: true, directorypath: %q}", root), nil)
	const path = "/storedrequests/openrtb2"
	want(t, s, Request, "new", notFound)

	call(t, s, http.MethodPost, path, `{"requests": {"1": {"v":2}, "new": {}}, "imps": {"file": {"v":2}}}`, http.StatusOK)
	want(t, s, Request, "1", `{"v":2}`)
	want(t, s, Request, "new", "{}")
	want(t, s, Imp, "file", `{"v":2}`)
	want(t, s, AMPRequest, "new", notFound)

	call(t, s, http.MethodDelete, path, `{"requests": ["1"], "imps": ["file"]}`, http.StatusOK)
	want(t, s, Request, "1", `{"v":1}`)
	want(t, s, Imp, "file", `{"v":1}`)

	call(t, s, http.MethodPost, path, `{"requests": []}`, http.StatusBadRequest)
	call(t, s, http.MethodDelete, path, `{`, http.StatusBadRequest)
	call(t, s, http.MethodGet, path, "", http.StatusMethodNotAllowed)
}

func TestSavedEntriesOutliveAReloadThatChangesTheStore(t *testing.T) {
	root := t.TempDir()
	writeFiles(t, root, map[string]string{"accounts/file.json": `{"v":1}`})
	reload := func(api bool, ttl int, previous *Stores) *Stores {
		return open(t, hostOf(t, fmt.Sprintf(`accounts: {filesystem: {enabled: true, directorypath: %q},
  cache_events: {enabled: %v}, in_memory_cache: {type: lru, ttl_seconds: %d}}`, root, api, ttl)), previous)
	}
	s := reload(true, 100, nil)
	call(t, s, http.MethodPost, "/storedrequests/accounts", `{"accounts": {"file": {"v":2}, "new": {}}}`, http.StatusOK)

	s = reload(true, 200, s)
	want(t, s, Account, "file", `{"v":2}`)
	want(t, s, Account, "new", "{}")

	s = reload(false, 200, s)
	want(t, s, Account, "file", `{"v":1}`)
	want(t, s, Account, "new", notFound)
}

func TestEventsAloneServeOnceListed(t *testing.T) {
	m := newService(t, map[string]string{"account/1": `{"v":1}`, "account/2": "{}"})
	m.status = http.StatusBadGateway
	s := open(t, hostOf(t, fmt.Sprintf(
		"accounts: {http_events: {endpoint: %s/events, refresh_rate_seconds: 1}, in_memory_cache: {type: lru, size_bytes: 1}}", m.URL)), nil)
	want(t, s, Account, "1", unavailable)

	m.change(func() { m.status = http.StatusOK })
	eventually(t, s, Account, "3", notFound)
	want(t, s, Account, "2", "{}")

	m.change(func() { m.data["account/1"], m.data["account/2"] = `{"v":2}`, `{"deleted": true}` })
	eventually(t, s, Account, "1", `{"v":2}`)
	eventually(t, s, Account, "2", notFound)
	m.change(func() {
		if last := m.queries[len(m.queries)-1]; !strings.HasPrefix(last, "last-modified=20") {
			t.Errorf("the poll's query is %q", last)
		}
	})
}

// realOnly has nothing but the ids that start with "real".
type realOnly struct{}

func (realOnly) String() string { return "a test" }

func (realOnly) fetch(_ context.Context, _ Kind, ids []string) (map[string][]byte, error) {
	if strings.HasPrefix(ids[0], "real") {
		return map[string][]byte{ids[0]: []byte("{}")}, nil
	}
	return nil, nil
}

func TestMemoryIsBounded(t *testing.T) {
	s := newService(t, nil).open(t, "in_memory_cache: {type: lru, size_bytes: 100000}", nil)
	c := s.caches[Account]
	c.sources = []source{realOnly{}}
	want(t, s, Account, "real", "{}")
	for i := range maxMisses + 1000 {
		want(t, s, Account, strconv.Itoa(i), notFound)
	}
	c.misses.CleanUp()
	if _, kept := c.entries.GetIfPresent("real"); !kept || c.misses.EstimatedSize() > maxMisses || len(c.flights) > 0 {
		t.Errorf("after a flood: kept=%v, %d misses, %d flights", kept, c.misses.EstimatedSize(), len(c.flights))
	}
	for i := range 1000 {
		want(t, s, Account, "real"+strconv.Itoa(i), "{}")
	}
	if c.entries.CleanUp(); c.entries.EstimatedSize() > 100 {
		t.Errorf("%d accounts are held in 100 kB", c.entries.EstimatedSize())
	}
}

func BenchmarkCacheHit(b *testing.B) {
	s := newService(b, map[string]string{"account/1": "{}"}).open(b, "in_memory_cache: {type: lru, ttl_seconds: 3600}", nil)
	b.ReportAllocs()
	for b.Loop() {
		if e, _ := s.Account(b.Context(), "1"); e == nil {
			b.Fatal("no account")
		}
	}
}
