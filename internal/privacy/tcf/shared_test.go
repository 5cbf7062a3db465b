//go:build shared

package tcf

import (
	"encoding/json"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/bidgate/bidgate/internal/privacy/internal/reference"
)

type vector struct {
	ID, String          string
	Expected, Reference any
}

// asReference puts c in the form in which the IAB's decoder reports a string.
func asReference(t *testing.T, c *Consent, wantDisclosed bool) (out any) {
	const stamp = "2006-01-02T15:04:05.000Z"
	restrictions := []any{}
	for _, r := range c.Restrictions() {
		restrictions = append(restrictions, map[string]any{"purpose": r.Purpose, "type": int(r.Type), "vendors": r.Vendors.IDs()})
	}
	doc := map[string]any{
		"version": 2, "policyVersion": c.PolicyVersion, "vendorListVersion": c.VendorListVersion,
		"created": c.Created.Format(stamp), "lastUpdated": c.LastUpdated.Format(stamp),
		"cmpId": c.CMPID, "cmpVersion": c.CMPVersion, "consentScreen": c.ConsentScreen, "consentLanguage": c.Language,
		"isServiceSpecific": c.ServiceSpecific, "useNonStandardTexts": c.NonStandardTexts,
		"publisherCountryCode": c.PublisherCountry, "purposeOneTreatment": c.PurposeOneTreatment,
		"specialFeatureOptins": c.SpecialFeatures.IDs(), "purposeConsents": c.PurposeConsents.IDs(),
		"purposeLegitimateInterests": c.PurposeInterests.IDs(), "vendorConsents": c.VendorConsents.IDs(),
		"vendorLegitimateInterests": c.VendorInterests.IDs(), "publisherRestrictions": restrictions,
		"disclosedVendors": nil, "publisherTC": nil,
	}
	if wantDisclosed || !c.DisclosedVendors.Empty() {
		doc["disclosedVendors"] = c.DisclosedVendors.IDs()
	}
	if p := c.Publisher; p.Present {
		doc["publisherTC"] = map[string]any{
			"purposeConsents": p.Consents.IDs(), "purposeLegitimateInterests": p.Interests.IDs(), "numCustomPurposes": p.CustomPurposes,
			"customConsents": p.CustomConsents.IDs(), "customLegitimateInterests": p.CustomInterests.IDs(),
		}
	}
	data, err := json.Marshal(doc)
	if err == nil {
		err = json.Unmarshal(data, &out)
	}
	if err != nil {
		t.Fatal(err)
	}
	return out
}

func agree(t *testing.T, id, s string, want any) {
	t.Helper()
	c, err := Decode(s)
	if err != nil {
		t.Errorf("%s: %v", id, err)
		return
	}
	wantDisclosed := want.(map[string]any)["disclosedVendors"] != nil
	if diff := cmp.Diff(want, asReference(t, c, wantDisclosed)); diff != "" {
		t.Errorf("%s (-reference +ours):\n%s", id, diff)
	}
}

func TestReferenceVectors(t *testing.T) {
	var file struct{ Vectors []vector }
	reference.Read(t, "tcf-vectors.json", &file)
	if len(file.Vectors) == 0 {
		t.Fatal("no vectors")
	}
	for _, v := range file.Vectors {
		agree(t, v.ID, v.String, v.Expected)
	}
}

func TestReferenceEdgeCases(t *testing.T) {
	// Where we part from the reference on purpose, Prebid Server Go does too.
	rejected := map[string]bool{"range-above-max": true, "vendor-list-0": true}
	accepted := map[string]bool{"cmp-id-0": true}

	var file struct{ TCF []vector }
	reference.Read(t, "edge-cases.json", &file)
	if len(file.TCF) == 0 {
		t.Fatal("no cases")
	}
	for _, v := range file.TCF {
		if v.Reference != nil && !rejected[v.ID] {
			agree(t, v.ID, v.String, v.Reference)
		} else if _, err := Decode(v.String); (err == nil) != accepted[v.ID] {
			t.Errorf("%s: error = %v", v.ID, err)
		}
	}
}
