// Package show prints the reports of the policy tools and the demo for a person to read.
package show

import (
	"fmt"

	"github.com/bidgate/bidgate/internal/cli/render"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/privacy"
)

// basicAdvice follows the news that basic enforcement was used.
const basicAdvice = "the TCF string's vendor list is not at hand. Give it with --vendor-list."

// Count gives a number with its noun, which takes an s in the plural.
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

// problems prints a line for each, which starts with its place as editors and CI logs expect.
func problems(p *render.Printer, label render.Text, list config.Problems) {
	for _, problem := range list {
		place := config.Problem{File: problem.File, Line: problem.Line}
		problem.File = ""
		p.Line(render.Bold(place.String()), label, render.Plain(problem.String()))
	}
}

// Warnings prints problems as warnings.
func Warnings(p *render.Printer, list config.Problems) { problems(p, render.Warn("warning: "), list) }

func errorsAndWarnings(p *render.Printer, errs, warnings config.Problems) {
	problems(p, render.Bad("error: "), errs)
	Warnings(p, warnings)
}

// label names a component as a policy test does.
func label(name, kind string) string {
	if kind == privacy.Bidder.String() {
		return name
	}
	return kind + "/" + name
}
