// Package fpd gives each bidder the first-party data that the publisher meant
// for it. It runs before the scrub, so nothing here can undo a privacy decision.
package fpd

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

const everyone = "*"

// A Plan holds each bidder's view of the request. With a nil Plan all see the same.
type Plan struct {
	// allowed is ext.prebid.data.bidders, and withheld is what the others
	// see. withheld is nil if there is no such list.
	allowed  []string
	withheld *view
	views    map[string]*view // by lower-case bidder, or everyone
	imps     map[impKey]*openrtb2.Imp
}

// A view is the parts of a request that may differ between bidders.
type view struct {
	site   *openrtb2.Site
	app    *openrtb2.App
	dooh   *openrtb2.DOOH
	user   *openrtb2.User
	device *openrtb2.Device
}

// Parse reads data.bidders and bidderconfig in ext.prebid, and each
// imp.ext.prebid.imp. It does all the merging, so that a fault is an error
// before any bidder is called.
func Parse(req *ortb.Request) (*Plan, error) {
	listed := req.Prebid.Data != nil && req.Prebid.Data.Bidders != nil
	if !listed && req.Prebid.BidderConfig == nil &&
		!slices.ContainsFunc(req.ImpPrebid, func(ext ortb.ImpPrebid) bool { return ext.Imp != nil }) {
		return nil, nil
	}
	p := &Plan{}
	if listed {
		p.allowed, p.withheld = req.Prebid.Data.Bidders, withoutData(req)
	}
	if err := p.mergeConfigs(req); err != nil {
		return nil, err
	}
	if err := p.mergeImps(req); err != nil {
		return nil, err
	}
	return p, nil
}

// Apply puts a bidder's view into its copy of the request. A bidder that
// data.bidders leaves out gets no bidderconfig either.
func (p *Plan) Apply(bidder string, r *openrtb2.BidRequest) {
	if p == nil {
		return
	}
	v := p.withheld
	if v == nil || slices.ContainsFunc(p.allowed, func(code string) bool { return code == everyone || strings.EqualFold(code, bidder) }) {
		if v = p.views[strings.ToLower(bidder)]; v == nil {
			v = p.views[everyone]
		}
	}
	if v != nil {
		r.Site, r.App, r.DOOH, r.User, r.Device = v.site, v.app, v.dooh, v.user, v.device
	}
}

// withoutData returns the view that has none of the global first-party data.
func withoutData(req *ortb.Request) *view {
	v := &view{device: req.Device}
	if req.Site != nil {
		site := *req.Site
		site.Ext, site.Content = jsonx.Delete(site.Ext, "data"), withoutSegments(site.Content)
		v.site = &site
	}
	if req.App != nil {
		app := *req.App
		app.Ext, app.Content = jsonx.Delete(app.Ext, "data"), withoutSegments(app.Content)
		v.app = &app
	}
	if req.DOOH != nil {
		dooh := *req.DOOH
		dooh.Ext, dooh.Content = jsonx.Delete(dooh.Ext, "data"), withoutSegments(dooh.Content)
		v.dooh = &dooh
	}
	if req.User != nil {
		user := *req.User
		user.Ext, user.Data = jsonx.Delete(user.Ext, "data"), nil
		v.user = &user
	}
	return v
}

func withoutSegments(content *openrtb2.Content) *openrtb2.Content {
	if content == nil || content.Data == nil {
		return content
	}
	bare := *content
	bare.Data = nil
	return &bare
}

// patches is config.ortb2 in an entry of bidderconfig.
type patches struct {
	Site   json.RawMessage `json:"site"`
	App    json.RawMessage `json:"app"`
	DOOH   json.RawMessage `json:"dooh"`
	User   json.RawMessage `json:"user"`
	Device json.RawMessage `json:"device"`
}

func (p *Plan) mergeConfigs(req *ortb.Request) error {
	const field = "request.ext.prebid.bidderconfig"
	if req.Prebid.BidderConfig == nil {
		return nil
	}
	var entries []struct {
		Bidders []string `json:"bidders"`
		Config  struct {
			ORTB2 patches `json:"ortb2"`
		} `json:"config"`
	}
	if err := jsonx.Unmarshal(req.Prebid.BidderConfig, &entries); err != nil {
		return jsonx.Under(field, err)
	}
	// Prebid.js sends entries for bidders that it calls itself, which need no merge.
	called := map[string]bool{everyone: true}
	for i := range req.ImpPrebid {
		for _, bidder := range req.ImpPrebid[i].Bidder {
			called[strings.ToLower(bidder.Key)] = true
		}
	}
	p.views = make(map[string]*view)
	for i, entry := range entries {
		var merged *view
		for _, bidder := range entry.Bidders {
			key := strings.ToLower(bidder)
			if _, twice := p.views[key]; twice {
				return fmt.Errorf("%s has more than one entry for bidder %s", field, bidder)
			}
			if merged == nil && called[key] {
				var err error
				if merged, err = entry.Config.ORTB2.over(req); err != nil {
					return fmt.Errorf("%s[%d].config.ortb2, for bidder %s: %w", field, i, bidder, err)
				}
			}
			p.views[key] = merged
		}
	}
	return nil
}

// over returns the view that the patches make of a request.
func (c *patches) over(req *ortb.Request) (*view, error) {
	if (c.Site != nil && req.Site == nil) || (c.App != nil && req.App == nil) || (c.DOOH != nil && req.DOOH == nil) {
		return nil, errors.New("it has a site, app or dooh that the request does not have")
	}
	v := &view{req.Site, req.App, req.DOOH, req.User, req.Device}
	if err := errors.Join(
		jsonx.Under("site", merge(&v.site, c.Site)),
		jsonx.Under("app", merge(&v.app, c.App)),
		jsonx.Under("dooh", merge(&v.dooh, c.DOOH)),
		jsonx.Under("user", merge(&v.user, c.User)),
		jsonx.Under("device", merge(&v.device, c.Device)),
	); err != nil {
		return nil, err
	}
	if c.Site != nil && v.site.ID == "" && v.site.Page == "" {
		return nil, errors.New("site is left without an id or a page")
	}
	if d := v.device; c.Device != nil && (d.W < 0 || d.H < 0 || d.PPI < 0 || (d.Geo != nil && d.Geo.Accuracy < 0)) {
		return nil, errors.New("device.w, h, ppi and geo.accuracy must not be negative")
	}
	if c.User != nil {
		// The patch may hold ids in their OpenRTB 2.5 places.
		holder := openrtb2.BidRequest{User: v.user}
		if err := ortb.Canonical(&holder); err != nil {
			return nil, err
		}
		v.user = holder.User
	}
	return v, nil
}

// merge points *object at a new value: the old one, which may be nil, with a
// JSON merge patch applied. The two share nothing.
func merge[T any](object **T, patch json.RawMessage) error {
	if patch == nil {
		return nil
	}
	base, err := jsonx.Marshal(*object)
	if err != nil {
		return err
	}
	text, err := jsonx.MergePatch(base, patch)
	if err != nil {
		return err
	}
	*object = new(T)
	return jsonx.Unmarshal(text, *object)
}
