package explain

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/amp"
	"github.com/bidgate/bidgate/internal/exchange"
	"github.com/bidgate/bidgate/internal/intake"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/tools/dryrun"
)

func (e *explainer) auction(ctx context.Context) error {
	s := intake.Submission{HTTP: e.request, Body: e.body, Start: time.Now(), Trial: e.trial}
	endpoint := modules.Auction
	if e.report.Kind == AMP {
		if err := e.readAMP(ctx, &s); err != nil {
			return err
		}
		s.AMP, endpoint = true, modules.AMP
	}
	order, err := e.Intake.Accept(ctx, s)
	if err != nil {
		return err
	}
	invitations, ext, err := e.Exchange.Preview(ctx, order)
	if err != nil {
		return err
	}
	e.open(order.AccountID, order.Account, order.Judge)
	for _, invitation := range invitations {
		if err := e.addBidder(invitation); err != nil {
			return err
		}
	}
	e.addAnalytics(dryrun.ActivitiesOf(privacy.Analytics)...)
	e.addModules(order.Account.Modules.Members(endpoint))
	e.addMessages(&ext)
	if floors := order.Account.Config.PriceFloors; e.Config.PriceFloors.Enabled && floors.Enabled && floors.Fetch.Enabled {
		e.warn(self, "the account's floors are not fetched, so a real call may carry other floors")
	}
	return nil
}

func (e *explainer) readAMP(ctx context.Context, s *intake.Submission) error {
	params, err := amp.ParseParams(e.request.URL.Query())
	if err != nil {
		return err
	}
	stored, err := e.Stores.AMPRequest(ctx, params.TagID)
	if err != nil {
		return err
	}
	s.Body, s.Warnings, err = params.Apply(stored, e.Config)
	return err
}

func (e *explainer) addBidder(invitation exchange.Invitation) error {
	c := e.row(invitation.Who, dryrun.ActivitiesOf(privacy.Bidder)...)
	for _, call := range invitation.Calls {
		c.Calls = append(c.Calls, describeCall(call))
	}
	switch n := len(c.Calls); n {
	case 0:
		c.Outcome = "not called"
	case 1:
		c.Outcome = "called"
	default:
		c.Outcome = fmt.Sprintf("called %d times", n)
	}
	if invitation.After != nil {
		var errBefore, errAfter error
		c.Before, errBefore = jsonx.Marshal(invitation.Before)
		c.After, errAfter = jsonx.Marshal(invitation.After)
		if err := errors.Join(errBefore, errAfter); err != nil {
			return err
		}
		c.Changes = appendChanges(nil, "", c.Before, c.After)
	}
	e.add(c)
	return nil
}

func describeCall(call *adapters.Call) Call {
	c := Call{Method: cmp.Or(call.Method, http.MethodPost), URL: call.URL, Body: string(call.Body), Headers: []Header{}}
	for _, h := range call.Headers {
		if strings.EqualFold(h.Name, "Authorization") {
			h.Value = "(hidden)" // it is the host's secret, and reports get pasted into tickets
		}
		c.Headers = append(c.Headers, Header(h))
	}
	if call.Gzip && len(call.Body) > 0 {
		c.Headers = append(c.Headers, Header{"Content-Encoding", "gzip"})
	}
	return c
}

func (e *explainer) addModules(members []modules.Member) {
	for _, m := range members {
		c := e.row(m.Who, dryrun.ActivitiesOf(m.Who.Type)...)
		if c.Outcome = "runs"; m.AddsUserData && !e.allows(privacy.EnrichUFPD, m.Who) {
			c.Outcome = "does not run"
		} else if !m.SelfContained {
			e.warn(self, "module "+m.Who.Name+" may call a service and was not run, so the requests lack its changes")
		}
		e.add(c)
	}
}

// addMessages copies what the response would warn of, but for blocked bidders, which the cells explain.
func (e *explainer) addMessages(ext *exchange.ResponseExt) {
	for _, source := range slices.Sorted(maps.Keys(ext.Errors)) {
		for _, fault := range ext.Errors[source] {
			e.warn(source, fault.Message)
		}
	}
	for _, source := range slices.Sorted(maps.Keys(ext.Warnings)) {
		for _, w := range ext.Warnings[source] {
			if w.Code != notice.BlockedByPrivacy {
				e.warn(source, w.Message)
			}
		}
	}
}
