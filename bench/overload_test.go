package bench

import (
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/bidgate/bidgate/internal/testrig"
)

// offer starts auctions at a fixed rate, whether or not earlier ones have ended.
// It returns how many a second came back whole and within tmax, after a warm-up
// in which the queues fill.
func (s *target) offer(perSecond float64, warmUp, period time.Duration) float64 {
	var (
		good    atomic.Int64
		running sync.WaitGroup
	)
	start := time.Now()
	for sent := 0; time.Since(start) < warmUp+period; time.Sleep(time.Millisecond) {
		for ; float64(sent) < perSecond*time.Since(start).Seconds(); sent++ {
			n := sent
			running.Go(func() {
				began := time.Now()
				err := s.auction(n)
				if at := time.Since(start); err == nil && time.Since(began) <= s.tmax && at > warmUp && at <= warmUp+period {
					good.Add(1)
				}
			})
		}
	}
	running.Wait()
	return float64(good.Load()) / period.Seconds()
}

// BenchmarkOverload finds the peak rate of a server on one core, then offers twice that.
func BenchmarkOverload(b *testing.B) {
	w := generic(3, 8, false)
	w.tmax = time.Second
	s := w.start(b, testrig.Build(b), oneCore)
	s.run(2000, w.clients())
	peak := s.measure(10000, w.clients()).perSecond
	goodput := s.offer(2*peak, 4*time.Second, time.Duration(b.N)*6*time.Second)
	after := s.read()
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(peak, "peak/s")
	b.ReportMetric(100*goodput/peak, "%goodput")
	b.ReportMetric(after.metric("auctions_shed_total"), "shed")
	b.ReportMetric(after.metric("process_resident_memory_bytes")/(1<<20), "resident-MiB")
}
