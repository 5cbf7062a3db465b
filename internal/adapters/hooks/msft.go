package hooks

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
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
	if b.Config.ExtraInfo != "" {
		if err := jsonx.Unmarshal([]byte(b.Config.ExtraInfo), &info); err != nil {
			return 0, fmt.Errorf("extra_info: %w", err)
		}
	}
	return cmp.Or(info.Source, 5), nil
}

func msftMember(r *adapters.Request, _ *openrtb2.Imp) string { return r.State.(string) }

// msftPrepare finds the member that all calls name, and fills ext.appnexus.
func msftPrepare(r *adapters.Request) (err error) {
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

	var own struct {
		WithCategory   *bool `json:"include_brand_category,omitempty"`
		UniqueCategory *bool `json:"brand_category_uniqueness,omitempty"`
		AMP            int   `json:"is_amp,omitempty"`
		Source         int   `json:"hb_source"`
	}
	if given := jsonx.Get(r.Ext, "appnexus"); given != nil {
		if err := jsonx.Unmarshal(given, &own); err != nil {
			return jsonx.Under("ext.appnexus", err)
		}
	}
	if jsonx.Get(r.Ext, "prebid", "targeting", "includebrandcategory") != nil {
		own.WithCategory, own.UniqueCategory = new(true), new(true)
	}
	if r.Env.EntryPoint == "amp" {
		own.AMP = 1
	}
	if own.Source, err = msftSource(r.Bidder); err != nil {
		return err
	}
	return adapters.SetAt(&r.Ext, &own, "appnexus")
}
