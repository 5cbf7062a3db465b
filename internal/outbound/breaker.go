package outbound

import (
	"cmp"
	"errors"
	"net/http"
	"sync/atomic"
	"time"

	"github.com/golang/glog"
	"github.com/sony/gobreaker/v2"

	"github.com/bidgate/bidgate/internal/metrics"
)

var breakerOpened = metrics.NewCounter("adapter_circuit_breaker_opened_total",
	"Times that a bidder's circuit breaker opened, or opened again after a trial call failed.", "adapter")

// BreakerOptions configure the circuit breakers. The zero value of each field means its default.
type BreakerOptions struct {
	Disabled bool
	Failures uint32        // in a row, to open
	OpenFor  time.Duration // before trial calls
	// MinTimeout is the least time that a bidder must have been given for a
	// timeout to count. Below it, the fault is the publisher's tmax.
	MinTimeout time.Duration
}

// trialCalls is how many calls must succeed for an open breaker to close.
const trialCalls = 3

// What a call says about a bidder's health. Nil means that it is well.
var (
	errUnwell    = errors.New("the bidder failed")
	errNoVerdict = errors.New("the call says nothing about the bidder")
)

type breaker struct {
	circuit    *gobreaker.TwoStepCircuitBreaker[struct{}] // nil when disabled
	minTimeout time.Duration
	// firstFailure is when the present run of failures began. It is nil while the bidder is well.
	firstFailure atomic.Pointer[time.Time]
}

func newBreaker(bidder string, opts BreakerOptions) *breaker {
	if opts.Disabled {
		return &breaker{}
	}
	failures := cmp.Or(opts.Failures, 100)
	return &breaker{
		minTimeout: cmp.Or(opts.MinTimeout, 500*time.Millisecond),
		circuit: gobreaker.NewTwoStepCircuitBreaker[struct{}](gobreaker.Settings{
			Name:          bidder,
			MaxRequests:   trialCalls,
			Timeout:       cmp.Or(opts.OpenFor, 2*time.Second),
			ReadyToTrip:   func(c gobreaker.Counts) bool { return c.ConsecutiveFailures >= failures },
			IsExcluded:    func(err error) bool { return errors.Is(err, errNoVerdict) },
			OnStateChange: noteStateChange,
		}),
	}
}

func noteStateChange(bidder string, from, to gobreaker.State) {
	if to == gobreaker.StateOpen {
		breakerOpened.WithLabelValues(bidder).Inc()
	}
	switch {
	case from == gobreaker.StateClosed:
		glog.Warningf("bidder %s keeps failing: its circuit breaker is open", bidder)
	case to == gobreaker.StateClosed:
		glog.Infof("bidder %s answers again: its circuit breaker is closed", bidder)
	}
}

// allow admits a call, which must then be reported with judge's verdict.
func (b *breaker) allow() (report func(error), err error) {
	if b.circuit == nil {
		return func(error) {}, nil
	}
	if report, err = b.circuit.Allow(); err != nil {
		return nil, ErrBreakerOpen
	}
	return report, nil
}

// judge blames the bidder only for what no publisher can cause. That leaves
// out 500, which odd params can provoke.
func (b *breaker) judge(status int, err error, began, deadline time.Time) error {
	switch {
	case status >= http.StatusBadGateway && status <= http.StatusGatewayTimeout:
		return b.blame(began)
	case err == nil:
		if b.firstFailure.Load() != nil {
			b.firstFailure.Store(nil)
		}
		return nil
	case errors.Is(err, ErrTimeout) && deadline.Sub(began) < b.minTimeout,
		errors.Is(err, ErrBadRequest), errors.Is(err, ErrForbiddenAddress), errors.Is(err, ErrTooLarge):
		return errNoVerdict
	default:
		return b.blame(began)
	}
}

// blame counts calls that were in flight together as one failure. Otherwise one
// pause of this process, or one auction of many calls, would open the breaker.
func (b *breaker) blame(began time.Time) error {
	now := time.Now()
	if b.firstFailure.CompareAndSwap(nil, &now) {
		return errUnwell
	}
	if first := b.firstFailure.Load(); first != nil && !began.Before(*first) {
		return errUnwell
	}
	return errNoVerdict
}
