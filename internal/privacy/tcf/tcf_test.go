package tcf

import (
	"errors"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/bidgate/bidgate/internal/privacy/sixbit"
)

var june = time.Date(2026, time.June, 1, 0, 0, 0, 0, time.UTC)

// bitsOf writes pairs of width and value.
func bitsOf(w sixbit.Writer, pairs ...int) string {
	for pair := range slices.Chunk(pairs, 2) {
		w.Int(pair[0], pair[1])
	}
	return w.String()
}

// core writes the fixed fields of a core segment, and then pairs of width and value.
func core(pairs ...int) string {
	const fixedBits = 213
	r := sixbit.NewReader(MustEncode(Signals{Created: june, NoDisclosedSegment: true}))
	var w sixbit.Writer
	for range fixedBits {
		w.Bool(r.Bool())
	}
	return bitsOf(w, pairs...)
}

func mustDecode(t testing.TB, s string) *Consent {
	t.Helper()
	c, err := Decode(s)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestDecodeRejects(t *testing.T) {
	good := core(17, 0, 17, 0, 12, 0)
	disclosed := bitsOf(sixbit.Writer{}, 3, segmentDisclosed, 16, 1, 1, 0, 1, 1)
	for name, c := range map[string]struct {
		s    string
		want error
	}{
		"empty":                  {"", errEmpty},
		"too long":               {good + strings.Repeat("A", maxLength), errTooLong},
		"TCF 1":                  {"B" + good[1:], errVersion1},
		"GPP":                    {"DBABTA", errVersion},
		"standard base64":        {good + "+", errAlphabet},
		"line feed":              {good[:8] + "\n" + good[8:], errAlphabet},
		"bad second segment":     {good + ".!!", errAlphabet},
		"no restrictions":        {core(17, 0, 17, 0), errCoreShort},
		"short bit field":        {core(16, 900, 1, 0), errCoreShort},
		"fewer ranges than said": {core(16, 9, 1, 1, 12, 4095, 17, 3), errCoreShort},
		"empty segment":          {good + ".", errShort},
		"short disclosed":        {good + "." + bitsOf(sixbit.Writer{}, 3, segmentDisclosed, 16, 99, 1, 0), errShort},
		"short publisher":        {good + "." + bitsOf(sixbit.Writer{}, 3, segmentPublisher, 24, 0), errShort},
		"disclosed twice":        {good + "." + disclosed + "." + disclosed, errRepeated},
		"core twice":             {good + "." + good, errRepeated},
		"list version 0":         {good[:20] + "AA" + good[22:], errListVersion},
		"vendor 0":               {core(16, 9, 1, 1, 12, 1, 17, 0, 17, 0, 12, 0), errRange},
		"vendor above the max":   {core(16, 9, 1, 1, 12, 1, 17, 10, 17, 0, 12, 0), errRange},
		"backwards range":        {core(16, 9, 1, 1, 12, 1, 1, 1, 16, 5, 16, 4, 17, 0, 12, 0), errRange},
		"restriction type 3":     {core(17, 0, 17, 0, 12, 1, 6, 2, 2, 3, 12, 0), errRestriction},
		"restriction purpose 0":  {core(17, 0, 17, 0, 12, 1, 6, 0, 2, 0, 12, 0), errRestriction},
	} {
		if got, err := Decode(c.s); got != nil || !errors.Is(err, c.want) {
			t.Errorf("%s: error = %v, want %v", name, err, c.want)
		}
	}
}

func TestRangesInAnyOrder(t *testing.T) {
	c := mustDecode(t, core(16, 20, 1, 1, 12, 4,
		1, 1, 16, 10, 16, 14,
		1, 1, 16, 5, 16, 5,
		1, 1, 16, 11, 16, 12,
		1, 0, 16, 2,
		17, 0, 12, 0))
	if got, want := c.VendorConsents.IDs(), []int{2, 5, 10, 11, 12, 13, 14}; !slices.Equal(got, want) {
		t.Errorf("vendors = %v, want %v", got, want)
	}
}

func TestRepeatedRestrictionsJoin(t *testing.T) {
	c := mustDecode(t, MustEncode(Signals{Restrictions: []Restriction{
		{2, NotAllowed, []int{7}}, {2, RequireConsent, []int{1}}, {2, NotAllowed, []int{maxVendorID}},
	}}))
	if !c.Restricted(2, NotAllowed, 7) || !c.Restricted(2, NotAllowed, maxVendorID) {
		t.Error("one entry replaced another")
	}
	if c.Restricted(2, NotAllowed, 1) || c.Restricted(2, NotAllowed, maxVendorID+2) || c.Restricted(3, NotAllowed, 7) {
		t.Error("a restriction reached another vendor or purpose")
	}
	if got := c.Restrictions(); len(got) != 2 || !slices.Equal(got[0].Vendors.IDs(), []int{7, maxVendorID}) {
		t.Errorf("restrictions = %v", got)
	}
}

func TestSegmentsInAnyOrder(t *testing.T) {
	c := mustDecode(t, strings.Join([]string{
		core(17, 0, 17, 0, 12, 0),
		bitsOf(sixbit.Writer{}, 3, segmentPublisher, 24, 1<<23, 24, 1<<22, 6, 2, 2, 0b01, 2, 0b10),
		bitsOf(sixbit.Writer{}, 3, segmentAllowed, 16, 1, 1, 0, 1, 1),
		bitsOf(sixbit.Writer{}, 3, 5), // not yet defined
		bitsOf(sixbit.Writer{}, 3, segmentDisclosed, 16, 3, 1, 0, 3, 0b011),
	}, "."))
	if got := c.DisclosedVendors.IDs(); !slices.Equal(got, []int{2, 3}) {
		t.Errorf("disclosed = %v", got)
	}
	if want := (PublisherPurposes{true, FlagsOf(1), FlagsOf(2), 2, FlagsOf(2), FlagsOf(1)}); c.Publisher != want {
		t.Errorf("publisher = %+v, want %+v", c.Publisher, want)
	}
}

func TestMustDisclose(t *testing.T) {
	before := disclosureDeadline.Add(-100 * time.Millisecond)
	for _, c := range []struct {
		created, updated time.Time
		want             bool
	}{{before, before, false}, {before, disclosureDeadline, true}, {disclosureDeadline, before, true}} {
		if got := mustDecode(t, MustEncode(Signals{Created: c.created, LastUpdated: c.updated})).MustDisclose(); got != c.want {
			t.Errorf("created %v, updated %v: got %v", c.created, c.updated, got)
		}
	}
}

func TestListSpec(t *testing.T) {
	for policy, want := range map[int]int{2: 2, 3: 2, 4: 3, 63: 3} {
		if got := mustDecode(t, MustEncode(Signals{PolicyVersion: policy})).ListSpec(); got != want {
			t.Errorf("policy %d: spec %d, want %d", policy, got, want)
		}
	}
}

func TestEncodeNamesWhatDoesNotFit(t *testing.T) {
	for want, s := range map[string]Signals{
		"purpose 25":               {PurposeConsents: []int{25}},
		"special feature 0":        {SpecialFeatures: []int{0}},
		"vendor id 65536":          {VendorInterests: []int{65536}},
		"vendor list version 4096": {VendorListVersion: 4096},
		"restriction type 3":       {Restrictions: []Restriction{{Purpose: 1, Type: 3}}},
		"a date":                   {Created: time.Unix(-1, 0)},
	} {
		if _, err := Encode(s); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error = %v, want one about %s", err, want)
		}
	}
}

