package adjust

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/bidgate/bidgate/internal/currency"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

const (
	wildcard = "*"
	// leastPrice is what a bid without a deal gets when a rule takes it to 0 or below.
	leastPrice = 0.1
	// A multiplier this high is taken for a percentage, written by mistake.
	multiplierLimit = 100
)

// Rules is an account's bidadjustments.
type Rules struct {
	set ruleSet
	// Problem says why the rules are ignored, if they are. Auctions go on without them.
	Problem error
}

// Compile reads an account's bidadjustments. It returns nil if there are none.
func Compile(raw json.RawMessage) *Rules {
	set, err := parseRules(raw)
	if err != nil {
		return &Rules{Problem: fmt.Errorf("bidadjustments is ignored: %w", err)}
	}
	if len(set) == 0 {
		return nil
	}
	return &Rules{set: set}
}

type ruleSet map[ruleKey]rule

type ruleKey struct {
	kind, bidder, deal string // kind and bidder in lower case
}

// A rule is steps that are applied in turn.
type rule []step

type step struct {
	Type     string   `json:"adjtype"`
	Value    *float64 `json:"value"`
	Currency string   `json:"currency"`
}

// parseRules returns no rules if any is invalid.
func parseRules(raw json.RawMessage) (ruleSet, error) {
	if len(raw) == 0 {
		return nil, nil
	}
	var given struct {
		MediaType map[string]map[string]map[string]rule `json:"mediatype"`
	}
	if err := jsonx.Unmarshal(raw, &given); err != nil {
		return nil, err
	}
	set := make(ruleSet)
	for kind, bidders := range given.MediaType {
		for bidder, deals := range bidders {
			for deal, steps := range deals {
				for i, s := range steps {
					if err := s.check(); err != nil {
						return nil, fmt.Errorf("mediatype.%s.%s.%s[%d]: %w", kind, bidder, deal, i, err)
					}
				}
				set[ruleKey{strings.ToLower(kind), strings.ToLower(bidder), deal}] = steps
			}
		}
	}
	return set, nil
}

func (s step) check() error {
	if s.Value == nil || *s.Value < 0 {
		return errors.New("value must be a number, 0 or more")
	}
	switch s.Type {
	case "multiplier":
		if *s.Value >= multiplierLimit {
			return fmt.Errorf("a multiplier must be below %d", multiplierLimit)
		}
	case "cpm", "static":
		if s.Currency == "" {
			return fmt.Errorf("a %s adjustment needs a currency", s.Type)
		}
	default:
		return errors.New("adjtype must be multiplier, cpm or static")
	}
	return nil
}

// rule returns the rule with the fewest wildcards, and among those the one
// that is exact further left. The request's beats the same rule of the account.
func (p *Plan) rule(kind string, bid *ortb.Bid) rule {
	if len(p.request) == 0 && len(p.account) == 0 {
		return nil
	}
	bidder, deal := strings.ToLower(bid.Bidder), bid.DealID
	for _, key := range [...]ruleKey{
		{kind, bidder, deal},
		{kind, bidder, wildcard}, {kind, wildcard, deal}, {wildcard, bidder, deal},
		{kind, wildcard, wildcard}, {wildcard, bidder, wildcard}, {wildcard, wildcard, deal},
		{wildcard, wildcard, wildcard},
	} {
		if key.deal == "" {
			continue
		}
		if r, ok := p.request[key]; ok {
			return r
		}
		if r, ok := p.account[key]; ok {
			return r
		}
	}
	return nil
}

// apply adjusts a price in cur. If a rate is missing it returns the price as it was.
func (r rule) apply(price float64, deal bool, cur string, rates currency.Rates) (float64, error) {
	if len(r) == 0 {
		return price, nil
	}
	adjusted := price
	for _, s := range r {
		if s.Type == "multiplier" {
			adjusted *= *s.Value
			continue
		}
		amount, err := rates.Convert(*s.Value, s.Currency, cur)
		if err != nil {
			return price, err
		}
		if s.Type == "cpm" {
			adjusted -= amount
		} else {
			adjusted = amount
		}
	}
	adjusted = math.Round(adjusted*1e4) / 1e4
	if adjusted <= 0 && !deal {
		return leastPrice, nil
	}
	return max(adjusted, 0), nil
}
