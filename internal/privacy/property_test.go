package privacy_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/privacy/tcf"
	"github.com/bidgate/bidgate/internal/testrig/property"
)

type object = map[string]any

var (
	someNames  = []string{"alpha", "beta", "gamma", "deleted", "noid", "m", "x"}
	recipients = []string{"alpha", "beta", "gamma", "deleted", "unlisted", "noid", "x=alpha", "analytics/m", "rtd/m", "general/m"}
)

func someOf[T comparable](t *rapid.T, values ...T) []T {
	return rapid.SliceOfDistinct(rapid.SampledFrom(values), rapid.ID[T]).Draw(t, "some")
}

func oneOf[T any](t *rapid.T, values ...T) T { return rapid.SampledFrom(values).Draw(t, "one") }

func flip(t *rapid.T) bool { return rapid.Bool().Draw(t, "flip") }

// sparse leaves out some keys.
func sparse(t *rapid.T, o object) object {
	for _, key := range slices.Sorted(maps.Keys(o)) {
		if flip(t) {
			delete(o, key)
		}
	}
	return o
}

func drawCondition(t *rapid.T) object {
	return sparse(t, object{
		"componentName":           someOf(t, someNames...),
		"componentType":           someOf(t, "bidder", "analytics", "module"),
		oneOf(t, "geo", "domain"): someOf(t, "USA", "USA.CA", "DEU"),
	})
}

// A world is an account and a request's signals.
type world struct {
	rules   map[string][]any // by activity
	rest    map[string]bool  // the activities' defaults
	gdpr    object
	signals plainSignals
}

func drawWorld(t *rapid.T) *world {
	w := &world{rules: map[string][]any{}, rest: map[string]bool{}, gdpr: object{}}
	for _, a := range privacy.Activities {
		w.rest[a.String()] = oneOf(t, true, true, false)
		for range oneOf(t, 0, 0, 1, 2) {
			w.rules[a.String()] = append(w.rules[a.String()], oneOf(t,
				object{"allow": flip(t), "condition": drawCondition(t)},
				object{"privacyreg": someOf(t, "*", "tcfeuv2")}))
		}
	}
	for _, p := range someOf(t, 1, 2, 4, 7) {
		purpose := object{
			"enforce_purpose": flip(t), "enforce_vendors": flip(t), "enforce_algo": oneOf(t, "basic", "full"),
			"vendor_exceptions": someOf(t, someNames...), "soft_vendor_exceptions": someOf(t, someNames...),
		}
		if p == 4 {
			purpose["eid"] = object{"require_consent": flip(t), "exceptions": someOf(t, "a.example")}
		}
		w.gdpr[fmt.Sprint("purpose", p)] = sparse(t, purpose)
	}
	w.signals = plainSignals{
		Channel: oneOf(t, privacy.Web, privacy.App), GDPR: oneOf(t, nil, new(0), new(1)),
		Country: oneOf(t, "", "USA", "DEU"), Region: "CA", USPrivacy: oneOf(t, "", "1YNN", "bad"),
		US: oneOf(t, nil, map[string]object{"usca": {}}), NoSale: someOf(t, "beta"),
		TCF: &plainTCF{
			List: oneOf(t, 1, 99), Purposes: someOf(t, everyPurpose...), Interests: someOf(t, 2, 7),
			Features: someOf(t, 1), Vendors: someOf(t, 11, 12, 13, 14, 15), VendorInterests: someOf(t, 12, 13),
		},
	}
	return w
}

func (w *world) judge(t *rapid.T) *privacy.Judge {
	controls := object{}
	for name, allow := range w.rest {
		controls[name] = object{"default": allow, "rules": w.rules[name]}
	}
	account := must(json.Marshal(object{"gdpr": w.gdpr, "privacy": object{"allowactivities": controls}}))(t)
	return newJudge(t, string(account), w.signals.signals(t))
}

