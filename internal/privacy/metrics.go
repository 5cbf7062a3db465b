package privacy

import (
	"cmp"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/golang/glog"
	"github.com/prometheus/client_golang/prometheus"

	"github.com/bidgate/bidgate/internal/metrics"
)

var (
	deniedTotal = metrics.NewCounter("privacy_denied_total",
		"Activities denied, and why.", "activity", "component_type", "component", "reason")
	accountDeniedTotal = metrics.NewCounter("privacy_account_denied_total",
		"Activities denied, by account.", "account", "activity", "component_type", "component", "reason")
	rulesTotal = metrics.NewCounter("privacy_rules_processed_total",
		"Activity control rules that were tried.")
	signalsTotal = metrics.NewCounter("privacy_requests_total",
		"Requests by the privacy signals that they carry. One request may count under several.", "signal")
)

// countedSignals holds the values of the signal label, and when each counts.
var countedSignals = [...]struct {
	label string
	holds func(r *reading) bool
}{
	{"tcf_in_scope", func(r *reading) bool { return r.gdpr.applies }},
	{"tcf_missing", func(r *reading) bool { return r.gdpr.enforced && r.gdpr.text == "" }},
	{"tcf_invalid", func(r *reading) bool { return r.gdpr.enforced && r.gdpr.text != "" && r.gdpr.consent == nil }},
	{"tcf_basic_fallback", (*reading).basicFallback},
	{"ccpa_present", func(r *reading) bool { return r.ccpa.text != "" }},
	{"ccpa_invalid", func(r *reading) bool { return r.ccpa.invalid }},
	{"ccpa_opt_out", func(r *reading) bool { return r.ccpa.optedOut }},
	{"coppa", func(r *reading) bool { return r.signals.COPPA }},
	{"lmt", func(r *reading) bool { return r.signals.LMT }},
	{"gpc", (*reading).gpc},
	{"us_section", func(r *reading) bool { return r.us.inScope }},
	{"us_section_invalid", func(r *reading) bool { return r.us.unreadable }},
}

func (r *reading) basicFallback() bool { return r.gdpr.consent != nil && r.gdpr.list == nil }

func (r *reading) gpc() bool { return r.signals.GPC == "1" || r.signals.SecGPC == "1" }

// A meter counts and logs for an engine. A nil meter does neither.
type meter struct {
	byAccount bool
	rules     prometheus.Counter
	signals   [len(countedSignals)]prometheus.Counter

	mu      sync.RWMutex
	denials map[denialKey]prometheus.Counter // cheaper than a look-up by labels

	fallbackLogged atomic.Int64 // Unix time
}

type denialKey struct {
	component string
	kind      ComponentType
	activity  Activity
	reason    Reason
}

func newMeter(byAccount bool) *meter {
	m := &meter{byAccount: byAccount, rules: rulesTotal.WithLabelValues(), denials: map[denialKey]prometheus.Counter{}}
	for i, signal := range countedSignals {
		m.signals[i] = signalsTotal.WithLabelValues(signal.label)
	}
	return m
}

const fallbackLogEvery = time.Minute

func (m *meter) countSignals(r *reading) {
	if m == nil {
		return
	}
	for i := range countedSignals {
		if countedSignals[i].holds(r) {
			m.signals[i].Inc()
		}
	}
	if !r.basicFallback() {
		return
	}
	last, now := m.fallbackLogged.Load(), r.gdpr.now.Unix()
	if now-last >= int64(fallbackLogEvery.Seconds()) && m.fallbackLogged.CompareAndSwap(last, now) {
		glog.Warningf("vendor list %d (v%d) is not at hand: consent strings that name it get basic enforcement",
			r.gdpr.consent.VendorListVersion, r.gdpr.consent.ListSpec())
	}
}

func (m *meter) countRules(tried int) {
	if m != nil && tried > 0 {
		m.rules.Add(float64(tried))
	}
}

// countDenial counts a request alias under its bidder, so no label comes from a request.
func (m *meter) countDenial(account string, a Activity, who Component, reason Reason) {
	if m == nil {
		return
	}
	key := denialKey{strings.ToLower(cmp.Or(who.AliasOf, who.Name)), who.Type, a, reason}
	m.mu.RLock()
	counter := m.denials[key]
	m.mu.RUnlock()
	if counter == nil {
		key.component = strings.Clone(key.component) // it may point into the request's body
		counter = deniedTotal.WithLabelValues(a.String(), who.Type.String(), key.component, reason.String())
		m.mu.Lock()
		m.denials[key] = counter
		m.mu.Unlock()
	}
	counter.Inc()
	if m.byAccount {
		accountDeniedTotal.WithLabelValues(cmp.Or(account, "unknown"),
			a.String(), who.Type.String(), strings.Clone(key.component), reason.String()).Inc()
	}
}
