package privacy_test

import (
	"bytes"
	"cmp"
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"go.yaml.in/yaml/v3"

	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/privacy/gpp"
	"github.com/bidgate/bidgate/internal/privacy/gvl"
	"github.com/bidgate/bidgate/internal/privacy/privacytest"
	"github.com/bidgate/bidgate/internal/privacy/tcf"
)

const recipes = "../../examples/recipes"

var vendorIDs = map[string]uint16{
	"alpha": 11, "beta": 12, "gamma": 13, "deleted": 14, "unlisted": 15, "noid": 0,
	"appnexus": 11, "rubicon": 13, "openx": 13,
}

var everyPurpose = []int{1, 2, 3, 4, 5, 6, 7, 8, 9, 10}

var vendorLists = gvl.Fixed(gvl.NewList(3, 1,
	gvl.Vendor{ID: 11, Purposes: tcf.FlagsOf(everyPurpose...), SpecialFeatures: tcf.FlagsOf(1)},
	gvl.Vendor{ID: 12, Purposes: tcf.FlagsOf(1), Interests: tcf.FlagsOf(2, 4, 7)},
	gvl.Vendor{ID: 13, Purposes: tcf.FlagsOf(1), Interests: tcf.FlagsOf(2), Flexible: tcf.FlagsOf(2)},
	gvl.Vendor{ID: 14, Purposes: tcf.FlagsOf(everyPurpose...), DeletedAt: time.Date(2024, 1, 1, 0, 0, 0, 0, time.UTC)},
))

// A decideCase holds a configuration, signals, and the verdicts that it wants.
type decideCase struct {
	Name                    string
	Host, Defaults, Account json.RawMessage
	Recipe                  string
	Signals                 plainSignals
	// Want maps a component ("name", "type/name" or "alias=bidder") and an
	// activity to "reason" or "reason: words that the explanation holds".
	Want     map[string]map[string]string
	Warnings []string
}

type plainSignals struct {
	Channel         privacy.Channel
	GDPR            *int
	Consent         string
	TCF             *plainTCF
	GPPTCF          *plainTCF `json:"gpp_tcf"`
	USPrivacy       string    `json:"us_privacy"`
	GPPUSPrivacy    string    `json:"gpp_us_privacy"`
	US              map[string]map[string]any
	GPPSID          []int8 `json:"gpp_sid"`
	GPC             string
	SecGPC          string `json:"sec_gpc"`
	COPPA, LMT      bool
	Country, Region string
	FromIP          bool   `json:"from_ip"`
	UserCountry     string `json:"user_country"`
	NoTIDs          bool   `json:"no_tids"`
	NoSale          []string
	AliasIDs        map[string]uint16 `json:"alias_ids"`
}

type plainTCF struct {
	List                                              int
	Old                                               bool
	Purposes, Interests, Features, Vendors, Disclosed []int
	VendorInterests                                   []int `json:"vendor_interests"`
	NoDisclosed                                       bool  `json:"no_disclosed"`
	PurposeOneTreatment                               bool  `json:"purpose_one_treatment"`
	Restrictions                                      []tcf.Restriction
}

func (p plainTCF) String() string {
	s := tcf.Signals{
		Created:           time.Date(2026, 3, 1, 0, 0, 0, 0, time.UTC),
		VendorListVersion: cmp.Or(p.List, 1), PurposeOneTreatment: p.PurposeOneTreatment,
		PurposeConsents: p.Purposes, PurposeInterests: p.Interests, SpecialFeatures: p.Features,
		VendorConsents: p.Vendors, VendorInterests: p.VendorInterests, Restrictions: p.Restrictions,
		DisclosedVendors: p.Disclosed, NoDisclosedSegment: p.NoDisclosed,
	}
	if p.Disclosed == nil {
		s.DisclosedVendors = []int{11, 12, 13, 14, 15}
	}
	if p.Old {
		s.Created = s.Created.Add(-24 * time.Hour)
	}
	return tcf.MustEncode(s)
}

// A fataler is a test, a benchmark or a property.
type fataler interface{ Fatal(args ...any) }

