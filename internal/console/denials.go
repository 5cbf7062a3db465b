package console

import (
	"net/http"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/bidgate/bidgate/internal/privacy"
)

// A denial is one series of privacy_denied_total.
type denial struct {
	Labels map[string]string `json:"labels"`
	Count  float64           `json:"count"`
}

// serveDenials gathers the one counter: a page polls it, and a whole scrape would cost the server far more.
func serveDenials(w http.ResponseWriter, _ *http.Request) {
	registry := prometheus.NewRegistry()
	registry.MustRegister(privacy.Denials())
	families, err := registry.Gather()
	if err != nil {
		http.Error(w, "The counter could not be read: "+err.Error(), http.StatusInternalServerError)
		return
	}
	denials := []denial{}
	for _, family := range families {
		for _, series := range family.GetMetric() {
			d := denial{map[string]string{}, series.GetCounter().GetValue()}
			for _, label := range series.GetLabel() {
				d.Labels[label.GetName()] = label.GetValue()
			}
			denials = append(denials, d)
		}
	}
	respond(w, denials)
}
