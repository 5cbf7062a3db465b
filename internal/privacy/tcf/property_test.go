package tcf

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/prebid/go-gdpr/consentconstants"
	oracle "github.com/prebid/go-gdpr/vendorconsent/tcf2"
	"pgregory.net/rapid"

	"github.com/bidgate/bidgate/internal/testrig/property"
)

func anySignals(t *rapid.T) Signals {
	ids := func(label string, highest int) []int {
		return rapid.SliceOfN(rapid.IntRange(1, highest), 0, 40).Draw(t, label)
	}
	vendors := func(label string) []int { // dense ones become bit fields, sparse ones ranges
		return ids(label, rapid.SampledFrom([]int{50, 1500, maxVendorID}).Draw(t, "highest"))
	}
	s := Signals{
		Created:             time.UnixMilli(rapid.Int64Range(1, 1<<36-1).Draw(t, "created") * 100).UTC(),
		CMPID:               rapid.IntRange(1, 4095).Draw(t, "cmp"),
		VendorListVersion:   rapid.IntRange(1, 4095).Draw(t, "list"),
		PolicyVersion:       rapid.IntRange(1, 63).Draw(t, "policy"),
		PurposeOneTreatment: rapid.Bool().Draw(t, "treatment"),
		SpecialFeatures:     ids("features", 12), PurposeConsents: ids("consents", 24), PurposeInterests: ids("interests", 24),
		VendorConsents: vendors("consents"), VendorInterests: vendors("interests"), DisclosedVendors: append(vendors("disclosed"), 1),
	}
	for _, purpose := range rapid.SliceOfN(rapid.IntRange(1, 4), 0, 5).Draw(t, "restricted") {
		s.Restrictions = append(s.Restrictions, Restriction{purpose, RestrictionType(rapid.Uint8Max(2).Draw(t, "type")), ids("vendors", 60)})
	}
	return s
}

func TestDecodeUndoesEncode(t *testing.T) {
	property.Check(t, func(t *rapid.T) {
		s := anySignals(t)
		c, err := Decode(MustEncode(s))
		if err != nil {
			t.Fatal(err)
		}
		if !c.Created.Equal(s.Created) || c.CMPID != s.CMPID || c.VendorListVersion != s.VendorListVersion ||
			c.PolicyVersion != s.PolicyVersion || c.PurposeOneTreatment != s.PurposeOneTreatment {
			t.Fatalf("got %+v", c)
		}
		for i, pair := range [][2][]int{
			{c.SpecialFeatures.IDs(), s.SpecialFeatures}, {c.PurposeConsents.IDs(), s.PurposeConsents},
			{c.PurposeInterests.IDs(), s.PurposeInterests}, {c.VendorConsents.IDs(), s.VendorConsents},
			{c.VendorInterests.IDs(), s.VendorInterests}, {c.DisclosedVendors.IDs(), s.DisclosedVendors},
		} {
			if want := slices.Compact(slices.Sorted(slices.Values(pair[1]))); !slices.Equal(pair[0], want) {
				t.Fatalf("set %d is %v, want %v", i, pair[0], want)
			}
		}
		for _, asked := range s.Restrictions {
			for vendor := range 62 {
				want := slices.ContainsFunc(s.Restrictions, func(r Restriction) bool {
					return r.Purpose == asked.Purpose && r.Type == asked.Type && slices.Contains(r.Vendors, vendor)
				})
				if c.Restricted(asked.Purpose, asked.Type, vendor) != want {
					t.Fatalf("purpose %d, %v, vendor %d: want %v", asked.Purpose, asked.Type, vendor, want)
				}
			}
		}
	})
}

