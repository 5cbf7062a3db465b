package show

import (
	"github.com/bidgate/bidgate/internal/cli/render"
	"github.com/bidgate/bidgate/internal/tools/check"
)

// Check prints what a check found.
func Check(p *render.Printer, r *check.Report) {
	errorsAndWarnings(p, r.Errors, r.Warnings)
	if len(r.Differences) > 0 {
		p.Heading("What behaves differently from Prebid Server")
		problems(p, render.Plain(""), r.Differences)
		p.Line()
	}
	if len(r.Errors)+len(r.Warnings) == 0 {
		p.Line(render.Good("ok"), render.Plain(": "+Count(r.Files, "file")+" checked"))
	}
}
