package privacy

import (
	"bytes"
	"cmp"
	"encoding/json"
	"reflect"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// Apply is the inverse of Scrub, for modules. It takes a module's edited copy
// of view.Request() and returns the request that the auction goes on with.
//
// What was hidden from the module survives: it cannot remove or overwrite a
// value that it could not see, though it may fill an empty field and add to
// user.data and user.eids. Its changes to user.data and user.ext.data are
// dropped unless it is allowed enrichUfpd. Neither argument is edited.
func (j *Judge) Apply(view Scrubbed, edited *openrtb2.BidRequest) *openrtb2.BidRequest {
	original := view.original
	if original == nil || edited == nil || edited == view.request {
		return original
	}
	out := *edited
	out.User = j.applyUser(view, edited.User)
	out.Device = applyDevice(original.Device, view.request.Device, edited.Device, view.removed)
	if view.removed&TIDs != 0 {
		restoreTIDs(&out, original)
	}
	return &out
}

// valueOf returns what p points to, or the zero value.
func valueOf[T any](p *T) (value T) {
	if p != nil {
		value = *p
	}
	return value
}

// pointerTo returns nil for a part that the module removed and that has nothing to restore.
func pointerTo[T any](restored T, edited *T) *T {
	if edited == nil && reflect.ValueOf(restored).IsZero() {
		return nil
	}
	return &restored
}

func (j *Judge) applyUser(view Scrubbed, edited *openrtb2.User) *openrtb2.User {
	if reflect.DeepEqual(edited, view.request.User) {
		return view.original.User
	}
	was, saw, out := valueOf(view.original.User), valueOf(view.request.User), valueOf(edited)
	hidden := view.removed

	data, extData := j.applyUserData(view, &was, &saw, &out)
	out.Data = data
	out.Ext = withKey(out.Ext, "data", extData)
	for _, key := range hiddenExtKeys(hidden) {
		if value := jsonx.Get(was.Ext, key); value != nil && key != "data" {
			out.Ext = withKey(out.Ext, key, value)
		}
	}
	if hidden&EIDs != 0 {
		unseen := slices.DeleteFunc(slices.Clone(was.EIDs), func(eid openrtb2.EID) bool { return !j.hidesEID(&eid, hidden) })
		out.EIDs = slices.Concat(unseen, out.EIDs)
	}
	if hidden&UserData == 0 {
		out.Geo = applyGeo(was.Geo, saw.Geo, out.Geo, hidden)
		return pointerTo(out, edited)
	}
	out.ID = cmp.Or(was.ID, out.ID)
	out.BuyerUID = cmp.Or(was.BuyerUID, out.BuyerUID)
	out.Yob = cmp.Or(was.Yob, out.Yob)
	out.Gender = cmp.Or(was.Gender, out.Gender)
	out.Keywords = cmp.Or(was.Keywords, out.Keywords)
	out.CustomData = cmp.Or(was.CustomData, out.CustomData)
	out.Geo = cmp.Or(was.Geo, out.Geo)
	if len(was.KwArray) > 0 {
		out.KwArray = was.KwArray
	}
	return pointerTo(out, edited)
}

// applyUserData returns the user.data and user.ext.data that stand after an edit.
func (j *Judge) applyUserData(view Scrubbed, was, saw, edited *openrtb2.User) ([]openrtb2.Data, json.RawMessage) {
	wasExt, editedExt := jsonx.Get(was.Ext, "data"), jsonx.Get(edited.Ext, "data")
	sameData := len(saw.Data)+len(edited.Data) == 0 || reflect.DeepEqual(saw.Data, edited.Data)
	untouched := sameData && bytes.Equal(jsonx.Get(saw.Ext, "data"), editedExt)
	if untouched || !j.Decide(EnrichUFPD, view.who).Allowed {
		return was.Data, wasExt
	}
	if view.removed&UserData == 0 {
		return edited.Data, editedExt
	}
	data := slices.Concat(was.Data, edited.Data)
	if wasExt == nil {
		return data, editedExt
	}
	if editedExt != nil {
		if merged, err := jsonx.MergePatch(editedExt, wasExt); err == nil {
			return data, merged
		}
	}
	return data, wasExt
}

// withKey returns ext with value as the only member under key, or with none if value is nil.
func withKey(ext json.RawMessage, key string, value json.RawMessage) json.RawMessage {
	if ext = without(ext, key); value == nil {
		return ext
	}
	return jsonx.Set(ext, value, key)
}

func applyDevice(original, seen, edited *openrtb2.Device, hidden Fields) *openrtb2.Device {
	if reflect.DeepEqual(edited, seen) {
		return original
	}
	if original == seen {
		return edited
	}
	out := valueOf(edited)
	if hidden&DeviceIDs != 0 {
		ids := deviceIDsOf(&out)
		for i, id := range deviceIDsOf(original) {
			ids[i] = cmp.Or(id, ids[i])
		}
		ids.storeIn(&out)
	}
	if hidden&PreciseGeo != 0 {
		out.IP, out.IPv6 = cmp.Or(original.IP, out.IP), cmp.Or(original.IPv6, out.IPv6)
	}
	out.Geo = applyGeo(original.Geo, seen.Geo, out.Geo, hidden)
	return pointerTo(out, edited)
}

func applyGeo(original, seen, edited *openrtb2.Geo, hidden Fields) *openrtb2.Geo {
	if reflect.DeepEqual(edited, seen) {
		return original
	}
	if hidden&PreciseGeo == 0 || original == nil {
		return edited
	}
	out := valueOf(edited)
	out.Lat, out.Lon = cmp.Or(original.Lat, out.Lat), cmp.Or(original.Lon, out.Lon)
	out.Metro = cmp.Or(original.Metro, out.Metro)
	out.City = cmp.Or(original.City, out.City)
	out.ZIP = cmp.Or(original.ZIP, out.ZIP)
	out.Accuracy = cmp.Or(original.Accuracy, out.Accuracy)
	out.IPService = cmp.Or(original.IPService, out.IPService)
	if len(original.Ext) > 0 {
		out.Ext = original.Ext
	}
	return pointerTo(out, edited)
}

func restoreTIDs(out, original *openrtb2.BidRequest) {
	if original.Source != nil && original.Source.TID != "" {
		source := valueOf(out.Source)
		source.TID = original.Source.TID
		out.Source = &source
	}
	out.Imp = slices.Clone(out.Imp)
	for i := range out.Imp {
		imp := &out.Imp[i]
		if at := ortb.ImpIndex(original, imp.ID); at >= 0 {
			if tid := jsonx.Get(original.Imp[at].Ext, "tid"); tid != nil {
				imp.Ext = withKey(imp.Ext, "tid", tid)
			}
		}
	}
}
