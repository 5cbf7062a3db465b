package modules

import (
	"bytes"
	"encoding/json"
	"fmt"
	"reflect"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/modules/internal/deep"
	"github.com/bidgate/bidgate/internal/ortb"
)

// checkReadOnly refuses a change to a privacy signal or to what picks the
// policy. The auction has already been judged by these, and bidders must get
// them as the publisher sent them. It also keeps ext.prebid and the OpenRTB 2.5
// copy of the EIDs out of reach, since either would bypass a later filter.
func checkReadOnly(before, after *openrtb2.BidRequest) error {
	oldUser, newUser := orZero(before.User), orZero(after.User)
	oldDevice, newDevice := orZero(before.Device), orZero(after.Device)
	oldGeo, newGeo := orZero(oldDevice.Geo), orZero(newDevice.Geo)
	userExt := func(key string) bool { return sameMember(oldUser.Ext, newUser.Ext, key) }

	for _, field := range []struct {
		name string
		same bool
	}{
		{"regs", deep.Equal(orZero(before.Regs), orZero(after.Regs))},
		{"user.consent", oldUser.Consent == newUser.Consent && userExt("consent")},
		{"user.ext.ConsentedProvidersSettings", userExt("ConsentedProvidersSettings") && userExt("consented_providers_settings")},
		{"user.ext.eids", userExt("eids")},
		{"user.ext.prebid", userExt("prebid")},
		{"user.geo.country", orZero(oldUser.Geo).Country == orZero(newUser.Geo).Country},
		{"device.lmt", deep.Equal(oldDevice.Lmt, newDevice.Lmt)},
		{"device.dnt", deep.Equal(oldDevice.DNT, newDevice.DNT)},
		{"device.ext.atts", sameMember(oldDevice.Ext, newDevice.Ext, "atts")},
		{"device.geo.country", oldGeo.Country == newGeo.Country},
		{"device.geo.region", oldGeo.Region == newGeo.Region},
		{"the choice of site, app or dooh", channels(before) == channels(after)},
		{"the publisher", deep.Equal(ortb.Publisher(before), ortb.Publisher(after))},
		{"ext.prebid", sameMember(before.Ext, after.Ext, "prebid")},
	} {
		if !field.same {
			return fmt.Errorf("%s is read-only", field.name)
		}
	}
	return nil
}

func channels(r *openrtb2.BidRequest) [3]bool {
	return [3]bool{r.Site != nil, r.App != nil, r.DOOH != nil}
}

func orZero[T any](p *T) *T {
	if p == nil {
		return new(T)
	}
	return p
}

func sameMember(a, b json.RawMessage, key string) bool {
	return bytes.Equal(a, b) || sameJSON(jsonx.Get(a, key), jsonx.Get(b, key))
}

// sameJSON ignores spacing and the order of members, which change when a hook
// decodes an extension and encodes it again.
func sameJSON(a, b json.RawMessage) bool {
	if bytes.Equal(a, b) {
		return true
	}
	var x, y any
	return json.Unmarshal(a, &x) == nil && json.Unmarshal(b, &y) == nil && reflect.DeepEqual(x, y)
}
