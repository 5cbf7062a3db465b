// Package explain says what the server would do with a request, and why. It
// runs the server's own intake, privacy engine and bidder files, and stops
// before the first call.
package explain

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"slices"

	"github.com/bidgate/bidgate/internal/account"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/stored"
	"github.com/bidgate/bidgate/internal/tools/dryrun"
)

// Explain reports on an input. It calls nobody, counts nothing and changes
// nothing, even if the state is a running server's.
//
// The error is config.Problems, with lines, if the input is not JSON. Any other
// says why the server would refuse the request.
func Explain(ctx context.Context, state *dryrun.State, in Input) (*Report, error) {
	e := &explainer{State: state, trial: in.Trial, report: &Report{Activities: []string{}, Components: []Component{}, Warnings: []Warning{}}}
	if err := e.read(in); err != nil {
		return nil, err
	}
	if in.Trial != nil && in.Trial.Config.Disabled {
		return nil, refusal(account.ErrDisabled)
	}
	var err error
	switch e.report.Kind {
	case Auction, AMP:
		err = e.auction(ctx)
	case CookieSync:
		err = e.cookieSync(ctx)
	case SetUID:
		err = e.setUID(ctx)
	}
	if err != nil {
		return nil, refusal(err)
	}
	e.listActivities()
	return e.report, nil
}

// An explainer makes one report.
type explainer struct {
	*dryrun.State
	request *http.Request // its body is in body
	body    []byte
	trial   *account.Account
	judge   *privacy.Judge
	report  *Report
}

// refusal words an error of the server's for someone who has no log to look in.
func refusal(err error) error {
	hint := ""
	switch {
	case errors.Is(err, account.ErrUnavailable):
		return fmt.Errorf("%w (no database or service is asked: give the account's file to try it)", err)
	case errors.Is(err, stored.ErrUnavailable):
		return fmt.Errorf("%w (no database or service is asked: merge the stored data into the request)", err)
	case errors.Is(err, account.ErrBroken), errors.Is(err, stored.ErrBroken):
		hint = " (bidgate check names the fault)"
	}
	return fmt.Errorf("the server would refuse this request: %w%s", err, hint)
}

// self is the source of warnings about the explanation itself.
const self = "explain"

func (e *explainer) warn(source, message string) {
	if w := (Warning{source, message}); !slices.Contains(e.report.Warnings, w) {
		e.report.Warnings = append(e.report.Warnings, w)
	}
}

// open notes whose policy judges the request, and what it read.
func (e *explainer) open(id string, acct *account.Account, judge *privacy.Judge) {
	source := Defaults
	if e.trial != nil {
		source = Trial
	} else if acct.Known {
		source = Stored
	}
	given, read := judge.Signals(), judge.Consent()
	e.judge, e.report.Account, e.report.BasicEnforcement = judge, Account{id, source}, read.BasicFallback
	e.report.Signals = Signals{Consent: read, Channel: given.Channel, Country: given.Country, Region: given.Region}
}

// row asks the judge about each of a component's activities.
func (e *explainer) row(who privacy.Component, activities ...privacy.Activity) Component {
	c := Component{Name: who.Name, Type: who.Type.String(), AliasOf: who.AliasOf, Hook: who.Label, Cells: []Cell{}}
	for _, a := range activities {
		d := e.judge.Explain(a, who)
		c.Cells = append(c.Cells, Cell{
			Activity: d.Activity, Access: dryrun.AccessOf(a, e.judge.Decide(a, who)),
			Reason: d.Reason, Why: d.Why, Removed: d.Removed, Rules: d.Rules, VendorID: d.VendorID,
		})
	}
	return c
}

func (e *explainer) add(c Component) { e.report.Components = append(e.report.Components, c) }

func (e *explainer) allows(a privacy.Activity, who privacy.Component) bool {
	return e.judge.Decide(a, who).Allowed
}

func (e *explainer) addAnalytics(activities ...privacy.Activity) {
	for _, who := range e.Analytics {
		c := e.row(who, activities...)
		if c.Outcome = "gets no record"; e.allows(privacy.ReportAnalytics, who) {
			c.Outcome = "gets a record"
		}
		e.add(c)
	}
}

func (e *explainer) listActivities() {
	for _, a := range privacy.Activities {
		if slices.ContainsFunc(e.report.Components, func(c Component) bool { return c.Cell(a.String()) != nil }) {
			e.report.Activities = append(e.report.Activities, a.String())
		}
	}
}
