package targeting

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"

	"github.com/bidgate/bidgate/internal/jsonx"
)

// nanos is an amount in billionths. Buckets are counted in whole nanos,
// because in floating point 7.77 holds only 776 steps of 0.01.
type nanos int64

const (
	nanoDigits       = 9
	unit       nanos = 1e9
	cent             = unit / 100
	// maxAmount is far above any price, and keeps the sum of two amounts within nanos.
	maxAmount    = 1e9
	maxPrecision = 15
)

func toNanos(amount float64) nanos {
	return nanos(math.Round(min(max(amount, 0), maxAmount) * float64(unit)))
}

// A granularity divides prices into buckets.
type granularity struct {
	precision int
	ranges    []priceRange // rising; each starts at the top of the one before
}

type priceRange struct {
	top, step nanos
}

var (
	medium = &granularity{2, []priceRange{{20 * unit, 10 * cent}}}
	named  = map[string]*granularity{
		"low":    {2, []priceRange{{5 * unit, 50 * cent}}},
		"med":    medium,
		"medium": medium,
		"high":   {2, []priceRange{{20 * unit, cent}}},
		"auto":   {2, []priceRange{{5 * unit, 5 * cent}, {10 * unit, 10 * cent}, {20 * unit, 50 * cent}}},
		"dense":  {2, []priceRange{{3 * unit, cent}, {8 * unit, 5 * cent}, {20 * unit, 50 * cent}}},
	}
)

// parseGranularity reads a name or custom ranges. Without either it is medium.
func parseGranularity(raw json.RawMessage) (*granularity, error) {
	if raw == nil {
		return medium, nil
	}
	if name, ok := jsonx.String(raw); ok {
		if g := named[name]; g != nil {
			return g, nil
		}
		return nil, fmt.Errorf("%q is not low, medium, high, auto or dense", name)
	}
	custom := struct {
		Precision int `json:"precision"`
		Ranges    []struct {
			Max       float64 `json:"max"`
			Increment float64 `json:"increment"`
		} `json:"ranges"`
	}{Precision: 2}
	if err := jsonx.Unmarshal(raw, &custom); err != nil {
		return nil, err
	}
	if len(custom.Ranges) == 0 {
		return medium, nil
	}
	if custom.Precision < 0 || custom.Precision > maxPrecision {
		return nil, fmt.Errorf("precision must be from 0 to %d", maxPrecision)
	}
	g := &granularity{custom.Precision, make([]priceRange, len(custom.Ranges))}
	previous := 0.0
	for i, r := range custom.Ranges {
		if r.Max <= previous {
			return nil, errors.New(`ranges must be in order of increasing "max", above 0`)
		}
		if r.Increment <= 0 {
			return nil, fmt.Errorf("ranges[%d].increment must be above 0", i)
		}
		g.ranges[i] = priceRange{toNanos(r.Max), max(toNanos(r.Increment), 1)}
		previous = r.Max
	}
	return g, nil
}

// A rounding says which bucket a price between two of them goes to.
type rounding int

const (
	roundDown rounding = iota
	roundUp
	roundNearest
	roundAtRandom
)

var roundings = map[string]rounding{"up": roundUp, "true": roundNearest, "timesplit": roundAtRandom}

// goesUp reports whether a price that is rest above a bucket goes to the next.
func (r rounding) goesUp(rest, step nanos) bool {
	switch r {
	case roundUp:
		return rest > 0
	case roundNearest:
		return 2*rest >= step
	case roundAtRandom:
		return rest > 0 && rand.IntN(2) == 0 //nolint:gosec // a coin toss, not a secret
	default:
		return false
	}
}

// bucket returns the bucket of a price. Steps are counted from the start of
// the price's range and never pass its top.
func (g *granularity) bucket(price float64, r rounding) nanos {
	amount, start := toNanos(price), nanos(0)
	for i, span := range g.ranges {
		if amount < span.top || (amount == span.top && i == len(g.ranges)-1) {
			rest := (amount - start) % span.step
			if r.goesUp(rest, span.step) {
				return min(amount-rest+span.step, span.top)
			}
			return amount - rest
		}
		start = span.top
	}
	return start
}

// appendAmount writes an amount with this many decimals, rounding half to even.
func appendAmount(dst []byte, amount nanos, decimals int) []byte {
	kept := min(decimals, nanoDigits)
	last := nanos(math.Pow10(nanoDigits - kept)) // what the last kept digit is worth
	digits, rest := amount/last, amount%last
	if 2*rest > last || (2*rest == last && digits%2 == 1) {
		digits++
	}
	one := unit / last
	dst = strconv.AppendInt(dst, int64(digits/one), 10)
	if decimals == 0 {
		return dst
	}
	// Adding one keeps the fraction's leading zeros; the point replaces it.
	point := len(dst)
	dst = strconv.AppendInt(dst, int64(one+digits%one), 10)
	dst[point] = '.'
	for range decimals - kept {
		dst = append(dst, '0')
	}
	return dst
}
