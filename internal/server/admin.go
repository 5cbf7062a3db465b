package server

import (
	"crypto/sha256"
	"crypto/subtle"
	"io"
	"net/http"
	"net/http/pprof"
	"net/netip"
	"net/url"
	"strings"

	"github.com/bidgate/bidgate/internal/console"
	"github.com/bidgate/bidgate/internal/version"
)

// adminRoutes returns the admin port's handler for one State.
func (s *Server) adminRoutes(state *State) http.Handler {
	mux := http.NewServeMux()
	mux.Handle("GET /version", version.Handler())
	mux.Handle("GET /metrics", s.services.metrics)
	mux.Handle("GET /currency/rates", s.services.rates)
	mux.HandleFunc("POST /-/reload", s.serveReload)
	console.Mount(mux, state.DryRun())
	mux.HandleFunc("/debug/pprof/", pprof.Index)
	mux.HandleFunc("/debug/pprof/cmdline", pprof.Cmdline)
	mux.HandleFunc("/debug/pprof/profile", pprof.Profile)
	mux.HandleFunc("/debug/pprof/symbol", pprof.Symbol)
	mux.HandleFunc("/debug/pprof/trace", pprof.Trace)

	// The stores' paths come from config. The mux would read them as patterns, and panic on a bad one.
	stores := state.Stores.Routes()
	routes := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if store, ok := stores[r.URL.Path]; ok {
			store.ServeHTTP(w, r)
			return
		}
		mux.ServeHTTP(w, r)
	})
	// Loopback is no defence against a page open in the operator's own browser.
	return requireToken(state.Config.Admin.Token, http.NewCrossOriginProtection().Handler(routes))
}

func (s *Server) serveAdmin(w http.ResponseWriter, r *http.Request) {
	g := s.acquire()
	if g == nil {
		http.Error(w, "The server is shutting down.", http.StatusServiceUnavailable)
		return
	}
	defer g.inUse.RUnlock()
	// Any site can point its own name at loopback, and its pages would then be of the admin port's origin.
	if g.Config.Admin.Token == "" && s.admin.onLoopback() && !isAddressOrLocalhost(r.Host) {
		http.Error(w, "Call the admin port as localhost or by its IP address, or set admin.token.", http.StatusForbidden)
		return
	}
	g.admin.ServeHTTP(w, r)
}

func isAddressOrLocalhost(hostport string) bool {
	host := (&url.URL{Host: hostport}).Hostname()
	_, err := netip.ParseAddr(host)
	return err == nil || strings.EqualFold(host, "localhost")
}

// requireToken takes the token as a bearer token or, so that a browser can ask for it, as a password.
func requireToken(token string, next http.Handler) http.Handler {
	if token == "" {
		return next
	}
	want := sha256.Sum256([]byte(token))
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, given, _ := r.BasicAuth()
		if scheme, value, _ := strings.Cut(r.Header.Get("Authorization"), " "); strings.EqualFold(scheme, "Bearer") {
			given = value
		}
		if got := sha256.Sum256([]byte(given)); subtle.ConstantTimeCompare(got[:], want[:]) != 1 {
			w.Header().Set("WWW-Authenticate", `Basic realm="bidgate admin"`)
			http.Error(w, "The admin port needs its token (admin.token).", http.StatusUnauthorized)
			return
		}
		next.ServeHTTP(w, r)
	})
}

func (s *Server) serveReload(w http.ResponseWriter, _ *http.Request) {
	warnings, err := s.Reload()
	if err != nil {
		http.Error(w, "The reload failed, and the old config stays in force:\n"+err.Error(), http.StatusInternalServerError)
		return
	}
	w.Header().Set("Content-Type", "text/plain; charset=utf-8")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	_, _ = io.WriteString(w, "Reloaded.\n")
	for _, warning := range warnings {
		_, _ = io.WriteString(w, "warning: "+warning.String()+"\n")
	}
}
