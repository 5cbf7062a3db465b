package privacy

import (
	"encoding/json"
	"math"
	"net/netip"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
)

// Scrubbed is a request as one component may see it. Only [Judge.Scrub] makes
// one, so code that takes it cannot be handed a request that nobody judged.
type Scrubbed struct {
	request  *openrtb2.BidRequest
	original *openrtb2.BidRequest
	who      Component
	removed  Fields
}

// Request returns the scrubbed request, which is shared and read-only.
func (s Scrubbed) Request() *openrtb2.BidRequest { return s.request }

// Component returns whom the request was scrubbed for.
func (s Scrubbed) Component() Component { return s.who }

// Removed returns what the component may not see, whether or not the request had it.
func (s Scrubbed) Removed() Fields { return s.removed }

// Scrub returns req without what the transmit activities deny the component,
// and without an invalid us_privacy.
//
// It never edits req. A part that loses nothing keeps its pointer, and
// components that lose the same from one part share one copy of it, so an
// encoder can reuse bytes by pointer. For that, nothing that req points to may
// change while the judge is in use.
func (j *Judge) Scrub(req *openrtb2.BidRequest, who Component) Scrubbed {
	j.mu.Lock()
	defer j.mu.Unlock()

	remove := j.removals(who)
	view := Scrubbed{request: req, original: req, who: who, removed: remove}
	if req == nil {
		return view
	}
	j.policy.meter.countScrub(who, req.User, remove)
	user := j.scrubUser(req.User, remove&(UserData|EIDs|PreciseGeo|Coordinates))
	device := j.scrubDevice(req.Device, remove&(DeviceIDs|PreciseGeo|Coordinates))
	regs := j.scrubRegs(req.Regs)
	source, imps := req.Source, req.Imp
	if remove&TIDs != 0 {
		source, imps = j.scrubSource(source), scrubImps(imps)
	}
	if user != req.User || device != req.Device || regs != req.Regs || source != req.Source || !same(imps, req.Imp) {
		out := *req
		out.User, out.Device, out.Regs, out.Source, out.Imp = user, device, regs, source, imps
		view.request = &out
	}
	return view
}

// Hides reports whether anything at all is withheld from the component, for a
// caller that must then hold back text which might repeat it.
func (j *Judge) Hides(who Component) bool {
	j.mu.Lock()
	defer j.mu.Unlock()
	return j.removals(who) != 0
}

func (j *Judge) removals(who Component) (remove Fields) {
	p := j.party(who)
	for a := TransmitUFPD; a <= TransmitTID; a++ {
		remove |= j.decide(a, p).Remove
	}
	return remove
}

func (j *Judge) scrubUser(user *openrtb2.User, remove Fields) *openrtb2.User {
	if user == nil || remove == 0 {
		return user
	}
	out := *user
	if remove&UserData != 0 {
		out.ID, out.BuyerUID, out.Yob, out.Gender, out.Keywords, out.CustomData = "", "", 0, "", "", ""
		out.KwArray, out.Data, out.Geo = nil, nil, nil
	}
	out.Geo = j.scrubGeo(out.Geo, remove)
	out.EIDs = j.scrubEIDs(user.EIDs, remove&EIDs)
	out.Ext = j.scrubUserExt(user.Ext, remove&(UserData|EIDs))
	if sameUser(&out, user) {
		return user
	}
	// Bidders' users differ by buyeruid, so the copies are matched by what is left.
	for _, earlier := range j.copies.users {
		if sameUser(&out, earlier) {
			return earlier
		}
	}
	shared := new(out)
	if len(j.copies.users) < maxCopies {
		j.copies.users = append(j.copies.users, shared)
	}
	return shared
}

func sameUser(a, b *openrtb2.User) bool {
	return a.BuyerUID == b.BuyerUID && a.ID == b.ID && a.Yob == b.Yob && a.Gender == b.Gender &&
		a.Keywords == b.Keywords && a.CustomData == b.CustomData && a.Consent == b.Consent && a.Geo == b.Geo &&
		same(a.KwArray, b.KwArray) && same(a.Data, b.Data) && same(a.EIDs, b.EIDs) && same(a.Ext, b.Ext)
}

func (j *Judge) scrubEIDs(eids []openrtb2.EID, remove Fields) []openrtb2.EID {
	if remove == 0 || len(eids) == 0 {
		return eids
	}
	if remove == EIDs {
		return nil
	}
	return j.copies.eids.of(sliceKey(eids, remove), func() []openrtb2.EID {
		hidden := func(eid openrtb2.EID) bool { return j.hidesEID(&eid, remove) }
		if !slices.ContainsFunc(eids, hidden) {
			return eids
		}
		if kept := slices.DeleteFunc(slices.Clone(eids), hidden); len(kept) > 0 {
			return kept
		}
		return nil
	})
}

func (j *Judge) hidesEID(eid *openrtb2.EID, remove Fields) bool {
	if j.policy.gdpr.eidExceptions.has(eid.Source) {
		return remove&exceptEIDs != 0
	}
	return remove&plainEIDs != 0
}

// hiddenExtKeys lists the keys of user.ext that go with the removed fields.
// A decoded request has neither eids nor prebid there, but a module or
// first-party data can put them back.
func hiddenExtKeys(remove Fields) []string {
	switch data, eids := remove&UserData != 0, remove&EIDs != 0; {
	case data && eids:
		return []string{"data", "prebid", "eids"}
	case data:
		return []string{"data", "prebid"}
	case eids:
		return []string{"eids"}
	}
	return nil
}

