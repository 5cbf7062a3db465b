// Package prebidjs_test drives the real Prebid.js, in Chromium, against the real binary.
package prebidjs_test

import (
	"strings"
	"testing"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/privacy/gpp"
	"github.com/bidgate/bidgate/internal/privacy/tcf"
	"github.com/bidgate/bidgate/internal/testrig"
)

// consent is what the page's consent platform answers.
type consent struct {
	TCF       string `json:"tcf"`
	USPrivacy string `json:"usPrivacy"`
	GPP       string `json:"gpp"` // with the national US section
}

// tcfFor consents to some purposes for both bidders.
func tcfFor(purposes ...int) string {
	return tcf.MustEncode(tcf.Signals{PurposeConsents: purposes, VendorConsents: []int{1, 2}})
}

// The steps are one reader's visits, in one browser. The reader syncs with
// alpha first. Beta joins for the refusals, so that there is a sync to refuse.
func TestPrebidJS(t *testing.T) {
	w := newWorld(t)
	granted := consent{TCF: tcfFor(1, 2, 3, 4), USPrivacy: "1YNN", GPP: gpp.MustEncodeUS("usnat", nil)}

	if !t.Run("consent", func(t *testing.T) {
		if id := w.visit(t, granted, "alpha").buyerUID(t, "alpha"); id != "" {
			t.Fatalf("a new browser already has the id %q", id)
		}
		w.awaitCookie(t, "alpha")
		next := w.visit(t, granted, "alpha")
		if id := next.buyerUID(t, "alpha"); id != "alpha-42" || next.ad != "alpha" {
			t.Fatalf("after the sync, alpha got the id %q and the page showed the ad %q", id, next.ad)
		}
	}) {
		return
	}

	for _, r := range []refusal{
		{"TCF, every purpose", consent{TCF: tcfFor()}, "tcf", false},
		{"TCF, all but basic ads", consent{TCF: tcfFor(2)}, "tcf", true},
		{"US privacy", consent{USPrivacy: "1YYN"}, "ccpa", true},
		{"GPP", consent{GPP: gpp.MustEncodeUS("usnat", map[string]any{"sale_opt_out": true})}, "us_section", true},
	} {
		t.Run("refusal by "+r.name, func(t *testing.T) { r.check(t, w) })
	}

	// Only the signals differ from the refusals' visits.
	t.Run("consent again", func(t *testing.T) {
		v := w.visit(t, granted, "alpha", "beta")
		for _, id := range []string{"alpha-42", "reader-7", "shared-7"} {
			if call := v.onlyCall(t, "alpha"); !strings.Contains(call, id) {
				t.Errorf("alpha did not get %s: %s", id, call)
			}
		}
		w.awaitCookie(t, "beta")
	})
}

type refusal struct {
	name    string
	consent consent
	reason  string // the server's
	called  bool   // bidders still get a request
}

func (r refusal) check(t *testing.T, w *world) {
	activity := "fetchBids"
	if r.called {
		activity = "transmitUfpd"
	}
	denials := map[string]float64{
		`privacy_denied_total{component="alpha",activity="` + activity + `",reason="` + r.reason + `"}`: 0,
		`privacy_denied_total{component="beta",activity="syncUser",reason="` + r.reason + `"}`:          0,
	}
	for series := range denials {
		denials[series] = w.server.Metric(series)
	}
	v := w.visit(t, r.consent, "alpha", "beta")

	// The browser gave the server the ids and the signal, and asked it to call alpha and to sync beta...
	if held := w.idsIn(v.auction.cookie); !strings.Contains(held, "alpha-42") {
		t.Errorf("the auction's cookie held %s, so the server had no id to withhold", held)
	}
	for _, want := range []string{"reader-7", "shared-7", `"alpha"`, r.consent.TCF, r.consent.USPrivacy, r.consent.GPP} {
		if !strings.Contains(v.auction.request, want) {
			t.Errorf("Prebid.js itself left out %s: %s", want, v.auction.request)
		}
	}
	// ...the server says that it refused...
	for series, before := range denials {
		if rise := w.server.Metric(series) - before; rise != 1 {
			t.Errorf("%s rose by %v, want 1", series, rise)
		}
	}
	// ...and nothing got through.
	if offered := jsonx.Get([]byte(v.sync.response), "bidder_status"); string(offered) != "[]" {
		t.Errorf("the server offered a sync: %s", v.sync.response)
	}
	if !r.called {
		if len(v.calls["alpha"])+len(v.calls["beta"]) > 0 || v.ad != "" {
			t.Errorf("the bidders got %v and the page showed the ad %q", v.calls, v.ad)
		}
		return
	}
	withheld := []string{"alpha-42", "reader-7", "shared-7"}
	if r.consent.TCF != "" {
		withheld = withheld[:2] // purpose 2 is a basis for extended ids
	}
	for _, id := range withheld {
		if call := v.onlyCall(t, "alpha"); strings.Contains(call, id) {
			t.Errorf("alpha got %s: %s", id, call)
		}
	}
	if v.ad != "alpha" {
		t.Errorf("the page showed the ad %q, want alpha's", v.ad)
	}
}

// A visit is one page view, seen from the page, the server's door and the bidders.
type visit struct {
	ad            string // whose creative ran
	auction, sync exchange
	calls         map[string][]testrig.Message // by bidder
}

func (v visit) onlyCall(t *testing.T, bidder string) string {
	t.Helper()
	if n := len(v.calls[bidder]); n != 1 {
		t.Fatalf("%s was called %d times; the auction answered %s", bidder, n, v.auction.response)
	}
	return v.calls[bidder][0].Body
}

func (v visit) buyerUID(t *testing.T, bidder string) string {
	t.Helper()
	id, _ := jsonx.String(jsonx.Get([]byte(v.onlyCall(t, bidder)), "user", "buyeruid"))
	return id
}
