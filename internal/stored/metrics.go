package stored

import (
	"github.com/prometheus/client_golang/prometheus"

	"github.com/bidgate/bidgate/internal/metrics"
)

var (
	staleServed = metrics.NewCounter("stored_stale_total",
		"Look-ups that waited for a source in vain and used an older copy.", "kind")

	accountLookups  = lookupCounter("account_cache_performance", "accounts")
	requestLookups  = lookupCounter("stored_request_cache_performance", "stored requests")
	impLookups      = lookupCounter("stored_impressions_cache_performance", "stored imps")
	responseLookups = lookupCounter("stored_response_cache_performance", "stored responses")

	requestFetches = newFetchMeter("request", "stored requests and imps")

	meters = [kinds]meter{
		Account:    newMeter(accountLookups, newFetchMeter("account", "accounts")),
		Request:    newMeter(requestLookups, requestFetches),
		Imp:        newMeter(impLookups, requestFetches),
		Response:   newMeter(responseLookups, newFetchMeter("response", "stored responses")),
		AMPRequest: newMeter(requestLookups, newFetchMeter("amp", "stored AMP requests")),
	}
)

type meter struct {
	hits, misses prometheus.Counter
	fetchMeter
}

type fetchMeter struct {
	seconds *prometheus.HistogramVec
	errors  *prometheus.CounterVec
}

func lookupCounter(name, what string) *prometheus.CounterVec {
	return metrics.NewCounter(name, "Look-ups of "+what+" from a database or service, by whether the cache could answer.", "cache_result")
}

func newFetchMeter(name, what string) fetchMeter {
	m := fetchMeter{
		seconds: metrics.NewHistogram("stored_"+name+"_fetch_time_seconds",
			"Time to fetch "+what+": all of them, the changed ones (delta), or by id.", metrics.LatencyBuckets, "stored_data_fetch_type"),
		errors: metrics.NewCounter("stored_"+name+"_errors",
			"Failed fetches of "+what+": network, or undefined for any other cause.", "stored_data_error"),
	}
	// An alert on increase() misses the first failure of a series that is new.
	m.errors.WithLabelValues("network")
	m.errors.WithLabelValues("undefined")
	return m
}

func newMeter(lookups *prometheus.CounterVec, fetches fetchMeter) meter {
	return meter{lookups.WithLabelValues("hit"), lookups.WithLabelValues("miss"), fetches}
}

func (m *meter) countLookup(hit bool) {
	if hit {
		m.hits.Inc()
	} else {
		m.misses.Inc()
	}
}
