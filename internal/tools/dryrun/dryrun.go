// Package dryrun is what the policy tools share: the server's own compiled
// parts, in a form that calls nobody, counts nothing and changes nothing.
package dryrun

import (
	"context"
	"net/http"
	"net/url"
	"strconv"
	"time"

	"github.com/bidgate/bidgate/internal/account"
	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/exchange"
	"github.com/bidgate/bidgate/internal/intake"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/privacy/gvl"
	"github.com/bidgate/bidgate/internal/stored"
	"github.com/bidgate/bidgate/internal/usersync"
)

// A State is a view of a server's state, loaded or running. It is read-only and
// safe for concurrent use.
type State struct {
	Config    *config.Host
	Bidders   *adapters.Catalog
	Syncers   *usersync.Syncers
	Lists     *gvl.Store
	Privacy   *privacy.Engine
	Analytics []privacy.Component
	Compiler  *account.Compiler // judge only with accounts from Trial, which count nothing

	// These are the offline views.
	Stores   *stored.Stores
	Accounts *account.Registry
	Intake   *intake.Intake
	Exchange *exchange.Exchange
}

// Trial compiles an account that need not be deployed. The data is JSON unless
// name ends in .yaml or .yml. The error is config.Problems.
func (s *State) Trial(name string, data []byte) (*account.Account, config.Problems, error) {
	acct, warnings, err := s.Compiler.Compile(name, data)
	if err != nil {
		return nil, warnings, err
	}
	return acct.Offline(), warnings, nil
}

// Accept has intake take the body of an auction. Header and trial may be nil.
func (s *State) Accept(ctx context.Context, body []byte, header http.Header, trial *account.Account) (*exchange.Order, error) {
	r := &http.Request{Method: http.MethodPost, URL: &url.URL{Path: "/openrtb2/auction"}, Header: header}
	return s.Intake.Accept(ctx, intake.Submission{HTTP: r, Body: body, Start: time.Now(), Trial: trial})
}

// ActivitiesOf lists what the server asks about a type of component, in the order of [privacy.Activities].
func ActivitiesOf(t privacy.ComponentType) []privacy.Activity {
	switch t {
	case privacy.Bidder:
		return bidderActivities
	case privacy.Analytics:
		return analyticsActivities
	default:
		return moduleActivities
	}
}

var (
	transmits           = []privacy.Activity{privacy.TransmitUFPD, privacy.TransmitEIDs, privacy.TransmitPreciseGeo, privacy.TransmitTID}
	bidderActivities    = append([]privacy.Activity{privacy.SyncUser, privacy.FetchBids}, transmits...)
	analyticsActivities = append([]privacy.Activity{privacy.ReportAnalytics}, transmits...)
	moduleActivities    = append([]privacy.Activity{privacy.EnrichUFPD}, transmits...)
)

// An Access says in a word how much of an activity a component gets.
type Access string

// The degrees of access.
const (
	Allow   Access = "allow"
	Partial Access = "partial" // user data without an app's device ids, or the extended ids of some sources
	Deny    Access = "deny"
)

// AccessOf sums up the verdict on an activity.
func AccessOf(a privacy.Activity, v privacy.Verdict) Access {
	switch {
	case v.Allowed && v.Remove == 0:
		return Allow
	case v.Allowed, a == privacy.TransmitEIDs && v.Remove != privacy.EIDs:
		return Partial
	default:
		return Deny
	}
}

// NearestBidder returns `; did you mean "CODE"?` for a code that is near a
// bidder's or one of the others, and else "".
func (s *State) NearestBidder(code string, others ...string) string {
	for _, b := range s.Bidders.All() {
		others = append(others, b.Code)
	}
	return DidYouMean(code, others)
}

// DidYouMean returns `; did you mean "WORD"?` if a known word is near, and else "".
func DidYouMean(word string, known []string) string {
	if near := config.Nearest(word, known); near != "" {
		return "; did you mean " + strconv.Quote(near) + "?"
	}
	return ""
}
