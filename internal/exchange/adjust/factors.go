package adjust

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// factors is ext.prebid.bidadjustmentfactors.
type factors map[factorKey]float64

type factorKey struct {
	kind   string // of media, or "" for all
	bidder string // in lower case
}

func parseFactors(raw json.RawMessage, known func(code string) bool) (factors, error) {
	const field = "request.ext.prebid.bidadjustmentfactors"
	if raw == nil {
		return nil, nil
	}
	var general, byKind jsonx.Object
	if err := jsonx.Unmarshal(raw, &general); err != nil {
		return nil, jsonx.Under(field, err)
	}
	f := make(factors, len(general))
	if err := f.add(field, "", general.Without("mediatypes"), known); err != nil {
		return nil, err
	}
	if raw := general.Get("mediatypes"); raw != nil {
		if err := jsonx.Unmarshal(raw, &byKind); err != nil {
			return nil, jsonx.Under(field+".mediatypes", err)
		}
	}
	for _, m := range byKind {
		field, kind := field+".mediatypes."+m.Key, strings.ToLower(m.Key)
		if kind == string(ortb.Video) {
			kind = instream
		}
		var bidders jsonx.Object
		if err := jsonx.Unmarshal(m.Value, &bidders); err != nil {
			return nil, jsonx.Under(field, err)
		}
		if err := f.add(field, kind, bidders, known); err != nil {
			return nil, err
		}
	}
	return f, nil
}

func (f factors) add(field, kind string, bidders jsonx.Object, known func(code string) bool) error {
	for _, m := range bidders {
		key := factorKey{kind, strings.ToLower(m.Key)}
		factor, ok := jsonx.Float(m.Value)
		switch {
		case !ok || factor <= 0:
			return fmt.Errorf("%s.%s must be a positive number", field, m.Key)
		case !known(m.Key):
			return fmt.Errorf("%s.%s is not a known bidder or alias", field, m.Key)
		case f[key] != 0:
			return fmt.Errorf("%s names %s twice; case does not count", field, m.Key)
		}
		f[key] = factor
	}
	return nil
}

// of returns the factor of the first of codes that has one, or 1.
func (f factors) of(kind string, codes ...string) float64 {
	if len(f) == 0 {
		return 1
	}
	for _, code := range codes {
		code = strings.ToLower(code)
		if factor, ok := f[factorKey{kind, code}]; ok {
			return factor
		}
		if factor, ok := f[factorKey{"", code}]; ok {
			return factor
		}
	}
	return 1
}