func everyNth(n, upTo int) (ids []int) {
	for id := 1; id <= upTo; id += n {
		ids = append(ids, id)
	}
	return ids
}

// benchmarkStrings are two strings of about 400 characters, and the most work that one can ask for.
func benchmarkStrings() map[string]string {
	worst := []int{17, 0, 17, 0, 12, 1, 6, 2, 2, 0, 12, 2900}
	for i := range 2900 {
		worst = append(worst, 1, 1, 16, i*7919%30000, 16, maxVendorID)
	}
	return map[string]string{
		"bit fields": MustEncode(Signals{Created: june, PurposeConsents: everyNth(1, 11), VendorConsents: everyNth(2, 720), VendorInterests: everyNth(3, 720)}),
		"ranges": MustEncode(Signals{
			Created: june, VendorConsents: everyNth(35, 1400), VendorInterests: everyNth(70, 1400),
			Restrictions: []Restriction{{2, RequireConsent, everyNth(100, 1400)}},
		}),
		"worst": core(worst...),
	}
}

func TestDecodeAllocatesTwiceAtMost(t *testing.T) {
	for name, s := range benchmarkStrings() {
		if n := testing.AllocsPerRun(5, func() { mustDecode(t, s) }); n > 2 {
			t.Errorf("%s: %v allocations", name, n)
		}
	}
}

func BenchmarkDecode(b *testing.B) {
	for name, s := range benchmarkStrings() {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := Decode(s); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(len(s)), "chars")
		})
	}
}
