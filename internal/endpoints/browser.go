package endpoints

import (
	"encoding/json"
	"errors"
	"net/http"

	"github.com/bidgate/bidgate/internal/account"
	"github.com/bidgate/bidgate/internal/privacy"
)

// pixel is a transparent PNG of one by one.
const pixel = "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x00\x01\x00\x00\x00\x01\x08\x06\x00\x00\x00\x1f\x15\xc4\x89" +
	"\x00\x00\x00\x0bIDATx\xdac`\x00\x02\x00\x00\x05\x00\x01\xe9\xfa\xdc\xd8\x00\x00\x00\x00IEND\xaeB`\x82"

// judge returns the judge of a browser's call: its signals, with what the
// headers and the address add, under the account's policy.
func (d *Deps) judge(r *http.Request, acct *account.Account, signals privacy.Signals) (*privacy.Judge, error) {
	// These routes have no place for warnings. A sync's debug output and the
	// privacy metrics show an unreadable string.
	judge, _, err := acct.Privacy.Read(d.Intake.BrowserSignals(r, signals))
	return judge, err
}

// syncRefusal returns the HTTP status and the metric's status for an error of
// /cookie_sync or /setuid.
func syncRefusal(err error) (status int, label string) {
	switch {
	case errors.Is(err, account.ErrDisabled):
		return http.StatusBadRequest, "acct_blocked"
	case errors.Is(err, account.ErrRequired):
		return http.StatusBadRequest, "acct_invalid"
	case errors.Is(err, account.ErrBroken):
		return http.StatusBadRequest, "acct_config_malformed"
	case errors.Is(err, account.ErrUnavailable):
		return http.StatusServiceUnavailable, "acct_unavailable"
	}
	return http.StatusBadRequest, "bad_request"
}

// turnAway answers a call of /event, /vtrack or /cache that is at fault, or whose account is.
func turnAway(w http.ResponseWriter, err error) {
	status := http.StatusBadRequest
	switch {
	case errors.Is(err, account.ErrDisabled), errors.Is(err, account.ErrUnavailable):
		status = http.StatusServiceUnavailable
	case errors.Is(err, account.ErrBroken):
		status = http.StatusInternalServerError
	}
	http.Error(w, "Invalid request: "+err.Error(), status)
}

// sendJSON answers 200 with v. An error in sending means that the client has gone.
func sendJSON(w http.ResponseWriter, v any) {
	w.Header().Set("Content-Type", "application/json; charset=utf-8")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(v)
}

func sendPixel(w http.ResponseWriter) {
	w.Header().Set("Content-Type", "image/png")
	_, _ = w.Write([]byte(pixel))
}
