package hooks

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
)

func init() {
	register("nextmillennium", adapters.Hook{
		Check: nextmillenniumCheck,
		Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{
			"first_imp":      positionFirstImp,
			"stored_request": nextmillenniumStoredRequest,
		},
		Split: nextmillenniumSplit,
	})
}

func nextmillenniumCheck(b *adapters.Bidder) error {
	var info struct {
		Flags []string `json:"nmmFlags"`
	}
	if b.Config.ExtraInfo != "" {
		if err := jsonx.Unmarshal([]byte(b.Config.ExtraInfo), &info); err != nil {
			return fmt.Errorf("extra_info: %w", err)
		}
	}
	return nil
}

// nextmillenniumSplit sends all imps once for each imp, whose ext then stands in for the first's.
func nextmillenniumSplit(r *adapters.Request) [][]openrtb2.Imp {
	calls := make([][]openrtb2.Imp, len(r.Imp))
	for i := range calls {
		calls[i] = slices.Clone(r.Imp)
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
	if imp.Banner != nil {
		if formats := bannerFormats(imp.Banner); len(formats) > 0 {
			size = strconv.FormatInt(formats[0].W, 10) + "x" + strconv.FormatInt(formats[0].H, 10)
		}
	}
	if r.App != nil {
		domain = r.App.Domain
	} else if r.Site != nil {
		domain = r.Site.Domain
	}
	return "g" + group + ";" + size + ";" + domain
}
