package exchange

import (
	"context"
	"errors"
	"runtime/debug"
	"time"

	"github.com/golang/glog"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/outbound"
)

// A roundTrip is one HTTP call to a bidder, and how it ended.
type roundTrip struct {
	seat     *seat
	call     *adapters.Call
	response outbound.Response
	err      error
	ended    time.Time
}

// collectBids calls all bidders at once and returns their accepted bids, the
// quickest bidder's first. Only the I/O runs on other goroutines, which keeps
// their stacks small and the auction free of locks.
func (a *auction) collectBids(ctx context.Context, scratch *scratch) []*ortb.Bid {
	if a.answersFromStore() {
		return a.storedBids
	}
	total := 0
	for i := range a.seats {
		s := &a.seats[i]
		if !a.inTime && len(s.calls) > 0 {
			tmaxTimeouts.Inc()
			a.fail(s, notice.Errorf(notice.TmaxTimeout, "too little of tmax is left to call the bidder"))
			a.block(s, ortb.ErrorTimeout)
			s.calls = nil
		}
		s.waiting = len(s.calls)
		total += s.waiting
	}
	trips, done, began := make([]roundTrip, 0, total), make(chan *roundTrip, total), time.Now()
	requestOverhead.Observe(began.Sub(a.Start).Seconds())
	for i := range a.seats {
		for _, call := range a.seats[i].calls {
			scratch.env.Buffer = call.Compress(scratch.env.Buffer)
			trips = append(trips, roundTrip{seat: &a.seats[i], call: call})
			go trips[len(trips)-1].run(a.ex.deps.Client, a.deadline, done)
		}
	}

	// Analytics, a late module and the cache can hold on to bids after the response.
	if a.ex.deps.Analytics == nil && a.Modules == nil && !a.caching.Any() {
		a.result.answers = trips
	}

	bids := make([]*ortb.Bid, 0, len(a.seats)*len(a.Request.Imp)/2)
	for i := range a.seats {
		s := &a.seats[i]
		a.readStoredAnswers(s, &scratch.env)
		if s.waiting == 0 && (len(s.bids) > 0 || s.faults != 0) {
			bids = a.settle(ctx, s, bids)
		}
	}
	for range total {
		trip := <-done
		if a.answered = trip.ended; trip.err == nil {
			bidderServerTime.Observe(trip.ended.Sub(began).Seconds())
		}
		a.read(trip)
		s := trip.seat
		if s.waiting--; s.waiting == 0 {
			s.took = trip.ended.Sub(began)
			bids = a.settle(ctx, s, bids)
		}
	}
	return bids
}

var errPanic = errors.New("the server failed while it handled this bidder")

func (t *roundTrip) run(client Caller, deadline time.Time, done chan<- *roundTrip) {
	defer func() {
		if cause := recover(); cause != nil {
			reportPanic(t.seat.bidder, cause)
			t.err = errPanic
		}
		t.ended = time.Now()
		done <- t
	}()
	t.response, t.err = client.Do(&t.call.Request, deadline)
}

// contain, deferred, makes a panic cost one seat and no more.
func (a *auction) contain(s *seat) {
	if cause := recover(); cause != nil {
		reportPanic(s.bidder, cause)
		a.fail(s, errPanic)
	}
}

func reportPanic(b *bidder, cause any) {
	adapterPanics.WithLabelValues(b.metrics().label).Inc()
	glog.Errorf("panic in bidder %s: %v\n%s", b.Code, cause, debug.Stack())
}

// read has the adapter turn one answer into bids.
func (a *auction) read(trip *roundTrip) {
	s := trip.seat
	defer a.contain(s)
	if a.debug {
		a.recordCall(trip)
	}
	reason := ortb.NoBid
	if trip.err != nil {
		var code notice.Code
		code, reason = classify(trip.err)
		a.fail(s, &notice.Error{Code: code, Message: trip.err.Error()})
	} else {
		bids, errs := trip.call.Read(&trip.response)
		a.fail(s, errs...)
		s.add(bids)
		switch {
		case len(bids) > 0 || len(errs) == 0:
		case trip.response.Status >= 300:
			reason = ortb.ErrorGeneral
		default:
			reason = ortb.ErrorInvalidBid
		}
	}
	if reason != ortb.NoBid {
		for _, id := range trip.call.ImpIDs() {
			a.result.nonBid(s.who.Name, id, reason, nil)
		}
	}
}

func (s *seat) add(bids []*ortb.Bid) {
	if s.bids == nil {
		s.bids = bids
	} else {
		s.bids = append(s.bids, bids...)
	}
}

// classify says how a failed call is reported.
func classify(err error) (notice.Code, ortb.NonBidReason) {
	switch {
	case errors.Is(err, outbound.ErrTimeout):
		return notice.Timeout, ortb.ErrorTimeout
	case errors.Is(err, outbound.ErrBreakerOpen), errors.Is(err, outbound.ErrBusy):
		return notice.BidderThrottled, ortb.ErrorUnreachable
	case errors.Is(err, outbound.ErrUnreachable):
		return notice.UnknownError, ortb.ErrorUnreachable
	case errors.Is(err, outbound.ErrTooLarge), errors.Is(err, outbound.ErrBadResponse):
		return notice.BadServerResponse, ortb.ErrorInvalidBid
	case errors.Is(err, outbound.ErrForbiddenAddress), errors.Is(err, outbound.ErrBadRequest):
		return notice.BadInput, ortb.BlockedGeneral
	}
	return notice.UnknownError, ortb.ErrorGeneral
}

// fail reports errors under a seat.
func (a *auction) fail(s *seat, errs ...error) {
	for _, err := range errs {
		if errors.Is(err, adapters.ErrPanic) { // the adapter has contained and logged it
			adapterPanics.WithLabelValues(s.bidder.metrics().label).Inc()
		}
		s.faults |= faultOf(notice.CodeOf(err))
		a.result.fail(s.who.Name, err)
	}
}