func TestDamagedStringsAgreeWithOracle(t *testing.T) {
	compared := 0
	property.Check(t, func(t *rapid.T) {
		text := []byte(MustEncode(anySignals(t)))
		for range rapid.IntRange(0, 3).Draw(t, "changes") {
			text[rapid.IntRange(0, len(text)-1).Draw(t, "at")] = rapid.SampledFrom([]byte("ABQg_9.!")).Draw(t, "to")
		}
		if rapid.Bool().Draw(t, "cut") {
			text = text[:rapid.IntRange(0, len(text)).Draw(t, "length")]
		}
		both, err := checkAgainstOracle(string(text))
		if err != nil {
			t.Fatal(err)
		}
		if both {
			compared++
		}
	})
	if compared == 0 {
		t.Error("the oracle accepted no string")
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(benchmarkStrings()["bit fields"])
	f.Add(benchmarkStrings()["ranges"])
	f.Add(core(17, 0, 17, 0, 12, 0) + ".YAAAAAAAAAAA")
	f.Add(MustEncode(Signals{Created: june, VendorConsents: []int{1, 2, 90, 91}, Restrictions: []Restriction{{2, NotAllowed, []int{1, 2, 5}}}}))
	f.Fuzz(func(t *testing.T, s string) {
		if _, err := checkAgainstOracle(s); err != nil {
			t.Fatal(err)
		}
	})
}

// checkAgainstOracle checks that what Decode returns is consistent, and, if go-gdpr reads the string
// too, that they agree.
func checkAgainstOracle(s string) (compared bool, err error) {
	c, err := Decode(s)
	if err != nil {
		return false, nil //nolint:nilerr // refusing is always safe
	}
	for _, set := range []Vendors{c.VendorConsents, c.VendorInterests, c.DisclosedVendors} {
		if ids := set.IDs(); set.Empty() != (len(ids) == 0) || set.Has(0) || len(ids) > 0 && !set.Has(ids[len(ids)/2]) {
			return false, errors.New("a vendor set contradicts itself")
		}
	}
	theirs, ok := askOracle(s)
	if !ok {
		return false, nil
	}
	if !theirs.Created().Equal(c.Created) || !theirs.LastUpdated().Equal(c.LastUpdated) || int(theirs.CmpID()) != c.CMPID ||
		int(theirs.VendorListVersion()) != c.VendorListVersion || int(theirs.TCFPolicyVersion()) != c.PolicyVersion ||
		theirs.PurposeOneTreatment() != c.PurposeOneTreatment {
		return true, errors.New("the fixed fields differ")
	}
	for id := uint8(1); id <= 24; id++ {
		purpose := consentconstants.Purpose(id)
		if theirs.PurposeAllowed(purpose) != c.PurposeConsents.Has(int(id)) || theirs.PurposeLITransparency(purpose) != c.PurposeInterests.Has(int(id)) ||
			id <= 12 && theirs.SpecialFeatureOptIn(uint16(id)) != c.SpecialFeatures.Has(int(id)) {
			return true, fmt.Errorf("purpose or feature %d differs", id)
		}
	}
	for id := uint16(1); id <= 1500; id++ {
		if theirs.VendorConsent(id) != c.VendorConsents.Has(int(id)) || theirs.VendorLegitInterest(id) != c.VendorInterests.Has(int(id)) {
			return true, fmt.Errorf("vendor %d differs", id)
		}
		// Only one way: the oracle loses all but the last of repeated restrictions.
		purpose, kind := uint8(id%4+1), RestrictionType(id%3)
		if theirs.CheckPubRestriction(purpose, uint8(kind), id) && !c.Restricted(int(purpose), kind, int(id)) {
			return true, fmt.Errorf("a restriction on vendor %d is lost", id)
		}
	}
	return true, nil
}

func askOracle(s string) (theirs oracle.ConsentMetadata, ok bool) {
	defer func() { ok = recover() == nil && ok }()
	// The oracle reads whole bytes, so give it padding that loses no bit.
	text, _, _ := strings.Cut(s, ".")
	parsed, err := oracle.ParseString(text + "AAAA"[len(text)%4:])
	theirs, ok = parsed.(oracle.ConsentMetadata)
	return theirs, ok && err == nil
}
