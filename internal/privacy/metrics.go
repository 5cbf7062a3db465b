package privacy

import (
	"cmp"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/golang/glog"
	"github.com/prebid/openrtb/v20/openrtb2"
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

// Denials returns privacy_denied_total, for reading.
func Denials() prometheus.Collector { return deniedTotal }

// These have Prebid Server's names and labels, so that hosts' dashboards keep working.
var (
	ccpaTotal  = metrics.NewCounter("privacy_ccpa", "Requests with a valid US privacy string, by whether an opt-out was enforced.", "source", "opt_out")
	coppaTotal = metrics.NewCounter("privacy_coppa", "Requests under COPPA.", "source")
	lmtTotal   = metrics.NewCounter("privacy_lmt", "Requests for which limit-ad-tracking was enforced.", "source")
	tcfTotal   = metrics.NewCounter("privacy_tcf", "Requests for which GDPR was enforced, by the version of their string.", "version", "source")

	gdprBlockedTotal = metrics.NewCounter("adapter_gdpr_requests_blocked",
		"Calls to a bidder that were not made for lack of a legal basis for purpose 2.", "adapter")
	buyerUIDsTotal = metrics.NewCounter("adapter_buyeruids_scrubbed",
		"Requests to a bidder from which its buyeruid was removed.", "adapter")
)

// A signalCounter counts the requests for which holds is true.
type signalCounter struct {
	prometheus.Counter
	holds func(r *reading) bool
}

func signalCounters() []signalCounter {
	signal := signalsTotal.WithLabelValues
	const source = "request"
	return []signalCounter{
		{signal("tcf_in_scope"), func(r *reading) bool { return r.gdpr.applies }},
		{signal("tcf_missing"), func(r *reading) bool { return r.gdpr.enforced && r.gdpr.text == "" }},
		{signal("tcf_invalid"), func(r *reading) bool { return r.gdpr.enforced && r.gdpr.text != "" && r.gdpr.consent == nil }},
		{signal("tcf_basic_fallback"), (*reading).basicFallback},
		{signal("ccpa_present"), func(r *reading) bool { return r.ccpa.text != "" }},
		{signal("ccpa_invalid"), func(r *reading) bool { return r.ccpa.invalid }},
		{signal("ccpa_opt_out"), func(r *reading) bool { return r.ccpa.optedOut }},
		{signal("coppa"), func(r *reading) bool { return r.signals.COPPA }},
		{signal("lmt"), func(r *reading) bool { return r.signals.LMT }},
		{signal("gpc"), (*reading).gpc},
		{signal("us_section"), func(r *reading) bool { return r.us.inScope }},
		{signal("us_section_invalid"), func(r *reading) bool { return r.us.unreadable }},

		{ccpaTotal.WithLabelValues(source, "true"), func(r *reading) bool { return r.ccpa.enforced }},
		{ccpaTotal.WithLabelValues(source, "false"), func(r *reading) bool { return r.ccpa.text != "" && !r.ccpa.enforced }},
		{coppaTotal.WithLabelValues(source), func(r *reading) bool { return r.signals.COPPA }},
		{lmtTotal.WithLabelValues(source), func(r *reading) bool { return r.limited }},
		{tcfTotal.WithLabelValues("v2", source), func(r *reading) bool { return r.gdpr.consent != nil }},
		{tcfTotal.WithLabelValues("err", source), func(r *reading) bool { return r.gdpr.enforced && r.gdpr.consent == nil }},
	}
}

// A meter counts and logs for an engine. A nil meter does neither.
type meter struct {
	byAccount, gdprBlocked, buyerUIDs bool // the optional metrics

	rules   prometheus.Counter
	signals []signalCounter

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

func newMeter(opts Options) *meter {
	return &meter{
		byAccount:   opts.CountByAccount,
		gdprBlocked: opts.CountGDPRBlocked,
		buyerUIDs:   opts.CountBuyerUIDs,
		rules:       rulesTotal.WithLabelValues(),
		signals:     signalCounters(),
		denials:     map[denialKey]prometheus.Counter{},
	}
}

const fallbackLogEvery = time.Minute

func (m *meter) countSignals(r *reading) {
	if m == nil {
		return
	}
	for _, signal := range m.signals {
		if signal.holds(r) {
			signal.Inc()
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

func (m *meter) countDenial(account string, a Activity, who Component, reason Reason) {
	if m == nil {
		return
	}
	key := denialKey{labelOf(who), who.Type, a, reason}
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
	if m.gdprBlocked && a == FetchBids && reason == ReasonTCF {
		gdprBlockedTotal.WithLabelValues(strings.Clone(key.component)).Inc()
	}
	if m.byAccount {
		accountDeniedTotal.WithLabelValues(cmp.Or(account, "unknown"),
			a.String(), who.Type.String(), strings.Clone(key.component), reason.String()).Inc()
	}
}

// countScrub counts a buyeruid that a bidder does not get.
func (m *meter) countScrub(who Component, user *openrtb2.User, removed Fields) {
	if m != nil && m.buyerUIDs && who.Type == Bidder && removed&UserData != 0 && user != nil && user.BuyerUID != "" {
		buyerUIDsTotal.WithLabelValues(strings.Clone(labelOf(who))).Inc()
	}
}

// labelOf names a request alias by its bidder, so that no label comes from a request.
func labelOf(who Component) string { return strings.ToLower(cmp.Or(who.AliasOf, who.Name)) }
