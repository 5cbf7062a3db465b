package console_test

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/bidgate/bidgate/internal/testrig/chromium"
)

var update = flag.Bool("update", false, "retake docs/images/console.png")

func TestInChromium(t *testing.T) {
	browser := chromium.Start(t)
	for name, test := range map[string]func(page){
		"editing changes the matrix":         editingChangesTheMatrix,
		"a pasted request finds its account": pastedRequestFindsItsAccount,
		"problems are shown by line":         problemsAreShownByLine,
		"a cell has its detail":              cellHasItsDetail,
		"keyboard only":                      keyboardOnly,
		"narrow window":                      narrowWindow,
		"light and dark":                     lightAndDark,
		"markup stays text":                  markupStaysText,
	} {
		t.Run(name, func(t *testing.T) {
			rig := start(t, "")
			leavesNoTrace(t, rig)
			test(open(browser, t, rig.Server.AdminURL()))
		})
	}

	t.Run("live denials", func(t *testing.T) {
		rig := start(t, "")
		liveDenials(open(browser, t, rig.Server.AdminURL()), func() float64 {
			rig.Auction(auction)
			return rig.Metric(`privacy_denied_total{component="alpha"}`)
		})
	})

	t.Run("with a token", func(t *testing.T) {
		admin := start(t, "admin: {token: sesame}").Server.AdminURL()
		p := open(browser, t, strings.Replace(admin, "://", "://admin:sesame@", 1))
		p.click(`a[href="#denials"]`)
		p.want(`/\d/.test($("#total").textContent)`)
	})
}

func editingChangesTheMatrix(p page) {
	p.typeOver("policy", "openx", "appnexus")
	p.wantCell("appnexus", "transmitUfpd", "deny")
	p.wantCell("openx", "transmitUfpd", "allow")
	p.typeOver("request", `"CA"`, `"NY"`)
	p.wantCell("appnexus", "transmitUfpd", "allow")

	// An example loses neither the edited policy nor the edited request.
	p.do(chromedp.Focus(chromedp.CSS("#examples")))
	p.press(kb.ArrowDown)
	p.wantCell("appnexus", "transmitUfpd", "deny")
	p.press(kb.ArrowUp)
	p.wantText("#signals", "USA.NY")

	p.click("#policy-reset")
	p.do(chromedp.Focus(chromedp.CSS("#examples")))
	p.press(kb.ArrowDown + kb.ArrowDown)
	p.wantCell("sovrn", "fetchBids", "deny")
	p.wantText("#notices", "basic enforcement")
	p.typeOver("policy", "triplelift", "sovrn")
	p.wantCell("sovrn", "fetchBids", "allow")
}

func pastedRequestFindsItsAccount(p page) {
	p.paste("request", auction)
	p.wantCell("alpha", "transmitUfpd", "deny")
	p.wantText("#policy-origin", "Deployed: 1001")
	p.want(`$("#policy").value === ` + quote(p.t, deployed) + ` && !$(".differs")`)

	p.typeOver("request", `"imp":`, `"imp"`)
	p.wantText("#failure", "request, on line 4")
	p.wantText("#policy-origin", "Deployed: 1001")

	p.paste("request", auction)
	p.typeOver("policy", "false", "true")
	p.wantCell("alpha", "transmitUfpd", "allow")
	p.wantText(cell("alpha", "transmitUfpd")+" .differs", "Deployed: Denied")

	p.click("#policy-reset")
	p.wantCell("alpha", "transmitUfpd", "deny")
	p.want(`$("#policy").value === ` + quote(p.t, deployed))
}

func problemsAreShownByLine(p page) {
	p.typeOver("policy", `"allow": false`, `"allow" false`)
	p.wantText("#failure", "policy, on line 8")
	p.wantText(".lines .error", `"allow" false`)
	p.want(`$("#results.stale") && $("#policy[aria-invalid=true]")`)
	p.click("#policy-problems button")
	p.want(`(e => e.id === "policy" && e.value.slice(0, e.selectionStart).split("\n").length === 8)(document.activeElement)`)

	p.typeOver("policy", `"allow" false`, `"allow": false`)
	p.typeOver("policy", "transmitUfpd", "transmitUfdp")
	p.wantCell("openx", "transmitUfpd", "allow")
	p.wantText("#policy-problems .warning", "Line 4")
	p.want(`!$(".error")`)

	p.paste("request", `{"id": "1"}`)
	p.wantText("#failure", "would refuse")
}

