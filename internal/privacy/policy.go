package privacy

import (
	"bytes"
	"encoding/json"
	"maps"
	"reflect"
	"slices"

	"github.com/bidgate/bidgate/internal/privacy/gvl"
)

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
