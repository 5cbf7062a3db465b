package hooks

import (
	"slices"
	"strings"

	"github.com/prebid/openrtb/v20/adcom1"
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	register("bidmachine", adapters.Hook{
		Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{"path": bidmachinePath},
		Imp:    bidmachineImp,
	})
}

// bidmachinePath joins the path and the seller, without empty steps.
func bidmachinePath(r *adapters.Request, imp *openrtb2.Imp) string {
	steps := strings.FieldsFunc(r.Param(imp, "path")+"/"+r.Param(imp, "seller_id"), func(c rune) bool { return c == '/' })
	return strings.Join(steps, "/")
}

// bidmachineImp marks rewarded inventory as BidMachine does: by blocking creatives that can be skipped.
func bidmachineImp(_ *adapters.Request, imp *openrtb2.Imp) error {
	if !isRewarded(imp) {
		return nil
	}
	if imp.Banner != nil {
		bidmachineBlockSkip(&adapters.Own(&imp.Banner).BAttr)
	}
	if imp.Video != nil {
		bidmachineBlockSkip(&adapters.Own(&imp.Video).BAttr)
	}
	return nil
}

func bidmachineBlockSkip(blocked *[]adcom1.CreativeAttribute) {
	if !slices.Contains(*blocked, adcom1.AttrHasSkipButton) {
		*blocked = append(slices.Clip(*blocked), adcom1.AttrHasSkipButton)
	}
}
