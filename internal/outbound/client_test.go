package outbound

import (
	"bytes"
	"compress/gzip"
	"crypto/tls"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

func TestRequestOnTheWire(t *testing.T) {
	type seen struct {
		Method, URI, Body string
		Header            http.Header
	}
	got := make(chan seen, 1)
	server := serve(t, func(_ http.ResponseWriter, r *http.Request) {
		var body io.Reader = r.Body
		if r.Header.Get("Content-Encoding") == "gzip" {
			body, _ = gzip.NewReader(body)
		}
		text, _ := io.ReadAll(body)
		for _, name := range []string{"Content-Length", "Accept-Encoding"} {
			r.Header.Del(name)
		}
		got <- seen{r.Method, r.RequestURI, string(text), r.Header}
	})
	host := server.Listener.Addr().String()
	agent := []string{userAgent}
	client := newClient(t, Options{})
	for name, c := range map[string]struct {
		req  Request
		want seen
	}{
		"the path is not normalised": {
			Request{URL: server.URL + "/a/../b%2Fc?q=1#part", Body: []byte("{}")},
			seen{"POST", "/a/../b%2Fc?q=1", "{}", http.Header{"User-Agent": agent}}},
		"a query without a path": {
			Request{Method: "GET", URL: server.URL + "?q=1"},
			seen{"GET", "/?q=1", "", http.Header{"User-Agent": agent}}},
		"a line break cannot end the request line": {
			Request{URL: server.URL + "/a b\r\nX: é"},
			seen{"POST", "/a%20b%0D%0AX:%20%C3%A9", "", http.Header{"User-Agent": agent}}},
		"headers repeat, and cannot reframe": {
			Request{URL: server.URL, Body: []byte("x"), Headers: []Header{{"X-A", "1"}, {"x-a", "2"}, {"user-agent", "UA"}, {"content-length", "0"}}},
			seen{"POST", "/", "x", http.Header{"X-A": {"1", "2"}, "User-Agent": {"UA"}}}},
		"Connection may only restate the default": {
			Request{URL: server.URL, Headers: []Header{{"Connection", "keep-alive"}, {"Connection", "upgrade"}}},
			seen{"POST", "/", "", http.Header{"Connection": {"keep-alive"}, "User-Agent": agent}}},
		"gzip": {
			Request{URL: server.URL, Body: []byte("hello"), Gzip: true},
			seen{"POST", "/", "hello", http.Header{"Content-Encoding": {"gzip"}, "User-Agent": agent}}},
		"a user in the URL": {
			Request{URL: "http://me:pw@" + host},
			seen{"POST", "/", "", http.Header{"Authorization": {"Basic bWU6cHc="}, "User-Agent": agent}}},
	} {
		t.Run(name, func(t *testing.T) {
			if _, err := client.Do(&c.req, ample()); err != nil {
				t.Fatal(err)
			}
			if diff := cmp.Diff(c.want, <-got); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestUnusableRequestsAreNotSent(t *testing.T) {
	server := serveRaw(t, func(conn net.Conn, _ *http.Request) bool { return say(conn, okAnswer) })
	client := newClient(t, Options{})
	for _, req := range []Request{
		{URL: ""},
		{URL: "http:///path"},
		{URL: strings.Replace(server.url, "http", "ftp", 1)},
		{URL: server.url + " x/"},
		{URL: strings.Replace(server.url, "//", "//"+strings.Repeat("x", maxBaseBytes)+"@", 1)},
		{URL: server.url, Method: "GET /"},
		{URL: server.url, Headers: []Header{{"User-Agent", "a\r\nX: 1"}}},
		{URL: server.url, Headers: []Header{{"X: 1\r\nY", "a"}}},
	} {
		if _, err := client.Do(&req, ample()); !errors.Is(err, ErrBadRequest) {
			t.Errorf("%+v: got %v", req, err)
		}
	}
	if n := server.accepted.Load(); n != 0 {
		t.Errorf("%d connections were opened", n)
	}
}

func TestAnswers(t *testing.T) { eachTransport(t, testAnswers) }

func testAnswers(t *testing.T, start starter) {
	const limit = 1000
	gzipped := func(text string) string {
		body := AppendGzip(nil, []byte(text))
		return fmt.Sprintf("HTTP/1.1 200 OK\r\nContent-Encoding: gzip\r\nContent-Length: %d\r\n\r\n%s", len(body), body)
	}
	full := strings.Repeat("x", limit)
	for name, c := range map[string]struct {
		answer string
		status int
		body   string
		err    error
	}{
		"no content":               {answer: "HTTP/1.1 204 No Content\r\n\r\n", status: 204},
		"chunked":                  {answer: "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n1\r\na\r\n1\r\nb\r\n0\r\n\r\n", status: 200, body: "ab"},
		"ended by close":           {answer: "HTTP/1.0 200 OK\r\n\r\nab", status: 200, body: "ab"},
		"interim answer":           {answer: "HTTP/1.1 100 Continue\r\n\r\n" + okAnswer, status: 200, body: "ok"},
		"redirect not followed":    {answer: "HTTP/1.1 307 Go\r\nLocation: /b\r\nContent-Length: 0\r\n\r\n", status: 307},
		"gzip at the limit":        {answer: gzipped(full), status: 200, body: full},
		"gzip past the limit":      {answer: gzipped(full + "x"), err: ErrTooLarge},
		"declared past the limit":  {answer: "HTTP/1.1 200 OK\r\nContent-Length: 99999999999\r\n\r\n", err: ErrTooLarge},
		"not gzip after all":       {answer: "HTTP/1.1 200 OK\r\nContent-Encoding: gzip\r\nContent-Length: 2\r\n\r\nok", err: ErrBadResponse},
		"cut short":                {answer: "HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nok", err: ErrBadResponse},
		"cut short in the head":    {answer: "H", err: ErrBadResponse},
		"cut short between chunks": {answer: "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n1\r\na\r\n", err: ErrBadResponse},
		"not HTTP":                 {answer: "secret-user-id\r\n\r\n", err: ErrBadResponse},
		"nothing":                  {err: ErrUnreachable},
	} {
		t.Run(name, func(t *testing.T) {
			server, client := start(t, func(conn net.Conn, _ *http.Request) bool { say(conn, c.answer); return false })
			resp, err := client.Do(&Request{URL: server.url + "/secret", MaxResponseBytes: limit}, ample())
			if !errors.Is(err, c.err) || resp.Status != c.status || string(resp.Body) != c.body {
				t.Errorf("got %d %q, %v", resp.Status, resp.Body, err)
			}
			if text := fmt.Sprint(err); strings.Contains(text, "secret") || strings.Contains(text, "127.0.0.1") {
				t.Errorf("the error tells too much: %v", err)
			}
		})
	}
}

func TestHeadersOnlyWhenAsked(t *testing.T) {
	server := serve(t, func(w http.ResponseWriter, _ *http.Request) { w.Header().Set("X-Seat", "7") })
	client := newClient(t, Options{})
	for want, ask := range map[string]bool{"7": true, "": false} {
		resp, err := client.Do(&Request{URL: server.URL, WantHeaders: ask}, ample())
		if got := resp.Headers.Get("X-Seat"); err != nil || got != want {
			t.Errorf("asked %v: got %q, %v", ask, got, err)
		}
	}
}

func TestSickBiddersLeaveNoConnection(t *testing.T) { eachTransport(t, testSickBidders) }

func testSickBidders(t *testing.T, start starter) {
	endless := func(head, piece string) answerer {
		return func(conn net.Conn, _ *http.Request) bool {
			for ok := say(conn, head); ok; {
				ok = say(conn, piece)
			}
			return false
		}
	}
	stall := func(text string) answerer {
		return func(conn net.Conn, _ *http.Request) bool { return say(conn, text) }
	}
	reset := func(conn net.Conn, _ *http.Request) bool {
		if secure, ok := conn.(*tls.Conn); ok {
			conn = secure.NetConn()
		}
		_ = conn.(*net.TCPConn).SetLinger(0)
		return conn.Close() != nil
	}
	for name, c := range map[string]struct {
		answer answerer
		want   error
	}{
		"hangs":             {stall(""), ErrTimeout},
		"hangs in the head": {stall("HTTP/1.1 200 OK\r\nContent-"), ErrTimeout},
		"hangs in the body": {stall("HTTP/1.1 200 OK\r\nContent-Length: 5\r\n\r\nab"), ErrTimeout},
		"hangs in a chunk":  {stall("HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n1\r\na"), ErrTimeout},
		"resets":            {reset, ErrUnreachable},
		"endless body":      {endless("HTTP/1.1 200 OK\r\n\r\n", strings.Repeat("x", 4096)), ErrTooLarge},
		"endless chunks":    {endless("HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n", "1000\r\n"+strings.Repeat("x", 4096)+"\r\n"), ErrTooLarge},
		"endless head":      {endless("HTTP/1.1 200 OK\r\n", "X: y\r\n"), ErrBadResponse},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			server, client := start(t, c.answer)
			deadline := ample()
			if errors.Is(c.want, ErrTimeout) {
				deadline = time.Now().Add(300 * time.Millisecond)
			}
			_, err := client.Do(&Request{URL: server.url, MaxResponseBytes: 64 << 10}, deadline)
			if !errors.Is(err, c.want) {
				t.Errorf("got %v, want %v", err, c.want)
			}
			if server.accepted.Load() > 0 {
				server.open.Wait() // returns only if the client closed its end
			}
		})
	}
}

func TestConnections(t *testing.T) { eachTransport(t, testConnections) }

func testConnections(t *testing.T, start starter) {
	for name, c := range map[string]struct {
		afterAnswer string
		keepOpen    bool
		want        int64
	}{
		"are reused":                               {keepOpen: true, want: 1},
		"that the bidder closed lose no call":      {want: 3},
		"that hold a second answer are not reused": {afterAnswer: "HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nno", keepOpen: true, want: 3},
	} {
		t.Run(name, func(t *testing.T) {
			server, client := start(t, func(conn net.Conn, _ *http.Request) bool { return say(conn, okAnswer+c.afterAnswer) && c.keepOpen })
			for range 3 {
				if resp, err := client.Do(&Request{URL: server.url}, ample()); err != nil || string(resp.Body) != "ok" {
					t.Fatalf("got %q, %v", resp.Body, err)
				}
			}
			if got := server.accepted.Load(); got != c.want {
				t.Errorf("%d connections, want %d", got, c.want)
			}
		})
	}
}

func TestIdleConnectionsAgeOut(t *testing.T) {
	server := serveRaw(t, func(conn net.Conn, _ *http.Request) bool { return say(conn, okAnswer) })
	client := newClient(t, Options{IdleTimeout: 20 * time.Millisecond})
	if _, err := client.Do(&Request{URL: server.url}, ample()); err != nil || server.accepted.Load() != 1 {
		t.Fatal(err)
	}
	server.open.Wait()
	if n := client.bidder("").idle.Load(); n != 0 {
		t.Errorf("%d connections are still counted as idle", n)
	}
}

func TestAnswersNeverCross(t *testing.T) {
	server := serve(t, func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		if r.URL.Path == "/late" {
			time.Sleep(20 * time.Millisecond)
		}
		_, _ = w.Write(body)
	})
	client := newClient(t, Options{})
	var wg sync.WaitGroup
	for worker := range 16 {
		wg.Go(func() {
			kept := map[string][]byte{}
			for i := range 20 {
				mark := strings.Repeat(fmt.Sprintf("user-%d-%d;", worker, i), 1+i*40)
				_, _ = client.Do(&Request{URL: server.URL + "/late", Body: []byte("late")}, time.Now().Add(2*time.Millisecond))
				resp, err := client.Do(&Request{URL: server.URL, Body: []byte(mark)}, ample())
				if err != nil {
					t.Error(err)
				}
				kept[mark] = resp.Body
			}
			for mark, body := range kept {
				if string(body) != mark {
					t.Errorf("sent %.20s, hold %.20s", mark, body)
				}
			}
		})
	}
	wg.Wait()
}

func TestEachBidderHasItsOwnBound(t *testing.T) {
	arrived, release := make(chan struct{}), make(chan struct{})
	server := serve(t, func(_ http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/hold" {
			arrived <- struct{}{}
			<-release
		}
	})
	client := newClient(t, Options{MaxCallsPerBidder: 2})
	call := func(bidder, path string) error {
		_, err := client.Do(&Request{Bidder: bidder, URL: server.URL + path}, ample())
		return err
	}
	var wg sync.WaitGroup
	for range 2 {
		wg.Go(func() { _ = call("slow", "/hold") })
		<-arrived
	}
	if err := call("slow", "/"); !errors.Is(err, ErrBusy) {
		t.Errorf("past the bound: got %v", err)
	}
	if err := call("other", "/"); err != nil {
		t.Errorf("another bidder at the same address: %v", err)
	}
	close(release)
	wg.Wait()
	if err := call("slow", "/"); err != nil {
		t.Errorf("after the calls ended: %v", err)
	}
}

func TestMadeUpHostsDoNotGrowTheTableOrEvictRealOnes(t *testing.T) {
	server := serveRaw(t, func(conn net.Conn, _ *http.Request) bool { return say(conn, okAnswer) })
	client := newClient(t, Options{})
	b := client.bidder("")
	for range 2 {
		if _, err := client.Do(&Request{URL: server.url}, ample()); err != nil {
			t.Fatal(err)
		}
		for i := range 2 * maxOriginsPerBidder {
			if _, err := b.origin(originKey{base: fmt.Sprintf("http://h%d.example", i)}); err != nil {
				t.Fatal(err)
			}
		}
	}
	if len(b.origins) != maxOriginsPerBidder || server.accepted.Load() != 1 {
		t.Errorf("%d origins, %d connections", len(b.origins), server.accepted.Load())
	}
}

func TestBreakerOpensAndRecovers(t *testing.T) {
	var status atomic.Int64
	status.Store(http.StatusServiceUnavailable)
	server := serve(t, func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(int(status.Load())) })
	call := func(c *Client, bidder string) error {
		_, err := c.Do(&Request{Bidder: bidder, URL: server.URL}, ample())
		return err
	}
	stays := newClient(t, Options{Breaker: BreakerOptions{Failures: 5, OpenFor: time.Hour}})
	recovers := newClient(t, Options{Breaker: BreakerOptions{Failures: 5, OpenFor: time.Millisecond}})
	for range 5 {
		if err := errors.Join(call(stays, "sick"), call(recovers, "sick")); err != nil {
			t.Fatal(err)
		}
	}
	if err := call(stays, "sick"); !errors.Is(err, ErrBreakerOpen) {
		t.Errorf("after five failures: got %v", err)
	}
	if err := call(stays, "other"); err != nil {
		t.Errorf("another bidder: %v", err)
	}
	status.Store(http.StatusNoContent)
	time.Sleep(2 * time.Millisecond)
	for range 2 * trialCalls {
		if err := call(recovers, "sick"); err != nil {
			t.Errorf("after the pause: %v", err)
		}
	}
}

