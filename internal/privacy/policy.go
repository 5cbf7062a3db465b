package privacy

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/privacy/gvl"
)

// VendorLists gives the Global Vendor Lists that are at hand. Neither method waits.
type VendorLists interface {
	// Get returns one version of the list, or nil.
	Get(spec, version int) *gvl.List
	// Latest returns the newest list, or nil.
	Latest() *gvl.List
}

// Options holds what an Engine needs beside the host's privacy keys.
type Options struct {
	Lists   VendorLists // without them every string is judged basic
	Bidders []string    // every configured bidder
	Plugins []string    // the analytics adapters and modules, for findings
	Offline bool        // judge without counting or logging

	// The metrics that a host can switch.
	CountByAccount   bool // privacy_account_denied_total
	CountGDPRBlocked bool // adapter_gdpr_requests_blocked
	CountBuyerUIDs   bool // adapter_buyeruids_scrubbed
}

// An Engine holds the host's privacy settings. It is safe for concurrent use.
type Engine struct {
	host    config.HostPrivacy
	base    settings
	lists   VendorLists
	bidders map[string]bool // in lower case
	plugins names
	meter   *meter // nil when offline
}

// NewEngine compiles the host's settings. The error is a [*ConfigError].
func NewEngine(host config.HostPrivacy, opts Options) (*Engine, []Finding, error) {
	gdpr := host.GDPR
	gdpr.Enabled = gdpr.Enabled && gdpr.TCF2.Enabled
	if gdpr.DefaultGDPRScope != nil && !*gdpr.DefaultGDPRScope && gdpr.DefaultValue == "1" {
		gdpr.DefaultValue = "0" // "1" is the default, so it does not disagree
	}
	doc, err := json.Marshal(gdpr)
	if err != nil {
		return nil, nil, &ConfigError{"gdpr", err.Error()}
	}
	l := readLayer(readHostGDPR, "gdpr", doc)
	if l.err != nil {
		return nil, nil, l.err
	}
	l.settings["ccpa"+subEnabled] = setting{value: host.CCPA.Enforce, path: "ccpa.enforce"}

	e := &Engine{host: host, base: l.settings, lists: opts.Lists, bidders: map[string]bool{}, plugins: opts.Plugins}
	if e.lists == nil {
		e.lists = gvl.Fixed()
	}
	for _, code := range opts.Bidders {
		e.bidders[strings.ToLower(code)] = true
	}
	if !opts.Offline {
		e.meter = newMeter(opts)
	}
	return e, l.findings, nil
}

// A Policy is an account's compiled privacy settings, shared and read-only.
type Policy struct {
	engine  *Engine
	meter   *meter
	account string   // "" if it is not stored
	own     settings // the account over the defaults, without the host's

	controls [numActivities]control
	gdpr     gdprPolicy
	us       usPolicy

	ccpaEnabled [len(channels)]bool
	ccpaExempt  names

	ipv4Bits, ipv6Bits int

	dsaDefault  json.RawMessage
	dsaGDPROnly bool
}

// Compile merges an account over account_defaults and both over the host's
// settings. Each document is read on its own, so they may differ in spelling,
// and either may be nil. The id is "" for an account that is not stored.
//
// The findings concern the account, or the defaults when there is no account,
// so that those of the defaults are not repeated for every account. The error
// is a [*ConfigError].
func (e *Engine) Compile(id string, defaults, account json.RawMessage) (*Policy, []Finding, error) {
	lower := readLayer(readAccount, "account_defaults", defaults)
	if lower.err != nil {
		return nil, nil, lower.err
	}
	upper := readLayer(readAccount, "", account)
	if upper.err != nil {
		return nil, nil, upper.err
	}
	own := upper.over(lower.settings)
	s := maps.Clone(e.base)
	maps.Copy(s, own)

	p := &Policy{
		engine:      e,
		meter:       e.meter,
		account:     id,
		own:         own,
		gdpr:        compileGDPR(s),
		us:          compileUS(s),
		ccpaEnabled: compileSwitch(s, "ccpa"),
		ccpaExempt:  slices.Concat(names(e.host.CCPA.ExemptBidders), valueOr[names](s, keyExempt, nil)),
		ipv4Bits:    valueOr(s, keyIPv4Bits, 24),
		ipv6Bits:    valueOr(s, keyIPv6Bits, 56),
		dsaDefault:  valueOr[json.RawMessage](s, keyDSADefault, nil),
		dsaGDPROnly: valueOr(s, keyDSAGDPROnly, false),
	}
	for _, a := range Activities {
		p.controls[a] = compileControl(s, a)
	}
	if len(account) == 0 {
		return p, lower.findings, nil
	}
	return p, upper.findings, nil
}

// compileSwitch returns whether a regulation is enforced, by channel.
func compileSwitch(s settings, regulation string) (enabled [len(channels)]bool) {
	for i, c := range channels {
		enabled[i] = valueOr(s, regulation+subChannel+string(c), valueOr(s, regulation+subEnabled, true))
	}
	return enabled
}

// Offline returns the same policy, counting and logging nothing.
func (p *Policy) Offline() *Policy {
	quiet := *p
	quiet.meter = nil
	return &quiet
}

// DSA returns the regs.ext.dsa object for requests that have none, or nil, and
// whether it is meant only for those under GDPR.
func (p *Policy) DSA() (object json.RawMessage, gdprOnly bool) {
	return p.dsaDefault, p.dsaGDPROnly
}
