package hooks

import (
	"errors"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
)

func init() {
	register("goldbach", adapters.Hook{
		Imp: goldbachImp,
		// Goldbach bids with status 201, which only a hook may read.
		Response: func(_ *adapters.Request, body []byte) (*adapters.Response, error) { return adapters.ReadResponse(body) },
	})
}

// goldbachImp sends the custom targeting with a list for every key.
func goldbachImp(r *adapters.Request, imp *openrtb2.Imp) error {
	targeting, _ := jsonx.ParseObject(jsonx.Get(r.Params(imp), "customTargeting"))
	if len(targeting) == 0 {
		return nil
	}
	for i, member := range targeting {
		if _, single := jsonx.String(member.Value); single {
			targeting[i].Value = slices.Concat([]byte("["), member.Value, []byte("]"))
		} else if jsonx.Unmarshal(member.Value, new([]string)) != nil {
			return errors.New("param.customTargeting may hold only strings and lists of strings")
		}
	}
	imp.Ext = jsonx.Set(imp.Ext, targeting.Bytes(), "goldbach", "targetings")
	return nil
}