func TestOnlyFairTimeoutsOpenTheBreaker(t *testing.T) {
	server := serveRaw(t, func(net.Conn, *http.Request) bool { return true })
	for minTimeout, want := range map[time.Duration]error{time.Second: ErrTimeout, time.Nanosecond: ErrBreakerOpen} {
		client := newClient(t, Options{Breaker: BreakerOptions{Failures: 2, OpenFor: time.Hour, MinTimeout: minTimeout}})
		var err error
		for range 5 {
			_, err = client.Do(&Request{URL: server.url}, time.Now().Add(20*time.Millisecond))
		}
		if !errors.Is(err, want) {
			t.Errorf("min timeout %v: got %v, want %v", minTimeout, err, want)
		}
	}
}

func TestCallsThatFailTogetherCountOnce(t *testing.T) {
	const burst = 128
	var arrived sync.WaitGroup
	arrived.Add(burst)
	server := serve(t, func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/burst" {
			arrived.Done()
			arrived.Wait()
		}
		w.WriteHeader(http.StatusServiceUnavailable)
	})
	client := newClient(t, Options{Breaker: BreakerOptions{Failures: 3, OpenFor: time.Hour}})
	var calls sync.WaitGroup
	for range burst {
		calls.Go(func() { _, _ = client.Do(&Request{URL: server.URL + "/burst"}, ample()) })
	}
	calls.Wait()
	for i, want := range []error{nil, nil, ErrBreakerOpen} {
		if _, err := client.Do(&Request{URL: server.URL}, ample()); !errors.Is(err, want) {
			t.Errorf("call %d after the burst: got %v, want %v", i+1, err, want)
		}
	}
}

