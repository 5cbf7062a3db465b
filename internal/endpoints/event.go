package endpoints

import (
	"context"
	"net/http"
	"time"

	"github.com/bidgate/bidgate/internal/analytics"
	"github.com/bidgate/bidgate/internal/events"
	"github.com/bidgate/bidgate/internal/usersync"
)

// event serves GET /event, which reports a win or an impression to analytics.
func (d *Deps) event(w http.ResponseWriter, r *http.Request) {
	query := r.URL.Query()
	e, err := events.Parse(query)
	if err != nil {
		refuseCall(w, err)
		return
	}
	if e.Account == "" {
		http.Error(w, "Invalid request: parameter 'a', the account, is required", http.StatusUnauthorized)
		return
	}
	if e.Silent {
		w.WriteHeader(http.StatusNoContent)
		return
	}
	signals, err := usersync.ParseSignals(query)
	if err != nil {
		refuseCall(w, err)
		return
	}
	signals.Publisher, signals.Channel = e.Account, e.Channel
	signals.Country, signals.Region = e.Country, e.Region
	if e.GPC {
		signals.GPC = "1"
	}

	ctx := r.Context()
	if ms := d.Config.Event.TimeoutMS; ms > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, time.Duration(ms)*time.Millisecond)
		defer cancel()
	}
	acct, err := d.Accounts.Lookup(ctx, e.Account)
	if err != nil {
		refuseCall(w, err)
		return
	}
	if !acct.Config.Events.Enabled {
		http.Error(w, "The account doesn't support events: events.enabled is not set", http.StatusUnauthorized)
		return
	}
	judge, err := d.judge(r, acct, signals)
	if err != nil {
		refuseCall(w, err)
		return
	}

	if e.Pixel {
		sendPixel(w)
	} else {
		w.WriteHeader(http.StatusNoContent)
	}
	if bidder := d.Bidders.Lookup(e.Bidder); bidder != nil {
		e.Bidder = bidder.Code
	}
	d.Analytics.Event(judge, acct.ID, analytics.Event{
		Type: e.Type, VType: e.VASTType, BidID: e.BidID, Bidder: e.Bidder, Integration: e.Integration, Timestamp: e.Timestamp,
	})
}
