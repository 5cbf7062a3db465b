package policytest

import (
	"encoding/json"
	"errors"
	"reflect"
	"strings"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/country"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/privacy/gpp"
	"github.com/bidgate/bidgate/internal/privacy/gvl"
	"github.com/bidgate/bidgate/internal/privacy/tcf"
)

// signals is what a test's request says about privacy.
type signals struct {
	Channel   string `json:"channel" default:"web" enum:"web,app,amp,dooh"`
	Publisher string `json:"publisher"`
	Geo       string `json:"geo"`
	GDPR      *bool  `json:"gdpr"`

	// The strings as a client sends them.
	Consent   string `json:"consent"`
	USPrivacy string `json:"us_privacy"`
	GPP       string `json:"gpp"`
	GPPSID    []int8 `json:"gpp_sid"`

	// What they say, written plainly.
	PlainTCF
	US json.RawMessage `json:"us"`

	GPC        bool              `json:"gpc"`
	COPPA      bool              `json:"coppa"`
	LMT        bool              `json:"lmt"`
	CreateTIDs bool              `json:"createtids" default:"true"`
	NoSale     []string          `json:"nosale"`
	Aliases    map[string]string `json:"aliases"`
}

// PlainTCF is a TCF string written plainly. It is exported for the decoder only.
type PlainTCF struct {
	Purposes            []int         `json:"purposes"`
	Vendors             []int         `json:"vendors"`
	PurposeInterests    []int         `json:"purpose_interests"`
	VendorInterests     []int         `json:"vendor_interests"`
	SpecialFeatures     []int         `json:"special_features"`
	DisclosedVendors    []int         `json:"disclosed_vendors"`
	Restrictions        []restriction `json:"restrictions"`
	PurposeOneTreatment bool          `json:"purpose_one_treatment"`
	VendorListVersion   int           `json:"vendor_list_version"`
}

type restriction struct {
	Purpose int    `json:"purpose"`
	Type    string `json:"type" default:"not_allowed" enum:"not_allowed,require_consent,require_interest"`
	Vendors []int  `json:"vendors"`
}

var restrictionTypes = map[string]tcf.RestrictionType{
	"not_allowed": tcf.NotAllowed, "require_consent": tcf.RequireConsent, "require_interest": tcf.RequireInterest,
}

// compile encodes what is written plainly, so that the engine reads real strings.
// The error is a config.Problem whose key is relative to the signals.
func (s *signals) compile(latest *gvl.List) (privacy.Signals, error) {
	out := privacy.Signals{
		Channel: privacy.Channel(s.Channel), Publisher: s.Publisher,
		Consent: s.Consent, USPrivacy: s.USPrivacy, GPP: s.GPP, GPPSID: s.GPPSID,
		COPPA: s.COPPA, LMT: s.LMT, NoTIDs: !s.CreateTIDs, NoSale: s.NoSale, Aliases: s.Aliases,
	}
	if s.GPC {
		out.GPC, out.SecGPC = "1", "1"
	}
	if out.Country, out.Region, _ = strings.Cut(s.Geo, "."); s.Geo != "" && country.Alpha3(out.Country) == "" {
		return out, config.Problem{Key: "geo", Message: "want a country such as DEU, or a country and region such as USA.CA"}
	}
	if err := s.compileTCF(&out, latest); err != nil {
		return out, err
	}
	if s.GDPR != nil {
		if out.GDPR = privacy.No; *s.GDPR {
			out.GDPR = privacy.Yes
		}
	}
	if err := s.compileGPP(&out); err != nil {
		return out, config.Problem{Key: "us", Message: err.Error()}
	}
	return out, nil
}

func (s *signals) compileTCF(out *privacy.Signals, latest *gvl.List) (err error) {
	if reflect.ValueOf(s.PlainTCF).IsZero() {
		return nil
	}
	if s.Consent != "" {
		return config.Problem{Key: "consent", Message: "give the string or its purposes and vendors, not both"}
	}
	plain := tcf.Signals{
		PurposeConsents: s.Purposes, VendorConsents: s.Vendors, PurposeInterests: s.PurposeInterests, VendorInterests: s.VendorInterests,
		SpecialFeatures: s.SpecialFeatures, DisclosedVendors: s.DisclosedVendors,
		PurposeOneTreatment: s.PurposeOneTreatment, VendorListVersion: s.VendorListVersion,
	}
	if plain.VendorListVersion == 0 && latest != nil {
		plain.VendorListVersion = latest.Version
	}
	if plain.DisclosedVendors == nil && len(s.Vendors)+len(s.VendorInterests) == 0 {
		// A string that discloses nobody is no string at all, and then its purposes would not count.
		const noRealVendor = 1<<16 - 1
		plain.DisclosedVendors = []int{noRealVendor}
	}
	for _, r := range s.Restrictions {
		plain.Restrictions = append(plain.Restrictions, tcf.Restriction{Purpose: r.Purpose, Type: restrictionTypes[r.Type], Vendors: r.Vendors})
	}
	out.GDPR = privacy.Yes
	if out.Consent, err = tcf.Encode(plain); err != nil {
		return config.Problem{Message: err.Error()}
	}
	return nil
}

// compileGPP also lists the string's sections in gpp_sid, unless the test does.
func (s *signals) compileGPP(out *privacy.Signals) (err error) {
	if s.US != nil && s.GPP != "" {
		return errors.New("give gpp or us, not both")
	}
	if s.US != nil {
		if out.GPP, err = encodeUS(s.US); err != nil {
			return err
		}
	}
	if s.GPPSID == nil && out.GPP != "" {
		sections, _ := gpp.Parse(out.GPP) // an unreadable string has none
		for _, id := range sections.IDs() {
			if id <= gpp.LastUS {
				out.GPPSID = append(out.GPPSID, int8(id))
			}
		}
	}
	return nil
}

// encodeUS takes one section, or a list of them.
func encodeUS(raw json.RawMessage) (string, error) {
	list := make([]map[string]any, 1)
	if json.Unmarshal(raw, &list[0]) != nil && json.Unmarshal(raw, &list) != nil {
		return "", errors.New("want a section such as {section: usca, sale_opt_out: true}, or a list of them")
	}
	sections := make([]gpp.Section, len(list))
	for i, fields := range list {
		name, _ := fields["section"].(string)
		delete(fields, "section")
		var err error
		if sections[i], err = gpp.EncodeUS(name, fields); err != nil {
			return "", err
		}
	}
	return gpp.Encode(sections...)
}
