package server

import (
	"net/http"
	"runtime"
	"strconv"

	"github.com/bidgate/bidgate/internal/metrics"
)

var (
	auctionsInFlight = metrics.NewGauge("auctions_in_flight", "Auctions that are running now.").WithLabelValues()
	auctionsShed     = metrics.NewCounter("auctions_shed_total", "Auctions refused with a 503 because the server was overloaded.").WithLabelValues()
)

// defaultMaxAuctions bounds memory. It lets a core stay busy while auctions wait a second for their bidders.
func defaultMaxAuctions() int { return 2048 * runtime.GOMAXPROCS(0) }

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
		if why := s.overloaded(g, s.auctions.Add(1)); why != "" {
			auctionsShed.Inc()
			unavailable(w, r, why)
			return
		}
		auctionsInFlight.Inc()
		defer auctionsInFlight.Dec()
	}
	g.Handler.ServeHTTP(w, r)
}

// overloaded says why the auction that makes inFlight must be refused, or returns "".
func (s *Server) overloaded(g *generation, inFlight int64) string {
	switch {
	case inFlight > g.maxAuctions:
		return "The server is overloaded: too many auctions are in flight (server.max_auctions_in_flight)."
	case s.probe.refuses(inFlight):
		return "The server is overloaded: work waits too long for the CPU (server.max_queue_delay_ms)."
	}
	return ""
}

// nextRefusal says why one more auction would be refused, or returns "". While
// the server drains, the gate must answer, since it also closes the connection.
func (s *Server) nextRefusal() string {
	if s.draining.Load() {
		return ""
	}
	return s.overloaded(s.current.Load(), s.auctions.Load()+1)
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

// appendUnavailable appends the same response, whole, for the doorman.
func appendUnavailable(dst []byte, origin, why string) []byte {
	dst = append(dst, "HTTP/1.1 503 Service Unavailable\r\n"...)
	if origin != "" {
		dst = append(append(dst, "Access-Control-Allow-Credentials: true\r\nAccess-Control-Allow-Origin: "...), origin...)
		dst = append(dst, "\r\n"...)
	}
	dst = append(dst, "Cache-Control: no-store\r\nRetry-After: 1\r\nContent-Type: text/plain; charset=utf-8\r\nX-Content-Type-Options: nosniff\r\nContent-Length: "...)
	dst = strconv.AppendInt(dst, int64(len(why)+1), 10)
	return append(append(append(dst, "\r\n\r\n"...), why...), '\n')
}
