package e2e

import (
	"bytes"
	"encoding/json"
	"image/png"
	"net"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/maxmind/mmdbwriter"
	"github.com/maxmind/mmdbwriter/mmdbtype"

	"github.com/bidgate/bidgate/internal/privacy/tcf"
	"github.com/bidgate/bidgate/internal/testrig"
)

const (
	alphaSyncs = `
adapters: {alpha: {userSync: {key: alpha-key, redirect: {url: "https://alpha.example/?r={{.RedirectURL}}", userMacro: UID}}}}
`
	alphaImp = `"id":"r1","tmax":10000,"site":{"page":"https://news.example","publisher":{"id":"1001"}},
		"imp":[{"id":"top","banner":{"w":300,"h":250},"ext":{"prebid":{"bidder":{"alpha":{"zone":1}}}}}]`
)

// A visitor calls the server as a browser does, keeping the cookie that it sets.
type visitor struct {
	t      *testing.T
	rig    *testrig.Rig
	cookie string
}

// call sends a request, whose path may be a URL that the server gave out.
func (v *visitor) call(req testrig.Request, status int) testrig.Message {
	v.t.Helper()
	req.Path = strings.TrimPrefix(req.Path, "https://bidgate.example")
	if req.Headers == nil {
		req.Headers = map[string]string{}
	}
	req.Headers["Cookie"] = v.cookie
	resp := v.rig.Do(req)
	if resp.Status != status {
		v.t.Fatalf("%.100s: status %d, want %d: %s", req.Path, resp.Status, status, resp.Body)
	}
	if set := resp.Header.Get("Set-Cookie"); set != "" {
		v.cookie, _, _ = strings.Cut(set, ";")
	}
	return resp
}

// textAt returns the string at a path of keys in a JSON body. It takes each list's first element.
func textAt(t *testing.T, body string, path ...string) string {
	t.Helper()
	var value any
	if err := json.Unmarshal([]byte(body), &value); err != nil {
		t.Fatalf("%v: %s", err, body)
	}
	for _, key := range path {
		if list, ok := value.([]any); ok && len(list) > 0 {
			value = list[0]
		}
		object, _ := value.(map[string]any)
		value = object[key]
	}
	text, _ := value.(string)
	return text
}

func TestIDFromSyncToAuctionToOptOut(t *testing.T) {
	v := &visitor{t: t, rig: testrig.Start(t, testrig.Setup{Config: alphaSyncs})}
	buyerUID := func() string {
		v.rig.Mock.Reset()
		v.call(testrig.Request{Body: "{" + alphaImp + "}"}, http.StatusOK)
		return textAt(t, v.rig.Mock.Calls("alpha")[0].Body, "user", "buyeruid")
	}
	choose := func(form, site string, status int) {
		headers := map[string]string{"Content-Type": "application/x-www-form-urlencoded", "Sec-Fetch-Site": site}
		v.call(testrig.Request{Path: "/optout", Body: form, Headers: headers}, status)
	}

	offer := v.call(testrig.Request{Path: "/cookie_sync", Body: `{"bidders":["alpha"]}`}, http.StatusOK)
	sync, err := url.Parse(textAt(t, offer.Body, "bidder_status", "usersync", "url"))
	if err != nil {
		t.Fatal(err)
	}
	const id = `id "1" & <é>;`
	setUID := testrig.Request{Path: strings.Replace(sync.Query().Get("r"), "UID", url.QueryEscape(id), 1)}
	if _, err := png.Decode(strings.NewReader(v.call(setUID, http.StatusOK).Body)); err != nil {
		t.Errorf("the pixel: %v", err)
	}
	v.call(testrig.Request{Path: setUID.Path + strings.Repeat("x", 4000)}, http.StatusBadRequest)
	v.call(testrig.Request{Path: setUID.Path + strings.Repeat("x", 70000)}, http.StatusRequestURITooLong)
	choose("optout=1&confirm=1", "cross-site", http.StatusUnauthorized)
	if got := buyerUID(); got != id {
		t.Fatalf("the bidder got %q, want %q", got, id)
	}

	choose("optout=1&confirm=1", "same-origin", http.StatusMovedPermanently)
	v.call(setUID, http.StatusUnauthorized)
	choose("confirm=1", "same-origin", http.StatusMovedPermanently)
	if got := buyerUID(); got != "" {
		t.Errorf("%q survived the opt-out", got)
	}
	v.call(setUID, http.StatusOK)
}

