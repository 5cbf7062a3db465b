package server

import (
	"os"
	"runtime"
	"sync/atomic"
	"time"
)

const (
	probeInterval = 5 * time.Millisecond
	// overloadDivisor shortens the allowed delay in an overload. A long queue then
	// buys nothing, and costs connections, memory and a tenth of the CPU.
	overloadDivisor = 4
	// overloadMemory is how long an overload outlasts its last two late bytes in a row.
	// Shedding brings the delay down, which does not mean that the load has gone.
	overloadMemory = time.Second
)

// crowd is the most auctions in flight that are served at any delay, outside an
// overload. So few are slow because the machine is, and refusing them would not help.
func crowd() int64 { return 256 * int64(runtime.GOMAXPROCS(0)) }

// A congestionProbe tells whether the work now running has waited too long for the CPU.
//
// A count of auctions cannot: a thousand may be idle, waiting for bidders, or
// so heavy that each misses its tmax. So the probe sends itself a byte through a
// pipe, which waits in the same queues as requests and bidders' answers do.
// Whatever runs while the byte is overdue was ahead of it, and has waited longer.
// Refusing just that work shortens the queue, and never leaves the CPU idle.
type congestionProbe struct {
	in, out *os.File
	rule    atomic.Pointer[sheddingRule]
}

// A sheddingRule holds while one byte is on its way.
type sheddingRule struct {
	overdue time.Time
	spared  int64 // auctions in flight that are served even then
}

func (r *sheddingRule) refuses(inFlight int64, now time.Time) bool {
	return inFlight > r.spared && now.After(r.overdue)
}

func startCongestionProbe(maxDelay time.Duration, inFlight *atomic.Int64) (*congestionProbe, error) {
	out, in, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	p, history := &congestionProbe{in: in, out: out}, &delayHistory{max: maxDelay}
	p.send(history)
	go func() {
		for buf := make([]byte, 1); ; p.send(history) {
			if _, err := out.Read(buf); err != nil {
				return
			}
			history.observe(p.refuses(inFlight.Load()), time.Now())
		}
	}()
	return p, nil
}

func (p *congestionProbe) send(history *delayHistory) {
	p.rule.Store(history.ruleAt(time.Now().Add(probeInterval)))
	time.AfterFunc(probeInterval, func() { _, _ = p.in.WriteString("!") }) // fails only after close
}

// refuses reports whether the auction that makes inFlight has waited too long.
func (p *congestionProbe) refuses(inFlight int64) bool {
	return p.rule.Load().refuses(inFlight, time.Now())
}

func (p *congestionProbe) close() {
	if p != nil {
		_ = p.in.Close()
		_ = p.out.Close()
	}
}

// A delayHistory tells an overload from a burst or a pause, which make only one byte late.
type delayHistory struct {
	max           time.Duration
	wasLate       bool
	overloadUntil time.Time
}

func (h *delayHistory) observe(late bool, now time.Time) {
	if late && h.wasLate {
		h.overloadUntil = now.Add(overloadMemory)
	}
	h.wasLate = late
}

// ruleAt returns the rule for a byte that is sent then.
func (h *delayHistory) ruleAt(sent time.Time) *sheddingRule {
	if sent.Before(h.overloadUntil) {
		return &sheddingRule{overdue: sent.Add(h.max / overloadDivisor)}
	}
	return &sheddingRule{overdue: sent.Add(h.max), spared: crowd()}
}