func (j *Judge) scrubUserExt(ext json.RawMessage, remove Fields) json.RawMessage {
	if remove == 0 || len(ext) == 0 {
		return ext
	}
	return j.copies.exts.of(sliceKey(ext, remove), func() json.RawMessage {
		return without(ext, hiddenExtKeys(remove)...)
	})
}

// without returns ext less the keys, however they are repeated, escaped or
// cased. An ext that is not an object could hide anything, so it goes whole.
func without(ext json.RawMessage, keys ...string) json.RawMessage {
	if len(ext) == 0 {
		return ext
	}
	members, err := jsonx.ParseObject(ext)
	if err != nil {
		return nil
	}
	switch kept := members.Without(keys...); len(kept) {
	case len(members):
		return ext
	case 0:
		return nil
	default:
		return kept.Bytes()
	}
}

func (j *Judge) scrubDevice(device *openrtb2.Device, remove Fields) *openrtb2.Device {
	if device == nil || remove == 0 {
		return device
	}
	return j.copies.devices.of(copyKey[openrtb2.Device]{from: device, remove: remove}, func() *openrtb2.Device {
		ip, ipv6 := device.IP, device.IPv6
		if remove&PreciseGeo != 0 {
			ip, ipv6 = j.maskIP(ip), j.maskIP(ipv6)
		}
		geo := j.scrubGeo(device.Geo, remove)
		losesIDs := remove&DeviceIDs != 0 && deviceIDsOf(device) != deviceIDs{}
		if !losesIDs && ip == device.IP && ipv6 == device.IPv6 && geo == device.Geo {
			return device
		}
		out := *device
		out.IP, out.IPv6, out.Geo = ip, ipv6, geo
		if losesIDs {
			deviceIDs{}.storeIn(&out)
		}
		return &out
	})
}

type deviceIDs [7]string

func deviceIDsOf(d *openrtb2.Device) deviceIDs {
	return deviceIDs{d.IFA, d.MACSHA1, d.MACMD5, d.DPIDSHA1, d.DPIDMD5, d.DIDSHA1, d.DIDMD5}
}

func (ids deviceIDs) storeIn(d *openrtb2.Device) {
	d.IFA, d.MACSHA1, d.MACMD5, d.DPIDSHA1, d.DPIDMD5, d.DIDSHA1, d.DIDMD5 = ids[0], ids[1], ids[2], ids[3], ids[4], ids[5], ids[6]
}

// maskIP masks an address by its own family, whichever field held it.
// What does not parse is removed.
func (j *Judge) maskIP(text string) string {
	if text == "" {
		return ""
	}
	addr, err := netip.ParseAddr(text)
	if err != nil {
		return ""
	}
	bits := j.policy.ipv6Bits
	switch {
	case addr.Is4():
		bits = j.policy.ipv4Bits
	case addr.Is4In6():
		bits = 96 + j.policy.ipv4Bits
	}
	prefix, err := addr.Prefix(bits)
	if err != nil {
		return ""
	}
	return prefix.Addr().String()
}

func (j *Judge) scrubGeo(geo *openrtb2.Geo, remove Fields) *openrtb2.Geo {
	if remove &= PreciseGeo | Coordinates; geo == nil || remove == 0 {
		return geo
	}
	return j.copies.geos.of(copyKey[openrtb2.Geo]{from: geo, remove: remove}, func() *openrtb2.Geo {
		var lat, lon *float64
		if remove&Coordinates == 0 {
			lat, lon = coarse(geo.Lat), coarse(geo.Lon)
		}
		if lat == geo.Lat && lon == geo.Lon && geo.Metro == "" && geo.City == "" && geo.ZIP == "" &&
			geo.Accuracy == 0 && geo.IPService == 0 && len(geo.Ext) == 0 {
			return geo
		}
		out := *geo
		out.Lat, out.Lon = lat, lon
		out.Metro, out.City, out.ZIP, out.Accuracy, out.IPService, out.Ext = "", "", "", 0, 0, nil
		return &out
	})
}

// coarse truncates toward zero to two decimals. It rounds first and steps back,
// because -73.99 * 100 falls just short of -7399 in binary.
func coarse(degrees *float64) *float64 {
	if degrees == nil {
		return nil
	}
	size := math.Abs(*degrees)
	hundredths := math.Round(size * 100)
	if hundredths/100 > size {
		hundredths--
	}
	switch cut := hundredths / 100; {
	case cut >= size:
		return degrees
	case cut == 0:
		return new(0.0) // not -0
	default:
		return new(math.Copysign(cut, *degrees))
	}
}

// scrubRegs drops a us_privacy that is not valid. Every other signal is passed
// on, enforced or not.
func (j *Judge) scrubRegs(regs *openrtb2.Regs) *openrtb2.Regs {
	if regs == nil || ValidUSPrivacy(regs.USPrivacy) {
		return regs
	}
	return j.copies.regs.of(copyKey[openrtb2.Regs]{from: regs}, func() *openrtb2.Regs {
		out := *regs
		out.USPrivacy, out.Ext = "", without(regs.Ext, "us_privacy")
		return &out
	})
}

func (j *Judge) scrubSource(source *openrtb2.Source) *openrtb2.Source {
	if source == nil || source.TID == "" {
		return source
	}
	return j.copies.sources.of(copyKey[openrtb2.Source]{from: source}, func() *openrtb2.Source {
		out := *source
		out.TID = ""
		return &out
	})
}

func scrubImps(imps []openrtb2.Imp) []openrtb2.Imp {
	out := imps
	for i := range imps {
		ext := without(imps[i].Ext, "tid")
		if same(ext, imps[i].Ext) {
			continue
		}
		if same(out, imps) {
			out = slices.Clone(imps)
		}
		out[i].Ext = ext
	}
	return out
}
