package endpoints

import (
	"errors"
	"net/http"
	"strconv"
	"time"

	"github.com/bidgate/bidgate/internal/exchange"
	"github.com/bidgate/bidgate/internal/intake"
	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/version"
)

var xPrebid = []string{"bidgate/" + version.Version()}

// auction serves POST /openrtb2/auction.
func (d *Deps) auction(w http.ResponseWriter, r *http.Request) {
	start := time.Now()
	body, err := d.readBody(r)
	if err == nil && d.queuedTooLong(r) {
		err = errQueuedTooLong
	}
	if err != nil {
		refuseAuction(w, new(exchange.Order), err)
		return
	}
	requestSize.Observe(float64(len(body)))
	d.hold(w, intake.Submission{HTTP: r, Body: body, Start: start}, (*exchange.Result).AppendJSON)
}

// hold runs a submission's auction, answers with what encode appends, and then
// reports to metrics and analytics.
func (d *Deps) hold(w http.ResponseWriter, s intake.Submission, encode func(*exchange.Result, []byte) ([]byte, error)) {
	w.Header()["X-Prebid"] = xPrebid
	ctx := s.HTTP.Context()
	var result *exchange.Result
	order, err := d.Intake.Accept(ctx, s)
	if err == nil {
		result, err = d.Exchange.Run(ctx, order)
	} else if rejection, ok := errors.AsType[*modules.Rejection](err); ok {
		result, err = exchange.Rejected(order, rejection), nil
	}
	if err == nil {
		buffer := borrowBuffer()
		if *buffer, err = encode(result, *buffer); err == nil {
			d.sendEncoded(w, s.HTTP, *buffer)
		} else {
			err = notice.Errorf(notice.FailedToMarshal, "the response cannot be encoded: %v", err)
		}
		returnBuffer(buffer)
	}
	if err != nil {
		d.Exchange.Report(order, nil, refuseAuction(w, order, err), err)
		return
	}
	countRequest(order, outcomeOK)
	d.Exchange.Report(order, result, http.StatusOK, nil)
	result.Close()
}

var errQueuedTooLong = errors.New("it waited in the proxy's queue for as long as it may (request_timeout_headers)")

// queuedTooLong reports whether a proxy says that the request's time is already up.
func (d *Deps) queuedTooLong(r *http.Request) bool {
	names := &d.Config.RequestTimeoutHeaders
	if names.RequestTimeInQueue == "" || names.RequestTimeoutInQueue == "" {
		return false
	}
	spent, errSpent := strconv.ParseFloat(r.Header.Get(names.RequestTimeInQueue), 64)
	allowed, errAllowed := strconv.ParseFloat(r.Header.Get(names.RequestTimeoutInQueue), 64)
	return errSpent == nil && errAllowed == nil && spent >= allowed
}
