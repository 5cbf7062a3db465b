package gvl

import (
	"bytes"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/prometheus/client_golang/prometheus/testutil"
)

// A publisher stands in for the IAB. It is an http.RoundTripper so that tests can run on a fake
// clock, which sockets do not allow.
type publisher struct {
	mu       sync.Mutex
	latest   int // archives go up to this
	answers  map[string]func(*http.Request) (int, []byte)
	down     bool
	requests []string
}

func (p *publisher) answer(req *http.Request) (status int, body []byte) {
	p.mu.Lock()
	p.requests = append(p.requests, req.URL.Path)
	special, down, newest := p.answers[req.URL.Path], p.down, p.latest
	p.mu.Unlock()

	var spec, version int
	if _, err := fmt.Sscanf(req.URL.Path, "/v%d/archives/"+fileName, &spec, &version); err != nil {
		version = newest
	}
	switch {
	case special != nil:
		return special(req)
	case down:
		return http.StatusBadGateway, nil
	case version > newest:
		return http.StatusNotFound, nil
	}
	return http.StatusOK, listJSON(spec, version)
}

func (p *publisher) RoundTrip(req *http.Request) (*http.Response, error) {
	status, body := p.answer(req)
	if err := req.Context().Err(); err != nil {
		return nil, err
	}
	return &http.Response{StatusCode: status, Body: io.NopCloser(bytes.NewReader(body))}, nil
}

// change edits the publisher while the store is at rest.
func (p *publisher) change(edit func()) {
	synctest.Wait()
	p.mu.Lock()
	defer p.mu.Unlock()
	edit()
}

// count returns the number of requests for paths that hold part, once the store is at rest.
func (p *publisher) count(part string) (n int) {
	p.change(func() { n = strings.Count(strings.Join(p.requests, " "), part) })
	return n
}

func (p *publisher) start(t *testing.T, cacheDir string) *Store {
	s := Start(Options{BaseURL: "http://lists.test/", CacheDir: cacheDir, Client: &http.Client{Transport: p}})
	t.Cleanup(s.Close)
	synctest.Wait()
	return s
}

// ask looks a list up, lets a second pass, and looks again.
func ask(s *Store, spec, version int) *List {
	s.Get(spec, version)
	time.Sleep(time.Second)
	synctest.Wait()
	return s.series(spec).lists[version].Load()
}

func hang(req *http.Request) (int, []byte) {
	<-req.Context().Done()
	return 0, nil
}

func TestLatestIsFetchedAtStartAndDaily(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		fetched := fetchesTotal.WithLabelValues("latest", "ok")
		before := testutil.ToFloat64(fetched)
		p := &publisher{latest: 7}
		s := p.start(t, "")
		if s.Latest().Version != 7 || s.Get(3, 7) == nil {
			t.Fatalf("latest = %+v", s.Latest())
		}
		for _, published := range []int{8, 6} { // the second is a stale answer
			p.change(func() { p.latest = published })
			time.Sleep(defaultRefresh)
			if synctest.Wait(); s.Latest().Version != 8 {
				t.Errorf("with %d published, latest = %d", published, s.Latest().Version)
			}
		}
		if n, counted := p.count(".json"), testutil.ToFloat64(fetched)-before; n != 3 || counted != 3 {
			t.Errorf("%d requests, %v counted; want 3", n, counted)
		}
	})
}

func TestOthersAreFetchedOnceOnFirstUse(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		p := &publisher{latest: 7}
		s := p.start(t, "")
		var askers sync.WaitGroup
		for range 50 {
			askers.Go(func() { s.Get(3, 5); s.Get(2, 5) })
		}
		askers.Wait()
		if p.count("/v3/archives/") != 1 || p.count("/v2/archives/") != 1 {
			t.Errorf("requests: %v", p.requests)
		}
		if s.Get(3, 5).Spec != 3 || s.Get(2, 5).Spec != 2 {
			t.Error("the series are mixed up")
		}
	})
}

func TestAFailedFetchBacksOff(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		p := &publisher{latest: 7}
		s := p.start(t, "")
		p.change(func() { p.down = true })
		for range 600 {
			ask(s, 3, 5)
		}
		if n := p.count("archives"); n < 2 || n > 10 {
			t.Errorf("%d fetches in ten minutes", n)
		}
		p.change(func() { p.down = false })
		if time.Sleep(lastRetry); ask(s, 3, 5) == nil {
			t.Error("the list is not fetched once the source is back")
		}
	})
}

func flood(s *Store, seconds int) {
	for range seconds {
		for version := 100; version <= maxVersion; version++ {
			s.Get(3, version)
		}
		time.Sleep(time.Second)
	}
}

func TestMadeUpVersionsCostOneFetchAnHour(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		p := &publisher{latest: 7}
		s := p.start(t, "")
		flood(s, 5)
		if ask(s, 3, 8); p.count("/v3/") != 2 {
			t.Errorf("requests: %v", p.requests)
		}
		if ask(s, 3, 5) == nil {
			t.Error("the flood keeps an old list away")
		}
		p.change(func() { p.latest = 8 })
		time.Sleep(probeEvery)
		if flood(s, 1); s.Get(3, 8) == nil {
			t.Error("the flood keeps a new list away")
		}
	})
}

func TestTheNextVersionIsFetchedBeforeItIsTheLatest(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		p := &publisher{latest: 7}
		s := p.start(t, "")
		p.change(func() { p.latest = 8 })
		if ask(s, 3, 8) == nil || s.Latest().Version != 8 || p.count("archives") != 1 {
			t.Errorf("latest %d, requests %v", s.Latest().Version, p.requests)
		}
	})
}

