package gpp

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/bidgate/bidgate/internal/privacy/sixbit"
)

type fields = map[string]any

// bitsOf encodes a string of 0 and 1, ignoring spaces.
func bitsOf(binary string) string {
	var w sixbit.Writer
	for _, c := range strings.ReplaceAll(binary, " ", "") {
		w.Bool(c == '1')
	}
	return w.String()
}

// readUS decodes text as section id.
func readUS(t *testing.T, id int, text string) (US, error) {
	t.Helper()
	s, err1 := Encode(Section{id, text})
	g, err2 := Parse(s)
	if err := errors.Join(err1, err2); err != nil {
		t.Fatal(err)
	}
	return g.US(id)
}

// denials names the rules that deny: s for Sync, u for UserData, g for PreciseGeo.
func denials(u *US, o Options) (letters string) {
	for i, r := range rules {
		if _, denied := u.Denies(r, o); denied {
			letters += "sug"[i : i+1]
		}
	}
	return letters
}

func TestParseRejects(t *testing.T) {
	for name, c := range map[string]struct {
		s    string
		want error
	}{
		"empty":             {"", errEmpty},
		"too long":          {"DBABTA~" + strings.Repeat("A", MaxLength), errTooLong},
		"US privacy string": {"1YNN", errNoHeader},
		"bad character":     {"DBAB TA~1YNN", errNoHeader},
		"header version 2":  {"DCABTA~1YNN", errHeaderVersion},
		"cut header":        {"DBA", errHeaderIDs},
		"section missing":   {"DBABTA", errHeaderIDs},
		"section too many":  {"DBABTA~1YNN~1YYN", errHeaderIDs},
		"endless integer":   {"DBAB" + strings.Repeat("A", 500) + "G~x", errHeaderIDs},
		"wide run":          {"DBAB" + bitsOf("1 11 0000000000000000000000 11") + "~x", errHeaderIDs},
	} {
		g, err := Parse(c.s)
		if _, missing := g.US(FirstUS); !errors.Is(err, c.want) || g.IDs() != nil || !errors.Is(missing, errMissing) {
			t.Errorf("%s: error = %v, ids %v; want %v", name, err, g.IDs(), c.want)
		}
	}
}

func TestABrokenSectionCostsOnlyItself(t *testing.T) {
	texas, _ := EncodeUS("ustx", nil)
	s, _ := Encode(Section{7, "B!"}, texas, Section{40, "later"})
	g, err := Parse(s)
	if err != nil || !slices.Equal(g.IDs(), []int{7, 16, 40}) {
		t.Fatalf("ids %v, error %v", g.IDs(), err)
	}
	if _, err := g.US(7); !errors.Is(err, errAlphabet) {
		t.Errorf("usnat: error = %v", err)
	}
	if u, err := g.US(16); err != nil || denials(&u, Options{}) != "" {
		t.Errorf("ustx: %v, error %v", u.Fields(), err)
	}
}

