package hooks

import (
	"encoding/json"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("unruly", adapters.Hook{Imp: unrulyImp}) }

// unrulyImp sends the site id under both its spellings, with 0 for the one that the publisher did not use.
func unrulyImp(r *adapters.Request, imp *openrtb2.Imp) error {
	older, newer := "0", "0"
	for _, param := range membersOf(r.Params(imp)) {
		switch {
		case string(param.Value) == "null":
		case param.Key == "siteid":
			older = string(param.Value)
		case strings.EqualFold(param.Key, "siteId"):
			newer = string(param.Value)
		}
	}
	imp.Ext = json.RawMessage(`{"bidder":{"siteid":` + older + `,"siteId":` + newer + "}}")
	return nil
}
