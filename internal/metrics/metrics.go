// Package metrics holds the Prometheus registry.
//
// A metric is one package-level declaration in the package that counts it.
// Label values come from fixed sets or from the host's config, never from a
// request, so that no caller can grow the registry.
package metrics

import (
	"slices"
	"strings"
	"sync"

	"github.com/prometheus/client_golang/prometheus"
)

// LatencyBuckets are Prebid Server's buckets for request and bidder times, in
// seconds. Sharing them keeps quantiles comparable across a mixed fleet.
var LatencyBuckets = []float64{0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.75, 1}

// A Description says what a declared metric is, whether or not it has a sample yet.
type Description struct {
	Name   string
	Type   string // counter, gauge or histogram
	Help   string
	Labels []string
}

var (
	registry = prometheus.NewRegistry()

	declaredMu sync.Mutex
	declared   []Description
)

// NewCounter declares a counter. It panics if the name is taken.
func NewCounter(name, help string, labels ...string) *prometheus.CounterVec {
	vec := prometheus.NewCounterVec(prometheus.CounterOpts{Name: name, Help: help}, labels)
	declare(vec, Description{name, "counter", help, labels})
	return vec
}

// NewGauge declares a gauge. It panics if the name is taken.
func NewGauge(name, help string, labels ...string) *prometheus.GaugeVec {
	vec := prometheus.NewGaugeVec(prometheus.GaugeOpts{Name: name, Help: help}, labels)
	declare(vec, Description{name, "gauge", help, labels})
	return vec
}

// NewHistogram declares a histogram. It panics if the name is taken.
func NewHistogram(name, help string, buckets []float64, labels ...string) *prometheus.HistogramVec {
	vec := prometheus.NewHistogramVec(prometheus.HistogramOpts{Name: name, Help: help, Buckets: buckets}, labels)
	declare(vec, Description{name, "histogram", help, labels})
	return vec
}

func declare(c prometheus.Collector, d Description) {
	registry.MustRegister(c)
	declaredMu.Lock()
	defer declaredMu.Unlock()
	declared = append(declared, d)
}

// Declared lists the metrics of every linked package, by name and without the host's prefix.
func Declared() []Description {
	declaredMu.Lock()
	defer declaredMu.Unlock()
	return slices.SortedFunc(slices.Values(declared), func(a, b Description) int {
		return strings.Compare(a.Name, b.Name)
	})
}
