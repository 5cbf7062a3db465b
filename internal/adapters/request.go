package adapters

import (
	"encoding/json"
	"errors"
	"math"
	"net/http"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/outbound"
	"github.com/bidgate/bidgate/internal/privacy"
)

// An Env is what the bidders of one auction share. The zero value is ready, for one goroutine.
type Env struct {
	Memo       *jsonx.Memo // may be nil
	Rates      Rates       // may be nil
	EntryPoint string      // auction or amp
	GPC        bool        // the client sent Sec-GPC: 1
	Channel    *ortb.Channel
	// Buffer is where bodies are appended, so each Call.Body points into it.
	Buffer []byte

	headers     []outbound.Header
	conversions conversions
}

// Rates converts between currencies.
type Rates interface {
	// Rate returns what one unit of from is worth in to.
	Rate(from, to string) (float64, error)
}

// A Request is the scrubbed request on its way to one bidder. The struct and the
// items of Imp may be changed in place. All that they point to is shared with
// other bidders, and must be copied first: see [Own].
type Request struct {
	openrtb2.BidRequest

	Bidder *Bidder
	Env    *Env
	// Removed is what the scrub denies this bidder. A hook needs it to move data from one group of fields to another.
	Removed privacy.Fields
	// State is the hook's own, from one of its steps to the next. A split copies it to each part.
	State any

	params   []impParams // by the index of Imp; nil if the bidder reads none
	whole    *Request    // the request that this one was split from, or nil
	stored   bool        // nothing was sent: the answer is a stored response
	at       cursor
	response *Response
	answered http.Header // the answer's headers, if the call asked for them
	report   *report
}

// impParams keeps an imp's params, which outlive edits of its ext.
type impParams struct {
	id  string
	raw json.RawMessage
}

// A cursor is the imp or the bid that an edit is working on, if any.
type cursor struct {
	imp     *openrtb2.Imp
	params  json.RawMessage
	bid     *ortb.Bid
	seatBid *SeatBid
}

// A report collects the errors and warnings of one step.
type report struct {
	errs     []error
	warnings []notice.Warning
}

// ErrSkip is what a hook returns to leave out the imp, the call or the bid without an error.
var ErrSkip = errors.New("skipped")

// fail reports that err cost us what subject names, if anything less than the call.
func (rep *report) fail(code notice.Code, subject string, err error) {
	if errors.Is(err, ErrSkip) {
		return
	}
	if own := notice.CodeOf(err); own != notice.UnknownError {
		code = own
	}
	rep.errs = append(rep.errs, &notice.Error{Code: code, Message: subject + err.Error()})
}

// Warnf adds a warning to the auction's response. It is for the steps that make calls.
func (r *Request) Warnf(format string, args ...any) {
	r.report.warnings = append(r.report.warnings, notice.Warnf(notice.UnknownWarning, format, args...))
}

// Convert returns an amount in another currency.
func (r *Request) Convert(amount float64, from, to string) (float64, error) {
	if r.Env.Rates != nil {
		if rate, err := r.Env.Rates.Rate(from, to); err == nil && !math.IsInf(amount*rate, 0) {
			return amount * rate, nil
		}
	}
	return 0, notice.Errorf(notice.NoConversionRate, "there is no rate from %q to %q", from, to)
}

// Params returns an imp's params as the publisher wrote them, whatever has become of its ext.
func (r *Request) Params(imp *openrtb2.Imp) json.RawMessage {
	if imp == r.at.imp {
		return r.at.params
	}
	for i := range r.params {
		if r.params[i].id == imp.ID {
			return r.params[i].raw
		}
	}
	if r.whole != nil {
		return r.whole.Params(imp)
	}
	return jsonx.Get(imp.Ext, "bidder")
}

// keepParams notes the params of each imp. It follows any step that may have changed Imp.
func (r *Request) keepParams() {
	if !r.Bidder.program.readsParams {
		return
	}
	old, kept := r.params, make([]impParams, len(r.Imp))
	for i := range r.Imp {
		imp := &r.Imp[i]
		switch {
		case i < len(old) && old[i].id == imp.ID:
			kept[i] = old[i]
		case len(old) == len(kept) && !slices.ContainsFunc(old, func(p impParams) bool { return p.id == imp.ID }):
			kept[i] = impParams{imp.ID, old[i].raw} // it was renamed where it stood
		default:
			kept[i] = impParams{imp.ID, r.Params(imp)}
		}
	}
	r.params = kept
}

func (r *Request) moveTo(imp int) {
	r.at.imp = &r.Imp[imp]
	if r.params != nil {
		r.at.params = r.params[imp].raw
	}
}

// eachImp runs step at each imp, and leaves out those at which it fails.
func (r *Request) eachImp(step func(*Request) error) {
	kept := 0
	for i := range r.Imp {
		r.moveTo(i)
		if err := step(r); err != nil {
			r.report.fail(notice.BadInput, "imp "+string(jsonx.Quote(r.Imp[i].ID))+": ", err)
			continue
		}
		if kept != i {
			r.Imp[kept] = r.Imp[i]
		}
		if r.params != nil {
			r.params[kept] = impParams{r.Imp[kept].ID, r.params[i].raw}
		}
		kept++
	}
	r.at, r.Imp = cursor{}, r.Imp[:kept]
	if r.params != nil {
		r.params = r.params[:kept]
	}
}
