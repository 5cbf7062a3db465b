package show

import (
	"fmt"
	"strconv"

	"github.com/bidgate/bidgate/internal/cli/render"
	"github.com/bidgate/bidgate/internal/tools/diff"
)

// Diff prints who gains and who loses.
func Diff(p *render.Printer, r *diff.Report) {
	p.Line(render.Bold(fmt.Sprintf("%s replayed, %d with a change", Count(r.Requests, "request"), r.Changed)))
	if r.PassedOver > 0 {
		p.Line(render.Plain(Count(r.PassedOver, "line") + " passed over: not auctions, or another publisher's"))
	}
	if r.BasicEnforcement > 0 {
		p.Line(render.Warn(Count(r.BasicEnforcement, "request") + " had basic enforcement: " + basicAdvice))
	}
	if len(r.Rows) > 0 {
		diffRows(p, r.Rows)
	}
	if r.BadLines > 0 {
		p.Heading(Count(r.BadLines, "bad line") + " skipped")
		var rows [][]render.Text
		for _, bad := range r.FirstBad {
			rows = append(rows, []render.Text{render.Warn(fmt.Sprintf("line %d", bad.Line)), render.Plain(bad.Message)})
		}
		p.Table(nil, rows)
	}
}

func diffRows(p *render.Printer, changes []diff.Row) {
	number := func(n int, style func(string) render.Text) render.Text {
		if n == 0 {
			style = render.Dim
		}
		return style(strconv.Itoa(n))
	}
	var counts, examples [][]render.Text
	for _, row := range changes {
		counts = append(counts, []render.Text{
			render.Bold(label(row.Component, row.Type)), render.Plain(row.Activity), number(row.Requests, render.Plain),
			number(row.Gain.Requests, render.Good), number(row.Lose.Requests, render.Bad),
		})
		example := func(verb string, e *diff.Example) {
			if e != nil {
				examples = append(examples,
					[]render.Text{render.Dim(fmt.Sprintf("line %d", e.Line)), render.Bold(e.Name + verb + row.Activity)},
					[]render.Text{{}, render.Plain("old: " + e.Old)},
					[]render.Text{{}, render.Plain("new: " + e.New)})
			}
		}
		example(" gains ", row.Gain.Example)
		example(" loses ", row.Lose.Example)
	}
	p.Line()
	p.Table([]string{"component", "activity", "requests", "gain", "lose"}, counts)
	p.Heading("Examples")
	p.Table(nil, examples)
}