func must[T any](value T, err error) func(fataler) T {
	return func(t fataler) T {
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

func (p plainSignals) signals(t fataler) privacy.Signals {
	s := privacy.Signals{
		Channel: p.Channel, Consent: p.Consent, USPrivacy: p.USPrivacy, GPPSID: slices.Clone(p.GPPSID),
		GPC: p.GPC, SecGPC: p.SecGPC, COPPA: p.COPPA, LMT: p.LMT,
		Country: p.Country, Region: p.Region, CountryFromIP: p.FromIP, UserCountry: p.UserCountry,
		NoTIDs: p.NoTIDs, NoSale: p.NoSale, AliasVendorIDs: p.AliasIDs,
	}
	if p.GDPR != nil {
		s.GDPR = []privacy.Flag{privacy.No, privacy.Yes}[*p.GDPR]
	}
	if p.TCF != nil {
		s.Consent = p.TCF.String()
	}
	var sections []gpp.Section
	if p.GPPTCF != nil {
		sections = append(sections, gpp.Section{ID: gpp.SectionTCF, Text: p.GPPTCF.String()})
	}
	if p.GPPUSPrivacy != "" {
		sections = append(sections, gpp.Section{ID: gpp.SectionUSPrivacy, Text: p.GPPUSPrivacy})
	}
	for name, fields := range p.US {
		sections = append(sections, must(gpp.EncodeUS(name, fields))(t))
	}
	slices.SortFunc(sections, func(a, b gpp.Section) int { return a.ID - b.ID })
	for _, section := range sections {
		s.GPPSID = append(s.GPPSID, int8(section.ID))
	}
	if len(sections) > 0 {
		s.GPP = must(gpp.Encode(sections...))(t)
	}
	return s
}

// readCases fails on a file with no cases, or with an unknown key.
func readCases[T any](t *testing.T, path string) []T {
	t.Helper()
	var document any
	if err := yaml.Unmarshal(must(os.ReadFile(path))(t), &document); err != nil {
		t.Fatalf("%s: %v", path, err)
	}
	decoder := json.NewDecoder(bytes.NewReader(must(json.Marshal(document))(t)))
	decoder.DisallowUnknownFields()
	var cases []T
	if err := decoder.Decode(&cases); err != nil || len(cases) == 0 {
		t.Fatalf("%s: %d cases, error %v", path, len(cases), err)
	}
	return cases
}

func newEngine(t fataler, host json.RawMessage) *privacy.Engine {
	settings := privacytest.Host()
	if host != nil {
		if err := json.Unmarshal(host, &settings); err != nil {
			t.Fatal(err)
		}
	}
	engine, findings, err := privacy.NewEngine(settings, privacy.Options{
		Lists: vendorLists, Bidders: slices.Collect(maps.Keys(vendorIDs)), CountByAccount: true,
	})
	if err != nil || len(findings) > 0 {
		t.Fatal(findings, err)
	}
	return engine
}

func compile(t fataler, engine *privacy.Engine, defaults, account []byte) *privacy.Policy {
	policy, _, err := engine.Compile("test", defaults, account)
	return must(policy, err)(t)
}

func newJudge(t fataler, account string, s privacy.Signals) *privacy.Judge {
	judge, _, err := compile(t, newEngine(t, nil), nil, []byte(account)).Read(s)
	return must(judge, err)(t)
}

func component(spec string) privacy.Component {
	if alias, bidder, ok := strings.Cut(spec, "="); ok {
		return privacy.Component{Name: alias, AliasOf: bidder, VendorID: vendorIDs[bidder]}
	}
	if kind, name, ok := strings.Cut(spec, "/"); ok {
		componentType, _ := privacy.ParseComponentType(kind)
		return privacy.Component{Type: componentType, Name: name}
	}
	return privacy.Component{Name: spec, VendorID: vendorIDs[strings.ToLower(spec)]}
}

// wantMessages checks that each message holds the wanted text at its place.
func wantMessages(t *testing.T, got, want []string) {
	t.Helper()
	if !slices.EqualFunc(got, want, strings.Contains) {
		t.Errorf("got messages\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func TestDecide(t *testing.T) {
	files := must(filepath.Glob("testdata/decide/*.yaml"))(t)
	if len(files) == 0 {
		t.Fatal("no case files")
	}
	for _, file := range files {
		for _, c := range readCases[decideCase](t, file) {
			t.Run(filepath.Base(file)+"/"+c.Name, c.run)
		}
	}
}

func (c decideCase) run(t *testing.T) {
	if c.Recipe != "" {
		c.Account = must(os.ReadFile(filepath.Join(recipes, c.Recipe+".json")))(t)
	}
	judge, warnings, err := compile(t, newEngine(t, c.Host), c.Defaults, c.Account).Read(c.Signals.signals(t))
	if err != nil || len(c.Want) == 0 {
		t.Fatalf("%d questions, error %v", len(c.Want), err)
	}
	var messages []string
	for _, warning := range warnings {
		messages = append(messages, warning.Message)
	}
	wantMessages(t, messages, c.Warnings)

	for spec, verdicts := range c.Want {
		for name, want := range verdicts {
			activity, ok := privacy.ParseActivity(name)
			if !ok {
				t.Fatalf("unknown activity %q", name)
			}
			reason, words, _ := strings.Cut(want, ": ")
			got := judge.Decide(activity, component(spec))
			wantAllowed := reason == "allowed" || reason == "tcf_device_access"
			if got.Allowed != wantAllowed || got.Reason.String() != reason || !strings.Contains(got.Why(), words) ||
				got.HostDenied() != strings.HasPrefix(words, "the host") {
				t.Errorf("%s %s: got %s: %s, want %s", spec, name, got.Reason, got.Why(), want)
			}
		}
	}
}

func TestLoad(t *testing.T) {
	type loadCase struct {
		Name, Error       string
		Defaults, Account json.RawMessage
		Findings          []string
	}
	for _, c := range readCases[loadCase](t, "testdata/load.yaml") {
		t.Run(c.Name, func(t *testing.T) {
			policy, findings, err := newEngine(t, nil).Compile("test", c.Defaults, c.Account)
			if c.Error != "" {
				if err == nil || policy != nil || !strings.Contains(err.Error(), c.Error) {
					t.Fatalf("got error %v, want %q", err, c.Error)
				}
				return
			}
			var messages []string
			for _, finding := range append(findings, must(policy, err)(t).Findings()...) {
				messages = append(messages, finding.String())
			}
			wantMessages(t, messages, c.Findings)
		})
	}
}

func TestAccountsOfOneEngineStayApart(t *testing.T) {
	engine := newEngine(t, nil)
	closed, open := []byte(denying("transmitTid")), []byte(`{"privacy": null}`)
	for i, c := range []struct {
		defaults, account []byte
		want              bool
	}{{closed, nil, false}, {closed, open, true}, {closed, []byte(`{}`), false}, {nil, nil, true}, {nil, closed, false}, {nil, nil, true}} {
		judge, _, err := compile(t, engine, c.defaults, c.account).Read(outOfScope)
		if got := must(judge, err)(t).Decide(privacy.TransmitTID, alpha); got.Allowed != c.want {
			t.Errorf("account %d: %s", i, got.Why())
		}
	}
}

func TestHostFindings(t *testing.T) {
	var messages []string
	for _, finding := range newEngine(t, []byte(`{"ccpa":{"enforce":false},"lmt":{"enforce":false}}`)).Findings() {
		messages = append(messages, finding.String())
	}
	wantMessages(t, messages, []string{"ccpa.enforce: CCPA is not enforced", "lmt.enforce"})
}

func TestRecipesAreCleanTestedAndInTheManual(t *testing.T) {
	manual := must(os.ReadFile("../../docs/privacy.md"))(t)
	cases := readCases[decideCase](t, "testdata/decide/recipes.yaml")
	for _, file := range must(filepath.Glob(recipes + "/*.json"))(t) {
		account := must(os.ReadFile(file))(t)
		policy, findings, err := newEngine(t, nil).Compile("test", nil, account)
		if findings = append(findings, must(policy, err)(t).Findings()...); len(findings) > 0 {
			t.Errorf("%s: %v", file, findings)
		}
		if !slices.ContainsFunc(cases, func(c decideCase) bool { return c.Recipe+".json" == filepath.Base(file) }) {
			t.Errorf("%s has no case", file)
		}
		if !bytes.Contains(manual, account) {
			t.Errorf("docs/privacy.md does not show %s as it is", file)
		}
	}
}
