package modules

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"runtime/debug"
	"sync/atomic"
	"time"

	"github.com/golang/glog"
)

// maxOverdue bounds the goroutines that a module can leave behind by ignoring
// its deadline. Past it, the module's hooks time out without being started.
const maxOverdue = 1000

var (
	errLate     = errors.New("hook execution timeout")
	errPanicked = errors.New("the hook panicked")
)

// An attempt is a turn in progress. Its other fields belong to the hook's
// goroutine until that goroutine claims it.
type attempt struct {
	claimed atomic.Bool // set first by the hook as it ends, or by the runner as it gives up
	turn
	call Call
	err  error
	took time.Duration
}

// runGroup runs the attempts at once and waits for them, for the group's
// timeout at most. It replaces each one that is still running with a record of
// its lateness, so that nothing reads what a late hook may yet write.
func runGroup(ctx context.Context, g group, attempts []*attempt) {
	start := time.Now()
	ctx, cancel := context.WithTimeout(ctx, g.timeout)
	defer cancel()

	done := make(chan struct{}, len(attempts))
	running := 0
	for i, a := range attempts {
		switch {
		case a == nil:
		case g.hooks[i].overdue.Load() >= maxOverdue:
			a.err = errLate
			a.claimed.Store(true)
		default:
			running++
			go a.invoke(ctx, &g.hooks[i], done)
		}
	}
	for running > 0 && ctx.Err() == nil {
		select {
		case <-done:
			running--
		case <-ctx.Done():
		}
	}
	for i, a := range attempts {
		if a != nil && a.claimed.CompareAndSwap(false, true) {
			g.hooks[i].overdue.Add(1)
			attempts[i] = &attempt{err: errLate, took: time.Since(start)}
		}
	}
}

func (a *attempt) invoke(ctx context.Context, h *hook, done chan<- struct{}) {
	start := time.Now()
	a.err = errPanicked // stands unless the hook returns
	defer func() {
		if cause := recover(); cause != nil {
			h.logPanic(cause)
		} else if ctx.Err() != nil {
			a.err = errLate
		}
		a.took = time.Since(start)
		if !a.claimed.CompareAndSwap(false, true) {
			h.overdue.Add(-1)
		}
		done <- struct{}{}
	}()
	err := a.run(ctx, &a.call)
	a.call.activities = freeze(a.call.activities)
	a.err = plain(err)
}

// plain reads a hook's error while a panic can still be caught, and returns one that runs none of the module's code.
func plain(err error) error {
	if rejection, ok := errors.AsType[*Rejection](err); ok {
		return new(*rejection)
	}
	if err != nil {
		return errors.New(err.Error())
	}
	return nil
}

// logPanic logs once a minute at most. It leaves out a value that the module
// chose, which could hold user data.
func (h *hook) logPanic(cause any) {
	now, last := time.Now().Unix(), h.lastPanicLog.Load()
	if now-last < 60 || !h.lastPanicLog.CompareAndSwap(last, now) {
		return
	}
	what := fmt.Sprintf("a value of type %T", cause)
	if fault, ok := cause.(runtime.Error); ok {
		what = fault.Error()
	}
	glog.Errorf("module %s panicked with %s\n%s", h.id.Module, what, debug.Stack())
}
