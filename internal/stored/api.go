package stored

import (
	"encoding/json"
	"io"
	"net/http"
)

const fromAPI = "the cache events API"

// eventsAPI lets a host's tools push changes into some caches. POST saves a
// document; DELETE forgets lists of ids, so that they are fetched again.
type eventsAPI []*cache

func (api eventsAPI) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if r.Method != http.MethodPost && r.Method != http.MethodDelete {
		w.Header().Set("Allow", "POST, DELETE")
		http.Error(w, "Use POST to save, or DELETE to invalidate.", http.StatusMethodNotAllowed)
		return
	}
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxFetchBytes))
	switch {
	case err != nil:
	case r.Method == http.MethodPost:
		err = api.save(body)
	default:
		err = api.invalidate(body)
	}
	if err != nil {
		http.Error(w, "Invalid update: "+err.Error(), http.StatusBadRequest)
	}
}

func (api eventsAPI) save(body []byte) error {
	var doc document
	if err := json.Unmarshal(body, &doc); err != nil {
		return err
	}
	doc.each(func(e event) { e.applyTo(api, fromAPI) })
	return nil
}

func (api eventsAPI) invalidate(body []byte) error {
	var lists map[string][]string
	if err := json.Unmarshal(body, &lists); err != nil {
		return err
	}
	for _, c := range api {
		for _, id := range lists[names[c.kind].word+"s"] {
			c.apply(id, nil, fromAPI)
		}
	}
	return nil
}
