// Package floors finds each imp's price floor, tells it to bidders and holds
// their bids to it. Rules come from the request or from the account's file.
package floors

import (
	"cmp"
	"errors"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/currency"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
)

// tolerance is how far below its floor a bid may be. A bidder that converts
// or rounds the floor in its own way should not lose for it.
const tolerance = 0.01

// An Account is an account's price_floors section.
type Account config.AccountFloors

// FollowAdjustments reports whether a bidder is told the floor that its bids
// must meet before they are adjusted. It holds even with floors disabled.
func (a *Account) FollowAdjustments() bool { return a.AdjustForBidAdjustment }

// settings is ext.prebid.floors.
type settings struct {
	minimum
	Enabled  *bool `json:"enabled"`
	SkipRate int   `json:"skipRate"`
	Endpoint struct {
		URL string `json:"url"`
	} `json:"floorEndpoint"`
	Enforcement struct {
		EnforcePBS  *bool `json:"enforcePBS"`
		FloorDeals  bool  `json:"floorDeals"`
		EnforceRate int   `json:"enforceRate"`
	} `json:"enforcement"`
	Data *data `json:"data"`
}

// minimum is the least that a rule's floor may be, in a request or an imp.
type minimum struct {
	FloorMin    float64 `json:"floorMin"`
	FloorMinCur string  `json:"floorMinCur"`
}

// A Plan holds bids to their floors. A nil Plan lets all pass.
type Plan struct {
	rates          currency.Rates
	enforce, deals bool
	matched        map[string]rule // by imp id
}

// Parse works out each imp's floor. It swaps req.Imp for a copy that holds
// them, and notes in req.Prebid.Floors which rules were used. With invalid
// rules it warns, and the imps keep their own floors. fetcher may be nil.
// accountID is for the log, and empty if no store holds the account.
func Parse(req *ortb.Request, account *Account, accountID string, fetcher *Fetcher, rates currency.Rates) (*Plan, []notice.Warning, error) {
	if !account.Enabled {
		return nil, nil, nil
	}
	var s settings
	if req.Prebid.Floors != nil {
		if err := jsonx.Unmarshal(req.Prebid.Floors, &s); err != nil {
			return nil, nil, jsonx.Under("request.ext.prebid.floors", err)
		}
	}
	if isFalse(s.Enabled) {
		return nil, nil, nil
	}
	p := &Plan{
		rates:   rates,
		deals:   account.EnforceDealFloors && s.Enforcement.FloorDeals,
		enforce: !isFalse(s.Enforcement.EnforcePBS) && chance(min(cmp.Or(s.Enforcement.EnforceRate, 100), cmp.Or(account.EnforceFloorsRate, 100))),
	}
	m, source, problems := s.chooseModel(account, accountID, fetcher)
	if m != nil {
		skipped := chance(cmp.Or(m.skipRate, s.SkipRate))
		record(req, m, source, skipped)
		if skipped {
			p = nil
		} else {
			problems = append(problems, p.signal(req, m, s.minimum)...)
		}
	}
	var warnings []notice.Warning
	for _, problem := range problems {
		warnings = append(warnings, notice.Warnf(notice.UnknownWarning, "floors: %v", problem))
	}
	return p, warnings, nil
}

// chooseModel prefers fetched rules to the request's. source is "fetch" or "request".
func (s *settings) chooseModel(account *Account, accountID string, fetcher *Fetcher) (m *model, source string, problems []error) {
	if s.FloorMin < 0 || !isPercent(s.SkipRate) {
		return nil, "", []error{errors.New("floorMin must not be negative, and skipRate must be from 0 to 100")}
	}
	if s.Data != nil {
		s.FloorMinCur = cmp.Or(s.FloorMinCur, s.Data.Currency)
	}
	if account.UseDynamicData {
		if fetched := fetcher.get(account.Fetch, accountID, s.Endpoint.URL); fetched != nil && chance(fetched.useRate) {
			return fetched.pick(), "fetch", nil
		}
	}
	if s.Data == nil {
		return nil, "", nil
	}
	own, problems := s.Data.compile(account.MaxRules, account.MaxSchemaDims)
	return own.pick(), "request", problems
}

