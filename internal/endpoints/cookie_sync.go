package endpoints

import (
	"net/http"

	"github.com/bidgate/bidgate/internal/analytics"
	"github.com/bidgate/bidgate/internal/metrics"
	"github.com/bidgate/bidgate/internal/usersync"
)

var (
	cookieSyncRequests = metrics.NewCounter("cookie_sync_requests",
		"Calls of /cookie_sync, by outcome.", "status")
	syncerRequests = metrics.NewCounter("syncer_requests",
		"Bidders that /cookie_sync weighed, by cookie key and outcome.", "syncer", "status")

	syncerStatuses = map[usersync.Outcome]string{
		usersync.Offered:       "ok",
		usersync.Denied:        "privacy_blocked",
		usersync.AlreadySynced: "already_synced",
		usersync.Filtered:      "rejected_by_filter",
	}
)

type syncResponse struct {
	Status  string        `json:"status"`
	Offers  []syncOffer   `json:"bidder_status"`
	LeftOut []syncLeftOut `json:"debug,omitempty"`
}

type syncOffer struct {
	Bidder   string  `json:"bidder"`
	NoCookie bool    `json:"no_cookie"`
	UserSync syncURL `json:"usersync"`
}

type syncURL struct {
	URL  string `json:"url"`
	Type string `json:"type"`
}

type syncLeftOut struct {
	Bidder string `json:"bidder"`
	Error  string `json:"error"`
	Reason string `json:"reason,omitempty"` // of a denial, as in metrics and traces
}

// cookieSync serves POST /cookie_sync: the syncs that the browser should run.
func (d *Deps) cookieSync(w http.ResponseWriter, r *http.Request) {
	outcome, err := d.offerSyncs(w, r)
	if err != nil {
		var status int
		status, outcome = syncRefusal(err)
		http.Error(w, err.Error(), status)
	}
	cookieSyncRequests.WithLabelValues(outcome).Inc()
}

// offerSyncs answers the call and returns its outcome, unless it returns an error.
func (d *Deps) offerSyncs(w http.ResponseWriter, r *http.Request) (outcome string, err error) {
	body, err := d.readBody(r)
	if err != nil {
		return "", err
	}
	req, err := usersync.ParseSyncRequest(body)
	if err != nil {
		return "", err
	}
	acct, err := d.Accounts.Lookup(r.Context(), req.Signals.Publisher)
	if err != nil {
		return "", err
	}
	cookie := d.Syncers.ReadCookie(r.Header)
	if cookie.OptedOut() {
		http.Error(w, "User has opted out", http.StatusUnauthorized)
		return "opt_out", nil
	}
	judge, err := d.judge(r, acct, req.Signals)
	if err != nil {
		return "", err
	}

	choices := d.Syncers.Choose(req, &acct.Config.CookieSync, &cookie, judge)
	response := newSyncResponse(choices, cookie.HasIDs(), req.Debug)
	d.sendJSON(w, r, response)

	outcome = "ok"
	report := analytics.CookieSync{Status: response.Status}
	for _, choice := range choices {
		if status, counted := syncerStatuses[choice.Outcome]; counted {
			syncerRequests.WithLabelValues(choice.Key, status).Inc()
		}
		if choice.Outcome == usersync.Offered {
			report.Bidders = append(report.Bidders, choice.Bidder)
		} else if choice.Verdict.HostDenied() {
			outcome = "gdpr_blocked_host_cookie"
		}
	}
	d.Analytics.CookieSync(judge, acct.ID, report)
	return outcome, nil
}

func newSyncResponse(choices []usersync.Choice, hasIDs, debug bool) syncResponse {
	response := syncResponse{Status: "no_cookie", Offers: []syncOffer{}}
	if hasIDs {
		response.Status = "ok"
	}
	for _, c := range choices {
		switch {
		case c.Outcome == usersync.Offered:
			response.Offers = append(response.Offers, syncOffer{c.Bidder, true, syncURL{c.URL, c.Type}})
		case debug && c.Outcome == usersync.Denied:
			response.LeftOut = append(response.LeftOut, syncLeftOut{c.Bidder, c.Why(), c.Verdict.Reason.String()})
		case debug:
			response.LeftOut = append(response.LeftOut, syncLeftOut{Bidder: c.Bidder, Error: c.Why()})
		}
	}
	return response
}
