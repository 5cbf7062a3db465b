package privacy

import (
	"encoding/json"
	"strings"
	"sync/atomic"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/privacy/gvl"
)

// Options holds what an Engine needs beside the host's privacy keys.
type Options struct {
	Lists   *gvl.Store // without them every string is judged basic
	Bidders []string   // every configured bidder
	Plugins []string   // the analytics adapters and modules, for findings
	Offline bool       // judge without counting or logging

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
	lists   *gvl.Store      // nil is empty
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

	e := &Engine{
		host: host, base: l.settings, lists: opts.Lists,
		bidders: map[string]bool{}, plugins: opts.Plugins, unavailable: opts.Unavailable,
	}
	for _, code := range opts.Bidders {
		e.bidders[strings.ToLower(code)] = true
	}
	if !opts.Offline {
		e.meter = newMeter(opts)
	}
	return e, l.findings, nil
}

// isBidder reports whether a code, in lower case, is that of any known bidder.
func (e *Engine) isBidder(code string) bool {
	known := e.bidders[code]
	if !known && e.unavailable != nil {
		_, known = e.unavailable(code)
	}
	return known
}
