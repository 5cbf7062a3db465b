// Package tmax works out how long bidders are told that they have.
package tmax

import (
	"time"

	"github.com/bidgate/bidgate/internal/config"
)

// An Adjuster keeps back the time that the network and the response need.
// A nil Adjuster passes the request's tmax on.
type Adjuster struct {
	reservedMS, leastMS int64
}

// New returns nil unless the adjustments are enabled, have a least duration
// and keep some time back.
func New(cfg config.TmaxAdjustments) *Adjuster {
	a := &Adjuster{
		reservedMS: int64(cfg.BidderNetworkLatencyBufferMS + cfg.PBSResponsePreparationDurationMS),
		leastMS:    int64(cfg.BidderResponseDurationMinMS),
	}
	if !cfg.Enabled || a.reservedMS == 0 || a.leastMS == 0 {
		return nil
	}
	return a
}

// ForBidders returns the tmax to send to bidders in an auction that ends at
// deadline, and whether that is enough to call them at all.
func (a *Adjuster) ForBidders(deadline time.Time, requested int64) (tmaxMS int64, enough bool) {
	if a == nil {
		return requested, true
	}
	left := time.Until(deadline).Milliseconds() - a.reservedMS
	return left, left >= a.leastMS
}