func TestSectionForms(t *testing.T) {
	const (
		notices   = " 010101010101 101010 "      // usnat: all notices given, nothing opted out
		national3 = "000111 000011 000000000001" // and one sub-section,
		indiana   = "011001 000001 000000000000" // and none
		listed    = " 011 "                      // whose id is 1
		mspaOut   = "000101 10 01 00000000000111"
		mspaIn    = "000101 10 10 00000000000111"
		stateOut  = "000000 10 00 010101 01 10 00 00"
	)
	sensitive := func(n int) string { return strings.Repeat("00", n) }
	version1 := bitsOf("000001" + notices + sensitive(12) + "0000 00 01 01 10")
	for name, c := range map[string]struct {
		id     int
		text   string
		denies string
		err    error
	}{
		"usnat 1":                     {7, version1, "", nil},
		"usnat 1, padded to six bits": {7, version1[:10], "", nil},
		"usnat 1, padded to 24 bits":  {7, version1 + "A", "", nil},
		"usnat 2 labelled 1":          {7, bitsOf("000001" + notices + sensitive(16) + "000000 00 01 01 10"), "", nil},
		"usnat 2 labelled 1, aged 17": {7, bitsOf("000001" + notices + sensitive(16) + "000001 00 10 00 00"), "sug", nil},
		"usnat 2 in the layout of 1":  {7, "C" + version1[1:], "sug", errShort},
		"usnat 3 with no header":      {7, "D" + version1[1:] + "A", "sug", errVersion},
		"usnat 3":                     {7, bitsOf(national3+listed) + "." + bitsOf(mspaIn) + ".Q", "", nil},
		"usnat 3, opted out":          {7, bitsOf(national3+listed) + "." + bitsOf(mspaOut) + ".Q", "su", nil},
		"usnat 3, run together":       {7, bitsOf(national3+listed+mspaOut) + ".Q", "su", nil},
		"usnat 3, GPC":                {7, bitsOf(national3+listed+mspaIn) + ".Y", "sug", nil},
		"usnat 3, GPC cut off":        {7, bitsOf(national3+listed) + "." + bitsOf(mspaIn), "sug", errSubsections},
		"usnat 4":                     {7, bitsOf("000111 000100 000000000000") + "." + bitsOf(mspaIn), "sug", errVersion},
		"usin with no header":         {25, bitsOf(stateOut), "su", nil},
		"usin with a header":          {25, bitsOf(indiana) + "." + bitsOf(stateOut), "su", nil},
		"usin, run together":          {25, bitsOf(indiana + stateOut), "su", nil},
		"usin, header alone":          {25, bitsOf(indiana), "sug", errShort},
		"usin, unlisted sub-section":  {25, bitsOf(indiana+stateOut) + ".AAA", "sug", errSubsections},
		"usin, short sub-section":     {25, bitsOf(stateOut) + ".A", "sug", errShort},
		"empty":                       {8, "", "sug", errShort},
		"usca 2":                      {8, "CVoAAABY", "sug", errVersion},
		"usca, GPC of another type":   {8, "BVoAAABY.AA", "sug", errSubsections},
		"usca, GPC twice":             {8, "BVoAAABY.YA.QA", "sug", errSubsections},
		"usva, which has no GPC":      {9, "BVoAABY.YA", "", nil},
	} {
		u, err := readUS(t, c.id, c.text)
		if got := denials(&u, Options{}); got != c.denies || !errors.Is(err, c.err) {
			t.Errorf("%s: denies %q, error %v; want %q, %v", name, got, err, c.denies, c.err)
		}
	}
}

// item returns a list whose nth value, counted from 1, is v.
func item(n, v int) []int { return append(make([]int, n-1), v) }

func TestRule(t *testing.T) {
	const sensitive, child = "sensitive_data_processing", "known_child_sensitive_data_consents"
	for _, c := range []struct {
		section     string
		fields      fields
		denies, why string
	}{
		{"usca", fields{"sale_opt_out": true}, "su", "opted out of sale"},
		{"usca", fields{"sharing_opt_out": true}, "su", "opted out of sharing"},
		{"usva", fields{"targeted_advertising_opt_out": true}, "su", "targeted advertising"},
		{"usco", fields{"gpc": true}, "sug", "Global Privacy Control"},
		{"usco", fields{"gpc": false}, "", ""},
		{"usnat", fields{"mspa_service_provider_mode": true}, "sug", "service provider"},
		{"usmd", fields{"mspa_mode": 2}, "sug", "service provider"},
		{"usmd", fields{"mspa_mode": 1}, "", ""},
		{"ustx", fields{"additional_data_processing_consent": true}, "sug", "beyond the disclosed"},

		{"ustx", fields{"processing_notice": false}, "su", "no notice"},
		{"ustx", fields{"processing_notice": 0}, "", ""}, // Texas has no sharing opt-out to contradict it
		{"usnat", fields{"sharing_notice": 0}, "su", "no notice"},
		{"usct", fields{"sale_opt_out_notice": 0}, "su", "opt out of sale"},
		{"usct", fields{"sale_opt_out_notice": 0, "sale_opt_out": 0}, "", ""},
		{"usnat", fields{"version": 3, "mspa_notice": 1}, "su", "no notice"},
		{"usnat", fields{"version": 3, "mspa_notice": 2}, "", ""},

		{"usnat", fields{child: item(1, 1)}, "sug", "child"},
		{"usnat", fields{child: []int{2, 0, 2}}, "", ""},
		{"usnat", fields{child: item(2, 2)}, "sug", "child"},
		{"usnat", fields{child: item(3, 1)}, "sug", "child"},
		{"usde", fields{child: item(5, 2)}, "sug", "child"},
		{"usva", fields{child: 3}, "sug", "child"},

		{"usnat", fields{sensitive: item(3, 1)}, "u", "health"},
		{"usnat", fields{sensitive: item(3, 2)}, "", ""},
		{"usnat", fields{sensitive: item(6, 2)}, "u", "even with consent: genetic"},
		{"usnat", fields{sensitive: item(8, 1)}, "g", "geolocation"},
		{"usca", fields{sensitive: item(3, 1)}, "g", "geolocation"},
		{"usca", fields{sensitive: item(8, 1)}, "u", "health"},
		{"usut", fields{sensitive: item(5, 1)}, "u", "health"},
		{"usor", fields{sensitive: item(11, 1)}, "g", "geolocation"},
		{"usor", fields{sensitive: item(8, 2)}, "u", "crime victim"},
		{"usnj", fields{sensitive: item(10, 2)}, "u", "financial"},
		{"usky", fields{sensitive: item(8, 1)}, "g", "geolocation"},
		{"usia", fields{"sensitive_data_opt_out_notice": false}, "ug", "no notice"},
		{"usca", fields{"sensitive_data_limit_use_notice": 0, sensitive: item(3, 2)}, "g", "no notice"},
		{"usca", fields{"sensitive_data_limit_use_notice": 0, sensitive: item(4, 2)}, "u", "no notice"},
		{"usva", fields{sensitive: item(8, 2)}, "", ""}, // a notice that the state lacks is not one left at 0
	} {
		g, _ := Parse(MustEncodeUS(c.section, c.fields))
		u, err := g.US(g.IDs()[0])
		if got := denials(&u, Options{}); err != nil || got != c.denies {
			t.Errorf("%s %v: denies %q, error %v; want %q", c.section, c.fields, got, err, c.denies)
		}
		for _, r := range rules {
			if why, denied := u.Denies(r, Options{}); denied && !strings.Contains(why, c.why) {
				t.Errorf("%s %v: because %q, want %q", c.section, c.fields, why, c.why)
			}
		}
	}
}

