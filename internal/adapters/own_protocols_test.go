package adapters_test

import (
	"cmp"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/privacy/privacytest"
)

func TestHuaweiAds(t *testing.T) {
	settings := func(rename string) string {
		return `{"huaweiads": {"disabled": false, "extra_info": ` + encode(t, `{"pkgNameConvert": [`+rename+`]}`) + `}}`
	}
	b := mustLoad(t, nil, settings(`{"convertedPkgName": "com.new", "unconvertedPkgNamePrefixs": ["com.old"]}`)).Lookup("huaweiads")
	for _, c := range readCases[wordCase](t, "testdata/huaweiads.yaml") {
		t.Run(c.Name, func(t *testing.T) { c.run(t, b) })
	}
	if _, _, err := load(t, nil, settings(`{}`)); err == nil || !strings.Contains(err.Error(), "adapters.huaweiads.extra_info") {
		t.Errorf("a rename to nothing: got %v", err)
	}
}

func TestEPlanningNamesItsSpaces(t *testing.T) {
	b := mustLoad(t, nil, "").Lookup("eplanning")
	const banner = `{"id": "a", "banner": {"format": [{"w": 728, "h": 90}, {"w": 320, "h": 50}]}, "ext": {"bidder": {"ci": "7", "adunit_code": "(top-1)(x):"}}}`
	const video = `{"id": "v", "video": {"mimes": ["video/mp4"]}, "ext": {"bidder": {"ci": "7"}}}`
	for _, c := range []struct{ imps, space, size, context, impID string }{
		{banner, "top1_x", "320x50", "", "a"},
		{banner + "," + video, "video_640x480_0", "640x480;1", "2", "v"},
	} {
		calls, errs, _ := callsOf(t, b, newEnv(), decodeRequest(t, `{"site": {"page": "https://news.example:8443/a"}, "device": {"devicetype": 4},
			"source": {"schain": {"ver": "1.0", "complete": 1, "nodes": [{"asi": "a.example", "sid": "1,2", "hp": 1, "name": "A B"}]}}, "imp": [`+c.imps+`]}`))
		if len(calls) != 1 || calls[0].Method != http.MethodGet {
			t.Fatalf("want one GET; got %v, %v", calls, errs)
		}
		sent, err := url.Parse(calls[0].URL)
		if err != nil {
			t.Fatal(err)
		}
		if q := sent.Query(); sent.Path != "/pbs/1/7/1/news.example/ROS" || q.Get("e") != c.space+":"+c.size || q.Get("vctx") != c.context ||
			q.Get("sch") != "1.0,1!a.example,1%2C2,1,,A%20B,," {
			t.Errorf("%s: the URL is %s", c.space, sent)
		}
		bids, errs := calls[0].Bids(http.StatusOK, fmt.Appendf(nil, `{"sp": [{"k": %q, "a": [{"i": "1", "pr": "0.5"}, {"i": "2", "pr": "NaN"}]}]}`, c.space))
		if len(bids) != 1 || bids[0].ImpID != c.impID || bids[0].Price != 0.5 {
			t.Errorf("%s: got %v, %v", c.space, bids, errs)
		}
	}
}

func TestFlippKeepsTheUserKeyFromThoseWhoRefuse(t *testing.T) {
	b := mustLoad(t, nil, "").Lookup("flipp")
	for _, c := range []struct {
		signal       string
		denied, sent bool
	}{
		{signal: `"regs": {}`, sent: true},
		{signal: `"regs": {}`, denied: true},
		{signal: `"ext": {"transmitEids": false}`},
	} {
		req := decodeRequest(t, `{"site": {}, "device": {"ip": "203.0.113.7"}, `+c.signal+`,
			"imp": [{"id": "a", "banner": {}, "ext": {"bidder": {"userKey": "who-i-am"}}}]}`)
		scrubbed := allowAll(t)(req)
		if c.denied {
			judge := privacytest.Judge(t, `{"privacy": {"allowactivities": {"transmitUfpd": {"default": false}}}}`, privacy.Signals{GDPR: privacy.No})
			scrubbed = judge.Scrub(req, privacy.Component{Name: b.Code})
		}
		calls, errs, _ := b.Calls(newEnv(), scrubbed, "")
		if len(calls) != 1 || strings.Contains(string(calls[0].Body), "who-i-am") != c.sent {
			t.Errorf("%+v: got %d calls and errors %v", c, len(calls), errs)
		}
	}
}

