package exchange

import (
	"github.com/bidgate/bidgate/internal/analytics"
	"github.com/bidgate/bidgate/internal/notice"
)

// Report hands an answered order to analytics, which scrubs it for each
// adapter. The result is nil if the order was refused, and then err says why.
func (e *Exchange) Report(order *Order, result *Result, status int, err error) {
	if e.deps.Analytics == nil || order.Judge == nil {
		return
	}
	record := analytics.Auction{
		AMP: order.AMP, Account: order.AccountID, Start: order.Start, Status: status,
		Request: order.Request, Modules: order.Modules.Outcomes(),
	}
	if err != nil {
		record.Errors = append(record.Errors, analytics.Message{Source: general, Code: notice.CodeOf(err), Text: err.Error()})
	}
	if result != nil {
		result.addTo(&record)
	}
	e.deps.Analytics.Auction(order.Judge, record)
}

func (r *Result) addTo(record *analytics.Auction) {
	record.Bids, record.Currency = r.Bids, r.Currency
	for i := range r.seats {
		s := &r.seats[i]
		record.Bidders = append(record.Bidders, analytics.Bidder{Component: s.who, Called: len(s.calls) > 0, Millis: int(s.took.Milliseconds())})
	}
	for _, seat := range r.nonBids {
		for _, entry := range seat.NonBid {
			record.NonBids = append(record.NonBids, analytics.NonBid{Seat: seat.Seat, ImpID: entry.ImpID, Reason: entry.StatusCode})
		}
	}
	for _, source := range sortedKeys(r.Ext.Errors) {
		for _, e := range r.Ext.Errors[source] {
			record.Errors = append(record.Errors, analytics.Message{Source: source, Code: e.Code, Text: e.Message})
		}
	}
	for _, source := range sortedKeys(r.Ext.Warnings) {
		for _, w := range r.Ext.Warnings[source] {
			record.Warnings = append(record.Warnings, analytics.Message{Source: source, Code: w.Code, Text: w.Message})
		}
	}
}
