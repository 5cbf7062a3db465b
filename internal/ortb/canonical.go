package ortb

import (
	"cmp"
	"encoding/json"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
)

// Canonical moves what OpenRTB 2.5 keeps in an ext to its 2.6 place, so that no
// second copy can escape a scrub. Where both are set the 2.6 one counts, but the
// two lists of EIDs are joined. It drops user.ext.prebid. It changes only r
// itself: an object that needs an edit is replaced by a copy.
func Canonical(r *openrtb2.BidRequest) error {
	_, err := canonical(r, new(conflicts))
	return err
}

// conflicts lists the privacy signals whose OpenRTB 2.5 copy said something else.
type conflicts []string

// either returns the signal in its 2.6 place, or else its copy.
func either[T comparable](found *conflicts, name string, in26, in25 T) T {
	var unset T
	if in26 != unset && in25 != unset && in26 != in25 {
		*found = append(*found, name)
	}
	return cmp.Or(in26, in25)
}

// canonical also returns the user.ext.prebid that it took out.
func canonical(r *openrtb2.BidRequest, found *conflicts) (userPrebid json.RawMessage, err error) {
	if r.User != nil && r.User.Ext != nil {
		if r.User, userPrebid, err = canonicalUser(*r.User, found); err != nil {
			return nil, jsonx.Under("request.user.ext", err)
		}
	}
	if r.Regs != nil && r.Regs.Ext != nil {
		if r.Regs, err = canonicalRegs(*r.Regs, found); err != nil {
			return nil, jsonx.Under("request.regs.ext", err)
		}
	}
	return userPrebid, canonicalSupplyChain(r)
}

// lift decodes the members of an ext that into names, and returns the other members.
func lift(ext json.RawMessage, into ...target) (json.RawMessage, error) {
	members, err := jsonx.ParseObject(ext)
	if err != nil {
		return nil, err
	}
	rest := members
	for _, t := range into {
		if raw := members.Get(t.key); raw != nil {
			if err := jsonx.Unmarshal(raw, t.value); err != nil {
				return nil, jsonx.Under(t.key, err)
			}
		}
		rest = rest.Without(t.key)
	}
	if len(rest) == len(members) && len(rest) > 0 {
		return ext, nil
	}
	return rest.Bytes(), nil
}

type target struct {
	key   string
	value any
}

func canonicalUser(user openrtb2.User, found *conflicts) (_ *openrtb2.User, prebid json.RawMessage, err error) {
	var (
		consent string
		eids    []openrtb2.EID
	)
	user.Ext, err = lift(user.Ext, target{"consent", &consent}, target{"eids", &eids}, target{"prebid", &prebid})
	user.Consent = either(found, "user.consent", user.Consent, consent)
	user.EIDs = joinEIDs(user.EIDs, eids)
	return &user, prebid, err
}

// joinEIDs adds to first those of second that it does not already hold.
func joinEIDs(first, second []openrtb2.EID) []openrtb2.EID {
	if len(first) == 0 {
		return second
	}
	if len(second) == 0 {
		return first
	}
	text := func(eid *openrtb2.EID) string {
		encoded, _ := jsonx.Marshal(eid) // what was decoded can be encoded
		return string(encoded)
	}
	held := make(map[string]bool, len(first))
	for i := range first {
		held[text(&first[i])] = true
	}
	joined := slices.Clip(first)
	for i := range second {
		if !held[text(&second[i])] {
			joined = append(joined, second[i])
		}
	}
	return joined
}

func canonicalRegs(regs openrtb2.Regs, found *conflicts) (_ *openrtb2.Regs, err error) {
	var (
		gdpr      *int8
		usPrivacy string
	)
	regs.Ext, err = lift(regs.Ext, target{"gdpr", &gdpr}, target{"us_privacy", &usPrivacy})
	if regs.GDPR == nil || gdpr == nil || *regs.GDPR != *gdpr {
		regs.GDPR = either(found, "regs.gdpr", regs.GDPR, gdpr)
	}
	regs.USPrivacy = either(found, "regs.us_privacy", regs.USPrivacy, usPrivacy)
	return &regs, err
}

// canonicalSupplyChain takes the chain from source.schain, else source.ext.schain,
// else the ext.schain of OpenRTB 2.4.
func canonicalSupplyChain(r *openrtb2.BidRequest) (err error) {
	var in24, in25 *openrtb2.SupplyChain
	if r.Ext, err = lift(r.Ext, target{"schain", &in24}); err != nil {
		return jsonx.Under("request.ext", err)
	}
	if in24 == nil && (r.Source == nil || r.Source.Ext == nil) {
		return nil
	}
	var source openrtb2.Source
	if r.Source != nil {
		source = *r.Source
	}
	if source.Ext, err = lift(source.Ext, target{"schain", &in25}); err != nil {
		return jsonx.Under("request.source.ext", err)
	}
	source.SChain = cmp.Or(source.SChain, in25, in24)
	r.Source = &source
	return nil
}
