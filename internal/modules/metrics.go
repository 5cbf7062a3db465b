package modules

import (
	"strings"
	"sync"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/bidgate/bidgate/internal/metrics"
)

var durationBuckets = []float64{0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.75, 1}

// faultsTotal lets one alert or panel cover every module, which the names below do not.
var faultsTotal = metrics.NewCounter("module_faults_total",
	"Hooks whose work was lost, by status: timeout, failure or execution_failure.", "module", "stage", "status")

// A meter counts one module's calls at one stage.
type meter struct {
	duration                                  prometheus.Observer
	called, failed, executionErrors, timeouts prometheus.Counter
	noops, updates, rejects                   prometheus.Counter
}

// Prebid Server puts the module in the metric's name, so these are declared
// when a module is first enabled, and outlive a reload.
var (
	declaredMu sync.Mutex
	declared   = map[string]*[stageCount]meter{}
)

func metersFor(code string) *[stageCount]meter {
	prefix := "modules_" + strings.NewReplacer(".", "_", "-", "_").Replace(code) + "_"
	declaredMu.Lock()
	defer declaredMu.Unlock()
	if declared[prefix] != nil {
		return declared[prefix]
	}
	var (
		duration = metrics.NewHistogram(prefix+"duration", "Seconds that the module's hooks took.", durationBuckets, "stage")
		called   = metrics.NewCounter(prefix+"called", "Calls of the module's hooks.", "stage")
		failed   = metrics.NewCounter(prefix+"failed", "Hooks that returned an error.", "stage")
		faults   = metrics.NewCounter(prefix+"execution_errors", "Hooks that panicked, or whose changes were refused.", "stage")
		timeouts = metrics.NewCounter(prefix+"timeouts", "Hooks that were late.", "stage")
		noops    = metrics.NewCounter(prefix+"success_noops", "Hooks that changed nothing.", "stage")
		updates  = metrics.NewCounter(prefix+"success_updates", "Hooks that changed something.", "stage")
		rejects  = metrics.NewCounter(prefix+"success_rejects", "Hooks that rejected an auction or a bidder.", "stage")
	)
	meters := new([stageCount]meter)
	for s, name := range stageNames {
		meters[s] = meter{
			duration: duration.WithLabelValues(name), called: called.WithLabelValues(name),
			failed: failed.WithLabelValues(name), executionErrors: faults.WithLabelValues(name), timeouts: timeouts.WithLabelValues(name),
			noops: noops.WithLabelValues(name), updates: updates.WithLabelValues(name), rejects: rejects.WithLabelValues(name),
		}
	}
	declared[prefix] = meters
	return meters
}

func (m *meter) count(out *Outcome) {
	if out.Status != statusSuccess {
		faultsTotal.WithLabelValues(out.Module, out.Stage, out.Status).Inc()
	}
	m.called.Inc()
	m.duration.Observe(out.took.Seconds())
	switch {
	case out.Status == statusTimeout:
		m.timeouts.Inc()
	case out.Status == statusFailure:
		m.failed.Inc()
	case out.Status == statusExecutionFailure:
		m.executionErrors.Inc()
	case out.Action == actionReject:
		m.rejects.Inc()
	case out.Action == actionUpdate:
		m.updates.Inc()
	default:
		m.noops.Inc()
	}
}
