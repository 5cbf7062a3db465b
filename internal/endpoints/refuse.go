package endpoints

import (
	"errors"
	"net/http"

	"github.com/bidgate/bidgate/internal/account"
	"github.com/bidgate/bidgate/internal/exchange"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/stored"
)

// One fault has a different status on each group of routes, as it has in Prebid Server.

// refuseAuction counts and answers an order that cannot be auctioned, and returns the status.
func refuseAuction(w http.ResponseWriter, order *exchange.Order, err error) int {
	status, outcome := http.StatusBadRequest, outcomeBadInput
	switch code := notice.CodeOf(err); {
	case code == notice.BlockedApp, errors.Is(err, account.ErrDisabled):
		status, outcome = http.StatusServiceUnavailable, outcomeBlocked
	case errors.Is(err, account.ErrUnavailable), errors.Is(err, stored.ErrUnavailable):
		status, outcome = http.StatusServiceUnavailable, outcomeError
	case errors.Is(err, account.ErrBroken):
		status, outcome = http.StatusInternalServerError, outcomeBrokenAccount
	case code == notice.FailedToMarshal:
		status, outcome = http.StatusInternalServerError, outcomeError
	case errors.Is(err, errQueuedTooLong):
		status, outcome = http.StatusRequestTimeout, outcomeQueueTimeout
	}
	countRequest(order, outcome)
	http.Error(w, "Invalid request: "+err.Error(), status)
	return status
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

// refuseCall answers a call of /event, /vtrack or /cache that is at fault, or whose account is.
func refuseCall(w http.ResponseWriter, err error) {
	status := http.StatusBadRequest
	switch {
	case errors.Is(err, account.ErrDisabled), errors.Is(err, account.ErrUnavailable):
		status = http.StatusServiceUnavailable
	case errors.Is(err, account.ErrBroken):
		status = http.StatusInternalServerError
	}
	http.Error(w, "Invalid request: "+err.Error(), status)
}