// everyBidderWith is everyBidder, under one more setting of the host's.
func everyBidderWith(t *testing.T, set func(*config.Adapter)) *adapters.Catalog {
	settings := map[string]config.Adapter{}
	for _, b := range everyBidder(t) {
		if !strings.EqualFold(b.AliasOf, b.Code) { // a white label's behaviour is in its aliases
			s := b.Config
			set(&s)
			settings[b.Code] = s
		}
	}
	return mustLoad(t, nil, encode(t, settings))
}

func TestHooksFindSignalsInEitherOpenRTBVersion(t *testing.T) {
	wanted := map[string][]string{
		"adnuntius":   {"//europe.", "gdpr=0", "consentString=CONSENT", "MARK-eid"},
		"beachfront":  {"seller.example"},
		"bidmachine":  {`"battr":[16]`},
		"eplanning":   {"seller.example"},
		"huaweiads":   {`"consent":"CONSENT"`},
		"invibes":     {`"GdprConsent":"CONSENT"`, `"Gdpr":false`},
		"mediasquare": {`"consent_string":"CONSENT"`},
		"missena":     {`"userEids":[{"source":"ids.example"`},
		"pangle":      {`"adtype":7`},
		"silverpush":  {`"consent":"CONSENT"`},
		"yieldlab":    {"gdpr=0", "gdpr_consent=CONSENT", "seller.example"},
	}
	offered := map[string]string{"bidmachine": "app video", "huaweiads": "app banner", "pangle": "app video"}
	for _, version := range []string{"2.5", "2.6"} {
		catalog := everyBidderWith(t, func(s *config.Adapter) { s.OpenRTB.Version = version })
		for code, texts := range wanted {
			t.Run(code+"/"+version, func(t *testing.T) {
				b := catalog.Lookup(code)
				req := requestsFor(t, b)[cmp.Or(offered[code], "site banner")]
				req.Imp[0].Rwdd = 1
				calls, errs, _ := callsOf(t, b, newEnv(), req)
				if len(calls) != 1 {
					t.Fatalf("want one call; got %d, %v", len(calls), errs)
				}
				for _, text := range texts {
					if !strings.Contains(textOf(calls[0]), text) {
						t.Errorf("%s is not in %s", text, textOf(calls[0]))
					}
				}
				if code != "yieldlab" {
					return
				}
				bids, errs := calls[0].Bids(http.StatusOK, []byte(`[{"id": 4217, "price": 100}]`))
				if len(bids) != 1 || !strings.Contains(bids[0].AdM.String(), "gdpr=0&gdpr_consent=CONSENT") {
					t.Errorf("the creative lacks the consent string: %v, %v", bids, errs)
				}
			})
		}
	}
}

// A host may widen a bidder's capabilities, and so show its hook what the file alone never would.
func TestNoHookPanicsOnWiderCapabilities(t *testing.T) {
	all := &config.Inventory{MediaTypes: []string{"banner", "video", "audio", "native"}}
	catalog := everyBidderWith(t, func(s *config.Adapter) { s.Capabilities = &config.Capabilities{Site: all, App: all, DOOH: all} })
	for _, b := range catalog.All() {
		for name, req := range requestsFor(t, b) {
			_, errs, _ := b.Calls(newEnv(), privacytest.Scrubbed(t, req), "")
			failOnPanic(t, b.Code+", "+name, errs)
		}
	}
}

func TestMissenaTakesAFloorOfNoCurrencyAsDollars(t *testing.T) {
	calls, errs, _ := callsOf(t, mustLoad(t, nil, "").Lookup("missena"), newEnv(),
		decodeRequest(t, `{"site": {}, "imp": [{"id": "a", "banner": {}, "bidfloor": 3, "ext": {"bidder": {"apiKey": "k"}}}]}`))
	if len(calls) != 1 {
		t.Fatalf("want one call; got %d, %v", len(calls), errs)
	}
	checkAt(t, string(calls[0].Body), map[string]any{"floor": 3, "floor_currency": "USD"})
}
