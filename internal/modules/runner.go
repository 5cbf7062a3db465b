package modules

import (
	"context"
	"errors"
	"slices"

	"github.com/bidgate/bidgate/internal/privacy"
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

// A stageRun is one run of a stage. The bidder stages have one for each bidder.
type stageRun struct {
	stage  stage
	entity string
	groups [][]Outcome
}

// A turn is a hook's work on its private copy of a stage's data.
type turn struct {
	// run calls the hook, on a goroutine of its own.
	run func(context.Context, *Call) error
	// commit merges the copy into the auction, wholly or not at all.
	commit func() (changed bool, err error)
}

// Start returns the runner for a request's entrypoint stage, or nil if no hook is planned there.
func (r *Registry) Start(e Endpoint) *Runner {
	if r == nil || r.defaultPlan == nil || r.defaultPlan.groups[e][entrypoint] == nil {
		return nil
	}
	return &Runner{endpoint: e, schedule: &r.defaultPlan.groups[e], offline: r.defaultPlan.offline}
}

// Join returns the runner for the remaining stages, once the account is known.
// It carries on from what Start returned, and is nil if nothing ran or will run.
func (p *Plan) Join(run *Runner, e Endpoint, account string, judge *privacy.Judge) *Runner {
	var planned *schedule
	if p != nil && slices.ContainsFunc(p.groups[e][:], func(groups []group) bool { return groups != nil }) {
		planned = &p.groups[e]
	}
	if run == nil {
		if planned == nil {
			return nil
		}
		run = &Runner{endpoint: e, offline: p.offline}
	}
	run.schedule, run.account, run.judge = planned, account, judge
	return run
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
			if h := &g.hooks[i]; r.whySkipped(h, s) == "" {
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

// whySkipped returns what keeps a hook from running, or "".
func (r *Runner) whySkipped(h *hook, s stage) string {
	switch {
	case r.offline && !h.selfContained:
		return "it is not self-contained"
	case s != entrypoint && h.addsUserData && !r.judge.Decide(privacy.EnrichUFPD, h.who).Allowed:
		return "enrichUfpd is denied"
	}
	return ""
}

func (r *Runner) newCall(h *hook, bidder string) Call {
	state, ok := r.states[stateKey{h.module, bidder}]
	if !ok {
		state = r.states[stateKey{h.module, ""}]
	}
	return Call{Endpoint: r.endpoint, Account: r.account, Bidder: bidder, State: state}
}

// settle applies a finished attempt, and records and counts what came of it.
func (r *Runner) settle(h *hook, s stage, bidder string, a *attempt) (Outcome, *Rejection) {
	out := Outcome{HookID: h.id, Stage: s.String(), Bidder: bidder}
	if a == nil {
		out.Status, out.Message = statusSkipped, r.whySkipped(h, s)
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
