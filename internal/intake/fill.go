package intake

import (
	"cmp"
	"net/http"
	"net/url"

	"github.com/google/uuid"
	"github.com/prebid/openrtb/v20/openrtb2"
	"golang.org/x/net/publicsuffix"

	"github.com/bidgate/bidgate/internal/exchange"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// fill sets what the request leaves out and the headers, the host or the account imply.
func (in *Intake) fill(order *exchange.Order, r *http.Request) {
	const firstPrice = 1
	req := order.Request
	req.AT = cmp.Or(req.AT, firstPrice)
	req.TMax = cmp.Or(req.TMax, int64(in.host.TmaxDefault))
	req.Prebid.Integration = cmp.Or(req.Prebid.Integration, order.Account.Config.DefaultIntegration)
	for i := range req.Imp {
		if req.Imp[i].Secure == nil {
			req.Imp[i].Secure = new(int8(1))
		}
	}
	in.fillDevice(req, r)
	if req.App == nil && req.DOOH == nil {
		fillSite(req, header(r, referer))
	}
	if order.GPC {
		fillGPC(req)
	}
	fillChannel(req, order.AMP)
	in.fillTIDs(req, order.AMP)
}

func (in *Intake) fillDevice(req *ortb.Request, r *http.Request) {
	device := req.Device
	if device == nil {
		device = new(openrtb2.Device)
	}
	if !in.publicAddr(device.IP).Is4() {
		device.IP = ""
	}
	if !in.publicAddr(device.IPv6).Is6() {
		device.IPv6 = ""
	}
	if device.IP == "" && device.IPv6 == "" {
		switch addr := in.clientIP(r); {
		case addr.Is4():
			device.IP = addr.String()
		case addr.Is6():
			device.IPv6 = addr.String()
		}
	}
	device.UA = cmp.Or(device.UA, header(r, userAgent))
	if dnt := header(r, doNotTrack); device.DNT == nil && (dnt == "0" || dnt == "1") {
		device.DNT = new(int8(dnt[0] - '0'))
	}
	if device.IP != "" || device.IPv6 != "" || device.UA != "" || device.DNT != nil {
		req.Device = device
	}
}

func fillSite(req *ortb.Request, referer string) {
	if req.Site == nil {
		req.Site = new(openrtb2.Site)
	}
	site := req.Site
	site.Page = cmp.Or(site.Page, referer)
	if jsonx.Get(site.Ext, "amp") == nil && jsonx.IsObjectOrEmpty(site.Ext) {
		site.Ext = jsonx.Set(site.Ext, []byte("0"), "amp")
	}
	if site.Domain != "" && site.Publisher != nil && site.Publisher.Domain != "" {
		return
	}
	page, err := url.Parse(cmp.Or(referer, site.Page))
	if err != nil {
		return
	}
	site.Domain = cmp.Or(site.Domain, page.Host)
	if domain, err := publicsuffix.EffectiveTLDPlusOne(page.Host); err == nil {
		if site.Publisher == nil {
			site.Publisher = new(openrtb2.Publisher)
		}
		site.Publisher.Domain = cmp.Or(site.Publisher.Domain, domain)
	}
}

func fillGPC(req *ortb.Request) {
	if req.Regs == nil {
		req.Regs = new(openrtb2.Regs)
	}
	if jsonx.Get(req.Regs.Ext, "gpc") == nil {
		req.Regs.Ext = jsonx.Set(req.Regs.Ext, []byte(`"1"`), "gpc")
	}
}

func fillChannel(req *ortb.Request, amp bool) {
	switch {
	case req.Prebid.Channel != nil:
	case req.App != nil:
		req.Prebid.Channel = &ortb.Channel{Name: "app"}
	case amp:
		req.Prebid.Channel = &ortb.Channel{Name: "amp"}
	}
}

// fillTIDs generates transaction ids. The scrub keeps them from whoever may not have them.
func (in *Intake) fillTIDs(req *ortb.Request, amp bool) {
	wanted := in.host.AutoGenSourceTID
	if req.Prebid.CreateTIDs != nil {
		wanted = *req.Prebid.CreateTIDs
	}
	if !wanted {
		return
	}
	// A tid in a stored request would be the same for every user.
	replace := in.host.GenerateRequestID && (amp || req.Prebid.StoredRequest != nil)
	needed := func(tid string) bool { return replace || tid == "" || tid == uuidMacro }
	if req.Source == nil {
		req.Source = new(openrtb2.Source)
	}
	if needed(req.Source.TID) {
		req.Source.TID = uuid.NewString()
	}
	for i := range req.Imp {
		imp := &req.Imp[i]
		if tid, _ := jsonx.String(jsonx.Get(imp.Ext, "tid")); needed(tid) {
			imp.Ext = jsonx.Set(imp.Ext, jsonx.Quote(uuid.NewString()), "tid")
		}
	}
}
