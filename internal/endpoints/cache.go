package endpoints

import (
	"errors"
	"fmt"
	"net/http"

	"github.com/bidgate/bidgate/internal/cache"
	"github.com/bidgate/bidgate/internal/jsonx"
)

// getCache serves GET /cache, which returns an entry of the built-in cache.
func (d *Deps) getCache(w http.ResponseWriter, r *http.Request) {
	id := r.URL.Query().Get("uuid")
	if id == "" || len(id) > cache.MaxKeyBytes {
		refuseCall(w, fmt.Errorf("parameter 'uuid' is required, and may hold %d bytes", cache.MaxKeyBytes))
		return
	}
	entry, err := d.Cache.Get(r.Context(), id)
	switch {
	case errors.Is(err, cache.ErrNotFound):
		http.Error(w, err.Error(), http.StatusNotFound)
	case err != nil:
		http.Error(w, err.Error(), http.StatusServiceUnavailable)
	default:
		w.Header().Set("Content-Type", "application/"+entry.Type)
		// Others wrote the entry, and XML can hold scripts. They must not run on
		// the origin that holds the uids cookie.
		w.Header().Set("Content-Security-Policy", "sandbox; default-src 'none'")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		_, _ = w.Write(entry.Body) // an error means that the client has gone
	}
}

// postCache serves POST /cache, which stores entries in the built-in cache.
func (d *Deps) postCache(w http.ResponseWriter, r *http.Request) {
	if !d.Config.Cache.AllowPublicWrite {
		http.Error(w, "POST /cache is off: cache.allow_public_write is not set", http.StatusForbidden)
		return
	}
	puts, err := readPuts[cache.Put](d, r)
	if err != nil {
		refuseCall(w, err)
		return
	}
	d.putAndAnswer(w, r, puts)
}

// readPuts reads the body of a write in Prebid Cache's protocol.
func readPuts[P any](d *Deps, r *http.Request) ([]P, error) {
	body, err := d.readBody(r)
	if err != nil {
		return nil, err
	}
	var call struct {
		Puts []P `json:"puts"`
	}
	if err := jsonx.Unmarshal(body, &call); err != nil {
		return nil, err
	}
	return call.Puts, d.Cache.CheckCount(len(call.Puts))
}

// putAndAnswer stores a client's puts and answers as a Prebid Cache does.
func (d *Deps) putAndAnswer(w http.ResponseWriter, r *http.Request, puts []cache.Put) {
	if err := d.Cache.Check(puts); err != nil {
		refuseCall(w, err)
		return
	}
	ids, err := d.Cache.Put(r.Context(), puts)
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	answer := cache.Answer{Responses: make([]cache.Stored, len(ids))}
	for i, id := range ids {
		answer.Responses[i].UUID = id
	}
	d.sendJSON(w, r, answer)
}
