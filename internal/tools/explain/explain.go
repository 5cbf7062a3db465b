// Package explain says what the server would do with a request, and why. It
// runs the server's own intake, privacy engine and bidder files, and stops
// before the first call.
package explain

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/account"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/stored"
	"github.com/bidgate/bidgate/internal/tools/dryrun"
)

// An Input is a request to explain.
type Input struct {
	// Text is the body of an auction or of /cookie_sync, or a URL of
	// /openrtb2/amp or /setuid, whole or from its path on.
	Text   []byte
	Name   string      // of Text in errors; "request" if empty
	Header http.Header // the client's, such as Sec-GPC and Cookie; may be nil

	// Account, unless nil, stands in for the stored account. It is JSON unless
	// AccountName ends in .yaml or .yml.
	Account     []byte
	AccountName string // "account.json" if empty
}

// Explain reports on an input. It calls nobody, counts nothing and changes
// nothing, even if the state is a running server's.
//
// The error is config.Problems, with lines, if the input is not JSON or the
// trial account is broken. Any other says why the server would refuse the request.
func Explain(ctx context.Context, state *dryrun.State, in Input) (*Report, error) {
	e := &explainer{State: state, report: &Report{Activities: []string{}, Components: []Component{}, Warnings: []Warning{}}}
	if err := e.read(in); err != nil {
		return nil, err
	}
	if err := e.compileTrial(in); err != nil {
		return nil, err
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

// read finds out which route the input is for.
func (e *explainer) read(in Input) error {
	name := cmp.Or(in.Name, "request")
	text, err := config.DecodeText(in.Text)
	if err != nil {
		return config.Problems{{File: name, Message: err.Error()}}
	}
	e.request = &http.Request{Method: http.MethodPost, URL: new(url.URL), Header: in.Header}
	if trimmed := string(bytes.TrimSpace(text)); IsURL(trimmed) {
		return e.readURL(name, trimmed)
	}
	if err := config.CheckJSON(name, text); err != nil {
		return err
	}
	if e.body, e.report.Kind = text, Auction; isSyncBody(text) {
		e.report.Kind = CookieSync
	}
	if limit := e.Config.MaxRequestSize; limit > 0 && len(text) > limit {
		e.warn(self, ortb.OverLimit("as it is written, the body's size in bytes", "max_request_size", limit).Error())
	}
	return nil
}

// IsURL reports whether text is meant as a URL, and not as a body or a file's name.
func IsURL(text string) bool {
	path, _, hasQuery := strings.Cut(text, "?")
	return strings.HasPrefix(text, "http://") || strings.HasPrefix(text, "https://") ||
		strings.HasPrefix(text, "/") && (hasQuery || kindOfPath(path) != "")
}

func kindOfPath(path string) Kind {
	switch {
	case strings.HasSuffix(path, "/openrtb2/amp"):
		return AMP
	case strings.HasSuffix(path, "/setuid"):
		return SetUID
	}
	return ""
}

func (e *explainer) readURL(name, text string) error {
	u, err := url.Parse(text)
	if fault, ok := errors.AsType[*url.Error](err); ok {
		return config.Problems{{File: name, Message: "not a valid URL: " + fault.Err.Error()}}
	}
	if e.report.Kind = kindOfPath(u.Path); e.report.Kind == "" {
		return config.Problems{{File: name, Message: "want a URL of /openrtb2/amp or /setuid; for an auction or /cookie_sync, give the body"}}
	}
	e.request.Method, e.request.URL = http.MethodGet, u
	return nil
}

// isSyncBody tells the bodies apart by their keys, of which they share none.
func isSyncBody(body []byte) bool {
	has := func(key string) bool { return jsonx.Get(body, key) != nil }
	return !has("imp") && slices.ContainsFunc([]string{
		"bidders", "account", "coopSync", "limit", "filterSettings", "gdpr", "gdpr_consent", "us_privacy", "gpp", "gpp_sid",
	}, has)
}

func (e *explainer) compileTrial(in Input) error {
	if in.Account == nil {
		return nil
	}
	trial, warnings, err := e.Trial(cmp.Or(in.AccountName, "account.json"), in.Account)
	if err != nil {
		return err
	}
	for _, w := range warnings {
		e.warn("account", w.String())
	}
	if e.trial = trial; trial.Config.Disabled {
		return refusal(account.ErrDisabled)
	}
	return nil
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
