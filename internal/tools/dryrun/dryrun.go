// Package dryrun is what the policy tools share: the server's own compiled
// parts, in a form that calls nobody, counts nothing and changes nothing.
package dryrun

import (
	"context"
	"net/http"
	"net/url"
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
