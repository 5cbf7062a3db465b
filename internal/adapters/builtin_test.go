package adapters_test

import (
	"net/http"
	"path/filepath"
	"strings"
	"testing"
)

// TestBuiltInCases runs every file of cases in testdata/bidders.
func TestBuiltInCases(t *testing.T) {
	catalog := mustLoad(t, nil, `{
		"ix": {"disabled": false, "endpoint": "https://rtb.example.com/bid"},
		"rubicon": {"disabled": false, "endpoint": "https://rtb.example.com/bid", "xapi": {"username": "u", "password": "p", "tracker": "t"}},
		"audienceNetwork": {"disabled": false, "platform_id": "p", "app_secret": "s"}}`)
	files, err := filepath.Glob("testdata/bidders/*.yaml")
	if err != nil || len(files) == 0 {
		t.Fatalf("no files of cases: %v", err)
	}
	for _, file := range files {
		for _, c := range readCases[wordCase](t, file) {
			t.Run(c.Bidder+"/"+c.Name, func(t *testing.T) { c.run(t, catalog.Lookup(c.Bidder)) })
		}
	}
}

func TestSettingsThatHooksNeed(t *testing.T) {
	for settings, want := range map[string]string{
		`{"audienceNetwork": {"disabled": false, "app_secret": "s"}}`:                              "adapters.audienceNetwork.platform_id",
		`{"audienceNetwork": {"disabled": false, "platform_id": "p"}}`:                             "adapters.audienceNetwork.app_secret",
		`{"aduptech": {"extra_info": "{\"target_currency\": \"E\"}"}}`:                             "adapters.aduptech.extra_info",
		`{"insticator": {"extra_info": "{"}}`:                                                      "adapters.insticator.extra_info",
		`{"beachfront": {"extra_info": "{\"video_endpoint\": 7}"}}`:                                "adapters.beachfront.extra_info: video_endpoint",
		`{"msft": {"extra_info": "{\"hb_source\": \"x\"}"}}`:                                       "adapters.msft.extra_info: hb_source",
		`{"triplelift_native": {"disabled": false, "extra_info": "{\"publisher_whitelist\": 7}"}}`: "adapters.triplelift_native.extra_info: publisher_whitelist",
		`{"beachfront": {"extra_info": "{"}}`:                                                      "adapters.beachfront.extra_info",
	} {
		if _, _, err := load(t, nil, settings); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", settings, err, want)
		}
	}
}

func TestAdgenerationKeepsAnImpIDAsText(t *testing.T) {
	req := decodeRequest(t, `{"app": {}, "cur": ["USD", "JPY"], "device": {"os": "ios", "ifa": "abc"},
		"imp": [{"id": "\"<b>", "banner": {"format": [{"w": 1, "h": 2}, {"w": 3, "h": 4}]}, "ext": {"bidder": {"id": "58"}}}]}`)
	calls, errs, _ := callsOf(t, mustLoad(t, nil, "").Lookup("adgeneration"), newEnv(), req)
	if len(calls) != 1 || calls[0].Method != http.MethodGet || calls[0].Body != nil {
		t.Fatalf("want one GET with no body; got %v, %v", calls, errs)
	}
	if want := "currency=JPY&sdkname=prebidserver&adapterver=1.0.3&sizes=1x2%2C3x4&sdktype=2&idfa=abc"; !strings.HasSuffix(calls[0].URL, want) {
		t.Errorf("URL %s, want it to end in %s", calls[0].URL, want)
	}
	bids, errs := calls[0].Bids(http.StatusOK, []byte(`{"locationid": "58", "cpm": 30, "vastxml": "<VAST>\r\n</VAST>", "beacon": "<img>", "results": [{}]}`))
	if len(bids) != 1 || bids[0].Currency != "JPY" {
		t.Fatalf("want one bid in yen; got %v, %v", bids, errs)
	}
	adm := bids[0].AdM.String()
	if strings.Contains(adm, "<b>") || !strings.Contains(adm, "load('<VAST></VAST>')") || !strings.HasSuffix(adm, "</script><img>") {
		t.Errorf("adm is %s", adm)
	}
}
