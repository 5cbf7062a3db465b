package usersync

import (
	"net/url"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/testrig/property"
)

func TestSignalsReachSetUIDAsText(t *testing.T) {
	tmpl, err := compileURL("https://sync.example/?c={{ .GDPRConsent }}&r={{.RedirectURL}}",
		"https://pbs.example/setuid?gpp={{.GPP}}&uid={{.UserMacro}}", map[string]string{"UserMacro": "{{UID}}"})
	if err != nil {
		t.Fatal(err)
	}
	query := func(t *rapid.T, text string) url.Values {
		u, err := url.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		return u.Query()
	}
	property.Check(t, func(t *rapid.T) {
		var values signalValues
		want := url.Values{"uid": {"{{UID}}"}, "gpp": {""}}
		for s := gdprSignal; s < signalCount; s++ {
			if values[s] = rapid.OneOf(rapid.String(), rapid.StringMatching(`[&=#%+ ?a]*`)).Draw(t, "signal"); values[s] != "" {
				want.Set(signalNames[s].param, values[s])
			}
		}
		outer := query(t, tmpl.fill(&values))
		if len(outer) != 2 || outer.Get("c") != values[consentSignal] {
			t.Fatalf("the sync URL has %v", outer)
		}
		if diff := cmp.Diff(want, query(t, outer.Get("r"))); diff != "" {
			t.Fatal(diff)
		}
		if !strings.HasSuffix(outer.Get("r"), "&uid={{UID}}") {
			t.Fatalf("the id does not come last in %s", outer.Get("r"))
		}
	})
}

func TestBadSyncURLNamesItsKey(t *testing.T) {
	for endpoint, want := range map[config.SyncEndpoint]string{
		{URL: "https://sync.example/{{.Consent}}"}:                     "unknown macro {{.Consent}}",
		{URL: "javascript:alert(1)"}:                                   "not an http or https URL",
		{URL: "https://sync.example", RedirectURL: "{{.RedirectURL}}"}: "redirect URL: unknown macro {{.RedirectURL}}",
	} {
		_, _, err := New(&config.HostBrowser{}, "", []Bidder{{Code: "a", Sync: &config.BidderSync{IFrame: &endpoint}}})
		if want = "adapters.a.userSync.iframe: " + want; err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestUnknownPriorityBidderIsAWarning(t *testing.T) {
	_, warnings, err := New(&config.HostBrowser{UserSync: config.UserSync{PriorityGroups: [][]string{{"nobody"}}}}, "", nil)
	if err != nil || len(warnings) != 1 || !strings.Contains(warnings[0], `"nobody"`) {
		t.Errorf("got %q, %v", warnings, err)
	}
}
