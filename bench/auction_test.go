// Package bench measures whole auctions through the real server, against mock
// bidders on loopback. docs/performance.md has the figures.
package bench

import (
	"fmt"
	"slices"
	"testing"

	"github.com/bidgate/bidgate/internal/testrig"
)

// clients keeps about a thousand calls to bidders in flight.
func (w workload) clients() int { return 1024 / len(w.bidders) }

// TestAllocationBudget keeps garbage, the usual cause of a slow creep in CPU, from growing unnoticed.
// The counts are of this whole process, so they include what the client takes to read a response.
func TestAllocationBudget(t *testing.T) {
	for name, c := range map[string]struct {
		workload      workload
		allocs, bytes float64
	}{
		"standard": {generic(3, 8, false), 300, 110_000},
		"wide":     {generic(10, 24, false), 900, 1_500_000},
	} {
		t.Run(name, func(t *testing.T) {
			c.workload.latency = 0
			s := c.workload.start(t, "")
			s.run(50, 2)
			got := s.measure(500, 2)
			t.Logf("%.0f allocations and %.0f bytes an auction", got.allocs, got.bytes)
			if within := got.allocs <= c.allocs && got.bytes <= c.bytes; !within {
				t.Errorf("the budget is %.0f allocations and %.0f bytes", c.allocs, c.bytes)
			}
		})
	}
}

// BenchmarkAuction reports the server's own CPU and memory for each auction.
func BenchmarkAuction(b *testing.B) {
	binary := testrig.Build(b)
	for _, c := range []struct {
		name string
		workload
	}{
		{"standard", generic(3, 8, false)},
		{"wide", generic(10, 24, false)},
		{"gzip", generic(3, 8, true)},
		{"tenfold", generic(30, 8, false)},
	} {
		b.Run(c.name, func(b *testing.B) {
			s := c.startOnOwnCore(b, binary)
			s.run(1000, c.clients())
			got := s.measure(b.N*5000, c.clients())
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(got.cpuMicros, "cpu-us/auction")
			b.ReportMetric(got.allocs, "allocs/auction")
			b.ReportMetric(got.bytes, "B/auction")
		})
	}
}

// BenchmarkRealBidders compares the top bidders, eight at a time, with as many
// aliases of generic. The two servers take turns, so that noise falls on both.
func BenchmarkRealBidders(b *testing.B) {
	binary := testrig.Build(b)
	for codes := range slices.Chunk(topBidders, 8) {
		b.Run(codes[0]+"-"+codes[7], func(b *testing.B) {
			servers := []*target{top(b, codes, false).startOnOwnCore(b, binary), top(b, codes, true).startOnOwnCore(b, binary)}
			var (
				cpu [2]float64
				got cost
			)
			rounds := 5 * b.N
			for round := range rounds + 1 {
				for i, s := range servers {
					if got = s.measure(2000, s.clients()); round > 0 {
						cpu[i] += got.cpuMicros / float64(rounds)
					}
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(cpu[0], "generic-cpu-us")
			b.ReportMetric(cpu[1], "real-cpu-us")
			b.ReportMetric(got.calls, "real-calls")
			b.ReportMetric(cpu[1]/cpu[0], "real/generic")
		})
	}
}

// BenchmarkCores shows what a second core adds. The mocks and clients run on the same machine.
func BenchmarkCores(b *testing.B) {
	binary, w := testrig.Build(b), generic(3, 8, false)
	for cores := 1; cores <= 2; cores++ {
		b.Run(fmt.Sprint(cores), func(b *testing.B) {
			s := w.start(b, binary, fmt.Sprint("GOMAXPROCS=", cores))
			s.run(1000, w.clients())
			got := s.measure(15000*b.N, w.clients())
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(got.perSecond, "auctions/s")
			b.ReportMetric(got.cpuMicros, "cpu-us/auction")
		})
	}
}
