// Package privacytest makes judges and scrubbed requests for tests.
package privacytest

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/privacy"
)

// Host returns host settings that enforce everything, with a few EEA countries.
func Host() config.HostPrivacy {
	return config.HostPrivacy{
		GDPR: config.HostGDPR{
			Enabled:          true,
			DefaultValue:     "1",
			EEACountries:     []string{"DEU", "FRA", "GBR"},
			StrictDisclosure: true,
			TCF2:             config.HostTCF2{Enabled: true},
		},
		CCPA: config.HostCCPA{Enforce: true},
		LMT:  config.HostLMT{Enforce: true},
	}
}

// Judge reads signals for an account, which may be "", under [Host] and with no
// vendor lists. GDPR applies unless the signals say otherwise.
func Judge(t testing.TB, account string, s privacy.Signals) *privacy.Judge {
	t.Helper()
	engine, _, err := privacy.NewEngine(Host(), privacy.Options{})
	if err != nil {
		t.Fatal(err)
	}
	policy, _, err := engine.Compile("test", nil, json.RawMessage(account))
	if err != nil {
		t.Fatal(err)
	}
	judge, _, err := policy.Read(s)
	if err != nil {
		t.Fatal(err)
	}
	return judge
}

// DenyAll returns a judge that denies every activity and removes all that a scrub can.
func DenyAll(t testing.TB) *privacy.Judge {
	t.Helper()
	var controls []string
	for _, activity := range privacy.Activities {
		controls = append(controls, `"`+activity.String()+`": {"default": false}`)
	}
	account := `{"privacy": {"allowactivities": {` + strings.Join(controls, ",") + `}}}`
	return Judge(t, account, privacy.Signals{GDPR: privacy.No, COPPA: true})
}

// Scrubbed returns req as a bidder that is denied nothing sees it.
func Scrubbed(t testing.TB, req *openrtb2.BidRequest) privacy.Scrubbed {
	t.Helper()
	return Judge(t, "", privacy.Signals{GDPR: privacy.No}).Scrub(req, privacy.Component{Name: "test"})
}