func cellHasItsDetail(p page) {
	if *update {
		p.do(chromedp.EmulateViewport(1360, 1000))
		shot, err := chromedp.Run(p.tab, chromedp.CaptureScreenshot())
		if err == nil {
			err = os.WriteFile("../../docs/images/console.png", shot, 0o644)
		}
		if err != nil {
			p.t.Fatal(err)
		}
	}
	p.click(cell("sovrn", "transmitUfpd"))
	p.wantText("#detail h2", "sovrn · User data")
	p.wantText("#detail .why", "rules[0]")
	p.wantText("#detail del", `"id": "reader-7"`)
	p.wantText("#detail del", `"ip": "203.0.113.77"`)
	p.wantText("#detail ins", `"ip": "203.0.113.0"`)
	p.click("#detail input")
	p.wantText(".diff span", `"tagid"`)
	p.click("#detail summary")
	p.want(`(call => call.startsWith("POST http") && !call.includes("reader-7"))($(".calls pre").innerText)`)

	p.click(cell("pubmatic", "transmitUfpd"))
	p.wantText(".calls pre", "reader-7")
	p.want(`!$("#detail del, #detail ins")`)
}

func keyboardOnly(p page) {
	for _, stop := range []string{
		`a[href="#explain"]`, `a[href="#denials"]`, "#examples", "#request", "#headers-box summary", "#policy-reset", "#policy",
		cell("openx", "transmitUfpd"),
	} {
		p.press(kb.Tab)
		p.wantFocus(stop)
	}
	p.press(kb.ArrowDown + kb.ArrowLeft)
	p.wantFocus(cell("pubmatic", "fetchBids") + "[aria-selected=true]:focus-visible")
	p.wantText("#detail h2", "pubmatic · Fetch bids")
	p.press(kb.End + kb.ArrowRight)
	p.wantFocus(cell("pubmatic", "transmitTid"))
	p.press(kb.Tab)
	p.wantFocus("#detail input")
	p.press(kb.Tab + kb.Enter)
	p.wantText(".calls pre", "POST")
}

func narrowWindow(p page) {
	const fits = `document.documentElement.scrollWidth <= document.documentElement.clientWidth`
	for _, width := range []int64{1000, 700, 320} {
		p.do(chromedp.EmulateViewport(width, 700))
		p.want(fits + ` && $("#matrix").offsetWidth <= $(".scroller").offsetWidth`)
	}
	p.paste("request", strings.Replace(auction, "reader-7", strings.Repeat("long", 200), 1))
	p.wantText("#detail del", "longlong")
	p.want(fits + ` && $("#request").scrollHeight === $("#request").clientHeight`)
	p.click(`a[href="#denials"]`)
	p.want(`/\d/.test($("#total").textContent) && ` + fits)
}

func lightAndDark(p page) {
	for scheme, background := range map[string]string{"light": "> 200", "dark": "< 50"} {
		if _, err := chromedp.Call(p.tab, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
			Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}},
		}); err != nil {
			p.t.Fatal(err)
		}
		p.want(`getComputedStyle(document.body).backgroundColor.match(/\d+/)[0] ` + background)
	}
}

func markupStaysText(p page) {
	const markup = `<img id=made src=x><b>&amp;`
	p.paste("request", strings.NewReplacer(
		"reader-7", markup, "1001", markup, `"beta"`, `"`+markup+`"`,
		`"id": "1", "site"`, `"id": "1", "regs": {"coppa": 1}, "ext": {"prebid": {"aliases": {"`+markup+`": "beta"}}}, "site"`,
	).Replace(auction))
	for _, place := range []string{".lines", "#signals", "#matrix th", "#detail del"} {
		p.wantText(place, markup)
	}
	p.want(`!$("#made")`)
	p.paste("policy", `{"privacy": {"allowactivities": {"`+markup+`": {}}}}`)
	p.wantText("#policy-problems", markup)
	p.paste("request", "/setuid?bidder=<img/id=made>")
	p.want(`$("#failure .error") && !$("#made")`)
}

// liveDenials takes a function that holds an auction and returns alpha's denials so far.
func liveDenials(p page, deny func() float64) {
	p.click(`a[href="#denials"]`)
	p.want(`/\d/.test($("#total").textContent)`)
	total := deny()
	p.want(`$("#chart [data-value=activity_rule]")?.offsetHeight > 0`)
	p.wantText("#by-activity", "User data")
	p.wantText("#by-reason", "activity_rule")

	const alpha = "#by-component [data-value=alpha]"
	p.do(chromedp.Focus(chromedp.CSS(alpha)))
	p.press(kb.Enter)
	p.wantText("#clear-filters", "alpha")
	p.want(fmt.Sprintf(`$("#total").textContent === "%v"`, total))
	p.want(fmt.Sprintf(`$("%s b").textContent === "%v"`, alpha, deny()))
	p.wantFocus(alpha + "[aria-pressed=true]")
}
