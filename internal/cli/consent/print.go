package consent

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/bidgate/bidgate/internal/cli/render"
)

type row = []render.Text

// Print writes the report for a person. Problems come last, where they stay on the screen.
func Print(p *render.Printer, r *Report) {
	switch {
	case r.TCF != nil:
		p.Heading("TCF consent string")
	case r.USPrivacy != nil:
		p.Heading("US privacy string")
	case r.Format == "gpp" && len(r.Sections) == 0 && len(r.Problems) == 0:
		p.Heading("GPP string with no sections")
	}
	r.print(p)
	for _, section := range r.Sections {
		section.printSection(p)
	}
	if len(r.Problems) > 0 {
		p.Heading("Problems")
		for _, problem := range r.Problems {
			p.Table(nil, []row{{render.Bad(problem)}})
		}
	}
}

func (s *Section) printSection(p *render.Printer) {
	title := fmt.Sprintf("GPP section %d", s.ID)
	if s.Name != "" {
		title += fmt.Sprintf(": %s (%s)", s.Title, s.Name)
	}
	p.Heading(title)
	switch {
	case s.Error != "":
		p.Table(nil, []row{{render.Bad("unreadable")}})
	case s.Content == Content{}:
		p.Table(nil, []row{{render.Dim("passed on to bidders, but not read or enforced")}})
	}
	s.print(p)
}

func (c *Content) print(p *render.Printer) {
	switch {
	case c.TCF != nil:
		c.TCF.print(p)
	case c.US != nil:
		c.US.print(p)
	case c.USPrivacy != nil:
		p.Table(nil, []row{
			plain("notice given", c.USPrivacy.NoticeGiven),
			plain("opted out of sale", c.USPrivacy.OptedOutOfSale),
			plain("covered by the LSPA", c.USPrivacy.LSPACovered),
		})
	}
}

func (u *US) print(p *render.Printer) {
	var fields, verdicts []row
	for _, f := range u.Fields {
		var digits strings.Builder // only lists of single digits have more than one value
		for _, v := range f.Values {
			digits.WriteString(strconv.Itoa(v))
		}
		fields = append(fields, plain(f.Name, digits.String(), f.Meaning))
	}
	p.Table([]string{"field", "value", "meaning"}, fields)
	for _, v := range u.Verdicts {
		verdict := render.Good("allowed")
		if !v.Allowed {
			verdict = render.Bad("denied")
		}
		verdicts = append(verdicts, row{render.Plain(v.Activity), verdict, render.Plain(v.Reason)})
	}
	p.Line()
	p.Table([]string{"activity", "by default", "why"}, verdicts)
}

func (t *TCF) print(p *render.Printer) {
	const stamp = time.DateTime + " UTC"
	p.Table(nil, []row{
		plain("created", t.Created.Format(stamp)),
		plain("last updated", t.LastUpdated.Format(stamp)),
		plain("CMP", fmt.Sprintf("%d, version %d", t.CMPID, t.CMPVersion)),
		plain("language", t.Language),
		plain("publisher's country", t.PublisherCountry),
		plain("policy version", strconv.Itoa(t.PolicyVersion)),
		plain("vendor list", strconv.Itoa(t.VendorListVersion)),
		{render.Plain("purpose one treatment"), yesNo(t.PurposeOneTreatment)},
	})
	printPurposes(p, "Purposes", t.Purposes)

	var features []row
	for _, f := range t.SpecialFeatures {
		features = append(features, row{number(f.ID), yesNo(f.OptIn), render.Plain(f.Name)})
	}
	p.Heading("Special features")
	p.Table([]string{"id", "opted in", "name"}, features)

	t.printRestrictions(p)
	if t.PublisherPurposes != nil {
		printPurposes(p, "The publisher's own purposes (not enforced)", t.PublisherPurposes)
	}
	t.printVendors(p)
}

func printPurposes(p *render.Printer, title string, purposes []Purpose) {
	var rows []row
	for _, purpose := range purposes {
		rows = append(rows, row{number(purpose.ID), yesNo(purpose.Consent), yesNo(purpose.Interest), render.Plain(purpose.Name)})
	}
	p.Heading(title)
	p.Table([]string{"id", "consent", "legitimate interest", "name"}, rows)
}

func (t *TCF) printRestrictions(p *render.Printer) {
	if len(t.Restrictions) == 0 {
		return
	}
	var rows []row
	for _, r := range t.Restrictions {
		rows = append(rows, plain(strconv.Itoa(r.Purpose), r.Type, formatRuns(r.VendorRanges)))
	}
	p.Heading("Publisher restrictions")
	p.Table([]string{"purpose", "restriction", "vendors"}, rows)
}

// printVendors gives each vendor a row if there are names to show, and otherwise only lists ids.
func (t *TCF) printVendors(p *render.Printer) {
	var rows []row
	var consents, interests, disclosed []int
	for _, v := range t.Vendors {
		consents, interests = appendIf(v.Consent, consents, v.ID), appendIf(v.Interest, interests, v.ID)
		disclosed = appendIf(v.Disclosed, disclosed, v.ID)
		name, shown := render.Plain(v.Name), yesNo(v.Disclosed)
		if v.Deleted {
			name = render.Warn(v.Name + " (deleted)")
		} else if v.Name == "" {
			name = render.Dim("not in the list")
		}
		if !t.disclosesAny {
			shown = render.Dim("-")
		}
		rows = append(rows, row{number(v.ID), yesNo(v.Consent), yesNo(v.Interest), shown, name})
	}
	if t.NamesFromList != 0 && len(rows) > 0 {
		p.Heading(fmt.Sprintf("Vendors (names from list %d)", t.NamesFromList))
		p.Table([]string{"id", "consent", "legitimate interest", "disclosed", "name"}, rows)
		return
	}
	p.Heading("Vendors")
	p.Table(nil, []row{
		plain("consent", formatRuns(runs(consents))),
		plain("legitimate interest", formatRuns(runs(interests))),
		plain("disclosed", formatRuns(runs(disclosed))),
	})
	if len(rows) > 0 {
		p.Table(nil, []row{{render.Dim("For their names, give a vendor list with --vendor-list.")}})
	}
}

func appendIf(condition bool, ids []int, id int) []int {
	if condition {
		return append(ids, id)
	}
	return ids
}

func formatRuns(pairs [][2]int) string {
	parts := make([]string, len(pairs))
	for i, pair := range pairs {
		if parts[i] = strconv.Itoa(pair[0]); pair[1] != pair[0] {
			parts[i] += "-" + strconv.Itoa(pair[1])
		}
	}
	return cmp.Or(strings.Join(parts, ", "), "none")
}

func plain(cells ...string) (r row) {
	for _, cell := range cells {
		r = append(r, render.Plain(cell))
	}
	return r
}

func number(n int) render.Text { return render.Plain(strconv.Itoa(n)) }

func yesNo(yes bool) render.Text {
	if yes {
		return render.Good("yes")
	}
	return render.Dim("no")
}
