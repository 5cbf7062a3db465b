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
		Check:   msftCheck,
		Values:  map[string]func(*adapters.Request, *openrtb2.Imp) string{"member": msftMember},
		Prepare: msftPrepare,
		Bid:     appnexusBid,
	})
}

func msftCheck(b *adapters.Bidder) error {
	_, err := msftSource(b)
	return err
}

// msftSource returns the number by which the exchange knows this kind of server.
func msftSource(b *adapters.Bidder) (int, error) {
	var info struct {
		Source int `json:"hb_source"`
	}
	err := decodeExtraInfo(b, &info)
	return cmp.Or(info.Source, appnexusServerSource), err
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
	if own.Source, err = msftSource(r.Bidder); err != nil {
		return err
	}
	return adapters.SetAt(&r.Ext, own, "appnexus")
}