// signal gives a floor to each imp that a rule or the model's default covers.
func (p *Plan) signal(req *ortb.Request, m *model, general minimum) (problems []error) {
	req.Imp = slices.Clone(req.Imp)
	p.matched = make(map[string]rule, len(req.Imp))
	for i := range req.Imp {
		imp := &req.Imp[i]
		found := m.match(req, i)
		if found.value == 0 {
			continue
		}
		least, err := p.least(general, req.ImpPrebid[i].Floors, m.currency)
		if err != nil {
			problems = append(problems, notice.Errorf(notice.BadInput, "imp %q keeps its own floor: floorMin: %v", imp.ID, err))
			continue
		}
		imp.BidFloor, imp.BidFloorCur = max(found.value, least), m.currency
		if found.text != "" {
			p.matched[imp.ID] = found
		}
	}
	return problems
}

// least returns an imp's floorMin, or else the request's, in cur.
func (p *Plan) least(general minimum, impFloors []byte, cur string) (float64, error) {
	var own minimum
	if impFloors != nil {
		if err := jsonx.Unmarshal(impFloors, &own); err != nil {
			return 0, err
		}
	}
	amount := cmp.Or(max(own.FloorMin, 0), general.FloorMin)
	if amount == 0 {
		return 0, nil
	}
	amount, err := p.rates.Convert(amount, cmp.Or(own.FloorMinCur, general.FloorMinCur, cur), cur)
	if amount > maxFloor {
		return 0, errors.New("it is out of range")
	}
	return round(amount), err
}

// record leaves in ext.prebid.floors what debug output and analytics need to
// tell one model's auctions from another's.
func record(req *ortb.Request, m *model, source string, skipped bool) {
	ext, _ := jsonx.ParseObject(req.Prebid.Floors) // decoded before, or absent
	ext = ext.With("location", jsonx.Quote(source)).With("modelversion", jsonx.Quote(m.version))
	if skipped {
		ext = ext.With("skipped", []byte("true"))
	} else {
		ext = ext.With("skipped", []byte("false"))
	}
	req.Prebid.Floors = ext.Bytes()
}

// Enforce notes on a bid the floor of its imp, and rejects a bid below it.
func (p *Plan) Enforce(bid *ortb.Bid, imp *openrtb2.Imp) *ortb.Rejection {
	if p == nil || imp.BidFloor <= 0 {
		return nil
	}
	cur, matched := cmp.Or(imp.BidFloorCur, currency.Default), p.matched[imp.ID]
	bid.Prebid.Floors = &ortb.BidFloors{
		FloorRule: matched.text, FloorRuleValue: matched.value, FloorValue: imp.BidFloor, FloorCurrency: cur,
	}
	reason := ortb.RejectedFloor
	if bid.DealID != "" {
		reason = ortb.RejectedDealFloor
	}
	if !p.enforce || (bid.DealID != "" && !p.deals) {
		return nil
	}
	price, err := p.rates.Convert(bid.Price, bid.Currency, cur)
	if err != nil {
		return ortb.Rejectf(ortb.RejectedGeneral, notice.NoConversionRate,
			"bid %q is dropped, as it cannot be held to the floor of imp %q: %v", bid.ID, imp.ID, err)
	}
	if price+tolerance < imp.BidFloor {
		return ortb.Rejectf(reason, notice.FloorRejection, "%s bid %q is dropped: %.4f %s is below the floor of %.4f %s for imp %q",
			bid.Seat, bid.ID, bid.Price, bid.Currency, imp.BidFloor, cur, imp.ID)
	}
	return nil
}

func isFalse(b *bool) bool { return b != nil && !*b }

func isPercent(n int) bool { return n >= 0 && n <= 100 }

// chance is true this many times in a hundred.
func chance(percent int) bool { return rand.IntN(100) < percent } //nolint:gosec // sampling, not a secret

func round(amount float64) float64 { return math.Round(amount*1e4) / 1e4 }
