package demo

import (
	"context"
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/bidgate/bidgate/internal/testrig/chromium"
)

var screenshots = flag.String("screenshots", "", "save a wide and a narrow screenshot of each step in this folder")

func TestPage(t *testing.T) {
	tab := chromium.Start(t)
	chromium.FailOnErrors(tab, t)
	d := start(t, Ports{})
	choose := func(key string) chromedp.Action[chromedp.Void] { return chromedp.Click(`input[value="` + key + `"]`) }

	// The steps share a cookie, so their order matters.
	for _, step := range []struct {
		name   string
		action chromedp.Action[chromedp.Void]
		shows  map[string]string // a part of the text of each element
		ad     string
	}{
		{"link", chromedp.Navigate(d.PageURL + "/#gdpr-partial"), map[string]string{
			"received": "acme acme-42 reader-7 shared-7 203.0.113.0 52.52, 13.41 $2.60 globex none none shared-7 203.0.113.0 52.52, 13.41 $1.10 initech not called",
			"denials":  "initech No request. GDPR: no legal basis for purpose 2",
			"syncs":    "globex Synced: the cookie now holds globex-42. initech Not synced.",
		}, "Acme Kayaks"},
		{"none", choose("none"), map[string]string{
			"received": "initech initech-42 reader-7",
			"denials":  "Nothing was withheld.",
			"syncs":    "globex The cookie holds globex-42 from an earlier visit. initech Synced",
		}, "Acme Kayaks"},
		{"ccpa", choose("ccpa"), map[string]string{
			"received": "acme none none none 203.0.113.0",
			"syncs":    "the cookie holds acme-42",
		}, "Initech Rail"},
		{"cleared", chromedp.Click("#forget"), map[string]string{"syncs": "acme Not synced. Rejected by privacy"}, "Initech Rail"},
		{"gpp", choose("gpp"), map[string]string{"syncs": "acme Not synced. Rejected by privacy: GPP section 8"}, "Initech Rail"},
		{"refused", choose("gdpr-refused"), map[string]string{"received": "acme not called", "ad-note": "No bids"}, ""},
		{"rule", choose("rule"), map[string]string{"syncs": "syncUser.rules[0]", "ad-note": "globex won at $2.30"}, "Globex Coffee"},
	} {
		chromium.Do(tab, t, step.action, chromedp.WaitReady(`#results[aria-busy="false"]`))
		for id, want := range step.shows {
			if got := textOf(tab, t, id); !strings.Contains(strings.ToLower(got), strings.ToLower(want)) {
				t.Errorf("%s: #%s shows %q, want %q in it. %s", step.name, id, got, want, textOf(tab, t, "problem"))
			}
		}
		ad := chromium.Eval[string](tab, t, `document.querySelector('#ad iframe[sandbox=""]')?.srcdoc ?? ""`)
		if !strings.Contains(ad, step.ad) || (ad == "") != (step.ad == "") {
			t.Errorf("%s: the ad is %q, want %q", step.name, ad, step.ad)
		}
		checkLayout(tab, t, step.name)
	}

	const markup = `<img src=x onerror=alert(1)>`
	chromium.Eval[bool](tab, t, `fetch(document.body.dataset.server + "/setuid?gdpr=0&bidder=acme&uid=" + encodeURIComponent("`+markup+`"),
		{credentials: "include"}).then(r => r.ok)`)
	chromium.Do(tab, t, choose("none"), chromedp.WaitReady(`#results[aria-busy="false"]`))
	for _, id := range []string{"received", "syncs", "response"} {
		if chromium.Eval[bool](tab, t, `!!document.querySelector("#`+id+` img")`) || !strings.Contains(textOf(tab, t, id), markup) {
			t.Errorf("#%s does not show an id that is markup as text: %.200q", id, textOf(tab, t, id))
		}
	}
}

// textOf returns an element's pieces of text, with one space between them.
func textOf(tab context.Context, t *testing.T, id string) string {
	t.Helper()
	text := chromium.Eval[string](tab, t, `(function text(node) {
		return node.data ?? [...node.childNodes].map(text).join(" ");
	})(document.getElementById("`+id+`"))`)
	return strings.Join(strings.Fields(text), " ")
}

// checkLayout fails if the page scrolls sideways on a phone or a laptop.
func checkLayout(tab context.Context, t *testing.T, step string) {
	t.Helper()
	for _, screen := range []struct {
		name          string
		width, height int64
	}{{"narrow", 375, 2300}, {"wide", 1280, 720}} { // an ad below the fold would not be painted
		chromium.Do(tab, t, chromedp.EmulateViewport(screen.width, screen.height))
		if width := chromium.Eval[int64](tab, t, `document.documentElement.scrollWidth`); width > screen.width {
			t.Errorf("%s: the page is %d pixels wide on a screen of %d", step, width, screen.width)
		}
		if *screenshots == "" {
			continue
		}
		chromium.Eval[int](tab, t, `new Promise(done => setTimeout(done, 1000, 0))`) // the ad paints and the results fade in
		png, err := chromedp.Run(tab, chromedp.FullScreenshot(100))
		if err == nil {
			err = os.WriteFile(filepath.Join(*screenshots, step+"-"+screen.name+".png"), png, 0o644)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
}
