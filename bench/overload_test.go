package bench

import (
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/bidgate/bidgate/internal/testrig"
)

// rate returns how many auctions a second the clients complete, after a warm-up.
// Each sends its next when it has an answer.
func (s *target) rate(clients int, warmUp, period time.Duration) float64 {
	var (
		done    atomic.Int64
		running sync.WaitGroup
	)
	start := time.Now()
	for client := range clients {
		running.Go(func() {
			for n := client; time.Since(start) < warmUp+period; n++ {
				if err := s.auction(n); err != nil {
					s.t.Error(err)
					return
				}
				if at := time.Since(start); at > warmUp && at <= warmUp+period {
					done.Add(1)
				}
			}
		})
	}
	running.Wait()
	return float64(done.Load()) / period.Seconds()
}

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

// BenchmarkOverload offers a server twice its peak rate. The peak is that of a twin which
// refuses nothing, under clients that wait for their answers. The two take turns, so that
// noise falls on both.
func BenchmarkOverload(b *testing.B) {
	binary := testrig.Build(b)
	for _, latency := range []time.Duration{10 * time.Millisecond, 200 * time.Millisecond} {
		b.Run("bidders-"+latency.String(), func(b *testing.B) {
			w := generic(3, 8, false)
			w.latency = latency
			twin := w.startOnOwnCore(b, binary, "PBS_SERVER_MAX_QUEUE_DELAY_MS=60000")
			w.tmax = time.Second
			s := w.startOnOwnCore(b, binary)

			// Enough to fill the CPU even while many wait for their bidders.
			clients := w.clients() + int(latency.Seconds()*2500)
			twin.run(3000, clients)
			var peak, goodput float64
			rounds := 5 * b.N
			for round := range rounds + 1 {
				rate := twin.rate(clients, latency+300*time.Millisecond, 2*time.Second)
				good := s.offer(2*rate, 2*time.Second, 3*time.Second)
				if round > 0 { // the first opens the connections
					peak, goodput = peak+rate, goodput+good
				}
			}
			after := s.read()
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(peak/float64(rounds), "peak/s")
			b.ReportMetric(100*goodput/peak, "%goodput")
			b.ReportMetric(after.metric("auctions_shed_total"), "shed")
			b.ReportMetric(after.metric("process_resident_memory_bytes")/(1<<20), "resident-MiB")
		})
	}
}
