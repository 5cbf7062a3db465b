package hooks

import (
	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("nativery", adapters.Hook{Prepare: nativeryPrepare}) }

// nativeryPrepare runs before the split, because every call names the first imp's widget.
func nativeryPrepare(r *adapters.Request) error {
	return adapters.SetAt(&r.Ext, &struct {
		AMP    bool   `json:"isAmp"`
		Widget string `json:"widgetId"`
	}{r.Env.EntryPoint == "amp", r.Param(&r.Imp[0], "widgetId")}, "nativery")
}
