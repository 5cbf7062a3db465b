package targeting

import (
	"encoding/json"
	"slices"
	"strings"
	"sync"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
)

// The sources of a custom key's value.
const (
	fromStatic   = "static"
	fromRequest  = "bidrequest"
	fromResponse = "bidresponse"
)

// mostCustomRules bounds the work, which is a look-up for every rule and bid.
const mostCustomRules = 100

// A customRule is an entry of ext.prebid.adservertargeting.
type customRule struct {
	Key    string `json:"key"`
	Source string `json:"source"`
	Value  string `json:"value"`
}

func (p *Plan) parseCustom() (warnings []notice.Warning, err error) {
	const field = "request.ext.prebid.adservertargeting"
	if p.req.Prebid.AdServerTargeting == nil {
		return nil, nil
	}
	var rules []customRule
	if err := jsonx.Unmarshal(p.req.Prebid.AdServerTargeting, &rules); err != nil {
		return nil, jsonx.Under(field, err)
	}
	if len(rules) > mostCustomRules {
		rules = rules[:mostCustomRules]
		warnings = append(warnings, notice.Warnf(notice.AdServerTargeting, "%s: only the first %d rules are used", field, mostCustomRules))
	}
	for i, rule := range rules {
		rule.Source = strings.ToLower(rule.Source)
		if rule.Key == "" || rule.Value == "" || !slices.Contains([]string{fromStatic, fromRequest, fromResponse}, rule.Source) {
			warnings = append(warnings, notice.Warnf(notice.AdServerTargeting,
				"%s[%d] is ignored: it needs a key, a value and a source of static, bidrequest or bidresponse", field, i))
			continue
		}
		p.custom = append(p.custom, rule)
	}
	return warnings, nil
}

// writeCustom gives every bid the custom keys that have a value for it, and
// warns once of each rule that lacked one.
func (p *Plan) writeCustom(bids []*ortb.Bid) (warnings []notice.Warning) {
	if len(p.custom) == 0 {
		return nil
	}
	finder := finder{req: p.req, encoded: make(map[any]json.RawMessage)}
	for _, rule := range p.custom {
		path, missed := strings.Split(rule.Value, "."), false
		inRequest := finder.inRequest(path)
		for _, bid := range bids {
			value, ok := rule.Value, true
			switch rule.Source {
			case fromRequest:
				value, ok = scalar(inRequest(bid.ImpID))
			case fromResponse:
				value, ok = scalar(finder.inResponse(path, bid))
			}
			if !ok {
				missed = true
				continue
			}
			key := strings.ReplaceAll(rule.Key, "{{BIDDER}}", bid.Seat)
			bid.Prebid.Targeting.Set(cut(key, p.keyLength), value)
		}
		if missed {
			warnings = append(warnings, notice.Warnf(notice.AdServerTargeting,
				"adservertargeting key %q: the %s has no string or number at %s", rule.Key, rule.Source, rule.Value))
		}
	}
	return warnings
}

// scalar returns the text of a JSON string or number.
func scalar(raw json.RawMessage) (string, bool) {
	if text, ok := jsonx.String(raw); ok {
		return text, true
	}
	_, ok := jsonx.Float(raw)
	return string(raw), ok
}

// A finder follows paths through the request and the response as clients know
// them, although ext.prebid is held apart and the response is not yet built.
type finder struct {
	req     *ortb.Request
	encoded map[any]json.RawMessage // by pointer
}

// inRequest returns the look-up of a path for a bid on an imp. It follows the
// path once, or once an imp, however many bids there are.
func (f finder) inRequest(path []string) func(impID string) json.RawMessage {
	if path[0] != "imp" {
		value := sync.OnceValue(func() json.RawMessage { return f.find(&f.req.BidRequest, &f.req.Prebid, path) })
		return func(string) json.RawMessage { return value() }
	}
	values := make(map[string]json.RawMessage)
	return func(impID string) json.RawMessage {
		if _, done := values[impID]; !done {
			if i := ortb.ImpIndex(&f.req.BidRequest, impID); i >= 0 {
				values[impID] = f.find(&f.req.Imp[i], &f.req.ImpPrebid[i], path[1:])
			}
		}
		return values[impID]
	}
}

func (f finder) inResponse(path []string, bid *ortb.Bid) json.RawMessage {
	switch strings.Join(path, ".") {
	case "id":
		return jsonx.Quote(f.req.ID)
	case "cur":
		return jsonx.Quote(bid.Currency)
	case "seatbid.seat":
		return jsonx.Quote(bid.Seat)
	case "seatbid.bid.ext.origbidcpm":
		return jsonx.AppendFloat(nil, bid.Original.CPM)
	case "seatbid.bid.ext.origbidcur":
		return jsonx.Quote(bid.Original.Currency)
	}
	if len(path) > 2 && path[0] == "seatbid" && path[1] == "bid" {
		return f.find(bid, &bid.Prebid, path[2:])
	}
	return nil
}

// find follows a path through an object whose ext.prebid is prebid.
func (f finder) find(object, prebid any, path []string) json.RawMessage {
	if len(path) > 2 && path[0] == "ext" && path[1] == "prebid" {
		object, path = prebid, path[2:]
	}
	raw, ok := f.encoded[object]
	if !ok {
		raw, _ = jsonx.Marshal(object) // what cannot be encoded has no value
		f.encoded[object] = raw
	}
	return jsonx.Get(raw, path...)
}
