package hooks

import (
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
)

func init() { register("gumgum", adapters.Hook{Imp: gumgumImp}) }

// gumgumImp gives a banner with no size its first format's, and tells a slot its largest.
func gumgumImp(r *adapters.Request, imp *openrtb2.Imp) (err error) {
	if b := imp.Banner; b == nil || b.W != nil || b.H != nil || len(b.Format) == 0 {
		return nil
	}
	banner := sizeFromFirstFormat(imp)

	slot := adapters.NumberAt(r.Params(imp), "slot")
	if slot == 0 {
		return nil
	}
	var w, h int64
	for _, f := range banner.Format {
		if side := max(f.W, f.H); side > max(w, h) || f.W >= w && f.H >= h {
			w, h = f.W, f.H
		}
	}
	banner.Ext, err = jsonx.Marshal(&struct {
		Slot float64 `json:"si"`
		W    int64   `json:"maxw,omitempty"`
		H    int64   `json:"maxh,omitempty"`
	}{slot, w, h})
	return err
}
