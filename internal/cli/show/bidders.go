package show

import (
	"strconv"
	"strings"

	"github.com/bidgate/bidgate/internal/cli/render"
	"github.com/bidgate/bidgate/internal/tools/bidders"
)

// Bidders prints a host's bidders, and then the Prebid codes that it lacks.
func Bidders(p *render.Printer, list *bidders.List) {
	var rows [][]render.Text
	for i := range list.Bidders {
		b := &list.Bidders[i]
		status, vendor := render.Good(b.Status), render.Dim("-")
		if b.Status != bidders.Enabled {
			status = render.Dim(b.Status)
		}
		if b.VendorID != 0 {
			vendor = render.Plain(strconv.Itoa(int(b.VendorID)))
		}
		rows = append(rows, []render.Text{render.Bold(b.Code), status, vendor, render.Plain(b.AliasOf), render.Plain(b.Media())})
	}
	p.Table([]string{"code", "status", "vendor id", "alias of", "media types"}, rows)
	if len(list.Missing) > 0 {
		p.Heading(Count(len(list.Missing), "Prebid code") + " missing")
		p.Table(nil, [][]render.Text{{render.Plain(strings.Join(list.Missing, ", "))}})
	}
}
