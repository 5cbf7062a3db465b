package hooks

import (
	"cmp"
	"errors"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

// Microsoft's exchange is AppNexus's, and answers in the same way.
func init() {
	register("msft", adapters.Hook{
		Settings: extraInfo[msftSettings],
		Values:   map[string]func(*adapters.Request, *openrtb2.Imp) string{"member": msftMember},
		Prepare:  msftPrepare,
		Bid:      appnexusBid,
	})
}

type msftSettings struct {
	Source int `json:"hb_source"` // the number by which the exchange knows this kind of server
}

func msftMember(r *adapters.Request, _ *openrtb2.Imp) string { return r.State.(string) }

// msftPrepare finds the member that all calls name, and fills ext.appnexus.
func msftPrepare(r *adapters.Request) error {
	common := ""
	for i := range r.Imp {
		member := r.Param(&r.Imp[i], "member")
		if member == "" || member == "0" {
			continue
		}
		if common = cmp.Or(common, member); member != common {
			return errors.New(`param "member" must be the same in all imps`)
		}
	}
	r.State = common

	own, err := appnexusOptionsIn(membersOf(r.Ext))
	if err != nil {
		return err
	}
	own.Pod = "" // only AppNexus takes one
	if r.Env.EntryPoint == "amp" {
		own.AMP = 1
	}
	own.Source = cmp.Or(r.Bidder.Settings.(*msftSettings).Source, appnexusServerSource)
	return adapters.SetAt(&r.Ext, own, "appnexus")
}
