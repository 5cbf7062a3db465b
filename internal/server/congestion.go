package server

import (
	"os"
	"sync/atomic"
	"time"
)

const (
	probeInterval = 25 * time.Millisecond
	// burstAllowance is how long the delay may stay high before it counts as overload.
	burstAllowance = 500 * time.Millisecond
	// overloadMemory is how long after an overload a high delay counts at once.
	// Shedding brings the delay down, which does not mean that the load has gone.
	overloadMemory = 5 * time.Second
)

// A congestionProbe tells whether work waits too long for the CPU.
//
// A count of auctions cannot: a thousand may be idle, waiting for bidders, or
// so heavy that each misses its tmax. So the probe sends itself a byte through a
// pipe, which waits in the same queues as a bidder's answer does.
type congestionProbe struct {
	in, out   *os.File
	congested atomic.Bool
}

func startCongestionProbe(maxDelay time.Duration) (*congestionProbe, error) {
	out, in, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	p := &congestionProbe{in: in, out: out}
	go p.run(delayHistory{max: maxDelay})
	return p, nil
}

func (p *congestionProbe) run(history delayHistory) {
	for buf := make([]byte, 1); ; {
		due := time.Now().Add(probeInterval)
		time.AfterFunc(probeInterval, func() { _, _ = p.in.WriteString("!") }) // fails only after close
		if _, err := p.out.Read(buf); err != nil {
			return
		}
		p.congested.Store(history.observe(time.Now(), time.Since(due)))
	}
}

func (p *congestionProbe) close() {
	if p != nil {
		_ = p.in.Close()
		_ = p.out.Close()
	}
}

// A delayHistory tells an overload from a burst or a pause.
type delayHistory struct {
	max          time.Duration
	highSince    time.Time // zero while the delay is low
	lastOverload time.Time
}

func (h *delayHistory) observe(now time.Time, delay time.Duration) (overloaded bool) {
	if delay <= h.max {
		h.highSince = time.Time{}
		return false
	}
	if h.highSince.IsZero() {
		h.highSince = now
	}
	if now.Sub(h.highSince) < burstAllowance && now.Sub(h.lastOverload) > overloadMemory {
		return false
	}
	h.lastOverload = now
	return true
}
