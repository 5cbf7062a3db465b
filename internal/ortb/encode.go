package ortb

import (
	"encoding/json"
	"slices"

	"github.com/bidgate/bidgate/internal/jsonx"
)

// Resolved encodes the request with all that was lifted put back, for its own
// publisher's debug output. It is not scrubbed.
func (r *Request) Resolved() (json.RawMessage, error) {
	whole := r.BidRequest
	var err error
	if whole.Ext, err = withPrebid(r.Ext, &r.Prebid); err != nil {
		return nil, err
	}
	whole.Imp = slices.Clone(r.Imp)
	for i := range whole.Imp {
		if whole.Imp[i].Ext, err = withPrebid(r.Imp[i].Ext, &r.ImpPrebid[i]); err != nil {
			return nil, err
		}
	}
	if r.User != nil && r.BuyerUIDs != nil {
		user := *r.User
		if user.Ext, err = withPrebid(user.Ext, map[string]any{"buyeruids": r.BuyerUIDs}); err != nil {
			return nil, err
		}
		whole.User = &user
	}
	return jsonx.Marshal(&whole)
}

func withPrebid(ext json.RawMessage, prebid any) (json.RawMessage, error) {
	raw, err := jsonx.Marshal(prebid)
	return jsonx.Set(ext, raw, "prebid"), err
}

// AppendJSON appends the bid as a response has it: the bidder's own ext, with
// the original price and ext.prebid in place of any that the bidder sent.
func (b *Bid) AppendJSON(dst []byte) ([]byte, error) {
	own, err := jsonx.ParseObject(b.Ext)
	if err != nil {
		return dst, jsonx.Under("bid.ext", err)
	}
	if dst, err = jsonx.Append(dst, b); err != nil {
		return dst, err
	}
	// Ext is the last field. Reopening the object there saves a copy of the bid.
	if dst = dst[:len(dst)-len(b.Ext)-1]; len(b.Ext) == 0 {
		dst = append(dst, `,"ext":`...)
	}
	if own = own.Without("prebid", "origbidcpm", "origbidcur"); len(own) == 0 {
		dst = append(dst, '{')
	} else {
		dst = own.Append(dst)
		dst[len(dst)-1] = ','
	}
	if b.Original.Currency != "" {
		dst = jsonx.AppendFloat(append(dst, `"origbidcpm":`...), b.Original.CPM)
		dst = append(jsonx.AppendString(append(dst, `,"origbidcur":`...), b.Original.Currency), ',')
	}
	dst, err = jsonx.Append(append(dst, `"prebid":`...), &b.Prebid)
	return append(dst, "}}"...), err
}
