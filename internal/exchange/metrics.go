package exchange

import (
	"strconv"
	"strings"
	"sync"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/bidgate/bidgate/internal/metrics"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
)

// The names, labels and buckets are Prebid Server's, so that dashboards carry over.
var (
	adapterRequests = metrics.NewCounter("adapter_requests", "Auctions in which a bidder took part, by whether the browser had ids and whether it bid.", "adapter", "cookie", "has_bids")
	adapterErrors   = metrics.NewCounter("adapter_errors", "Auctions in which a bidder had an error of each kind, timeouts included.", "adapter", "adapter_error")
	adapterBids     = metrics.NewCounter("adapter_bids", "Accepted bids, by whether the creative came in adm or by nurl.", "adapter", "delivery")
	adapterPanics   = metrics.NewCounter("adapter_panics", "Panics that were contained to one bidder.", "adapter")
	adapterTime     = metrics.NewHistogram("adapter_request_time_seconds", "Time that a bidder took to answer without an error.", metrics.LatencyBuckets, "adapter")
	adapterPrices   = metrics.NewHistogram("adapter_prices", "Prices of accepted bids, in thousandths of a CPM.",
		[]float64{250, 500, 750, 1000, 1500, 2000, 2500, 3000, 3500, 4000}, "adapter")

	impressions     = metrics.NewCounter("impressions_requests", "Imps auctioned, by the media types that they offer.", "banner", "video", "audio", "native")
	debugRequests   = metrics.NewCounter("debug_requests", "Auctions answered with debug output.").WithLabelValues()
	storedResponses = metrics.NewCounter("stored_responses", "Auctions that used a stored response.").WithLabelValues()
	tmaxTimeouts    = metrics.NewCounter("tmax_timeout", "Bidders not called because too little of tmax was left.").WithLabelValues()

	accountDebugRequests   = metrics.NewCounter("account_debug_requests", "Auctions answered with debug output, for each stored account.", "account")
	accountStoredResponses = metrics.NewCounter("account_stored_responses", "Auctions that used a stored response, for each stored account.", "account")

	bidderServerTime = metrics.NewHistogram("bidder_server_response_time_seconds", "Time that a call to any bidder took, if it was answered.", metrics.LatencyBuckets).WithLabelValues()
	overheadTime     = metrics.NewHistogram("overhead_time_seconds",
		"The server's own time: until bidders are called (make-bidder-requests), and from the last answer until the response is ready to encode (make-auction-response).",
		[]float64{0.001, 0.005, 0.01, 0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1}, "overhead_type") // with three finer buckets
	requestOverhead  = overheadTime.WithLabelValues("make-bidder-requests")
	responseOverhead = overheadTime.WithLabelValues("make-auction-response")
)

// impCounters holds a counter for each set of media types, a bit a type.
var impCounters = func() (counters [1 << len(ortb.MediaTypes)]prometheus.Counter) {
	for set := range counters {
		labels := make([]string, len(ortb.MediaTypes))
		for bit := range labels {
			labels[bit] = strconv.FormatBool(set>>bit&1 == 1)
		}
		counters[set] = impressions.WithLabelValues(labels...)
	}
	return counters
}()

func (a *auction) countAuction() {
	for i := range a.Request.Imp {
		set := 0
		for bit, mediaType := range ortb.MediaTypes {
			if mediaType.In(&a.Request.Imp[i]) {
				set |= 1 << bit
			}
		}
		impCounters[set].Inc()
	}
	off := &a.ex.host.Metrics.Disabled
	if a.debug {
		debugRequests.Inc()
		if account := a.accountLabel(off.AccountDebug); account != "" {
			accountDebugRequests.WithLabelValues(account).Inc()
		}
	}
	if a.usesStored {
		storedResponses.Inc()
		if account := a.accountLabel(off.AccountStoredResponses); account != "" {
			accountStoredResponses.WithLabelValues(account).Inc()
		}
	}
}

// accountLabel is empty if the metric is switched off, or if no store holds the account.
func (a *auction) accountLabel(disabled bool) string {
	if disabled {
		return ""
	}
	return a.storedAccountID()
}

// faults is the set of the kinds of error that a seat had, a bit for each of faultLabels.
type faults uint8

const (
	faultBadInput faults = 1 << iota
	faultBadResponse
	faultTimeout
	faultNoRequest
	faultValidation
	faultTmax
	faultUnknown
)

var faultLabels = [...]string{"badinput", "badserverresponse", "timeout", "failedtorequestbid", "validation", "tmaxtimeout", "unknown_error"}

func faultOf(code notice.Code) faults {
	switch code {
	case notice.BadInput:
		return faultBadInput
	case notice.BadServerResponse, notice.FailedToUnmarshal:
		return faultBadResponse
	case notice.Timeout:
		return faultTimeout
	case notice.FailedToRequestBids, notice.BidderThrottled:
		return faultNoRequest
	case notice.TmaxTimeout:
		return faultTmax
	default:
		return faultUnknown
	}
}

// bidderMetrics holds one bidder's handles, so that an auction looks up no labels.
type bidderMetrics struct {
	label        string
	requests     [len(cookieLabels)][2]func() prometheus.Counter // by cookie, and by whether it bid
	inAdm, byURL prometheus.Counter
	time, prices prometheus.Observer
}

// Whether a browser's cookie holds ids, as places in cookieLabels. Only a site has a browser.
const (
	cookieUnknown = iota
	cookieEmpty
	cookieHasIDs
)

var cookieLabels = [...]string{"unknown", "no", "exists"}

func newBidderMetrics(code string) *bidderMetrics {
	label := strings.ToLower(code)
	m := &bidderMetrics{
		label: label,
		inAdm: adapterBids.WithLabelValues(label, "adm"), byURL: adapterBids.WithLabelValues(label, "nurl"),
		time: adapterTime.WithLabelValues(label), prices: adapterPrices.WithLabelValues(label),
	}
	for cookie, state := range cookieLabels {
		for bid, hasBids := range []string{"false", "true"} {
			m.requests[cookie][bid] = sync.OnceValue(func() prometheus.Counter { return adapterRequests.WithLabelValues(label, state, hasBids) })
		}
	}
	return m
}

func (a *auction) countSeat(s *seat, accepted []*ortb.Bid) {
	m, cookie := s.bidder.metrics(), cookieUnknown
	if a.Request.Site != nil {
		if cookie = cookieEmpty; a.Cookie.HasIDs() {
			cookie = cookieHasIDs
		}
	}
	m.requests[cookie][min(len(accepted), 1)]().Inc()
	if s.faults == 0 {
		m.time.Observe(s.took.Seconds())
	}
	for bit, kind := range faultLabels {
		if s.faults>>bit&1 == 1 {
			adapterErrors.WithLabelValues(m.label, kind).Inc()
		}
	}
	for _, bid := range accepted {
		m.prices.Observe(bid.Price * 1000)
		if bid.AdM != "" {
			m.inAdm.Inc()
		} else {
			m.byURL.Inc()
		}
	}
}