func TestAFloodIsBoundedWhileTheLatestIsUnknown(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		p := &publisher{latest: 7, down: true}
		s := p.start(t, "")
		if flood(s, 20); p.count("archives") > freeGuesses+4 {
			t.Errorf("%d fetches", p.count("archives"))
		}
		p.change(func() { p.down = false })
		if time.Sleep(time.Minute); ask(s, 3, 5) == nil || s.Latest().Version != 7 {
			t.Error("no recovery once the source is back")
		}
	})
}

func TestABadAnswerCostsOnlyItsList(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ok := func(body []byte) func(*http.Request) (int, []byte) {
			return func(*http.Request) (int, []byte) { return http.StatusOK, body }
		}
		p := &publisher{latest: 7, answers: map[string]func(*http.Request) (int, []byte){
			"/v3/vendor-list.json":             hang,
			"/v3/archives/vendor-list-v1.json": hang,
			"/v3/archives/vendor-list-v2.json": ok(listJSON(3, 2)[:150]),
			"/v3/archives/vendor-list-v3.json": ok(listJSON(3, 4)),
			"/v3/archives/vendor-list-v4.json": ok(append(listJSON(3, 4), bytes.Repeat([]byte{' '}, maxListBytes)...)),
		}}
		dir := t.TempDir()
		s := p.start(t, dir)
		for _, version := range []int{6, 1, 2, 3, 4, 5} {
			if got := ask(s, 3, version); (got != nil) != (version > 4) {
				t.Errorf("version %d: got %+v", version, got)
			}
		}
		if cached := folder(dir).versions(3); len(cached) != 2 {
			t.Errorf("cached: %v", cached)
		}
	})
}

func TestAPanicCostsOneFetch(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		failed := func() float64 {
			return testutil.ToFloat64(fetchesTotal.WithLabelValues("latest", "error")) +
				testutil.ToFloat64(fetchesTotal.WithLabelValues("archive", "error"))
		}
		before := failed()
		fault := func(*http.Request) (int, []byte) { panic("a fault in the client") }
		p := &publisher{latest: 7, answers: map[string]func(*http.Request) (int, []byte){
			"/v3/vendor-list.json":             fault,
			"/v3/archives/vendor-list-v5.json": fault,
		}}
		s := p.start(t, "")
		if ask(s, 3, 5) != nil || s.Latest() != nil || failed()-before != 2 {
			t.Fatalf("latest %+v, %v failures counted, requests %v", s.Latest(), failed()-before, p.requests)
		}
		p.change(func() { p.answers = nil })
		if time.Sleep(firstRetry); ask(s, 3, 5) == nil || s.Latest().Version != 7 {
			t.Errorf("no recovery: latest %+v, requests %v", s.Latest(), p.requests)
		}
	})
}

func TestAPanicInReadingTheCacheIsAMiss(t *testing.T) {
	cache := folder(t.TempDir())
	writeFile(t, cache.path(3, 5), listJSON(3, 5))
	if f := (&fetcher{cache: cache}); f.loadCached(3, 5) { // with no store, keeping the list panics
		t.Error("the list counts as loaded")
	}
}

func TestTheCacheServesWhileTheSourceIsDown(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		dir := t.TempDir()
		p := &publisher{latest: 20}
		s := p.start(t, dir)
		for version := 1; version < 20; version++ {
			ask(s, 3, version)
		}
		s.Close()
		writeFile(t, folder(dir).path(3, 2), []byte("{"))

		p = &publisher{latest: 20, down: true}
		s = p.start(t, dir)
		if s.Latest().Version != 20 || s.Get(3, 19) == nil || ask(s, 3, 1) == nil || p.count("archives") != 0 {
			t.Errorf("latest %+v, requests %v", s.Latest(), p.requests)
		}
		p.change(func() { p.down = false })
		ask(s, 3, 2)
		if data, _ := os.ReadFile(folder(dir).path(3, 2)); !bytes.Equal(data, listJSON(3, 2)) {
			t.Errorf("the damaged file now holds %q", data)
		}
	})
}

func TestOverHTTPWithACacheThatCannotBeWritten(t *testing.T) {
	p := &publisher{latest: 7}
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, req *http.Request) {
		status, body := p.answer(req)
		w.WriteHeader(status)
		_, _ = w.Write(body)
	}))
	defer server.Close()
	notAFolder := t.TempDir() + "/file"
	writeFile(t, notAFolder, nil)

	s := Start(Options{BaseURL: server.URL, CacheDir: notAFolder, Client: server.Client()})
	defer s.Close()
	s.Get(3, 5)
	for deadline := time.Now().Add(time.Minute); s.current.lists[5].Load() == nil; time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("a list that was asked for once never came")
		}
	}
}

func TestAFailureNamesNoAddress(t *testing.T) {
	closed := httptest.NewServer(nil)
	closed.Close()
	reset := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		conn, _, _ := http.NewResponseController(w).Hijack()
		_, _ = io.WriteString(conn, "HTTP/1.1 200 OK\r\nContent-Length: 100\r\n\r\n{")
		_ = conn.(*net.TCPConn).SetLinger(0)
		_ = conn.Close()
	}))
	defer reset.Close()
	for _, mirror := range []*httptest.Server{closed, reset} {
		f := &fetcher{ctx: t.Context(), client: mirror.Client(), baseURL: mirror.URL + "/secret"}
		err := f.fromNetwork("/v3/vendor-list.json", currentSpec, latest)
		if err == nil || strings.Contains(err.Error(), "127.0.0.1") || strings.Contains(err.Error(), "secret") {
			t.Errorf("the log would say: %v", err)
		}
	}
}
