package modules

import (
	"encoding/json"
	"slices"
	"time"
)

// How a hook ended, and what a successful one did.
const (
	statusSuccess          = "success"
	statusTimeout          = "timeout"
	statusFailure          = "failure"           // it returned an error
	statusExecutionFailure = "execution_failure" // it panicked, or broke a rule
	statusSkipped          = "skipped"           // it was not started, and the message says why

	actionUpdate = "update"
	actionReject = "reject"
	actionNone   = "no_action"
)

// A HookID names a hook as its plan does.
type HookID struct {
	Module string `json:"module_code"`
	Hook   string `json:"hook_impl_code"`
}

// An Outcome is what came of one hook's call.
type Outcome struct {
	HookID
	Stage      string     `json:"stage"`
	Bidder     string     `json:"bidder,omitempty"`
	Status     string     `json:"status"`
	Action     string     `json:"action,omitempty"`
	Message    string     `json:"message,omitempty"`
	Activities []Activity `json:"activities,omitempty"`

	took            time.Duration
	problem         string
	warnings, debug []string
}

// An Activity is one of Prebid's analytics tags: something that a module did.
type Activity struct {
	Name    string   `json:"name"`
	Status  string   `json:"status"` // "success" or "error"
	Results []Result `json:"results,omitempty"`
}

// A Result is an activity's finding on some part of the auction.
type Result struct {
	Status    string    `json:"status,omitempty"` // "success-allow", "success-block", "success-modify" or "error"
	Values    any       `json:"values,omitempty"` // anything that encodes as JSON
	AppliedTo AppliedTo `json:"appliedto"`
}

// AppliedTo says what a result is about.
type AppliedTo struct {
	Bidder   string   `json:"bidder,omitempty"`
	BidIDs   []string `json:"bidids,omitempty"`
	ImpIDs   []string `json:"impids,omitempty"`
	Request  bool     `json:"request,omitempty"`
	Response bool     `json:"response,omitempty"`
}

// freeze copies a hook's tags, with their values encoded, so that nothing in
// them still belongs to the module. Values that do not encode are left out.
func freeze(activities []Activity) []Activity {
	return mapResults(activities, func(r *Result) {
		r.AppliedTo.BidIDs, r.AppliedTo.ImpIDs = slices.Clone(r.AppliedTo.BidIDs), slices.Clone(r.AppliedTo.ImpIDs)
		if r.Values == nil {
			return
		}
		encoded, err := json.Marshal(r.Values)
		if r.Values = json.RawMessage(encoded); err != nil {
			r.Values = nil
		}
	})
}

func mapResults(activities []Activity, change func(*Result)) []Activity {
	activities = slices.Clone(activities)
	for i := range activities {
		activities[i].Results = slices.Clone(activities[i].Results)
		for j := range activities[i].Results {
			change(&activities[i].Results[j])
		}
	}
	return activities
}

// Redacted returns the outcome without the texts and values that the module
// wrote, for a reader that may not see all that the module saw.
func (o Outcome) Redacted() Outcome {
	return Outcome{
		HookID: o.HookID, Stage: o.Stage, Bidder: o.Bidder, Status: o.Status, Action: o.Action,
		Activities: mapResults(o.Activities, func(r *Result) { r.Values = nil }),
	}
}

// Outcomes lists every hook's outcome, in the order of their calls.
func (r *Runner) Outcomes() []Outcome {
	if r == nil {
		return nil
	}
	var all []Outcome
	for _, run := range r.runs {
		all = append(all, slices.Concat(run.groups...)...)
	}
	return all
}
