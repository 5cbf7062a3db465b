package endpoints

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/bidgate/bidgate/internal/cache"
	"github.com/bidgate/bidgate/internal/events"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/usersync"
)

// A trackedPut is VAST from an auction in the browser, and the bid that it came with.
type trackedPut struct {
	cache.Put
	BidID     string `json:"bidid"`
	Bidder    string `json:"bidder"`
	Timestamp int64  `json:"timestamp"`
}

// vtrack serves POST /vtrack, which adds an impression tracker to VAST and caches it.
func (d *Deps) vtrack(w http.ResponseWriter, r *http.Request) {
	ctx, cancel := context.WithTimeout(r.Context(), time.Duration(d.Config.VTrack.TimeoutMS)*time.Millisecond)
	defer cancel()
	r = r.WithContext(ctx)
	puts, err := d.trackedPuts(r)
	if err != nil {
		refuseCall(w, err)
		return
	}
	d.putAndAnswer(w, r, puts)
}

// trackedPuts reads the call's entries, and adds a tracker to each whose bidder allows one.
func (d *Deps) trackedPuts(r *http.Request) ([]cache.Put, error) {
	query := r.URL.Query()
	tracker := events.Tracker{ExternalURL: d.Config.ExternalURL, Account: query.Get("a"), Integration: query.Get("int")}
	if tracker.Account == "" {
		return nil, errors.New("parameter 'a', the account, is required")
	}
	if err := events.CheckIntegration(tracker.Integration); err != nil {
		return nil, err
	}
	given, err := readPuts[trackedPut](d, r)
	if err != nil {
		return nil, err
	}
	if err := d.passSignals(r, &tracker); err != nil {
		return nil, err
	}

	puts := make([]cache.Put, len(given))
	for i, put := range given {
		if put.BidID == "" {
			return nil, fmt.Errorf("puts[%d].bidid is required", i)
		}
		if put.Bidder == "" {
			return nil, fmt.Errorf("puts[%d].bidder is required", i)
		}
		puts[i] = put.Put
		if doc, isText := jsonx.String(put.Value); isText && d.mayTrack(put.Bidder) {
			tracker.Timestamp = put.Timestamp
			doc, _ = tracker.TrackVAST(doc, put.BidID, put.Bidder)
			puts[i].Value = jsonx.Quote(doc)
		}
	}
	return puts, nil
}

// passSignals checks the tracker's account, and gives the tracker the call's
// privacy signals if it has any.
func (d *Deps) passSignals(r *http.Request, tracker *events.Tracker) error {
	acct, err := d.Accounts.Lookup(r.Context(), tracker.Account)
	if err != nil {
		return err
	}
	signals, err := usersync.ParseSignals(r.URL.Query())
	stated := signals.GDPR != privacy.Unset || signals.Consent != "" || signals.USPrivacy != "" || len(signals.GPPSID) > 0
	if err != nil || !stated {
		return err
	}
	signals.Publisher = tracker.Account
	judge, err := d.judge(r, acct, signals)
	if err == nil {
		tracker.Consent, tracker.Channel = judge.Consent(), signals.Channel
	}
	return err
}

func (d *Deps) mayTrack(code string) bool {
	if bidder := d.Bidders.Lookup(code); bidder != nil {
		return bidder.Enabled && bidder.ModifyingVASTAllowed
	}
	return d.Config.VTrack.AllowUnknownBidder
}
