package adapters

import (
	"encoding/json"
	"slices"
	"strconv"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/privacy/gpp"
)

// conversions remembers, for one auction, what older bidders get in place of an
// object. They then share the result, and so its encoding. Each key is the
// identity of scrubbed data, so no bidder gets what only another may see.
type conversions struct {
	withoutGPP converted[*openrtb2.Regs, *openrtb2.Regs]
	regs       converted[*openrtb2.Regs, *openrtb2.Regs]
	source     converted[*openrtb2.Source, *openrtb2.Source]
	userExt    converted[userIdentity, json.RawMessage]
}

type converted[K comparable, V any] []conversion[K, V]

type conversion[K comparable, V any] struct {
	from K
	to   V
}

func (c *converted[K, V]) get(from K, convert func() V) V {
	for _, known := range *c {
		if known.from == from {
			return known.to
		}
	}
	to := convert()
	*c = append(*c, conversion[K, V]{from, to})
	return to
}

// userIdentity tells apart all that goes into a 2.5 user.ext. Users themselves
// differ for each bidder, by buyeruid.
type userIdentity struct {
	ext     sliceIdentity[byte]
	eids    sliceIdentity[openrtb2.EID]
	consent string
}

type sliceIdentity[T any] struct {
	first *T
	count int
}

func identityOf[T any](s []T) sliceIdentity[T] {
	if len(s) == 0 {
		return sliceIdentity[T]{}
	}
	return sliceIdentity[T]{&s[0], len(s)}
}

// copyGPPToOlderFields fills the GDPR and US privacy fields that are empty from the GPP string.
func (r *Request) copyGPPToOlderFields() {
	regs := r.Regs
	if regs == nil || regs.GPP == "" && regs.GPPSID == nil {
		return
	}
	sections, _ := gpp.Parse(regs.GPP) // a bad string has no sections, and the judge has warned of it
	if consent, ok := sections.Section(gpp.SectionTCF); ok && (r.User == nil || r.User.Consent == "") {
		Own(&r.User).Consent = consent
	}
	r.Regs = r.Env.conversions.withoutGPP.get(regs, func() *openrtb2.Regs {
		older := *regs
		// A list of no section, as [] or [-1], leaves the scope open: it is no gdpr=0.
		if older.GDPR == nil && slices.ContainsFunc(older.GPPSID, func(id int8) bool { return id > 0 }) {
			older.GDPR = new(int8(0))
			if slices.Contains(older.GPPSID, gpp.SectionTCF) {
				*older.GDPR = 1
			}
		}
		if older.USPrivacy == "" && slices.Contains(older.GPPSID, gpp.SectionUSPrivacy) {
			if text, _ := sections.Section(gpp.SectionUSPrivacy); privacy.ValidUSPrivacy(text) {
				older.USPrivacy = text
			}
		}
		return &older
	})
}

// moveTo25 moves the fields that OpenRTB 2.5 keeps in an ext.
func (r *Request) moveTo25() {
	known := &r.Env.conversions
	if regs := r.Regs; regs != nil && (regs.GDPR != nil || regs.USPrivacy != "") {
		r.Regs = known.regs.get(regs, func() *openrtb2.Regs { return regsIn25(*regs) })
	}
	if source := r.Source; source != nil && source.SChain != nil {
		r.Source = known.source.get(source, func() *openrtb2.Source {
			older := *source
			older.SChain, older.Ext = nil, jsonx.Set(older.Ext, r.Env.scratch(source.SChain), "schain")
			return &older
		})
	}
	if u := r.User; u != nil && (u.Consent != "" || len(u.EIDs) > 0) {
		older := Own(&r.User)
		older.Consent, older.EIDs = "", nil
		older.Ext = known.userExt.get(userIdentity{identityOf(u.Ext), identityOf(u.EIDs), u.Consent},
			func() json.RawMessage { return r.Env.userExtIn25(u) })
	}
	for i := range r.Imp {
		if imp := &r.Imp[i]; imp.Rwdd != 0 {
			imp.Rwdd, imp.Ext = 0, jsonx.Set(imp.Ext, rawInt(imp.Rwdd), "prebid", "is_rewarded_inventory")
		}
	}
}

func regsIn25(regs openrtb2.Regs) *openrtb2.Regs {
	if regs.GDPR != nil {
		regs.GDPR, regs.Ext = nil, jsonx.Set(regs.Ext, rawInt(*regs.GDPR), "gdpr")
	}
	if regs.USPrivacy != "" {
		regs.USPrivacy, regs.Ext = "", jsonx.Set(regs.Ext, jsonx.Quote(regs.USPrivacy), "us_privacy")
	}
	return &regs
}

func (env *Env) userExtIn25(u *openrtb2.User) json.RawMessage {
	members, _ := jsonx.ParseObject(u.Ext) // intake has checked it
	if u.Consent != "" {
		members = members.With("consent", env.scratch(&u.Consent))
	}
	if len(u.EIDs) > 0 {
		members = members.With("eids", env.scratch(&u.EIDs))
	}
	return members.Bytes()
}

// scratch encodes decoded JSON, which cannot fail, into the auction's buffer.
func (env *Env) scratch(value any) json.RawMessage {
	start := len(env.Buffer)
	env.Buffer, _ = env.Memo.Append(env.Buffer, value)
	return slices.Clip(env.Buffer[start:])
}

func rawInt(n int8) json.RawMessage { return strconv.AppendInt(nil, int64(n), 10) }