func eachQuestion(ask func(privacy.Activity, privacy.Component)) {
	for _, spec := range recipients {
		for _, a := range privacy.Activities {
			ask(a, component(spec))
		}
	}
}

func TestTighteningNeverGivesMore(t *testing.T) {
	for name, tighten := range map[string]func(*rapid.T, *world){
		"a deny rule": func(t *rapid.T, w *world) {
			a := oneOf(t, privacy.Activities[:]...).String()
			at := rapid.IntRange(0, len(w.rules[a])).Draw(t, "at")
			w.rules[a] = slices.Insert(w.rules[a], at, any(object{"allow": false, "condition": drawCondition(t)}))
		},
		"COPPA":             func(_ *rapid.T, w *world) { w.signals.COPPA = true },
		"limit-ad-tracking": func(_ *rapid.T, w *world) { w.signals.LMT = true },
		"a CCPA opt-out":    func(_ *rapid.T, w *world) { w.signals.USPrivacy = "1YYN" },
		"withdrawn purposes": func(_ *rapid.T, w *world) {
			w.signals.TCF.Purposes = w.signals.TCF.Purposes[:len(w.signals.TCF.Purposes)/2]
		},
		"a state's opt-out": func(_ *rapid.T, w *world) {
			if w.signals.US != nil { // a first section would also take the request out of GDPR
				w.signals.US = map[string]object{"usca": {"sale_opt_out": true}}
			}
		},
	} {
		t.Run(name, func(t *testing.T) {
			property.Check(t, func(t *rapid.T) {
				w := drawWorld(t)
				loose := w.judge(t)
				tighten(t, w)
				tight := w.judge(t)
				eachQuestion(func(a privacy.Activity, who privacy.Component) {
					before, after := loose.Decide(a, who), tight.Decide(a, who)
					if after.Allowed && !before.Allowed || before.Remove&^after.Remove != 0 {
						t.Fatalf("%v %s: was %q, and is now %q", who, a, before.Why(), after.Why())
					}
				})
			})
		})
	}
}

func TestUnreadableStringIsNoString(t *testing.T) {
	property.Check(t, func(t *rapid.T) {
		w := drawWorld(t)
		whole := w.signals.TCF.String()
		text := oneOf(t, rapid.String().Draw(t, "text"), whole[:rapid.IntRange(0, len(whole)-1).Draw(t, "cut")])
		if consent, err := tcf.Decode(text); err == nil && !consent.DisclosedVendors.Empty() {
			t.Skip("the string can be read")
		}
		w.signals.TCF = nil
		none := w.judge(t)
		w.signals.Consent = text
		unreadable := w.judge(t)
		eachQuestion(func(a privacy.Activity, who privacy.Component) {
			want, got := none.Decide(a, who), unreadable.Decide(a, who)
			if got.Allowed != want.Allowed || got.Reason != want.Reason || got.Remove != want.Remove {
				t.Fatalf("%v %s: got %q, want %q", who, a, got.Why(), want.Why())
			}
		})
	})
}

func TestViewsAgreeWithVerdicts(t *testing.T) {
	property.Check(t, func(t *rapid.T) {
		w := drawWorld(t)
		shared, req := w.judge(t), parseRequest(t, fullRequest)
		eachQuestion(func(a privacy.Activity, who privacy.Component) {
			if v, d := shared.Decide(a, who), shared.Explain(a, who); d.Allowed != v.Allowed || d.Why != v.Why() {
				t.Fatalf("%v %s: decided %q, explained %q", who, a, v.Why(), d.Why)
			}
		})
		for _, spec := range recipients {
			shared.Scrub(req, component(spec))
		}
		// A copy made for another component never reaches one that must lose more.
		who := component(oneOf(t, recipients...))
		if got, want := shared.Scrub(req, who).Request(), w.judge(t).Scrub(req, who).Request(); !reflect.DeepEqual(got, want) {
			t.Fatalf("%v got %+v, and alone %+v", who, got, want)
		}
	})
}