func TestAMPPageFetchesItsAdFromTheBuiltInCache(t *testing.T) {
	v := &visitor{t: t, rig: testrig.Start(t, testrig.Setup{
		Files:   map[string]string{"stored_requests/top.json": "{" + alphaImp + "}"},
		Answers: map[string]testrig.Answer{"alpha": testrig.Bid(1)},
	})}
	answer := v.call(testrig.Request{Path: "/openrtb2/amp?tag_id=top"}, http.StatusOK).Body
	path := textAt(t, answer, "targeting", "hb_cache_path") + "?uuid=" + textAt(t, answer, "targeting", "hb_cache_id")
	if ad := textAt(t, v.call(testrig.Request{Path: path}, http.StatusOK).Body, "adm"); ad != "<p>ad</p>" {
		t.Errorf("the cached ad is %q", ad)
	}
	v.call(testrig.Request{Path: "/cache", Body: `{"puts":[{"type":"json","value":1}]}`}, http.StatusForbidden)
}

func TestAnalyticsHearsOfBrowserCallsOnlyWithConsent(t *testing.T) {
	v := &visitor{t: t, rig: testrig.Start(t, testrig.Setup{
		Config: alphaSyncs + "analytics: {file: {filename: $DIR/analytics.jsonl, vendor_id: 9}}",
		Files:  map[string]string{"accounts/1001.json": `{"events":{"enabled":true}}`},
	})}
	for name, vendors := range map[string][]int{"refused": {1}, "agreed": {1, 9}} {
		consent := tcf.MustEncode(tcf.Signals{VendorListVersion: 1, PurposeConsents: []int{1, 2, 4, 7}, VendorConsents: vendors})
		v.rig.Mock.Answer("alpha", testrig.Answer{Bids: []map[string]any{{"id": "bid-" + name}}})
		auction := v.call(testrig.Request{Body: `{"regs":{"gdpr":1},"user":{"consent":"` + consent + `"},` + alphaImp + "}"}, http.StatusOK)
		v.call(testrig.Request{Path: textAt(t, auction.Body, "seatbid", "bid", "ext", "prebid", "events", "win")}, http.StatusNoContent)
		v.call(testrig.Request{Path: "/cookie_sync", Body: `{"bidders":["alpha"],"gdpr":1,"gdpr_consent":"` + consent + `"}`}, http.StatusOK)
		v.call(testrig.Request{Path: "/setuid?bidder=alpha&gdpr=1&gdpr_consent=" + consent + "&uid=uid-" + name}, http.StatusOK)
	}
	if err := v.rig.Server.Shutdown(t.Context()); err != nil {
		t.Fatal(err)
	}
	data, err := os.ReadFile(filepath.Join(v.rig.Dir, "analytics.jsonl"))
	log := string(data)
	if err != nil || strings.Count(log, "\n") != 4 || strings.Count(log, "bid-agreed") != 2 || !strings.Contains(log, "uid-agreed") || strings.Contains(log, "-refused") {
		t.Errorf("want one auction, event, sync and id, of the user who agreed; got %v:\n%s", err, log)
	}
}

func TestSyncsAreJudgedByTheCallersCountry(t *testing.T) {
	tree, err := mmdbwriter.New(mmdbwriter.Options{DatabaseType: "GeoIP2-Country", IncludeReservedNetworks: true})
	if err != nil {
		t.Fatal(err)
	}
	_, network, _ := net.ParseCIDR("203.0.113.0/24")
	if err := tree.Insert(network, mmdbtype.Map{"country": mmdbtype.Map{"iso_code": mmdbtype.String("DE")}}); err != nil {
		t.Fatal(err)
	}
	var database bytes.Buffer
	if _, err := tree.WriteTo(&database); err != nil {
		t.Fatal(err)
	}
	v := &visitor{t: t, rig: testrig.Start(t, testrig.Setup{
		Config: alphaSyncs + "geolocation: {maxmind: {path: $DIR/geo.mmdb}}",
		Files:  map[string]string{"geo.mmdb": database.String()},
	})}
	for ip, status := range map[string]int{"203.0.113.7": http.StatusUnavailableForLegalReasons, "198.51.100.7": http.StatusOK} {
		v.call(testrig.Request{Path: "/setuid?bidder=alpha&uid=1", Headers: map[string]string{"X-Forwarded-For": ip}}, status)
	}
}

func TestSyncAnswerIsBounded(t *testing.T) {
	v := &visitor{t: t, rig: testrig.Start(t, testrig.Setup{})}
	sync := func(consentBytes, status int) string {
		body := `{"gdpr":0,"gdpr_consent":"` + strings.Repeat("&", consentBytes) + `"}`
		return v.call(testrig.Request{Path: "/cookie_sync", Body: body}, status).Body
	}
	if size := len(sync(32_000, http.StatusOK)); size < 100_000 || size > 2<<20 {
		t.Errorf("every bundled bidder's sync with a huge string takes %d bytes", size)
	}
	sync(33_000, http.StatusBadRequest)
}
