package consent

import (
	"cmp"
	"slices"
	"time"

	"github.com/bidgate/bidgate/internal/privacy/gvl"
	"github.com/bidgate/bidgate/internal/privacy/tcf"
)

// TCF is a TC string.
type TCF struct {
	Created             time.Time `json:"created"`
	LastUpdated         time.Time `json:"last_updated"`
	CMPID               int       `json:"cmp_id"`
	CMPVersion          int       `json:"cmp_version"`
	Language            string    `json:"language"`
	PublisherCountry    string    `json:"publisher_country"`
	PolicyVersion       int       `json:"policy_version"`
	VendorListVersion   int       `json:"vendor_list_version"`
	PurposeOneTreatment bool      `json:"purpose_one_treatment"`
	// NamesFromList is the version of the list that the vendors' names are from; 0 if there is none.
	NamesFromList int `json:"names_from_list,omitempty"`

	Purposes        []Purpose        `json:"purposes"`
	SpecialFeatures []SpecialFeature `json:"special_features"`
	// Vendors are those with a consent, a legitimate interest or a disclosure.
	Vendors           []Vendor      `json:"vendors"`
	Restrictions      []Restriction `json:"publisher_restrictions"`
	PublisherPurposes []Purpose     `json:"publisher_purposes,omitempty"`

	disclosesAny bool
}

// A Purpose is the user's signals for one purpose.
type Purpose struct {
	ID       int    `json:"id"`
	Name     string `json:"name,omitempty"`
	Consent  bool   `json:"consent"`
	Interest bool   `json:"legitimate_interest"`
}

// A SpecialFeature is the user's choice on one special feature.
type SpecialFeature struct {
	ID    int    `json:"id"`
	Name  string `json:"name,omitempty"`
	OptIn bool   `json:"opt_in"`
}

// A Vendor is the user's signals for one vendor.
type Vendor struct {
	ID        int    `json:"id"`
	Name      string `json:"name,omitempty"`
	Consent   bool   `json:"consent"`
	Interest  bool   `json:"legitimate_interest"`
	Disclosed bool   `json:"disclosed"`
	Deleted   bool   `json:"deleted,omitempty"`
}

// A Restriction is a publisher's restriction on one purpose.
type Restriction struct {
	Purpose int    `json:"purpose"`
	Type    string `json:"type"`
	// VendorRanges are pairs of first and last id: publishers often restrict every id at once.
	VendorRanges [][2]int `json:"vendor_ranges"`
}

func (r *Report) readTCF(s string, lists *gvl.Store) (*TCF, error) {
	c, err := tcf.Decode(s)
	if err != nil {
		return nil, err
	}
	t := &TCF{
		Created: c.Created, LastUpdated: c.LastUpdated, CMPID: c.CMPID, CMPVersion: c.CMPVersion,
		Language: c.Language, PublisherCountry: c.PublisherCountry, PolicyVersion: c.PolicyVersion,
		VendorListVersion: c.VendorListVersion, PurposeOneTreatment: c.PurposeOneTreatment,
		Purposes:     purposes(c.PurposeConsents, c.PurposeInterests),
		Restrictions: []Restriction{},
		disclosesAny: !c.DisclosedVendors.Empty(),
	}
	if c.MustDisclose() && !t.disclosesAny {
		r.problem("The TC string discloses no vendors, as one from 2026-03-01 on must. " +
			"That is consent to nothing, unless gdpr.strict_disclosed_vendors_treatment is false.")
	}
	for _, id := range definedOrSet(tcf.SpecialFeatureName, c.SpecialFeatures) {
		t.SpecialFeatures = append(t.SpecialFeatures, SpecialFeature{id, tcf.SpecialFeatureName(id), c.SpecialFeatures.Has(id)})
	}
	if c.Publisher.Present {
		t.PublisherPurposes = purposes(c.Publisher.Consents, c.Publisher.Interests)
	}
	for _, restricted := range c.Restrictions() {
		t.Restrictions = append(t.Restrictions, Restriction{restricted.Purpose, restricted.Type.String(), runs(restricted.Vendors.IDs())})
	}
	t.addVendors(c, lists)
	return t, nil
}

func (t *TCF) addVendors(c *tcf.Consent, lists *gvl.Store) {
	// Ids are never reused, so any list can name a vendor.
	names := cmp.Or(lists.Get(c.ListSpec(), c.VendorListVersion), lists.Latest())
	if names != nil {
		t.NamesFromList = names.Version
	}
	ids := slices.Concat(c.VendorConsents.IDs(), c.VendorInterests.IDs(), c.DisclosedVendors.IDs())
	slices.Sort(ids)
	t.Vendors = []Vendor{}
	now := time.Now()
	for _, id := range slices.Compact(ids) {
		v := Vendor{ID: id, Consent: c.VendorConsents.Has(id), Interest: c.VendorInterests.Has(id), Disclosed: c.DisclosedVendors.Has(id)}
		if listed := names.Vendor(id); listed != nil {
			v.Name = listed.Name
		}
		v.Deleted = names.Vendor(id).Deleted(now) || lists.Latest().Vendor(id).Deleted(now)
		t.Vendors = append(t.Vendors, v)
	}
}

func purposes(consents, interests tcf.Flags) (list []Purpose) {
	for _, id := range definedOrSet(tcf.PurposeName, consents|interests) {
		list = append(list, Purpose{id, tcf.PurposeName(id), consents.Has(id), interests.Has(id)})
	}
	return list
}

// definedOrSet lists the ids that have a name, and any other that the string sets.
func definedOrSet(name func(int) string, set tcf.Flags) []int {
	for id := 1; name(id) != ""; id++ {
		set |= tcf.FlagsOf(id)
	}
	return set.IDs()
}

// runs groups ascending ids into pairs of first and last.
func runs(ids []int) [][2]int {
	pairs := [][2]int{}
	for _, id := range ids {
		if n := len(pairs); n > 0 && pairs[n-1][1] == id-1 {
			pairs[n-1][1] = id
		} else {
			pairs = append(pairs, [2]int{id, id})
		}
	}
	return pairs
}
