package adapters_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bidgate/bidgate/internal/config"
)

// A host can set either OpenRTB version for any bidder, and the cases must hold in both.
func TestCasesInBothVersions(t *testing.T) {
	cases := readCases[wordCase](t, "testdata/versions.yaml")
	for _, version := range []string{"2.5", "2.6"} {
		catalog := everyBidderWith(t, func(s *config.Adapter) { s.OpenRTB.Version = version })
		for _, c := range cases {
			t.Run(version+"/"+c.Bidder+"/"+c.Name, func(t *testing.T) { c.run(t, catalog.Lookup(c.Bidder)) })
		}
	}
}

func TestFilesNameBothPlacesOfAMovedField(t *testing.T) {
	files, err := filepath.Glob("bidders/*.yaml")
	if err != nil || len(files) == 0 {
		t.Fatalf("no bidder files: %v", err)
	}
	for _, file := range files {
		raw, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for newer, older := range map[string]string{
			"request.regs.gdpr":       "request.regs.ext.gdpr",
			"request.regs.us_privacy": "request.regs.ext.us_privacy",
			"request.user.consent":    "request.user.ext.consent",
			"request.user.eids":       "request.user.ext.eids",
			"request.source.schain":   "request.source.ext.schain",
			"imp.rwdd":                "imp.ext.prebid.is_rewarded_inventory",
		} {
			if text := string(raw); strings.Contains(text, newer) != strings.Contains(text, older) {
				t.Errorf("%s names only one of %s and %s, but a host can change openrtb.version", file, newer, older)
			}
		}
	}
}
