package bench

import (
	"errors"
	"fmt"
	"os"
	"regexp"
	"strconv"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/bidgate/bidgate/internal/testrig"
)

// A window is the part of a run that counts. The warm-up before it lets queues fill.
type window struct{ from, to time.Time }

func windowAfter(warmUp, length time.Duration) window {
	from := time.Now().Add(warmUp)
	return window{from, from.Add(length)}
}

func (w window) open() bool { return time.Now().After(w.from) && !w.over() }

func (w window) over() bool { return time.Now().After(w.to) }

func (w window) perSecond(count *atomic.Int64) float64 {
	return float64(count.Load()) / w.to.Sub(w.from).Seconds()
}

// saturate has each client send its next auction when it has an answer. It
// returns the rate, and the share of the time in which the server had work.
func (s *target) saturate(clients int, w window) (rate, busy float64) {
	var (
		done    atomic.Int64
		running sync.WaitGroup
	)
	for client := range clients {
		running.Go(func() {
			for n := client; !w.over(); n++ {
				if err := s.auction(n); err != nil {
					s.t.Error(err)
					return
				}
				if w.open() {
					done.Add(1)
				}
			}
		})
	}
	time.Sleep(time.Until(w.from))
	before := s.cpuTime()
	time.Sleep(time.Until(w.to))
	busy = (s.cpuTime() - before).Seconds() / w.to.Sub(w.from).Seconds()
	running.Wait()
	return w.perSecond(&done), busy
}

// offer starts auctions at a fixed rate, whether or not earlier ones have ended.
// It returns how many a second came back whole and within tmax, and how many
// were spoilt: neither that nor refused.
func (s *target) offer(perSecond float64, w window) (good, spoilt float64) {
	var (
		whole, bad atomic.Int64
		running    sync.WaitGroup
	)
	gap, next := time.Duration(float64(time.Second)/perSecond), time.Now()
	for sent := 0; !w.over(); time.Sleep(time.Millisecond) {
		for ; next.Before(time.Now()); sent, next = sent+1, next.Add(gap) {
			n, due := sent, next
			running.Go(func() {
				switch err := s.auction(n); {
				case !w.open() || errors.Is(err, errRefused):
				case err == nil && time.Since(due) <= s.tmax:
					whole.Add(1)
				default:
					bad.Add(1)
				}
			})
		}
	}
	running.Wait()
	return w.perSecond(&whole), w.perSecond(&bad)
}

// proc reads a number about the server from Linux, which unlike /metrics does not wait in its queue.
func (s *target) proc(file, pattern string) float64 {
	text, err := os.ReadFile(fmt.Sprint("/proc/", s.pid, "/", file))
	found := regexp.MustCompile(pattern).FindSubmatch(text)
	if found == nil {
		s.t.Fatalf("/proc/%d/%s has no %s: %v", s.pid, file, pattern, err)
	}
	number, _ := strconv.ParseFloat(string(found[1]), 64)
	return number
}

func (s *target) cpuTime() time.Duration {
	const tick = 10 * time.Millisecond
	user, system := s.proc("stat", `\)(?: \S+){11} (\d+)`), s.proc("stat", `\)(?: \S+){12} (\d+)`)
	return time.Duration(user+system) * tick
}

// BenchmarkOverload offers a server twice its peak rate. The peak is that of a twin which
// refuses nothing. The two take turns, so that noise falls on both.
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
			clients := w.clients() + int(latency.Seconds()*3000)
			var peak, busy, good, spoilt float64
			rounds := float64(8 * b.N)
			for round := range int(rounds) + 1 {
				rate, share := twin.saturate(clients, windowAfter(time.Second, 2*time.Second))
				whole, bad := s.offer(2*rate, windowAfter(2*time.Second, 3*time.Second))
				if round > 0 { // the first opens the connections
					peak, busy, good, spoilt = peak+rate, busy+share, good+whole, spoilt+bad
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(peak/rounds, "peak/s")
			b.ReportMetric(100*busy/rounds, "%busy-at-peak")
			b.ReportMetric(100*good/peak, "%goodput")
			b.ReportMetric(100*spoilt/peak, "%spoilt")
			b.ReportMetric(s.proc("status", `VmHWM:\s*(\d+) kB`)/1024, "peak-MiB")
			b.ReportMetric(twin.proc("status", `VmHWM:\s*(\d+) kB`)/1024, "twin-MiB")
		})
	}
}
