package targeting

import (
	"fmt"
	"math/big"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"github.com/bidgate/bidgate/internal/testrig/property"
)

func TestEveryCentIsItsOwnHighBucket(t *testing.T) {
	for cents := range 2001 {
		want := fmt.Sprintf("%d.%02d", cents/100, cents%100)
		for _, r := range []rounding{roundDown, roundUp, roundNearest, roundAtRandom} {
			if got := appendAmount(nil, named["high"].bucket(float64(cents)/100, r), 2); string(got) != want {
				t.Fatalf("rounding %d: %s is in bucket %s", r, want, got)
			}
		}
	}
}

// The oracle lists every bucket in ten-thousandths, and picks from the list.
func TestAPriceGoesToTheBucketBesideIt(t *testing.T) {
	const scale = 10000
	property.Check(t, func(t *rapid.T) {
		var ranges []byte
		top, buckets := 0, []int(nil)
		for range rapid.IntRange(1, 4).Draw(t, "ranges") {
			step := rapid.IntRange(1, 30000).Draw(t, "step")
			start := top
			top += rapid.IntRange(1, 50*step).Draw(t, "width")
			for b := start; b < top; b += step {
				buckets = append(buckets, b)
			}
			ranges = fmt.Appendf(ranges, `,{"max":%v,"increment":%v}`, float64(top)/scale, float64(step)/scale)
		}
		g, err := parseGranularity(fmt.Appendf(nil, `{"ranges":[%s]}`, ranges[1:]))
		if err != nil {
			t.Fatal(err)
		}
		price := rapid.OneOf(rapid.SampledFrom(buckets), rapid.IntRange(0, top-1), rapid.IntRange(top+1, 2*top)).Draw(t, "price")
		below, above := top, top
		for _, b := range buckets {
			if b <= price && price < top {
				below = b
			}
			if b >= price {
				above = min(above, b)
			}
		}
		in := func(r rounding) int { return int(g.bucket(float64(price)/scale, r) / (unit / scale)) }
		if down, up := in(roundDown), in(roundUp); down != below || up != above {
			t.Fatalf("down %d and up %d, want %d and %d", down, up, below, above)
		}
		for _, r := range []rounding{roundNearest, roundAtRandom} {
			if got := in(r); got != below && got != above {
				t.Fatalf("rounding %d gives %d, want %d or %d", r, got, below, above)
			}
		}
	})
}

func TestAmountsAreWrittenExactly(t *testing.T) {
	property.Check(t, func(t *rapid.T) {
		amount := nanos(rapid.Int64Range(0, maxAmount*int64(unit)).Draw(t, "amount"))
		decimals := rapid.IntRange(0, maxPrecision).Draw(t, "decimals")
		got, want := string(appendAmount(nil, amount, decimals)), big.NewRat(int64(amount), int64(unit)).FloatString(decimals)
		if last := nanos(1); decimals < nanoDigits {
			for range nanoDigits - decimals {
				last *= 10
			}
			if 2*(amount%last) == last { // big rounds a half up, and we round it to even
				if digit, _ := strconv.Atoi(got[len(got)-1:]); digit%2 != 0 {
					t.Fatalf("a half is written %s", got)
				}
				return
			}
		}
		if got != want {
			t.Fatalf("got %s, want %s", got, want)
		}
	})
}
