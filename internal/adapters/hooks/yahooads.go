package hooks

import (
	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
)

func init() { register("yahooAds", adapters.Hook{Prepare: yahooAdsGPP}) }

// yahooAdsGPP moves GPP from regs.ext to the 2.6 fields, unless they are set. A value of the wrong type stays where it is.
func yahooAdsGPP(r *adapters.Request) error {
	if r.Regs == nil {
		return nil
	}
	gpp, sections := jsonx.Get(r.Regs.Ext, "gpp"), jsonx.Get(r.Regs.Ext, "gpp_sid")
	if gpp == nil && sections == nil {
		return nil
	}
	regs := adapters.Own(&r.Regs)
	if gpp != nil && (regs.GPP != "" || jsonx.Unmarshal(gpp, &regs.GPP) == nil) {
		regs.Ext = jsonx.Delete(regs.Ext, "gpp")
	}
	var ids []int8
	if len(regs.GPPSID) == 0 && sections != nil {
		if jsonx.Unmarshal(sections, &ids) != nil {
			return nil
		}
		regs.GPPSID = ids
	}
	regs.Ext = jsonx.Delete(regs.Ext, "gpp_sid")
	return nil
}
