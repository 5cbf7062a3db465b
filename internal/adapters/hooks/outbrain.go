package hooks

import (
	"cmp"
	"encoding/json"
	"errors"
	"strings"

	"github.com/prebid/openrtb/v20/native1"
	"github.com/prebid/openrtb/v20/native1/response"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() { register("outbrain", adapters.Hook{Prepare: outbrainPrepare, Bid: outbrainBid}) }

// outbrainPrepare applies the param tagid, which holds for later imps that give none.
func outbrainPrepare(r *adapters.Request) error {
	var carried struct {
		TagID string `json:"tagid"`
	}
	for i := range r.Imp {
		imp := &r.Imp[i]
		if err := r.DecodeParams(imp, &carried); err != nil {
			return err
		}
		imp.TagID = cmp.Or(carried.TagID, imp.TagID)
	}
	return nil
}

// outbrainBid moves a native creative's impression trackers to their Native 1.1 fields.
func outbrainBid(_ *adapters.Request, bid adapters.Bid) error {
	if bid.Prebid.Type != ortb.Native {
		return nil
	}
	var native response.Response
	if jsonx.Unmarshal([]byte(bid.AdM.String()), &native) != nil {
		return errors.New("adm is not a native response")
	}
	for _, tracker := range native.EventTrackers {
		switch {
		case tracker.Event != native1.EventTypeImpression:
		case tracker.Method == native1.EventTrackingMethodImage:
			native.ImpTrackers = append(native.ImpTrackers, tracker.URL)
		case tracker.Method == native1.EventTrackingMethodJS:
			native.JSTracker = `<script src="` + strings.ReplaceAll(tracker.URL, `"`, "%22") + `"></script>`
		}
	}
	native.EventTrackers = nil
	adm, err := json.Marshal(&native) // unlike jsonx it escapes HTML, as the creative has always been given
	bid.AdM = jsonx.TextOf(string(adm))
	return err
}
