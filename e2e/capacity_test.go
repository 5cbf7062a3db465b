package e2e

import (
	"bytes"
	"fmt"
	"net"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/valyala/fasthttp"

	"github.com/bidgate/bidgate/internal/testrig"
)

// These benchmarks measure the real binary on one core. Their bidders and
// clients use fasthttp, so as to cost less than the server does.

const (
	benchBidders = 8
	benchTmax    = time.Second
	benchLatency = 20 * time.Millisecond // of each bidder
)

// A bench is a server and an auction to send it.
type bench struct {
	*testrig.Process
	client *fasthttp.HostClient
	body   []byte
}

func startBench(b *testing.B, binary string, imps int) *bench {
	var codes, params, impList, bids []string
	endpoints := "adapters:\n"
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		b.Fatal(err)
	}
	b.Cleanup(func() { _ = listener.Close() })
	for i := range benchBidders {
		code := fmt.Sprint("bidder", i)
		codes, params = append(codes, code), append(params, fmt.Sprintf(`%q:{"zone":%d}`, code, i))
		endpoints += fmt.Sprintf("  %s: {endpoint: \"http://%s/\"}\n", code, listener.Addr())
	}
	for i := range imps {
		impList = append(impList, fmt.Sprintf(`{"id":"imp%d","banner":{"w":300,"h":250},"ext":{"prebid":{"bidder":{%s}}}}`, i, strings.Join(params, ",")))
		bids = append(bids, fmt.Sprintf(`{"id":"b%d","impid":"imp%[1]d","price":1,"crid":"c","w":300,"h":250,"mtype":1,"adm":%q}`, i, strings.Repeat("ad ", 500)))
	}
	answer := `{"id":"r1","seatbid":[{"bid":[` + strings.Join(bids, ",") + `]}]}`
	go func() {
		_ = fasthttp.Serve(listener, func(ctx *fasthttp.RequestCtx) {
			time.Sleep(benchLatency)
			ctx.SetBodyString(answer)
		})
	}()

	p := testrig.Prepare(b, testrig.Setup{Bidders: codes, Config: endpoints}).Exec(binary, "GOMAXPROCS=1")
	return &bench{
		Process: p,
		client:  &fasthttp.HostClient{Addr: strings.TrimPrefix(p.URL, "http://"), MaxConns: 1 << 16},
		body: fmt.Appendf(nil, `{"id":"r1","tmax":%d,"site":{"page":"https://news.example"},"ext":{"prebid":{"targeting":{}}},"imp":[%s]}`,
			benchTmax.Milliseconds(), strings.Join(impList, ",")),
	}
}

// auction reports whether every bidder's bids came back within tmax.
func (s *bench) auction() bool {
	req, resp := fasthttp.AcquireRequest(), fasthttp.AcquireResponse()
	defer fasthttp.ReleaseRequest(req)
	defer fasthttp.ReleaseResponse(resp)
	req.Header.SetMethod(http.MethodPost)
	req.SetRequestURI(s.URL + "/openrtb2/auction")
	req.SetBodyRaw(s.body)
	return s.client.DoTimeout(req, resp, benchTmax) == nil && bytes.Count(resp.Body(), []byte(`"seat":`)) == benchBidders
}

// saturate keeps clients busy for a while, and returns how many auctions were good.
func (s *bench) saturate(clients int, period time.Duration) float64 {
	var good atomic.Int64
	var running sync.WaitGroup
	end := time.Now().Add(period)
	for range clients {
		running.Go(func() {
			for time.Now().Before(end) {
				if s.auction() {
					good.Add(1)
				}
			}
		})
	}
	running.Wait()
	return float64(good.Load())
}

// offer starts auctions at a fixed rate, whether or not earlier ones have ended, and counts the good ones.
func (s *bench) offer(perSecond float64, period time.Duration, good *atomic.Int64) {
	var running sync.WaitGroup
	start := time.Now()
	for sent := 0.0; time.Since(start) < period; time.Sleep(time.Millisecond) {
		for ; sent < perSecond*time.Since(start).Seconds(); sent++ {
			running.Go(func() {
				if s.auction() {
					good.Add(1)
				}
			})
		}
	}
	running.Wait()
}

func (s *bench) cpuSeconds() float64 { return s.Metric("process_cpu_seconds_total") }

// BenchmarkOverload finds the peak rate, then offers twice that. Rates are for
// each second of the server's CPU. It needs two idle cores: %busy shows how much of one the server used.
func BenchmarkOverload(b *testing.B) {
	s := startBench(b, testrig.Build(b), 3)
	for b.Loop() {
		s.saturate(256, time.Second)
		cpu := s.cpuSeconds()
		peak := s.saturate(256, 2*time.Second) / (s.cpuSeconds() - cpu)

		var good atomic.Int64
		var load sync.WaitGroup
		load.Go(func() { s.offer(2*peak, 10*time.Second, &good) })
		time.Sleep(4 * time.Second) // the first seconds fill the queues
		cpu = s.cpuSeconds()
		good.Store(0)
		start := time.Now()
		load.Wait()
		used := s.cpuSeconds() - cpu

		b.ReportMetric(peak, "peak/cpu-s")
		b.ReportMetric(100*float64(good.Load())/used/peak, "%goodput")
		b.ReportMetric(100*used/time.Since(start).Seconds(), "%busy")
		b.ReportMetric(s.Metric("auctions_shed_total"), "shed")
		b.ReportMetric(s.Metric("process_resident_memory_bytes")/(1<<20), "resident-MiB")
	}
}

// BenchmarkRequestSize shows how the server's cost grows with the request.
func BenchmarkRequestSize(b *testing.B) {
	binary := testrig.Build(b)
	for _, imps := range []int{3, 30} {
		b.Run(fmt.Sprint(imps, "-imps"), func(b *testing.B) {
			s := startBench(b, binary, imps)
			for b.Loop() {
				cpu, allocated := s.cpuSeconds(), s.Metric("go_memstats_alloc_bytes_total")
				auctions := s.saturate(32, 2*time.Second)
				b.ReportMetric(1e6*(s.cpuSeconds()-cpu)/auctions, "cpu-us/auction")
				b.ReportMetric((s.Metric("go_memstats_alloc_bytes_total")-allocated)/auctions/1024, "KiB/auction")
			}
		})
	}
}
