package modules

import (
	"encoding/json"
	"strings"
)

// The types below are ext.prebid.modules in a response, in Prebid Server's shape.

type report struct {
	Errors   messages `json:"errors,omitempty"`
	Warnings messages `json:"warnings,omitempty"`
	Trace    *trace   `json:"trace,omitempty"`
}

// messages is keyed by module, then by hook.
type messages map[string]map[string][]string

type timed struct {
	Millis int64 `json:"execution_time_millis"`
}

type trace struct {
	timed
	Stages []stageTrace `json:"stages"`
}

type stageTrace struct {
	timed
	Stage    string     `json:"stage"`
	Outcomes []runTrace `json:"outcomes"`
}

type runTrace struct {
	timed
	Entity string       `json:"entity"`
	Groups []groupTrace `json:"groups"`
}

type groupTrace struct {
	timed
	Results []hookTrace `json:"invocation_results"`
}

type hookTrace struct {
	timed
	HookID  HookID   `json:"hook_id"`
	Status  string   `json:"status"`
	Action  string   `json:"action"`
	Message string   `json:"message"`
	Debug   []string `json:"debug_messages,omitempty"`
	Tags    struct {
		Activities []Activity `json:"activities,omitempty"`
	} `json:"analytics_tags"`
}

// ResponseExt returns the value of ext.prebid.modules, or nil. It holds the
// hooks' errors and warnings if debug is set, and a trace if level is "basic" or "verbose".
func (r *Runner) ResponseExt(debug bool, level string) json.RawMessage {
	if r == nil || len(r.runs) == 0 {
		return nil
	}
	var out report
	if debug {
		for _, o := range r.Outcomes() {
			if o.problem != "" {
				out.Errors.add(o.HookID, o.problem)
			}
			for _, warning := range o.warnings {
				out.Warnings.add(o.HookID, warning)
			}
		}
	}
	if verbose := strings.EqualFold(level, "verbose"); verbose || strings.EqualFold(level, "basic") {
		out.Trace = r.trace(verbose)
	}
	if out.Errors == nil && out.Warnings == nil && out.Trace == nil {
		return nil
	}
	encoded, _ := json.Marshal(out) // it holds only strings, integers and values that freeze has encoded
	return encoded
}

func (m *messages) add(id HookID, text string) {
	if *m == nil {
		*m = messages{}
	}
	if (*m)[id.Module] == nil {
		(*m)[id.Module] = map[string][]string{}
	}
	(*m)[id.Module][id.Hook] = append((*m)[id.Module][id.Hook], text)
}

func (r *Runner) trace(verbose bool) *trace {
	var whole trace
	for s := range stageCount {
		st := stageTrace{Stage: s.String()}
		for _, run := range r.runs {
			if run.stage == s {
				rt := run.trace(verbose)
				st.Outcomes = append(st.Outcomes, rt)
				st.Millis += rt.Millis
			}
		}
		if st.Outcomes != nil {
			whole.Stages = append(whole.Stages, st)
			whole.Millis += st.Millis
		}
	}
	return &whole
}

func (run stageRun) trace(verbose bool) runTrace {
	rt := runTrace{Entity: run.entity}
	for _, outcomes := range run.groups {
		var gt groupTrace
		for _, o := range outcomes {
			ht := hookTrace{timed: timed{o.took.Milliseconds()}, HookID: o.HookID, Status: o.Status, Action: o.Action, Message: o.Message}
			ht.Tags.Activities = o.Activities
			if verbose {
				ht.Debug = o.debug
			}
			gt.Results = append(gt.Results, ht)
			gt.Millis = max(gt.Millis, ht.Millis)
		}
		rt.Groups = append(rt.Groups, gt)
		rt.Millis += gt.Millis
	}
	return rt
}
