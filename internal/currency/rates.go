// Package currency converts prices, at rates that come from the request or
// from a file that is fetched in the background.
package currency

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"
	"golang.org/x/text/currency"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
)

// Default is the currency of a price that names none.
const Default = "USD"

// Of returns the currency that a request's auction is held in.
func Of(r *openrtb2.BidRequest) string {
	if len(r.Cur) == 0 {
		return Default
	}
	return normal(r.Cur[0])
}

func normal(code string) string {
	if code == "" {
		return Default
	}
	return strings.ToUpper(code)
}

// Rates are the rates of one auction. The zero value converts a currency only
// to itself.
type Rates struct {
	request, server *table
}

// Parse lays the rates in ext.prebid.currency over the server's.
func Parse(req *ortb.Request, server Rates) (Rates, error) {
	if req.Prebid.Currency == nil {
		return server, nil
	}
	var ext struct {
		Rates       conversions `json:"rates"`
		UsePBSRates *bool       `json:"usepbsrates"`
	}
	if err := jsonx.Unmarshal(req.Prebid.Currency, &ext); err != nil {
		return Rates{}, jsonx.Under("request.ext.prebid.currency", err)
	}
	own, err := newTable(ext.Rates, isISO)
	if err != nil {
		return Rates{}, fmt.Errorf("request.ext.prebid.currency.rates: %w", err)
	}
	if ext.UsePBSRates != nil && !*ext.UsePBSRates {
		return Rates{request: own}, nil
	}
	return Rates{request: own, server: server.server}, nil
}

// Rate returns what one unit of from is worth in to. Codes match without
// case, and an empty one is Default. A made-up code has no rate, even to itself.
func (r Rates) Rate(from, to string) (float64, error) {
	if from == Default && to == Default {
		return 1, nil
	}
	if from, to = normal(from), normal(to); from == to && isISO(from) {
		return 1, nil
	}
	if rate := r.request.rate(from, to); rate > 0 {
		return rate, nil
	}
	if rate := r.server.rate(from, to); rate > 0 {
		return rate, nil
	}
	return 0, notice.Errorf(notice.NoConversionRate, "no currency conversion rate from %.8q to %.8q", from, to)
}

// Convert returns an amount of from in to.
func (r Rates) Convert(amount float64, from, to string) (float64, error) {
	rate, err := r.Rate(from, to)
	return amount * rate, err
}

// conversions holds, by base and then by quote, the price of one unit of the base.
type conversions map[string]map[string]float64

// A table is checked conversions with upper-case codes. It never changes.
type table struct {
	conversions conversions
	bases       []string // sorted, so that a cross rate is the same every time
}

// Real rates lie far inside these bounds, which keep an inverse or a cross finite.
const minRate, maxRate = 1e-15, 1e15

func newTable(given conversions, valid func(code string) bool) (*table, error) {
	t := &table{conversions: make(conversions, len(given))}
	for base, quotes := range given {
		if !valid(base) {
			return nil, fmt.Errorf("%q is not an ISO 4217 currency code", base)
		}
		row := make(map[string]float64, len(quotes))
		for quote, rate := range quotes {
			if !valid(quote) {
				return nil, fmt.Errorf("%q is not an ISO 4217 currency code", quote)
			}
			if rate < minRate || rate > maxRate {
				return nil, fmt.Errorf("%v cannot be the rate from %s to %s", rate, base, quote)
			}
			row[normal(quote)] = rate
		}
		if len(row) > 0 {
			t.conversions[normal(base)] = row
		}
	}
	t.bases = slices.Sorted(maps.Keys(t.conversions))
	return t, nil
}

// rate tries the direct rate, the inverse, and then a base that quotes both.
// It returns 0 if there is none.
func (t *table) rate(from, to string) float64 {
	if t == nil {
		return 0
	}
	if direct, ok := t.conversions[from][to]; ok {
		return direct
	}
	if inverse, ok := t.conversions[to][from]; ok {
		return 1 / inverse
	}
	for _, base := range t.bases {
		if quotes := t.conversions[base]; quotes[from] > 0 && quotes[to] > 0 {
			return quotes[to] / quotes[from]
		}
	}
	return 0
}

// newerCodes were added to ISO 4217 after x/text's tables were made.
var newerCodes = []string{"MRU", "SLE", "UYW", "VED", "VES", "XCG", "ZWG"}

func isISO(code string) bool {
	_, err := currency.ParseISO(code)
	return err == nil || slices.Contains(newerCodes, strings.ToUpper(code))
}
