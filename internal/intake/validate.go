package intake

import (
	"errors"
	"fmt"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/exchange"
	"github.com/bidgate/bidgate/internal/exchange/formats"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
)

// validate refuses a request that is not valid OpenRTB, naming the field. What
// can be dropped without harm is dropped with a warning.
func (in *Intake) validate(order *exchange.Order) error {
	req := order.Request
	if err := formats.SizeInterstitials(&req.BidRequest); err != nil {
		return err
	}
	for _, check := range []func(*ortb.Request) error{checkBasics, checkInventory, checkUserAndDevice, checkImps} {
		if err := check(req); err != nil {
			return err
		}
	}
	if req.App != nil && in.blockedApps[req.App.ID] {
		return notice.Errorf(notice.BlockedApp, "request.app.id: this server does not take requests from the app %q", req.App.ID)
	}
	if len(req.Cur) > 1 {
		req.Cur = req.Cur[:1:1]
		order.Warnings = append(order.Warnings, notice.Warnf(notice.UnknownWarning, "request.cur: an auction has one currency, so it takes the first, %s", req.Cur[0]))
	}
	if req.User != nil {
		order.Warnings = append(order.Warnings, dropEmptyEIDs(req)...)
	}
	return nil
}

func checkBasics(req *ortb.Request) error {
	switch {
	case req.ID == "":
		return errors.New(`request is missing the required field "id"`)
	case req.TMax < 0:
		return errors.New("request.tmax must not be negative")
	case len(req.Imp) == 0:
		return errors.New("request.imp must hold at least one imp")
	case req.Prebid.Channel != nil && req.Prebid.Channel.Name == "":
		return errors.New("request.ext.prebid.channel.name must not be empty")
	case req.Regs != nil && req.Regs.GDPR != nil && *req.Regs.GDPR != 0 && *req.Regs.GDPR != 1:
		return errors.New("request.regs.gdpr must be 0 or 1")
	}
	return nil
}

func checkInventory(req *ortb.Request) error {
	site, app, dooh := req.Site, req.App, req.DOOH
	switch {
	case site == nil && app == nil && dooh == nil, site != nil && (app != nil || dooh != nil), app != nil && dooh != nil:
		return errors.New("request must have exactly one of site, app and dooh")
	case app != nil:
		return checkAppExt(app.Ext)
	case dooh != nil && dooh.ID == "" && len(dooh.VenueType) == 0:
		return errors.New("request.dooh needs an id or a venuetype")
	case dooh != nil:
		return checkExt("request.dooh.ext", dooh.Ext)
	case site.ID == "" && site.Page == "":
		return errors.New("request.site needs an id or a page")
	}
	if amp := string(jsonx.Get(site.Ext, "amp")); amp != "" && amp != "0" && amp != "1" {
		return errors.New("request.site.ext.amp must be 0 or 1")
	}
	return checkExt("request.site.ext", site.Ext)
}

// checkAppExt checks how the Prebid SDK names itself, which some bidders read.
func checkAppExt(ext []byte) error {
	if ext == nil {
		return nil
	}
	var known struct {
		Prebid struct {
			Source  string `json:"source"`
			Version string `json:"version"`
		} `json:"prebid"`
	}
	return jsonx.Under("request.app.ext", jsonx.Unmarshal(ext, &known))
}

func checkExt(field string, ext []byte) error {
	if !jsonx.IsObjectOrEmpty(ext) {
		return fmt.Errorf("%s must be an object", field)
	}
	return nil
}

func checkUserAndDevice(req *ortb.Request) error {
	if user := req.User; user != nil && user.Geo != nil && user.Geo.Accuracy < 0 {
		return errors.New("request.user.geo.accuracy must not be negative")
	}
	switch device := req.Device; {
	case device == nil:
		return nil
	case device.W < 0:
		return errors.New("request.device.w must not be negative")
	case device.H < 0:
		return errors.New("request.device.h must not be negative")
	case device.PPI < 0:
		return errors.New("request.device.ppi must not be negative")
	case device.Geo != nil && device.Geo.Accuracy < 0:
		return errors.New("request.device.geo.accuracy must not be negative")
	}
	return checkExt("request.device.ext", req.Device.Ext)
}

func checkImps(req *ortb.Request) error {
	for i := range req.Imp {
		imp := &req.Imp[i]
		err := ortb.CheckImp(imp)
		if err == nil && imp.Native != nil {
			err = formats.CheckNative(imp.Native)
		}
		if err != nil {
			return fmt.Errorf("request.imp[%d].%w", i, err)
		}
		if first := ortb.ImpIndex(&req.BidRequest, imp.ID); first != i {
			return fmt.Errorf("request.imp[%d].id and request.imp[%d].id are both %q, and must differ", first, i, imp.ID)
		}
	}
	return nil
}

// dropEmptyEIDs removes empty ids, and each EID that has no source or is left with no id.
func dropEmptyEIDs(req *ortb.Request) (warnings []notice.Warning) {
	emptyID := func(uid openrtb2.UID) bool { return uid.ID == "" }
	faulty := func(eid openrtb2.EID) bool {
		return eid.Source == "" || len(eid.UIDs) == 0 || slices.ContainsFunc(eid.UIDs, emptyID)
	}
	if !slices.ContainsFunc(req.User.EIDs, faulty) {
		return nil
	}
	user := *req.User
	user.EIDs = nil
	for i, eid := range req.User.EIDs {
		given := len(eid.UIDs)
		eid.UIDs = slices.DeleteFunc(slices.Clone(eid.UIDs), emptyID)
		switch {
		case eid.Source == "":
			warnings = append(warnings, notice.Warnf(notice.InvalidEIDs, "request.user.eids[%d] is dropped: it has no source", i))
			continue
		case len(eid.UIDs) == 0:
			warnings = append(warnings, notice.Warnf(notice.InvalidEIDs, "request.user.eids[%d] is dropped: it has no id in uids", i))
			continue
		case len(eid.UIDs) < given:
			warnings = append(warnings, notice.Warnf(notice.InvalidUIDs, "request.user.eids[%d].uids: empty ids are dropped", i))
		}
		user.EIDs = append(user.EIDs, eid)
	}
	req.User = &user
	return warnings
}
