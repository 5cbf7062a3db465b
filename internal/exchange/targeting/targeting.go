// Package targeting ranks an auction's bids and gives the best of them the
// keys that an ad server's line items match on.
package targeting

import (
	"cmp"
	"encoding/json"
	"fmt"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
)

const (
	defaultPrefix = "hb"
	// defaultKeyLength is the longest key that Google Ad Manager takes.
	defaultKeyLength = 20
	// keyRoom is what a prefix must leave of a key, so that names stay apart.
	keyRoom = 12
)

// An Account is an account's targeting settings.
type Account struct {
	prefix    string
	keyLength int
	rounding  rounding
	bidLimit  int
}

// Compile reads an account's targeting keys.
func Compile(cfg *config.AccountFeatures) Account {
	return Account{
		prefix:    cfg.TargetingPrefix,
		keyLength: max(cfg.TruncateTargetAttr, 0),
		rounding:  roundings[cfg.BidRounding],
		bidLimit:  cfg.DefaultBidLimit,
	}
}

// A Plan is what one request asks of targeting. A nil Plan asks nothing.
type Plan struct {
	req       *ortb.Request
	account   *Account
	keyLength int
	multiBids []multiBid
	custom    []customRule

	// The rest is set only if the request has ext.prebid.targeting.
	enabled     bool
	options     options
	prefix      string
	env         string
	granularity *granularity
	byMediaType map[ortb.MediaType]*granularity
}

// options is ext.prebid.targeting.
type options struct {
	IncludeWinners     bool            `json:"includewinners"`
	IncludeBidderKeys  bool            `json:"includebidderkeys"`
	IncludeFormat      bool            `json:"includeformat"`
	PreferDeals        bool            `json:"preferdeals"`
	AlwaysIncludeDeals bool            `json:"alwaysincludedeals"`
	Prefix             string          `json:"prefix"`
	Granularity        json.RawMessage `json:"pricegranularity"`
	ByMediaType        json.RawMessage `json:"mediatypepricegranularity"`
}

// Parse reads targeting, multibid and adservertargeting in ext.prebid.
func Parse(req *ortb.Request, account *Account, amp bool) (*Plan, []notice.Warning, error) {
	ext := &req.Prebid
	if ext.Targeting == nil && ext.MultiBid == nil && ext.AdServerTargeting == nil {
		return nil, nil, nil
	}
	p := &Plan{req: req, account: account, keyLength: cmp.Or(account.keyLength, defaultKeyLength)}
	var warnings []notice.Warning
	for _, parse := range [...]func(*Plan) ([]notice.Warning, error){(*Plan).parseOptions, (*Plan).parseMultiBid, (*Plan).parseCustom} {
		more, err := parse(p)
		if err != nil {
			return nil, nil, err
		}
		warnings = append(warnings, more...)
	}
	switch {
	case amp:
		p.env = "amp"
	case req.App != nil:
		p.env = "mobile-app"
	}
	return p, warnings, nil
}

func (p *Plan) parseOptions() ([]notice.Warning, error) {
	raw := p.req.Prebid.Targeting
	if raw == nil {
		return nil, nil
	}
	p.enabled = true
	p.options = options{IncludeWinners: true, IncludeBidderKeys: true}
	err := jsonx.Unmarshal(raw, &p.options)
	if err != nil {
		return nil, jsonx.Under("request.ext.prebid.targeting", err)
	}
	if p.granularity, err = parseGranularity(p.options.Granularity); err != nil {
		return nil, fmt.Errorf("request.ext.prebid.targeting.pricegranularity: %w", err)
	}
	if p.options.ByMediaType != nil {
		if err := p.parseByMediaType(); err != nil {
			return nil, err
		}
	}
	return p.choosePrefix(), nil
}

func (p *Plan) parseByMediaType() error {
	const field = "request.ext.prebid.targeting.mediatypepricegranularity"
	var given jsonx.Object
	if err := jsonx.Unmarshal(p.options.ByMediaType, &given); err != nil {
		return jsonx.Under(field, err)
	}
	p.byMediaType = make(map[ortb.MediaType]*granularity, len(given))
	for _, mediaType := range ortb.MediaTypes {
		raw := given.Get(string(mediaType))
		if raw == nil {
			continue
		}
		g, err := parseGranularity(raw)
		if err != nil {
			return fmt.Errorf("%s.%s: %w", field, mediaType, err)
		}
		p.byMediaType[mediaType] = g
	}
	return nil
}

func (p *Plan) choosePrefix() []notice.Warning {
	p.prefix = cmp.Or(p.options.Prefix, p.account.prefix, defaultPrefix)
	if p.prefix == defaultPrefix || len(p.prefix)+keyRoom <= p.keyLength {
		return nil
	}
	p.prefix = defaultPrefix
	return []notice.Warning{notice.Warnf(notice.TargetingPrefixTooLong,
		"the targeting prefix is ignored: it must leave %d of a key's %d characters", keyRoom, p.keyLength)}
}
