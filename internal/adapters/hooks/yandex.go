package hooks

import (
	"errors"
	"strconv"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	register("yandex", adapters.Hook{
		Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{
			"page_id": func(r *adapters.Request, imp *openrtb2.Imp) string { page, _ := yandexPlacement(r, imp); return page },
			"imp_id":  func(r *adapters.Request, imp *openrtb2.Imp) string { _, block := yandexPlacement(r, imp); return block },
		},
		Imp: yandexImp,
	})
}

// yandexPlacement returns the two ids of a placement, which are the last two numbers of one such as R-I-123456-2.
func yandexPlacement(r *adapters.Request, imp *openrtb2.Imp) (page, block string) {
	placement := r.Param(imp, "placement_id")
	if placement == "" {
		return r.Param(imp, "page_id"), r.Param(imp, "imp_id")
	}
	for part := range strings.SplitSeq(placement, "-") {
		if _, err := strconv.Atoi(part); err == nil {
			page, block = block, part
		}
	}
	return page, block
}

func yandexImp(r *adapters.Request, imp *openrtb2.Imp) error {
	if page, _ := yandexPlacement(r, imp); page == "" {
		return errors.New("the param placement_id must hold two numbers, as in R-I-123456-2")
	}
	return nil
}
