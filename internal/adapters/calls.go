package adapters

import (
	"errors"
	"net/http"
	"net/url"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/golang/glog"
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/outbound"
	"github.com/bidgate/bidgate/internal/privacy"
)

// A Call is one HTTP request to a bidder, and what is needed to read its answer.
type Call struct {
	outbound.Request

	sent   Request
	report report
	alone  [1]*Call // the list of calls, where this is the only one
}

// Calls turns a scrubbed request into the calls to make. It edits the items of
// the request's Imp, which must be this bidder's own, and nothing else. If the
// bidder takes one media type an imp, preferred says which.
func (b *Bidder) Calls(env *Env, req privacy.Scrubbed, preferred ortb.MediaType) (calls []*Call, errs []error, warnings []notice.Warning) {
	if !b.Enabled || req.Request() == nil {
		return nil, []error{notice.Errorf(notice.BidderDisabled, "bidder %q cannot be called", b.Code)}, nil
	}
	defer func() {
		if fault := recover(); fault != nil {
			calls, errs = nil, []error{b.panicked(fault)}
		}
	}()
	c := &Call{}
	r := &c.sent
	r.BidRequest, r.Bidder, r.Env, r.report = *req.Request(), b, env, &c.report
	r.Removed = req.Removed()
	if err := r.prepare(req.Component().Name, preferred); err != nil {
		r.report.fail(notice.BadInput, "", err)
	} else if groups := r.split(); groups != nil {
		calls = r.callsFor(groups)
	} else if c.build() {
		calls = append(c.alone[:0], c)
	}
	return calls, c.report.errs, c.report.warnings
}

// ErrPanic is what a fault in a hook or in the engine comes back as.
var ErrPanic error = &notice.Error{Code: notice.UnknownError, Message: "the bidder's adapter failed"}

func (b *Bidder) panicked(fault any) error {
	glog.Errorf("the adapter of %s panicked: %v\n%s", b.Code, fault, debug.Stack())
	return ErrPanic
}

// prepare does all that comes before the split. calledBy is the bidder's code in the request.
func (r *Request) prepare(calledBy string, preferred ortb.MediaType) error {
	if r.keepSupported(preferred); len(r.Imp) == 0 {
		return ErrSkip
	}
	if !r.Bidder.GPP {
		r.copyGPPToOlderFields()
	}
	if !r.Bidder.OpenRTB26 {
		r.moveTo25()
	}
	r.dropPersonalParams(calledBy)
	r.keepParams()
	return r.runHook(r.Bidder.program.hook.Prepare)
}

// runHook runs a step of the hook that may change Imp. With no imp left, there is no call.
func (r *Request) runHook(step func(*Request) error) error {
	if step != nil && len(r.Imp) > 0 {
		if err := step(r); err != nil {
			return err
		}
		r.keepParams()
	}
	if len(r.Imp) == 0 {
		return ErrSkip
	}
	return nil
}

// split returns the imps of each call, or nil if the request goes whole.
func (r *Request) split() [][]openrtb2.Imp {
	p := r.Bidder.program
	switch {
	case p.hook.Split != nil:
		return append([][]openrtb2.Imp{}, p.hook.Split(r)...)
	case p.split == nil || len(r.Imp) == 1 && !p.split.byFormat:
		return nil
	}
	return p.split.groups(r)
}

func (r *Request) callsFor(groups [][]openrtb2.Imp) []*Call {
	calls, parts := make([]*Call, 0, len(groups)), make([]Call, len(groups))
	for i, imps := range groups {
		c := &parts[i]
		c.sent = *r
		c.sent.Imp, c.sent.params, c.sent.whole = slices.Clip(imps), nil, r
		c.sent.keepParams()
		if c.build() {
			calls = append(calls, c)
		}
	}
	return calls
}

// build edits the call's request and fills in the call. It reports whether there is one to make.
func (c *Call) build() bool {
	err := c.sent.edit()
	if err == nil {
		err = c.fill()
	}
	if err != nil {
		c.sent.report.fail(notice.BadInput, "", err)
	}
	return err == nil
}

func (r *Request) edit() error {
	p := r.Bidder.program
	for i := 0; i < len(p.request) && len(r.Imp) > 0; i++ {
		if e := &p.request[i]; e.each {
			r.eachImp(e.run)
		} else if err := e.run(r); err != nil {
			return err
		}
	}
	if p.hook.Imp != nil {
		r.eachImp(func(r *Request) error { return p.hook.Imp(r, r.at.imp) })
	}
	return r.runHook(p.hook.Request)
}

func (c *Call) fill() (err error) {
	r := &c.sent
	e := r.chooseEndpoint()
	if c.URL, err = r.fillURL(e); err != nil {
		return err
	}
	c.Bidder, c.Method, c.Headers = r.Bidder.Code, http.MethodPost, r.fillHeaders()
	c.Gzip, c.Guarded = r.Bidder.Gzip, e.guarded
	if c.Body, err = r.body(); err != nil {
		return err
	}
	if finish := r.Bidder.program.hook.Call; finish != nil {
		origin := originOf(c.URL)
		if err := finish(r, c); err != nil {
			return err
		}
		if originOf(c.URL) != origin {
			return errors.New("the bidder's hook tried to move the call to another host")
		}
	}
	return nil
}

func (r *Request) body() ([]byte, error) {
	var content any = &r.BidRequest
	if own := r.Bidder.program.hook.Body; own != nil {
		var err error
		if content, err = own(r); err != nil || content == nil {
			return nil, err
		}
	}
	start := len(r.Env.Buffer)
	buffer, err := r.Env.Memo.Append(r.Env.Buffer, content)
	if err != nil {
		return nil, notice.Errorf(notice.FailedToMarshal, "encoding the call: %v", err)
	}
	r.Env.Buffer = buffer
	return slices.Clip(buffer[start:]), nil
}

// ImpIDs returns the ids of the imps that the call asks about.
func (c *Call) ImpIDs() []string {
	ids := make([]string, len(c.sent.Imp))
	for i := range ids {
		ids[i] = c.sent.Imp[i].ID
	}
	return ids
}

// AddQuery adds a key and its value, both escaped, to the URL.
func (c *Call) AddQuery(key, value string) {
	separator := "?"
	if strings.Contains(c.URL, "?") {
		separator = "&"
	}
	c.URL += separator + url.QueryEscape(key) + "=" + url.QueryEscape(value)
}

// SetHeader replaces a header. An empty value, or one that is no valid header value, removes it.
func (c *Call) SetHeader(name, value string) {
	c.Headers = slices.DeleteFunc(slices.Clone(c.Headers), named(name))
	if value != "" {
		c.Headers = appendHeader(c.Headers, name, value)
	}
}
