package show

import (
	"fmt"

	"github.com/bidgate/bidgate/internal/cli/render"
	"github.com/bidgate/bidgate/internal/tools/policytest"
)

// Tests prints the outcome of each policy test.
func Tests(p *render.Printer, r *policytest.Report) {
	errorsAndWarnings(p, r.Errors, r.Warnings)
	basic := 0
	for _, t := range r.Tests {
		status, note := render.Good("ok    "), ""
		if !t.Passed {
			status = render.Bad("FAIL  ")
		}
		if t.BasicEnforcement {
			basic, note = basic+1, " (basic enforcement)"
		}
		p.Line(status, render.Plain(t.Name), render.Dim(note))
		for _, f := range t.Failures {
			p.Line(render.Plain(fmt.Sprintf("      %s:%d: %s %s: want %s, got %s (%s): %s",
				t.File, f.Line, f.Component, f.Activity, f.Want, f.Got, f.Reason, f.Why)))
		}
		for _, warning := range t.Warnings {
			p.Line(render.Warn("      warning: "), render.Plain(warning))
		}
	}
	if basic > 0 {
		p.Line(render.Warn(Count(basic, "test") + " had basic enforcement: " + basicAdvice))
	}
	if r.Failed+len(r.Errors) == 0 {
		p.Line(render.Plain(Count(r.Passed, "test") + " passed"))
	}
}
