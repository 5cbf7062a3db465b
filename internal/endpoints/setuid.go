package endpoints

import (
	"errors"
	"net/http"

	"github.com/bidgate/bidgate/internal/analytics"
	"github.com/bidgate/bidgate/internal/metrics"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/usersync"
)

var (
	setUIDRequests = metrics.NewCounter("setuid_requests",
		"Calls of /setuid, by outcome.", "status")
	syncerSets = metrics.NewCounter("syncer_sets",
		"Ids that /setuid stored (ok) or cleared, by cookie key.", "syncer", "status")
)

// A setUIDOutcome is how a call of /setuid was answered.
type setUIDOutcome struct {
	status int
	label  string
}

// setUID serves GET /setuid, where a bidder's sync ends with its id for the user.
func (d *Deps) setUID(w http.ResponseWriter, r *http.Request) {
	setUIDRequests.WithLabelValues(d.answerSetUID(w, r).label).Inc()
}

func (d *Deps) answerSetUID(w http.ResponseWriter, r *http.Request) setUIDOutcome {
	cookie := d.Syncers.ReadCookie(r.Header)
	if cookie.OptedOut() {
		http.Error(w, "User has opted out", http.StatusUnauthorized)
		return setUIDOutcome{http.StatusUnauthorized, "opt_out"}
	}
	req, err := d.Syncers.ParseSetRequest(r.URL.Query())
	if err != nil {
		return refuseUID(w, err)
	}
	clearing := req.UID == ""
	acct, err := d.Accounts.Lookup(r.Context(), req.Signals.Publisher)
	if err != nil && clearing { // a user can always have an id removed
		return d.storeUID(w, req, &cookie)
	}
	if err != nil {
		return refuseUID(w, err)
	}
	judge, err := d.judge(r, acct, req.Signals)
	if err != nil {
		return refuseUID(w, err)
	}

	var outcome setUIDOutcome
	if clearing {
		outcome = d.storeUID(w, req, &cookie)
	} else if verdict := judge.Decide(privacy.SyncUser, req.Syncer.Component()); verdict.Allowed {
		outcome = d.storeUID(w, req, &cookie)
	} else {
		outcome = denyUID(w, verdict)
	}
	report := analytics.SetUID{Status: outcome.status, Bidder: req.Syncer.Code, Success: outcome.label == "ok"}
	if report.Success {
		report.UID = req.UID
	}
	d.Analytics.SetUID(judge, acct.ID, report)
	return outcome
}

func (d *Deps) storeUID(w http.ResponseWriter, req *usersync.SetRequest, cookie *usersync.Cookie) setUIDOutcome {
	updated, err := d.Syncers.WithUID(cookie, req.Syncer.Key, req.UID)
	if errors.Is(err, usersync.ErrNoRoom) {
		http.Error(w, "Warning: "+err.Error()+", cookie not updated", http.StatusOK)
		return setUIDOutcome{http.StatusOK, "cookie_full"}
	}
	if err != nil {
		return refuseUID(w, err)
	}
	if updated != nil {
		http.SetCookie(w, updated)
	}
	if req.Pixel {
		sendPixel(w)
	} else {
		w.Header().Set("Content-Type", "text/html")
	}
	if req.UID == "" {
		syncerSets.WithLabelValues(req.Syncer.Key, "cleared").Inc()
	} else {
		syncerSets.WithLabelValues(req.Syncer.Key, "ok").Inc()
	}
	return setUIDOutcome{http.StatusOK, "ok"}
}

func denyUID(w http.ResponseWriter, verdict privacy.Verdict) setUIDOutcome {
	outcome := setUIDOutcome{http.StatusUnavailableForLegalReasons, "privacy_blocked"}
	if verdict.HostDenied() {
		outcome.label = "gdpr_blocked_host_cookie"
	}
	http.Error(w, "The id is not stored: "+verdict.Why(), outcome.status)
	return outcome
}

func refuseUID(w http.ResponseWriter, err error) setUIDOutcome {
	status, label := syncRefusal(err)
	if errors.Is(err, usersync.ErrNoSyncer) {
		label = "syncer_unknown"
	}
	http.Error(w, err.Error(), status)
	return setUIDOutcome{status, label}
}
