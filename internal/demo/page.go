package demo

import (
	"embed"
	"html/template"
	"net/http"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"
)

//go:embed page
var pageFiles embed.FS

// addPage adds the sample publisher page. The browser itself calls the server,
// with its own cookies; these routes only supply the requests and explain the outcome.
func (d *Demo) addPage(mux *http.ServeMux, serverURL string) {
	// The creative's frame inherits this policy, and creatives style themselves inline.
	policy := "default-src 'self' " + serverURL + "; style-src 'self' 'unsafe-inline'; base-uri 'none'; frame-ancestors 'none'"
	index := template.Must(template.ParseFS(pageFiles, "page/index.html"))

	mux.HandleFunc("GET /{$}", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Security-Policy", policy)
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		_ = index.Execute(w, map[string]any{"Server": serverURL, "Scenarios": scenarios()}) // it fails only if the browser has gone
	})
	for _, name := range []string{"page.css", "page.js", "icon.svg"} {
		mux.HandleFunc("GET /"+name, func(w http.ResponseWriter, r *http.Request) {
			http.ServeFileFS(w, r, pageFiles, "page/"+name)
		})
	}
	mux.HandleFunc("GET /visits/{scenario}", serveVisit)
	mux.HandleFunc("POST /report", func(w http.ResponseWriter, r *http.Request) {
		var resp auctionResponse
		if readJSON(w, r, &resp) {
			writeJSON(w, d.report(&resp))
		}
	})
}

// A visit is the two requests that the page sends for a scenario.
type visit struct {
	Sync    syncRequest          `json:"sync"`
	Auction *openrtb2.BidRequest `json:"auction"`
}

type syncRequest struct {
	Bidders   []string `json:"bidders"`
	Account   string   `json:"account"`
	GDPR      int8     `json:"gdpr"`
	Consent   string   `json:"gdpr_consent,omitempty"`
	USPrivacy string   `json:"us_privacy,omitempty"`
	GPP       string   `json:"gpp,omitempty"`
	GPPSID    []int8   `json:"gpp_sid,omitempty"`
	Debug     bool     `json:"debug"`
}

func serveVisit(w http.ResponseWriter, r *http.Request) {
	all := scenarios()
	i := slices.IndexFunc(all, func(s Scenario) bool { return s.Key == r.PathValue("scenario") })
	if i < 0 {
		http.NotFound(w, r)
		return
	}
	req, err := all[i].auctionRequest()
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	w.Header().Set("Cache-Control", "no-store") // each auction needs an id of its own
	writeJSON(w, visit{Sync: syncFor(req), Auction: req})
}

// syncFor returns a /cookie_sync body with the auction's account and signals.
func syncFor(req *openrtb2.BidRequest) syncRequest {
	sync := syncRequest{
		Account: req.Site.Publisher.ID, Consent: req.User.Consent,
		USPrivacy: req.Regs.USPrivacy, GPP: req.Regs.GPP, GPPSID: req.Regs.GPPSID, Debug: true,
	}
	if req.Regs.GDPR != nil {
		sync.GDPR = *req.Regs.GDPR
	}
	for _, b := range cast {
		sync.Bidders = append(sync.Bidders, b.code)
	}
	return sync
}
