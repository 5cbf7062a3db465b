package show

import (
	"fmt"
	"strings"

	"github.com/bidgate/bidgate/internal/cli/render"
	"github.com/bidgate/bidgate/internal/demo"
)

// Demo prints one auction of the demo: what each bidder received, and why not more.
func Demo(p *render.Printer, report demo.Report) {
	var rows, reasons [][]render.Text
	for _, row := range report.Rows {
		rows = append(rows, demoRow(row))
	}
	p.Table([]string{"bidder", "cookie id", "user id", "extended id", "IP address", "location", "bid"}, rows)
	for _, denial := range report.Denials {
		why := "no " + strings.Join(denial.Withheld, ", no ") + ": " + denial.Why
		reasons = append(reasons, []render.Text{render.Warn("! " + strings.Join(denial.Bidders, ", ")), render.Plain(why)})
	}
	p.Table(nil, reasons)
}

func demoRow(row demo.Row) []render.Text {
	cells := []render.Text{render.Bold(row.Bidder)}
	seen := row.Received
	if seen == nil {
		return append(cells, render.Bad("not called"))
	}
	for _, value := range []string{seen.CookieID, seen.UserID, seen.ExtendedID, seen.IP, seen.Location} {
		if value == "" {
			cells = append(cells, render.Bad("-"))
		} else {
			cells = append(cells, render.Plain(value))
		}
	}
	switch {
	case row.Won:
		return append(cells, render.Good(fmt.Sprintf("$%.2f wins", row.Price)))
	case row.Price > 0:
		return append(cells, render.Plain(fmt.Sprintf("$%.2f", row.Price)))
	default:
		return append(cells, render.Dim("no bid"))
	}
}
