package explain

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/account"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/usersync"
)

var errOptedOut = errors.New("the user has opted out")

// openSync reads a browser's signals under the account that they name.
func (e *explainer) openSync(ctx context.Context, signals privacy.Signals) (acct *account.Account, err error) {
	if acct = e.trial; acct == nil {
		if acct, err = e.Accounts.Lookup(ctx, signals.Publisher); err != nil {
			return nil, err
		}
	}
	judge, warnings, err := acct.Privacy.Read(e.Intake.BrowserSignals(e.request, signals))
	if err != nil {
		return nil, err
	}
	for _, w := range warnings {
		e.warn("general", w.Message)
	}
	e.open(signals.Publisher, acct, judge)
	return acct, nil
}

func (e *explainer) cookieSync(ctx context.Context) error {
	req, err := usersync.ParseSyncRequest(e.body)
	if err != nil {
		return err
	}
	acct, err := e.openSync(ctx, req.Signals)
	if err != nil {
		return err
	}
	cookie := e.Syncers.ReadCookie(e.request.Header)
	if cookie.OptedOut() {
		return errOptedOut
	}
	for _, choice := range e.Syncers.Choose(req, &acct.Config.CookieSync, &cookie, e.judge) {
		c := e.syncRow(choice.Bidder)
		switch choice.Outcome {
		case usersync.Offered:
			c.Outcome, c.SyncURL = "offered a sync ("+choice.Type+")", choice.URL
		case usersync.Denied:
			c.Outcome = "left out"
		default:
			c.Outcome = "left out: " + choice.Why()
		}
		e.add(c)
	}
	for _, code := range req.Bidders {
		if e.report.Bidder(code) == nil {
			c := e.syncRow(code)
			c.Outcome = "left out: the limit was reached"
			e.add(c)
			e.warn(self, "bidders are weighed in random order, so another call may leave out others for the limit")
		}
	}
	slices.SortFunc(e.report.Components, func(a, b Component) int {
		return strings.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name))
	})
	e.addAnalytics(privacy.ReportAnalytics)
	return nil
}

// syncRow has no cell for a bidder that cannot sync, as the server asks nothing about it.
func (e *explainer) syncRow(code string) Component {
	if syncer := e.Syncers.Lookup(code); syncer != nil {
		return e.row(syncer.Component(), privacy.SyncUser)
	}
	return e.row(privacy.Component{Type: privacy.Bidder, Name: code})
}

func (e *explainer) setUID(ctx context.Context) error {
	if cookie := e.Syncers.ReadCookie(e.request.Header); cookie.OptedOut() {
		return errOptedOut
	}
	req, err := e.Syncers.ParseSetRequest(e.request.URL.Query())
	if err != nil {
		return err
	}
	const cleared = "its id is cleared, which is always allowed"
	who := req.Syncer.Component()
	if _, err := e.openSync(ctx, req.Signals); err != nil {
		if req.UID != "" {
			return err
		}
		e.warn("general", err.Error())
		e.report.Account = Account{req.Signals.Publisher, Defaults}
		e.add(Component{Name: who.Name, Type: who.Type.String(), Outcome: cleared, Cells: []Cell{}})
		return nil
	}
	c := e.row(who, privacy.SyncUser)
	switch {
	case req.UID == "":
		c.Outcome = cleared
	case e.allows(privacy.SyncUser, who):
		c.Outcome = "its id is stored"
	default:
		c.Outcome = "its id is refused with status 451"
	}
	e.add(c)
	e.addAnalytics(privacy.ReportAnalytics, privacy.TransmitUFPD)
	return nil
}
