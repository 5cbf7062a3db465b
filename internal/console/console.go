// Package console serves the admin port's page for trying a privacy policy on a
// request, and for watching denials. It only reads the server's state.
package console

import (
	"embed"
	"encoding/json"
	"net/http"

	"github.com/bidgate/bidgate/internal/tools/dryrun"
)

//go:embed assets
var assets embed.FS

// contentPolicy lets the page load only its own files. Trusted Types make it an
// error for a script to parse text as HTML.
const contentPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
	"base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'"

// Mount adds /console and the routes beneath it to mux. The page's links are
// relative, so a proxy may put it under any prefix.
func Mount(mux *http.ServeMux, state *dryrun.State) {
	c := &console{state}
	for pattern, serve := range map[string]http.HandlerFunc{
		"GET /console":              func(w http.ResponseWriter, r *http.Request) { serveAsset(w, r, "index.html") },
		"GET /console/{file}":       func(w http.ResponseWriter, r *http.Request) { serveAsset(w, r, r.PathValue("file")) },
		"GET /console/{$}":          dropSlash,
		"GET /console/api/examples": c.serveExamples,
		"GET /console/api/denials":  serveDenials,
		"POST /console/api/explain": c.serveExplain,
	} {
		mux.HandleFunc(pattern, func(w http.ResponseWriter, r *http.Request) {
			h := w.Header()
			h.Set("Content-Security-Policy", contentPolicy)
			h.Set("X-Content-Type-Options", "nosniff")
			h.Set("Referrer-Policy", "no-referrer")
			h.Set("Cache-Control", "no-store")
			serve(w, r)
		})
	}
}

type console struct{ *dryrun.State }

func serveAsset(w http.ResponseWriter, r *http.Request, name string) {
	http.ServeFileFS(w, r, assets, "assets/"+name)
}

// dropSlash does not use http.Redirect, which would make the location absolute.
func dropSlash(w http.ResponseWriter, _ *http.Request) {
	w.Header().Set("Location", "../console")
	w.WriteHeader(http.StatusFound)
}

func respond(w http.ResponseWriter, v any) {
	body, err := json.Marshal(v)
	if err != nil {
		http.Error(w, "The answer could not be written: "+err.Error(), http.StatusInternalServerError)
		return
	}
	w.Header().Set("Content-Type", "application/json")
	_, _ = w.Write(body) // the browser has gone
}
