// Package amp turns the query of an AMP page's call, and the stored request that
// it names, into the body of an ordinary auction.
package amp

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/google/uuid"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/notice"
)

// defaultTimeoutMS leaves room within the second that an AMP page waits.
const defaultTimeoutMS = 900

// Params is the query of a call of /openrtb2/amp.
type Params struct {
	TagID string // the id of the stored request

	timeout int64 // milliseconds; 0 if not given
	query   url.Values
}

// ParseParams reads a query. Its error names the parameter at fault.
func ParseParams(q url.Values) (*Params, error) {
	p := &Params{TagID: q.Get("tag_id"), query: q}
	if p.TagID == "" {
		return nil, errors.New("AMP requests require an AMP tag_id")
	}
	var err error
	if p.timeout, err = strconv.ParseInt(cmp.Or(q.Get("timeout"), "0"), 10, 32); err != nil || p.timeout < 0 {
		return nil, errors.New("timeout must be a whole number of milliseconds")
	}
	return p, nil
}

// Apply returns the body of the auction: stored, which it does not change, with
// the parameters and AMP's own rules applied.
func (p *Params) Apply(stored json.RawMessage, host *config.Host) (body []byte, warnings []notice.Warning, err error) {
	var shape struct {
		Imp []json.RawMessage `json:"imp"`
	}
	switch err := jsonx.Unmarshal(stored, &shape); {
	case err != nil:
		return nil, nil, fmt.Errorf("data for tag_id %q: %w", p.TagID, err)
	case len(shape.Imp) != 1:
		return nil, nil, fmt.Errorf("data for tag_id %q must have exactly one imp, not %d", p.TagID, len(shape.Imp))
	case jsonx.Get(stored, "app") != nil:
		return nil, nil, errors.New("request.app must not exist in AMP stored requests")
	}
	req, imp := &document{json: stored}, &document{json: shape.Imp[0]}
	p.applyImp(imp)
	req.set(slices.Concat([]byte("["), imp.json, []byte("]")), "imp")
	p.applySite(req)
	p.applyConsent(req)
	p.applyControls(req, host)
	return req.json, append(imp.warnings, req.warnings...), nil
}

func (p *Params) applyImp(imp *document) {
	imp.setInt(1, "secure") // AMP pages load nothing over plain HTTP
	imp.setText(p.query.Get("slot"), "tagid")
	p.applySizes(imp)

	targeting := json.RawMessage(strings.TrimSpace(p.query.Get("targeting")))
	if len(targeting) == 0 {
		return
	}
	if targeting[0] == '{' && jsonx.Check(targeting) == nil {
		if data, err := jsonx.MergePatch(imp.get("ext", "data"), targeting); err == nil {
			imp.set(data, "ext", "data")
			return
		}
	}
	imp.warn(notice.UnknownWarning, "the targeting parameter is ignored: it is not a JSON object")
}

func (p *Params) applySite(req *document) {
	req.setDefault(`1`, "site", "ext", "amp")
	if page := p.query.Get("curl"); page != "" {
		req.setText(page, "site", "page")
		if u, err := url.Parse(page); err == nil {
			req.setText(u.Hostname(), "site", "domain")
		}
	}
	// ACCOUNT_ID is AMP's macro, which arrives as it is from a page that gives it no value.
	if account := p.query.Get("account"); account != "ACCOUNT_ID" && req.text("site", "publisher", "id") == "" {
		req.setText(account, "site", "publisher", "id")
	}
}

func (p *Params) applyControls(req *document, host *config.Host) {
	if host.GenerateRequestID || req.text("id") == "{{UUID}}" {
		req.setText(uuid.NewString(), "id")
	}
	if tmax, _ := jsonx.Float(req.get("tmax")); p.timeout > 0 {
		req.setInt(max(p.timeout-host.AMPTimeoutAdjustmentMS, 1), "tmax")
	} else if tmax == 0 && host.TmaxDefault == 0 {
		req.setInt(defaultTimeoutMS, "tmax")
	}
	if p.query.Get("debug") == "1" {
		req.setInt(1, "test")
	}

	prebid := &document{json: req.get("ext", "prebid")}
	prebid.setText(p.query.Get("trace"), "trace")
	// The page gets only targeting, and fetches the creative from the cache.
	prebid.setDefault(`{}`, "targeting")
	prebid.setDefault(`{}`, "cache", "bids")
	prebid.set(p.queryJSON(), "amp", "data")
	req.set(prebid.json, "ext", "prebid")
}

// queryJSON returns the parameters as an object, for adservertargeting and modules.
func (p *Params) queryJSON() json.RawMessage {
	object := make(jsonx.Object, 0, len(p.query))
	for _, name := range slices.Sorted(maps.Keys(p.query)) {
		object = append(object, jsonx.Member{Key: name, Value: jsonx.Quote(p.query.Get(name))})
	}
	return object.Bytes()
}
