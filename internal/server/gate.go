package server

import (
	"net/http"

	"github.com/bidgate/bidgate/internal/metrics"
)

var (
	auctionsInFlight = metrics.NewGauge("auctions_in_flight", "Auctions that are running now.").WithLabelValues()
	auctionsShed     = metrics.NewCounter("auctions_shed_total", "Auctions refused with a 503 because the server was overloaded.").WithLabelValues()
)

// serveMain is the gate of the main port. It gives a request one generation
// for its whole life, and turns auctions away before any work is spent on them.
func (s *Server) serveMain(w http.ResponseWriter, r *http.Request) {
	g := s.acquire()
	if g == nil {
		unavailable(w, r, "The server is shutting down.")
		return
	}
	defer g.inUse.RUnlock()

	if s.draining.Load() {
		w.Header().Set("Connection", "close") // moves keep-alive clients to another copy
		if r.URL.Path == "/status" {
			unavailable(w, r, "The server is shutting down.")
			return
		}
	}
	if isAuction(r) {
		defer s.auctions.Add(-1)
		if s.auctions.Add(1) > int64(g.Config.Server.MaxAuctionsInFlight) {
			auctionsShed.Inc()
			unavailable(w, r, "The server is overloaded: too many auctions are in flight (server.max_auctions_in_flight).")
			return
		}
		auctionsInFlight.Inc()
		defer auctionsInFlight.Dec()
	}
	g.Handler.ServeHTTP(w, r)
}

func isAuction(r *http.Request) bool {
	return (r.URL.Path == "/openrtb2/auction" || r.URL.Path == "/openrtb2/amp") && r.Method != http.MethodOptions
}

// unavailable answers 503, with the CORS headers that let a page see the status.
func unavailable(w http.ResponseWriter, r *http.Request, why string) {
	h := w.Header()
	if origin := r.Header.Get("Origin"); origin != "" {
		h.Set("Access-Control-Allow-Origin", origin)
		h.Set("Access-Control-Allow-Credentials", "true")
	}
	h.Set("Cache-Control", "no-store")
	h.Set("Retry-After", "1")
	http.Error(w, why, http.StatusServiceUnavailable)
}
