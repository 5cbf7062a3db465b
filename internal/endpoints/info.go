package endpoints

import (
	"encoding/json"
	"net/http"
	"strings"

	"github.com/julienschmidt/httprouter"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
)

// infoBidders serves GET /info/bidders: the codes of the bidders.
func (d *Deps) infoBidders(w http.ResponseWriter, r *http.Request) {
	only := map[string]bool{}
	query := r.URL.Query()
	for _, flag := range []string{"enabledonly", "baseadaptersonly"} {
		value := strings.ToLower(query.Get(flag))
		if query.Has(flag) && value != "true" && value != "false" {
			http.Error(w, "Invalid request: "+flag+" must be true or false", http.StatusBadRequest)
			return
		}
		only[flag] = value == "true"
	}
	codes := []string{}
	for _, b := range d.Bidders.All() {
		if (b.Enabled || !only["enabledonly"]) && (b.AliasOf == "" || !only["baseadaptersonly"]) {
			codes = append(codes, b.Code)
		}
	}
	d.sendJSON(w, r, codes)
}

// infoBidder serves GET /info/bidders/CODE, and /info/bidders/all.
func (d *Deps) infoBidder(w http.ResponseWriter, r *http.Request) {
	code := httprouter.ParamsFromContext(r.Context()).ByName("bidder")
	if strings.EqualFold(code, "all") {
		all := map[string]bidderDetail{}
		for _, b := range d.Bidders.All() {
			all[b.Code] = detailOf(b)
		}
		d.sendJSON(w, r, all)
	} else if b := d.Bidders.Lookup(code); b != nil {
		d.sendJSON(w, r, detailOf(b))
	} else {
		http.Error(w, "There is no such bidder", http.StatusNotFound)
	}
}

type bidderDetail struct {
	Status       string               `json:"status"`
	UsesHTTPS    *bool                `json:"usesHttps,omitempty"`
	Maintainer   jsonx.Pairs          `json:"maintainer,omitempty"`
	Capabilities *config.Capabilities `json:"capabilities,omitempty"`
	AliasOf      string               `json:"aliasOf,omitempty"`
}

func detailOf(b *adapters.Bidder) bidderDetail {
	detail := bidderDetail{Status: "DISABLED", AliasOf: b.AliasOf}
	if b.Maintainer != "" {
		detail.Maintainer.Set("email", b.Maintainer)
	}
	if b.Enabled {
		detail.Status, detail.Capabilities = "ACTIVE", &b.Capabilities
		detail.UsesHTTPS = new(strings.HasPrefix(strings.ToLower(b.Endpoint), "https://"))
	}
	return detail
}

// bidderParams serves GET /bidders/params: a JSON Schema for each bidder's params.
func (d *Deps) bidderParams(w http.ResponseWriter, r *http.Request) {
	schemas := map[string]json.RawMessage{}
	for _, b := range d.Bidders.All() {
		schemas[b.Code] = b.Schema()
	}
	d.sendJSON(w, r, schemas)
}