func bidRequest(b *testing.B) []byte {
	body, err := os.ReadFile("testdata/bid_request.json")
	if err != nil {
		b.Fatal(err)
	}
	return body
}

// BenchmarkDo includes the mock bidder's time, but that allocates nothing.
func BenchmarkDo(b *testing.B) {
	body := bidRequest(b)
	answer := fmt.Appendf(nil, "HTTP/1.1 200 OK\r\nContent-Length: %d\r\n\r\n%s", len(body), body)
	server := serveRaw(b, func(conn net.Conn, _ *http.Request) bool {
		for buf := make([]byte, 64<<10); ; {
			_, _ = conn.Write(answer)
			for n := 0; !bytes.HasSuffix(buf[:n], body); {
				more, err := conn.Read(buf[n:])
				if n += more; err != nil {
					return false
				}
			}
		}
	})
	client := newClient(b, Options{})
	req := &Request{URL: server.url + "/bid", Body: body, Headers: []Header{{"Content-Type", "application/json"}}}
	b.ReportAllocs()
	for b.Loop() {
		if _, err := client.Do(req, ample()); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkAppendGzip(b *testing.B) {
	body := bidRequest(b)
	var out []byte
	b.ReportAllocs()
	for b.Loop() {
		out = AppendGzip(out[:0], body)
	}
	b.ReportMetric(float64(len(out))/float64(len(body)), "out/in")
}
