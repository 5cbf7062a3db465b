package modules

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"runtime/debug"
	"slices"
	"sync/atomic"
	"time"

	"github.com/golang/glog"

	"github.com/bidgate/bidgate/internal/privacy"
)

// maxOverdue bounds the goroutines that a module can leave behind by ignoring
// its deadline. Past it, the module's hooks time out without being started.
const maxOverdue = 1000

var (
	errLate     = errors.New("hook execution timeout")
	errPanicked = errors.New("the hook panicked")
)

// A Runner runs one request's hooks, with a method for each stage. Call it from
// one goroutine at a time. A nil Runner does nothing, at no cost.
type Runner struct {
	endpoint Endpoint
	schedule *schedule
	account  string
	judge    *privacy.Judge
	states   map[stateKey]any
	runs     []stageRun
	offline  bool // run only self-contained modules, and count nothing
}

type stateKey struct {
	module *module
	bidder string
}

// A turn is a hook's work on its private copy of a stage's data.
type turn struct {
	// run calls the hook, on a goroutine of its own.
	run func(context.Context, *Call) error
	// commit merges the copy into the auction, wholly or not at all.
	commit func() (changed bool, err error)
}

// An attempt is a turn in progress. Its other fields belong to the hook's
// goroutine until that goroutine claims it.
type attempt struct {
	claimed atomic.Bool // set first by the hook as it ends, or by the runner as it gives up
	turn
	call Call
	err  error
	took time.Duration
}

func (r *Runner) skips(s stage) bool {
	return r == nil || r.schedule == nil || r.schedule[s] == nil
}

// runStage runs a stage's groups in order, until one rejects.
func (r *Runner) runStage(ctx context.Context, s stage, bidder string, prepare func(*hook) turn) *Rejection {
	run := stageRun{stage: s, entity: s.entity(bidder)}
	var rejection *Rejection
	for _, g := range r.schedule[s] {
		attempts := make([]*attempt, len(g.hooks))
		for i := range g.hooks {
			if h := &g.hooks[i]; r.mayRun(h, s) {
				attempts[i] = &attempt{turn: prepare(h), call: r.newCall(h, bidder)}
			}
		}
		runGroup(ctx, g, attempts)

		outcomes := make([]Outcome, len(g.hooks))
		for i := range g.hooks {
			var rejected *Rejection
			if outcomes[i], rejected = r.settle(&g.hooks[i], s, bidder, attempts[i]); rejection == nil {
				rejection = rejected
			}
		}
		run.groups = append(run.groups, outcomes)
		if rejection != nil {
			break
		}
	}
	r.runs = append(r.runs, run)
	return rejection
}

func (r *Runner) mayRun(h *hook, s stage) bool {
	if r.offline && !h.selfContained {
		return false
	}
	return s == entrypoint || !h.addsUserData || r.judge.Decide(privacy.EnrichUFPD, h.who).Allowed
}

func (r *Runner) newCall(h *hook, bidder string) Call {
	state, ok := r.states[stateKey{h.module, bidder}]
	if !ok {
		state = r.states[stateKey{h.module, ""}]
	}
	return Call{Endpoint: r.endpoint, Account: r.account, Bidder: bidder, State: state}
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

// settle applies a finished attempt, and records and counts what came of it.
func (r *Runner) settle(h *hook, s stage, bidder string, a *attempt) (Outcome, *Rejection) {
	out := Outcome{HookID: h.id, Stage: s.String(), Bidder: bidder}
	if a == nil {
		out.Status, out.Message = statusSkipped, "enrichUfpd is denied"
		if r.offline && !h.selfContained {
			out.Message = "it is not self-contained"
		}
		return out, nil
	}
	out.took = a.took
	out.warnings, out.debug, out.Activities = slices.Clone(a.call.warnings), slices.Clone(a.call.debug), a.call.activities

	rejection, rejects := errors.AsType[*Rejection](a.err)
	switch {
	case rejects && s.canReject():
		rejection.hook, rejection.stage = h.id, s
		out.Status, out.Action, out.Message, out.problem = statusSuccess, actionReject, rejection.message, rejection.Error()
	case rejects:
		rejection = nil
		out.Status, out.problem = statusExecutionFailure, "stage "+s.String()+" does not support rejection"
	case errors.Is(a.err, errLate):
		out.Status, out.problem = statusTimeout, a.err.Error()
	case errors.Is(a.err, errPanicked):
		out.Status, out.problem = statusExecutionFailure, a.err.Error()
	case a.err != nil:
		out.Status, out.problem = statusFailure, "hook execution failed: "+a.err.Error()
	default:
		r.accept(stateKey{h.module, bidder}, a, &out)
	}
	if !r.offline {
		h.meters[s].count(&out)
	}
	return out, rejection
}

func (r *Runner) accept(key stateKey, a *attempt, out *Outcome) {
	changed, err := a.commit()
	if err != nil {
		out.Status, out.problem = statusExecutionFailure, "the hook's changes were refused: "+err.Error()
		return
	}
	out.Status, out.Action = statusSuccess, actionNone
	if changed {
		out.Action = actionUpdate
	}
	if r.states == nil {
		r.states = map[stateKey]any{}
	}
	r.states[key] = a.call.State
}
