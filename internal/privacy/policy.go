package privacy

import (
	"bytes"
	"encoding/json"
	"maps"
	"reflect"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/privacy/gvl"
)

// VendorLists gives the Global Vendor Lists that are at hand. Neither method waits.
type VendorLists interface {
	// Get returns one version of the list, or nil.
	Get(spec, version int) *gvl.List
	// Peek is Get that starts no fetch.
	Peek(spec, version int) *gvl.List
	// Latest returns the newest list, or nil.
	Latest() *gvl.List
}

// Options holds what an Engine needs beside the host's privacy keys.
type Options struct {
	Lists   VendorLists // without them every string is judged basic
	Bidders []string    // every configured bidder
	Plugins []string    // the analytics adapters and modules, for findings
	Offline bool        // judge without counting or logging

	// Unavailable, if set, reports whether a code is that of a Prebid bidder
	// which this server cannot call. A request's nosale may still name it.
	Unavailable func(code string) (why string, known bool)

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

	unavailable  func(code string) (why string, known bool)
	lastDefaults atomic.Pointer[compiledDefaults]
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
	e.unavailable = opts.Unavailable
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
// A host may hold very many, so the large parts are those of the defaults
// unless the account changes them.
type Policy struct {
	engine   *Engine
	meter    *meter
	account  string // "" if it is not stored
	defaults *compiledDefaults
	document json.RawMessage // the account's, for Findings

	controls [numActivities]*control
	gdpr     *gdprPolicy
	us       usPolicy

	ccpaEnabled [len(channels)]bool
	ccpaExempt  names

	ipv4Bits, ipv6Bits int

	dsaDefault  json.RawMessage
	dsaGDPROnly bool
}

// compiledDefaults is account_defaults, read once for all accounts.
type compiledDefaults struct {
	document json.RawMessage
	layer    *layer
	policy   *Policy
}

// Compile merges an account over account_defaults and both over the host's
// settings. Each document is read on its own, so they may differ in spelling.
// Either may be nil, and both are kept, so they must not change. The id is ""
// for an account that is not stored.
//
// The findings concern the account, or the defaults when there is no account,
// so that those of the defaults are not repeated for every account. The error
// is a [*ConfigError].
func (e *Engine) Compile(id string, defaults, account json.RawMessage) (*Policy, []Finding, error) {
	lower, err := e.compileDefaults(defaults)
	if err != nil {
		return nil, nil, err
	}
	upper := readLayer(readAccount, "", account)
	if upper.err != nil {
		return nil, nil, upper.err
	}
	p := new(*lower.policy)
	if !upper.empty() {
		p = e.compile(upper.over(lower.layer.settings))
		p.share(lower.policy)
	}
	p.account, p.defaults, p.document = id, lower, account
	if len(account) == 0 {
		return p, slices.Clone(lower.layer.findings), nil
	}
	return p, upper.findings, nil
}

func (e *Engine) compileDefaults(document json.RawMessage) (*compiledDefaults, error) {
	if last := e.lastDefaults.Load(); last != nil && bytes.Equal(last.document, document) {
		return last, nil
	}
	l := readLayer(readAccount, "account_defaults", document)
	if l.err != nil {
		return nil, l.err
	}
	compiled := &compiledDefaults{document, l, e.compile(l.settings)}
	e.lastDefaults.Store(compiled)
	return compiled, nil
}

// compile builds the policy of an account's settings over the host's.
func (e *Engine) compile(own settings) *Policy {
	s := maps.Clone(e.base)
	maps.Copy(s, own)
	p := &Policy{
		engine:      e,
		meter:       e.meter,
		gdpr:        new(compileGDPR(s)),
		us:          compileUS(s),
		ccpaEnabled: compileSwitch(s, "ccpa"),
		ccpaExempt:  slices.Concat(names(e.host.CCPA.ExemptBidders), valueOr[names](s, keyExempt, nil)),
		ipv4Bits:    valueOr(s, keyIPv4Bits, 24),
		ipv6Bits:    valueOr(s, keyIPv6Bits, 56),
		dsaDefault:  valueOr[json.RawMessage](s, keyDSADefault, nil),
		dsaGDPROnly: valueOr(s, keyDSAGDPROnly, false),
	}
	for _, a := range Activities {
		p.controls[a] = new(compileControl(s, a))
	}
	return p
}

// share drops the parts of p that base has too, and points at base's.
func (p *Policy) share(base *Policy) {
	if reflect.DeepEqual(p.gdpr, base.gdpr) {
		p.gdpr = base.gdpr
	}
	for a, c := range base.controls {
		if reflect.DeepEqual(p.controls[a], c) {
			p.controls[a] = c
		}
	}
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

// vendorList returns the list if it is at hand. Only a live request has a missing one fetched.
func (p *Policy) vendorList(spec, version int) *gvl.List {
	if p.meter == nil {
		return p.engine.lists.Peek(spec, version)
	}
	return p.engine.lists.Get(spec, version)
}

// DSA returns the regs.ext.dsa object for requests that have none, or nil, and
// whether it is meant only for those under GDPR.
func (p *Policy) DSA() (object json.RawMessage, gdprOnly bool) {
	return p.dsaDefault, p.dsaGDPROnly
}
