package console_test

import (
	"context"
	"fmt"
	"testing"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/bidgate/bidgate/internal/testrig/chromium"
)

// A page is the console in a browser. It is used as a person would: by keys and clicks.
type page struct {
	tab context.Context
	t   *testing.T
}

// open loads the console in a new tab, and waits for the first example's report.
func open(browser context.Context, t *testing.T, adminURL string) page {
	t.Helper()
	p := page{chromium.Incognito(browser, t), t}
	chromium.FailOnErrors(p.tab, t)
	p.do(chromedp.EmulateViewport(1360, 860), chromedp.Navigate(adminURL+"/console"))
	p.wantCell("openx", "transmitUfpd", "deny")
	return p
}

func (p page) do(steps ...chromedp.Action[chromedp.Void]) {
	p.t.Helper()
	chromium.Do(p.tab, p.t, steps...)
}

func (p page) click(selector string) {
	p.t.Helper()
	p.do(chromedp.Click(chromedp.CSS(selector)))
}

func (p page) press(keys string) {
	p.t.Helper()
	p.do(chromedp.KeyEvent(keys))
}

// paste replaces an editor's text.
func (p page) paste(id, text string) {
	p.t.Helper()
	p.want(fmt.Sprintf(`(e => (e.focus(), e.select(), document.execCommand("insertText", false, %s)))($("#%s"))`, quote(p.t, text), id))
}

// typeOver selects a part of an editor's text, and types keys in its place.
func (p page) typeOver(id, part, keys string) {
	p.t.Helper()
	p.want(fmt.Sprintf(`((e, part) => {
		const at = e.value.indexOf(part);
		e.focus();
		e.setSelectionRange(at, at + part.length);
		return at >= 0;
	})($("#%s"), %s)`, id, quote(p.t, part)))
	p.press(keys)
}

// want waits until a JavaScript condition holds. In it, $ is document.querySelector.
func (p page) want(condition string) {
	p.t.Helper()
	script := "($ => Boolean(" + condition + "))(s => document.querySelector(s))"
	for deadline := time.Now().Add(30 * time.Second); !chromium.Eval[bool](p.tab, p.t, script); time.Sleep(40 * time.Millisecond) {
		if time.Now().After(deadline) {
			p.t.Fatalf("never true: %s\nThe page says:\n%.3000s", condition, chromium.Eval[string](p.tab, p.t, "document.body.innerText"))
		}
	}
}

// wantText waits until some element that the selector picks is on show and holds the text.
func (p page) wantText(selector, text string) {
	p.t.Helper()
	p.want(fmt.Sprintf(`[...document.querySelectorAll(%s)].some(e => e.checkVisibility() && e.textContent.includes(%s))`,
		quote(p.t, selector), quote(p.t, text)))
}

func (p page) wantCell(component, activity, access string) {
	p.t.Helper()
	p.want(fmt.Sprintf(`$('#results[aria-busy=false]:not(.stale) %s[data-access=%s]')`, cell(component, activity), access))
}

func (p page) wantFocus(selector string) {
	p.t.Helper()
	p.want("document.activeElement.matches(" + quote(p.t, selector) + ")")
}

func cell(component, activity string) string {
	return fmt.Sprintf("td[data-component=%s][data-activity=%s]", component, activity)
}
