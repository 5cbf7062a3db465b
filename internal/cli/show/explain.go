package show

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/cli/render"
	"github.com/bidgate/bidgate/internal/privacy/gpp"
	"github.com/bidgate/bidgate/internal/tools/dryrun"
	"github.com/bidgate/bidgate/internal/tools/explain"
)

var routes = map[explain.Kind]string{
	explain.Auction: "/openrtb2/auction", explain.AMP: "/openrtb2/amp", explain.CookieSync: "/cookie_sync", explain.SetUID: "/setuid",
}

// Explanation prints the table of components by activities, and then the reason for each denial.
func Explanation(p *render.Printer, r *explain.Report) {
	p.Line(render.Bold(routes[r.Kind]), render.Plain(" under "+policyOf(r.Account)))
	p.Line(render.Dim("Signals: "), render.Plain(signalsOf(&r.Signals)))
	p.Line()
	var rows [][]render.Text
	for i := range r.Components {
		c := &r.Components[i]
		row := []render.Text{render.Bold(nameOf(c))}
		for _, activity := range r.Activities {
			row = append(row, access(c.Cell(activity)))
		}
		rows = append(rows, append(row, render.Plain(c.Outcome)))
	}
	p.Table(slices.Concat([]string{"component"}, r.Activities, []string{"outcome"}), rows)
	if rows := denials(r); len(rows) > 0 {
		p.Heading("Denials")
		p.Table(nil, rows)
	}
	if r.BasicEnforcement || len(r.Warnings) > 0 {
		p.Line()
		Notes(p, r)
	}
}

// Notes prints an explanation's warnings, and whether it rests on basic enforcement.
func Notes(p *render.Printer, r *explain.Report) {
	if r.BasicEnforcement {
		p.Line(render.Warn("Judged by basic enforcement: " + basicAdvice))
	}
	for _, w := range r.Warnings {
		source := w.Source + ": "
		if slices.Contains([]string{"general", "prebid", "explain"}, w.Source) {
			source = ""
		}
		p.Line(render.Warn("warning: "), render.Plain(source+w.Message))
	}
}

func policyOf(a explain.Account) string {
	switch {
	case a.Source == explain.Trial:
		return "the account given"
	case a.Source == explain.Stored:
		return fmt.Sprintf("account %q", a.ID)
	case a.ID == "":
		return "account_defaults: the request names no account"
	default:
		return fmt.Sprintf("account_defaults: account %q is not stored", a.ID)
	}
}

func signalsOf(s *explain.Signals) string {
	var parts []string
	add := func(when bool, text string) {
		if when {
			parts = append(parts, text)
		}
	}
	add(s.Channel != "", string(s.Channel))
	add(s.Country != "", strings.TrimSuffix(s.Country+"."+s.Region, "."))
	add(!s.GDPRApplies, "GDPR does not apply")
	add(s.GDPRApplies && !s.GDPREnforced, "GDPR applies and is not enforced")
	add(s.GDPREnforced && s.TCFValid, "GDPR applies")
	add(s.GDPREnforced && !s.TCFValid, "GDPR applies, with no valid consent string")
	add(s.USPrivacy != "", "US privacy "+s.USPrivacy)
	for _, id := range s.GPPSID {
		add(id > 0, strings.TrimSpace(fmt.Sprintf("GPP section %d %s", id, gpp.Name(int(id)))))
	}
	add(s.GPC, "GPC")
	add(s.COPPA, "COPPA")
	add(s.LMT, "limit ad tracking")
	return strings.Join(parts, "; ")
}

func nameOf(c *explain.Component) string {
	name := label(c.Name, c.Type)
	if other := c.AliasOf + c.Hook; other != "" {
		name += " (" + other + ")"
	}
	return name
}

// access has the denials in capitals, so that they stand out without colour.
func access(cell *explain.Cell) render.Text {
	switch {
	case cell == nil:
		return render.Dim("-")
	case cell.Access == dryrun.Allow:
		return render.Good("allow")
	case cell.Access == dryrun.Partial:
		return render.Warn("PARTIAL")
	default:
		return render.Bad("DENY")
	}
}

// denials gives each reason once, with all the components that it holds for.
func denials(r *explain.Report) (rows [][]render.Text) {
	type denial struct{ why, removed string }
	for _, activity := range r.Activities {
		var found []denial
		names := map[denial][]string{}
		for i := range r.Components {
			if cell := r.Components[i].Cell(activity); cell != nil && cell.Access != dryrun.Allow {
				d := denial{cell.Why, strings.Join(cell.Removed, ", ")}
				if names[d] == nil {
					found = append(found, d)
				}
				names[d] = append(names[d], nameOf(&r.Components[i]))
			}
		}
		for _, d := range found {
			rows = append(rows, []render.Text{render.Bad(activity), render.Plain(strings.Join(names[d], ", ") + ": " + d.why)})
			if d.removed != "" {
				rows = append(rows, []render.Text{{}, render.Dim("removes " + d.removed)})
			}
		}
	}
	return rows
}

// Calls prints HTTP calls. With indent, a JSON body is laid out for reading; otherwise it is as it is sent.
func Calls(p *render.Printer, calls []explain.Call, indent bool) {
	for i, call := range calls {
		if i > 0 {
			p.Line()
		}
		p.Line(render.Bold(call.Method + " " + call.URL))
		for _, h := range call.Headers {
			p.Line(render.Dim(h.Name+": "), render.Plain(h.Value))
		}
		p.Line()
		for _, line := range bodyLines(call.Body, indent) {
			p.Line(render.Plain(line))
		}
	}
}

func bodyLines(body string, indent bool) []string {
	var laidOut bytes.Buffer
	switch {
	case indent && json.Indent(&laidOut, []byte(body), "", "  ") == nil:
		return strings.Split(laidOut.String(), "\n")
	case strings.ContainsAny(body, "\t\r\n") && json.Compact(&laidOut, []byte(body)) == nil:
		return []string{laidOut.String()} // escaped, the request's own layout would no longer be JSON
	}
	return []string{body}
}
