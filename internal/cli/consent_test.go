package cli

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/bidgate/bidgate/internal/cli/consent"
	"github.com/bidgate/bidgate/internal/privacy/gpp"
	"github.com/bidgate/bidgate/internal/privacy/tcf"
)

// consentFixtures returns a TC string, and a cache folder and list file that name its vendors.
func consentFixtures(t *testing.T) (tcString, cacheDir, listFile string) {
	cacheDir = t.TempDir()
	listFile = filepath.Join(cacheDir, "v3", "vendor-list-v4.json")
	list := `{"vendorListVersion": 4, "vendors": {
		"1": {"id": 1, "name": "Acme\u001b[2J"}, "2": {"id": 2, "name": "Gone", "deletedDate": "2020-01-01T00:00:00Z"}}}`
	if err := os.Mkdir(filepath.Dir(listFile), 0o750); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(listFile, []byte(list), 0o600); err != nil {
		t.Fatal(err)
	}
	return tcf.MustEncode(tcf.Signals{
		VendorListVersion: 3, PurposeConsents: []int{1}, PurposeInterests: []int{2}, VendorConsents: []int{1, 2, 3, 9},
		Restrictions: []tcf.Restriction{{Purpose: 2, Type: tcf.RequireConsent, Vendors: []int{5, 6, 7}}},
	}), cacheDir, listFile
}

func runConsentCommand(stdin string, args ...string) (code int, stdout, stderr string) {
	var out, errOut strings.Builder
	code = Run(append([]string{"consent"}, args...), strings.NewReader(stdin), &out, &errOut)
	return code, out.String(), errOut.String()
}

func TestConsentCommand(t *testing.T) {
	tcString, _, listFile := consentFixtures(t)
	undisclosed := tcf.MustEncode(tcf.Signals{Created: time.Date(2026, 3, 1, 0, 0, 0, 0, time.UTC), NoDisclosedSegment: true})
	mixed, err := gpp.Encode(gpp.Section{ID: 2, Text: tcString}, gpp.Section{ID: 5, Text: "B"}, gpp.Section{ID: 6, Text: "1YN-"}, gpp.Section{ID: 8, Text: "B"})
	if err != nil {
		t.Fatal(err)
	}
	for name, c := range map[string]struct {
		args  []string
		stdin string
		code  int
		want  []string // in the output, with runs of space made single
	}{
		"TCF":           {args: []string{tcString}, want: []string{"1 yes no store or access", "2 no yes select basic ads", "consent 1-3, 9", "2 consent required 5-7", "--vendor-list"}},
		"vendor names":  {args: []string{"--vendor-list", listFile, tcString}, want: []string{"names from list 4", `1 yes no yes Acme\x1b[2J`, "Gone (deleted)", "9 yes no yes not in the list"}},
		"US section":    {args: []string{"DBABBg~BVYAAABY.QA"}, want: []string{"California (usca)", "sale_opt_out 1 opted out", "syncUser denied the user opted out of sale", "transmitPreciseGeo allowed"}},
		"US privacy":    {args: []string{"1YYN"}, want: []string{"opted out of sale yes"}},
		"pasted":        {args: []string{"-"}, stdin: "\ufeff \"DBABTA%7E1YNN\"\r\n", want: []string{"opted out of sale no"}},
		"help":          {args: []string{"--help"}, want: []string{"Examples: bidgate consent"}},
		"a bad section": {args: []string{mixed}, code: 1, want: []string{"consent 1-3, 9", "not read or enforced", "LSPA not applicable", "Section 8 (usca) is unreadable: the section is cut short"}},
		"undisclosed":   {args: []string{undisclosed}, code: 1, want: []string{"discloses no vendors"}},
		"cut short":     {args: []string{tcString[:30]}, code: 1, want: []string{"cut short"}},
		"bad header":    {args: []string{"DBABTA"}, code: 1, want: []string{"Unreadable as GPP"}},
		"lower case":    {args: []string{"1yyn"}, code: 1, want: []string{"upper case"}},
		"not a string":  {args: []string{"\x1b]0;title\a"}, code: 1, want: []string{"not a consent string"}},
		"empty":         {args: []string{"-"}, code: 1, want: []string{"empty"}},
		"no argument":   {code: 2, want: []string{"give one consent string"}},
		"missing list":  {args: []string{"--vendor-list", "no\x1bsuch.json", tcString}, code: 2, want: []string{`no\x1bsuch.json`}},
	} {
		code, stdout, stderr := runConsentCommand(c.stdin, c.args...)
		output := strings.Join(strings.Fields(stdout+stderr), " ")
		if code != c.code || strings.Contains(output, "\x1b") {
			t.Errorf("%s: exit %d, want %d and no escape sequence; printed %q", name, code, c.code, output)
		}
		for _, want := range c.want {
			if !strings.Contains(output, want) {
				t.Errorf("%s: %q is not in:\n%s%s", name, want, stdout, stderr)
			}
		}
	}
}

func TestConsentCommandJSONWithTheServersCache(t *testing.T) {
	tcString, cacheDir, _ := consentFixtures(t)
	t.Setenv("PBS_GDPR_VENDORLIST_CACHE_DIR", cacheDir)
	code, stdout, stderr := runConsentCommand("", "--json", tcString)
	var report consent.Report
	if err := json.Unmarshal([]byte(stdout), &report); err != nil || code != 0 || report.TCF == nil {
		t.Fatalf("exit %d, error %v; printed %s%s", code, err, stdout, stderr)
	}
	if got, want := report.TCF.Vendors[1], (consent.Vendor{ID: 2, Name: "Gone", Consent: true, Disclosed: true, Deleted: true}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}
