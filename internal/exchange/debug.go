package exchange

import (
	"encoding/json"
	"net/http"

	"github.com/bidgate/bidgate/internal/notice"
)

// Debug is ext.debug of a bid response.
type Debug struct {
	HTTPCalls       map[string][]httpCall `json:"httpcalls,omitempty"`
	ResolvedRequest json.RawMessage       `json:"resolvedrequest,omitempty"`
	Trace           *trace                `json:"trace,omitempty"`
}

type httpCall struct {
	URI            string      `json:"uri"`
	RequestBody    string      `json:"requestbody"`
	RequestHeaders http.Header `json:"requestheaders"`
	ResponseBody   string      `json:"responsebody"`
	Status         int         `json:"status"`
}

type trace struct {
	Privacy json.RawMessage `json:"privacy"`
}

func (r *Result) debug() *Debug {
	if r.Ext.Debug == nil {
		r.Ext.Debug = &Debug{HTTPCalls: map[string][]httpCall{}}
	}
	return r.Ext.Debug
}

// recordCall adds a call to the debug output, less the host's credentials.
func (a *auction) recordCall(trip *roundTrip) {
	code := trip.seat.who.Name
	if !trip.seat.bidder.DebugAllowed && !a.DebugOverride {
		a.result.warnOnce(code, notice.Warnf(notice.BidderDebugDisabled, "debug output is off for this bidder"))
		return
	}
	headers := http.Header{}
	for _, h := range trip.call.Headers {
		headers.Add(h.Name, h.Value)
	}
	headers.Del("Authorization")
	calls := a.result.debug().HTTPCalls
	calls[code] = append(calls[code], httpCall{
		URI: trip.call.URL, RequestBody: string(trip.call.Body), RequestHeaders: headers,
		ResponseBody: string(trip.response.Body), Status: trip.response.Status,
	})
}

func (a *auction) describeDebug() {
	if a.debug {
		resolved, err := a.Request.Resolved()
		if err != nil {
			a.result.fail(prebid, err)
		} else {
			a.result.debug().ResolvedRequest = resolved
		}
	}
	if decisions := a.Judge.Trace(a.traceLevel()); decisions != nil {
		a.result.debug().Trace = &trace{decisions}
	}
}

// traceLevel is ext.prebid.trace, if the account allows debug output.
func (o *Order) traceLevel() string {
	if o.DebugOverride || o.Account != nil && o.Account.Config.DebugAllow {
		return o.Request.Prebid.Trace
	}
	return ""
}

func (o *Order) moduleReport(debug bool) json.RawMessage {
	return o.Modules.ResponseExt(debug, o.traceLevel())
}
