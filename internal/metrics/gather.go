package metrics

import (
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
)

// Gatherer returns the declared metrics, named namespace_subsystem_name, beside
// the standard go_* and process_* ones, which keep their names. Either part of
// the prefix may be empty.
//
// The prefix is applied here because metrics are declared before any config is read.
func Gatherer(namespace, subsystem string) prometheus.Gatherer {
	var prefix string
	for _, part := range []string{namespace, subsystem} {
		if part != "" {
			prefix += part + "_"
		}
	}
	view := prometheus.NewRegistry()
	view.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	prometheus.WrapRegistererWithPrefix(prefix, view).MustRegister(registry)
	return view
}