func TestAllowPersonalDataConsent2(t *testing.T) {
	g, _ := Parse(MustEncodeUS("usnat", fields{"personal_data_consents": 2}))
	u, _ := g.US(sectionNational)
	if strict, allowed := denials(&u, Options{}), denials(&u, Options{AllowPersonalDataConsent2: true}); strict != "sug" || allowed != "" {
		t.Errorf("denies %q, and %q with the option", strict, allowed)
	}
}

func TestFieldsLeftOutDenyNothing(t *testing.T) {
	for id := FirstUS; id <= LastUS; id++ {
		g, _ := Parse(MustEncodeUS(Name(id), nil))
		if u, err := g.US(id); err != nil || denials(&u, Options{}) != "" {
			t.Errorf("%s: %v, error %v", Name(id), u.Fields(), err)
		}
	}
}

func TestEncodeUSNamesTheFault(t *testing.T) {
	for _, c := range []struct {
		section string
		fields  fields
		want    string
	}{
		{"usxx", nil, `unknown US section "usxx"`},
		{"uspv1", nil, "unknown US section"},
		{"usva", fields{"gpc": true}, `usva: unknown field "gpc"`},
		{"usca", fields{"version": 2}, "unknown version 2"},
		{"usca", fields{"sale_opt_out": 4}, "sale_opt_out must be a number from 0 to 3, true or false"},
		{"usca", fields{"sale_opt_out": 1.5}, "sale_opt_out must be"},
		{"usmd", fields{"mspa_mode": true}, "mspa_mode must be"},
		{"usco", fields{"sensitive_data_processing": make([]any, 8)}, "room for 7"},
	} {
		if _, err := EncodeUS(c.section, c.fields); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("error = %v, want %s", err, c.want)
		}
	}
}

func judge(s string) bool {
	g, _ := Parse(s)
	u, _ := g.US(sectionNational)
	_, denied := u.Denies(UserData, Options{})
	return denied
}

func TestReadingDoesNotAllocate(t *testing.T) {
	for _, version := range []int{2, 3} {
		s := MustEncodeUS("usnat", fields{"version": version, "gpc": false})
		if n := testing.AllocsPerRun(5, func() { judge(s) }); n != 0 {
			t.Errorf("version %d: %v allocations", version, n)
		}
	}
}

func BenchmarkJudge(b *testing.B) {
	s := MustEncodeUS("usnat", fields{"gpc": false})
	b.ReportAllocs()
	for b.Loop() {
		judge(s)
	}
}
