package hooks

import (
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	register("nextmillennium", adapters.Hook{
		Settings: extraInfo[nextmillenniumSettings],
		Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{
			"first_imp":      positionFirstImp,
			"stored_request": nextmillenniumStoredRequest,
		},
		Split: nextmillenniumSplit,
	})
}

type nextmillenniumSettings struct {
	Flags []string `json:"nmmFlags"`
}

// nextmillenniumSplit sends all imps once for each imp, whose ext then stands in for the first's.
func nextmillenniumSplit(r *adapters.Request) [][]openrtb2.Imp {
	calls := allImpsInEachCall(r)
	for i := range calls {
		calls[i][0].Ext = r.Imp[i].Ext
	}
	return calls
}

// nextmillenniumStoredRequest names a placement, or a group as "gID;SIZE;DOMAIN".
func nextmillenniumStoredRequest(r *adapters.Request, _ *openrtb2.Imp) string {
	imp := &r.Imp[0]
	group := adapters.TextAt(imp.Ext, "bidder", "group_id")
	if group == "" {
		return adapters.TextAt(imp.Ext, "bidder", "placement_id")
	}
	var size, domain string
	if formats := bannerFormats(imp.Banner); len(formats) > 0 {
		size = sizeText(formats[0].W, formats[0].H)
	}
	if r.App != nil {
		domain = r.App.Domain
	} else if r.Site != nil {
		domain = r.Site.Domain
	}
	return "g" + group + ";" + size + ";" + domain
}
