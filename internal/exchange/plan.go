package exchange

import (
	"cmp"
	"time"

	"github.com/bidgate/bidgate/internal/cache"
	"github.com/bidgate/bidgate/internal/currency"
	"github.com/bidgate/bidgate/internal/exchange/adjust"
	"github.com/bidgate/bidgate/internal/exchange/checks"
	"github.com/bidgate/bidgate/internal/exchange/floors"
	"github.com/bidgate/bidgate/internal/exchange/formats"
	"github.com/bidgate/bidgate/internal/exchange/fpd"
	"github.com/bidgate/bidgate/internal/exchange/schain"
	"github.com/bidgate/bidgate/internal/exchange/targeting"
	"github.com/bidgate/bidgate/internal/notice"
)

// A plan holds what the request asks of each feature. A feature that it does
// not use has a nil plan, whose methods do nothing.
type plan struct {
	debug    bool
	deadline time.Time // for the bidders' answers
	inTime   bool      // enough of tmax is left to call them
	currency string
	rates    currency.Rates
	caching  cache.Options

	targeting *targeting.Plan
	prices    *adjust.Plan
	floors    *floors.Plan
	data      *fpd.Plan
	chains    *schain.Plan
	formats   *formats.Plan
	checks    *checks.Plan
}

// makePlan reads every feature's part of the request. An error names the field.
func (a *auction) makePlan() error {
	a.planDebug()
	if err := cmp.Or(checkEIDPermissions(a.Request.Prebid.Data, a.ex.host.Limits.MaxEIDs), a.planPrices()); err != nil {
		return err
	}
	req, rules := a.Request, a.Account.Features
	var (
		warnings []notice.Warning
		errs     [6]error
	)
	a.targeting, warnings, errs[0] = targeting.Parse(req, &rules.Targeting, a.AMP)
	a.caching, errs[1] = cache.ParseOptions(req.Prebid.Cache)
	a.data, errs[2] = fpd.Parse(req)
	a.chains, errs[3] = schain.Parse(req, a.ex.hostNode)
	a.formats, errs[4] = formats.Parse(req, rules.Formats)
	a.checks, errs[5] = checks.Parse(req, &a.ex.host.Validations, &rules.Checks, a.Judge.Consent().GDPRApplies,
		a.accountLabel(a.ex.host.Metrics.Disabled.AccountAdapterDetails))
	a.result.warn(general, warnings...)

	limit := a.timeLimit()
	a.deadline = a.Start.Add(limit - min(a.ex.deps.Cache.Reserve(a.caching), limit/2))
	return cmp.Or(errs[:]...)
}

// planPrices settles the currency, the adjustments and the floors. Floors are
// written into the imps here, before anything copies them.
func (a *auction) planPrices() (err error) {
	req, rules := a.Request, a.Account.Features
	a.currency = currency.Of(&req.BidRequest)
	if a.rates, err = currency.Parse(req, a.ex.deps.Rates.Rates()); err != nil {
		return err
	}
	var warnings []notice.Warning
	a.prices, warnings, err = adjust.Parse(req, rules.Adjust, a.knowsCode)
	a.result.warn(general, warnings...)
	if err != nil || !a.ex.host.PriceFloors.Enabled {
		return err
	}
	a.floors, warnings, err = floors.Parse(req, rules.Floors, a.storedAccountID(), a.ex.deps.Floors, a.rates)
	a.result.warn(general, warnings...)
	return err
}

func (a *auction) planDebug() {
	asked := a.Request.Test == 1 || a.Request.Prebid.Debug
	a.debug = asked && a.Account.Config.DebugAllow || a.DebugOverride
	if asked && !a.debug {
		a.result.warn(general, notice.Warnf(notice.AccountDebugDisabled, "debug output is off for this account"))
	}
}

// longestAuction caps tmax where the host sets no cap, so that a bidder that
// never answers cannot hold a request for ever.
const longestAuction = 10 * time.Second

// timeLimit is the request's tmax, or the host's default, within the host's cap.
func (a *auction) timeLimit() time.Duration {
	timeouts := a.ex.host.AuctionTimeouts
	most := cmp.Or(int64(timeouts.Max), max(longestAuction.Milliseconds(), int64(timeouts.Default)))
	return time.Duration(min(cmp.Or(a.Request.TMax, int64(timeouts.Default), most), most)) * time.Millisecond
}
