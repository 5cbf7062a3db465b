package ortb

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
)

// A Decoder turns a body into a Request.
type Decoder struct {
	Limits config.Limits
	// IsBidder tells a bidder's code from any other key of imp.ext, which is
	// where older clients put params.
	IsBidder func(code string) bool
}

// Decode reads a bid request and makes it canonical. The result points into
// body. An error names the field.
func (d Decoder) Decode(body []byte) (*Request, error) {
	r := new(Request)
	if err := jsonx.UnmarshalDepth(body, &r.BidRequest, d.Limits.MaxJSONDepth); err != nil {
		if fault, ok := errors.AsType[*jsonx.Error](err); ok && fault.TooDeep {
			fault.Problem += " (limits.max_json_depth)"
		}
		return nil, jsonx.Under("request", err)
	}
	var err error
	if r.Ext, err = lift(r.Ext, target{"prebid", &r.Prebid}); err != nil {
		return nil, jsonx.Under("request.ext", err)
	}
	r.Prebid.NoSale, r.Prebid.NoSaleDashed = append(r.Prebid.NoSale, r.Prebid.NoSaleDashed...), nil

	userPrebid, err := canonical(&r.BidRequest, (*conflicts)(&r.Conflicts))
	if err != nil {
		return nil, err
	}
	if r.BuyerUIDs, err = readBuyerUIDs(userPrebid); err != nil {
		return nil, err
	}
	if err := d.checkLimits(r); err != nil {
		return nil, err
	}
	r.ImpPrebid = make([]ImpPrebid, len(r.Imp))
	for i := range r.Imp {
		if err := d.liftImpExt(r, &r.Imp[i], &r.ImpPrebid[i]); err != nil {
			return nil, jsonx.Under(fmt.Sprintf("request.imp[%d].ext", i), err)
		}
	}
	return r, nil
}

func (d Decoder) checkLimits(r *Request) error {
	switch {
	case len(r.Imp) > d.Limits.MaxImps:
		return OverLimit("request.imp", "limits.max_imps", d.Limits.MaxImps)
	case len(r.Prebid.Aliases) > d.Limits.MaxAliases:
		return OverLimit("request.ext.prebid.aliases", "limits.max_aliases", d.Limits.MaxAliases)
	case r.User != nil && len(r.User.EIDs) > d.Limits.MaxEIDs:
		return OverLimit("request.user.eids", "limits.max_eids", d.Limits.MaxEIDs)
	}
	return nil
}

// OverLimit is the refusal of a request that is past one of the host's limits.
func OverLimit(what, key string, limit int) error {
	return fmt.Errorf("%s is over the limit of %d (%s)", what, limit, key)
}

func readBuyerUIDs(userPrebid json.RawMessage) (map[string]string, error) {
	if userPrebid == nil {
		return nil, nil
	}
	var given struct {
		BuyerUIDs jsonx.Pairs `json:"buyeruids"`
	}
	if err := jsonx.Unmarshal(userPrebid, &given); err != nil {
		return nil, jsonx.Under("request.user.ext.prebid", err)
	}
	if len(given.BuyerUIDs) == 0 {
		return nil, errors.New("request.user.ext.prebid needs at least one id in buyeruids, or must be left out")
	}
	ids := make(map[string]string, len(given.BuyerUIDs))
	for _, pair := range given.BuyerUIDs {
		ids[strings.ToLower(pair.Key)] = pair.Value
	}
	return ids, nil
}

// reservedImpKeys are keys of imp.ext that never name a bidder.
var reservedImpKeys = []string{"ae", "context", "data", "gpid", "igs", "prebid", "skadn", "tid"}

// liftImpExt takes "prebid" and all bidder params out of an imp's ext.
func (d Decoder) liftImpExt(r *Request, imp *openrtb2.Imp, prebid *ImpPrebid) error {
	members, err := jsonx.ParseObject(imp.Ext)
	if err != nil {
		return err
	}
	if raw := members.Get("prebid"); raw != nil {
		if err := jsonx.Unmarshal(raw, prebid); err != nil {
			return jsonx.Under("prebid", err)
		}
	}
	var addressed jsonx.Object
	kept := members[:0]
	for _, m := range members {
		switch key := strings.ToLower(m.Key); {
		case strings.EqualFold(key, "prebid"), key == "bidder": // the server writes both for each bidder
		case slices.Contains(reservedImpKeys, key):
			kept = append(kept, m)
		case d.IsBidder(m.Key) || r.Prebid.Alias(m.Key) != "":
			addressed = append(addressed, m)
		default:
			kept = append(kept, m)
			if prebid.Bidder == nil {
				prebid.UnknownKeys = append(prebid.UnknownKeys, m.Key)
			}
		}
	}
	imp.Ext = kept.Bytes()
	if prebid.Bidder == nil {
		prebid.Bidder = addressed
	} else {
		prebid.Addressed = addressed
	}
	if prebid.IsRewarded != nil && imp.Rwdd == 0 {
		imp.Rwdd = *prebid.IsRewarded
	}
	prebid.IsRewarded = nil
	return nil
}
