package endpoints

import (
	"io"
	"net/http"
)

// status serves GET /status, which load balancers poll.
func (d *Deps) status(w http.ResponseWriter, _ *http.Request) {
	if d.Config.StatusResponse == "" {
		w.WriteHeader(http.StatusNoContent)
		return
	}
	_, _ = io.WriteString(w, d.Config.StatusResponse) // it fails only if the client has gone
}
