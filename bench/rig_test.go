package bench

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"net"
	"net/http"
	"regexp"
	"strconv"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/valyala/fasthttp"

	"github.com/bidgate/bidgate/internal/testrig"
)

// serveBidders plays the workload's bidders, and returns their base URL. It
// allocates next to nothing, so that it can share a process with the server.
func (w workload) serveBidders(t testing.TB, calls *atomic.Int64) string {
	marks, bids := make([][]byte, w.imps), make([][][]byte, len(w.bidders))
	for imp := range w.imps {
		marks[imp] = []byte(impID(imp))
		for i := range bids {
			bids[i] = append(bids[i], bid(i, imp))
		}
	}
	user, place := []byte(userMark), []byte(placeMark)
	server := &fasthttp.Server{Handler: func(ctx *fasthttp.RequestCtx) {
		calls.Add(1)
		time.Sleep(w.latency)
		step, _, _ := bytes.Cut(ctx.Path()[1:], []byte("/"))
		index, _ := fasthttp.ParseUint(step)
		call, _ := ctx.Request.BodyUncompressed()
		if bytes.Contains(call, user) == (index == deniedUser) || bytes.Contains(call, place) == (index == deniedPlace) {
			t.Errorf("bidder %d got the wrong user data: %s", index, call)
		}
		if index%2 == 1 {
			ctx.SetStatusCode(http.StatusNoContent)
			return
		}
		separator := `{"cur":"USD","seatbid":[{"bid":[`
		for imp, mark := range marks {
			if bytes.Contains(call, mark) {
				ctx.Response.AppendBodyString(separator)
				ctx.Response.AppendBody(bids[index][imp])
				separator = ","
			}
		}
		ctx.Response.AppendBodyString("]}]}")
	}}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	go func() { _ = server.Serve(listener) }()
	t.Cleanup(func() { _ = server.Shutdown() })
	return "http://" + listener.Addr().String()
}

// A target is a server under a workload.
type target struct {
	workload
	t        testing.TB
	client   *fasthttp.HostClient
	adminURL string
	pid      int // of the binary
	views    []pageView
	calls    atomic.Int64 // that bidders got
}

// start runs a server for the workload: the binary, or with "" one in this process.
func (w workload) start(t testing.TB, binary string, environ ...string) *target {
	s := &target{workload: w, t: t}
	rig := testrig.Prepare(t, testrig.Setup{
		Bidders: []string{},
		Config:  w.config(w.serveBidders(t, &s.calls)),
		Files:   map[string]string{"accounts/1001.json": w.account()},
		Answers: map[string]testrig.Answer{"v3": {Body: string(encode(w.vendorList()))}},
	})
	var url string
	if binary == "" {
		rig.Start()
		url, s.adminURL = rig.Server.URL(), rig.Server.AdminURL()
	} else {
		process := rig.Exec(binary, environ...)
		url, s.adminURL, s.pid = process.URL, process.AdminURL, process.Process.Pid
	}
	// Like nginx and Envoy, the client takes the connection that it used last.
	s.client = &fasthttp.HostClient{Addr: url[len("http://"):], MaxConns: 1 << 16, ConnPoolStrategy: fasthttp.LIFO}
	t.Cleanup(s.client.CloseIdleConnections)
	for range 200 {
		s.views = append(s.views, w.pageView())
	}
	testrig.Eventually(t, "the vendor list is at hand", func() bool { return s.read().metric("vendor_list_latest_version") == 1 })
	return s
}

var errRefused = errors.New("the server refused the auction")

// auction sends the nth page view. Every bid must come back, with targeting.
func (s *target) auction(n int) error {
	req, resp := fasthttp.AcquireRequest(), fasthttp.AcquireResponse()
	defer fasthttp.ReleaseRequest(req)
	defer fasthttp.ReleaseResponse(resp)
	view := s.views[n%len(s.views)]
	req.Header.SetMethod(http.MethodPost)
	req.SetRequestURI("http://bidgate.example/openrtb2/auction")
	req.Header.Set("Origin", "https://daily.example")
	req.Header.Set("Cookie", view.cookie)
	req.SetBodyRaw(view.body)
	if err := s.client.DoTimeout(req, resp, time.Minute); err != nil {
		return err
	}
	if resp.StatusCode() == http.StatusServiceUnavailable {
		return errRefused
	}
	body := resp.Body()
	if got := bytes.Count(body, []byte(`"hb_pb_`)); got != s.bids() {
		return fmt.Errorf("%d bids, want %d: ...%s", got, s.bids(), body[max(0, len(body)-600):])
	}
	return nil
}

// run holds n auctions, with each client sending its next when it has an answer.
func (s *target) run(n, clients int) {
	var (
		sent  atomic.Int64
		group sync.WaitGroup
	)
	for range clients {
		group.Go(func() {
			for i := int(sent.Add(1)); i <= n; i = int(sent.Add(1)) {
				if err := s.auction(i); err != nil {
					s.t.Error(err)
					return
				}
			}
		})
	}
	group.Wait()
}

// A reading is the server's metrics at one time.
type reading []byte

func (s *target) read() reading {
	_, body, err := fasthttp.Get(nil, s.adminURL+"/metrics")
	if err != nil {
		s.t.Fatal(err)
	}
	return body
}

func (r reading) metric(name string) float64 {
	found := regexp.MustCompile(fmt.Sprintf(`(?m)^%s (\S+)$`, name)).FindSubmatch(r)
	if found == nil {
		return math.NaN()
	}
	value, _ := strconv.ParseFloat(string(found[1]), 64)
	return value
}

// A cost is what one auction takes of the server, and the rate that this gives.
type cost struct{ cpuMicros, allocs, bytes, calls, perSecond float64 }

// measure runs n auctions on a warm server.
func (s *target) measure(n, clients int) cost {
	before, calls, began := s.read(), s.calls.Load(), time.Now()
	s.run(n, clients)
	took, after := time.Since(began), s.read()
	each := func(name string) float64 { return (after.metric(name) - before.metric(name)) / float64(n) }
	return cost{
		cpuMicros: 1e6 * each("process_cpu_seconds_total"),
		allocs:    each("go_memstats_mallocs_total"),
		bytes:     each("go_memstats_alloc_bytes_total"),
		calls:     float64(s.calls.Load()-calls) / float64(n),
		perSecond: float64(n) / took.Seconds(),
	}
}
