package endpoints

import (
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/bidgate/bidgate/internal/exchange"
	"github.com/bidgate/bidgate/internal/metrics"
	"github.com/bidgate/bidgate/internal/privacy"
)

// The names, labels and buckets are Prebid Server's, so that dashboards carry over.
var (
	requests        = metrics.NewCounter("requests", "Auction and AMP requests, by channel and outcome.", "request_type", "request_status")
	withoutCookie   = metrics.NewCounter("requests_without_cookie", "Auctions for a site whose browser sent no live id.", "request_type")
	accountRequests = metrics.NewCounter("account_requests", "Auction and AMP requests of each stored account.", "account")
	requestTime     = metrics.NewHistogram("request_time_seconds", "Time taken by auctions that were answered.", metrics.LatencyBuckets, "request_type")
	requestSize     = metrics.NewHistogram("request_size_bytes", "Size of auction requests, after gunzip.",
		[]float64{100, 500, 750, 1000, 2000, 4000, 7000, 10000, 15000, 20000, 50000, 75000}, "request_size").WithLabelValues("auction")
)

// An outcome is how a request ended.
type outcome int

const (
	outcomeOK outcome = iota
	outcomeBadInput
	outcomeBlocked
	outcomeBrokenAccount
	outcomeQueueTimeout
	outcomeError
)

var outcomeLabels = [...]string{"ok", "badinput", "blockedapp", "acctconfigerr", "queuetimeout", "err"}

// channelMetrics holds one channel's handles, so that a request looks up no labels.
type channelMetrics struct {
	byOutcome     [len(outcomeLabels)]prometheus.Counter
	withoutCookie prometheus.Counter
	time          prometheus.Observer
}

var byChannel = map[privacy.Channel]*channelMetrics{
	privacy.Web:  newChannelMetrics("openrtb2-web"),
	privacy.App:  newChannelMetrics("openrtb2-app"),
	privacy.DOOH: newChannelMetrics("openrtb2-dooh"),
	privacy.AMP:  newChannelMetrics("amp"),
}

func newChannelMetrics(label string) *channelMetrics {
	m := &channelMetrics{withoutCookie: withoutCookie.WithLabelValues(label), time: requestTime.WithLabelValues(label)}
	for i, status := range outcomeLabels {
		m.byOutcome[i] = requests.WithLabelValues(label, status)
	}
	return m
}

func countRequest(order *exchange.Order, how outcome) {
	m := byChannel[order.Channel()]
	m.byOutcome[how].Inc()
	if order.Account != nil && order.Account.Known {
		accountRequests.WithLabelValues(order.Account.ID).Inc()
	}
	if how != outcomeOK {
		return
	}
	m.time.Observe(time.Since(order.Start).Seconds())
	if order.Request.Site != nil && !order.Cookie.HasIDs() {
		m.withoutCookie.Inc()
	}
}
