package privacy

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/typo"
)

// A Finding is something in the configuration that is legal and probably wrong.
type Finding struct {
	Path    string `json:"path"` // the key, as it was written
	Message string `json:"message"`
}

func (f Finding) String() string { return f.Path + ": " + f.Message }

// Findings reports what is legal and probably wrong in the host's privacy
// keys, beyond what NewEngine warns of.
func (e *Engine) Findings() []Finding {
	found := e.review(e.base)
	found = append(found, e.unknownNames("ccpa.exempt_bidders", e.host.CCPA.ExemptBidders)...)
	if !e.host.LMT.Enforce {
		found = append(found, Finding{"lmt.enforce", "limit-ad-tracking is not enforced"})
	}
	if slices.ContainsFunc(e.host.GDPR.NonStandardPublishers, func(id string) bool { return id != "" }) {
		found = append(found, Finding{"gdpr.non_standard_publishers", "GDPR is not enforced for these accounts"})
	}
	return sorted(found)
}

// Findings reports what is legal and probably wrong in the account over its
// defaults, beyond what Compile warns of.
func (p *Policy) Findings() []Finding {
	own := readLayer(readAccount, "", p.document).over(p.defaults.layer.settings)
	found := p.engine.review(own)
	for _, a := range Activities {
		found = append(found, p.reviewRules(a)...)
	}
	return sorted(found)
}

// sorted also drops repeats, as transmitEids may share the rules of transmitUfpd.
func sorted(found []Finding) []Finding {
	slices.SortFunc(found, func(a, b Finding) int {
		return cmp.Or(cmp.Compare(a.Path, b.Path), cmp.Compare(a.Message, b.Message))
	})
	return slices.Compact(found)
}

// switchedOff says what it means when a key is false.
func switchedOff() map[string]string {
	off := map[string]string{
		keyStrict:               "strings without a disclosed-vendors segment are accepted, against TCF 2.3",
		keyUSEnabled:            "the US sections of GPP are not enforced",
		keyFeature + subEnforce: "precise positions are sent without the user's opt-in",
	}
	for _, regulation := range []string{"gdpr", "ccpa"} {
		title := strings.ToUpper(regulation)
		off[regulation+subEnabled] = title + " is not enforced"
		for _, c := range channels {
			off[regulation+subChannel+string(c)] = fmt.Sprintf("%s is not enforced for %s requests", title, c)
		}
	}
	for _, p := range []int{1, 2, 4, 7} { // the others serve only extended ids, which ignore these keys
		off[purposeKey(p)+subEnforce] = fmt.Sprintf("the user's choice on purpose %d is not enforced", p)
		off[purposeKey(p)+subVendors] = fmt.Sprintf("the user's choice of vendors is not enforced for purpose %d", p)
	}
	return off
}

// review finds enforcement that is switched off, and names that match nothing.
func (e *Engine) review(s settings) []Finding {
	var found []Finding
	off := switchedOff()
	for key, set := range s {
		if message, ok := off[key]; ok && !valueOr(s, key, true) {
			found = append(found, Finding{set.path, message})
		}
		if list, ok := set.value.(names); ok && key != keyEIDExceptions {
			found = append(found, e.unknownNames(set.path, list)...)
		}
		if name, ok := strings.CutPrefix(key, keyMapping); ok {
			found = append(found, e.unknownNames(set.path, names{name})...)
		}
	}
	return found
}

func (e *Engine) unknownNames(path string, list names) []Finding {
	var found []Finding
	for _, name := range list {
		if !e.bidders[strings.ToLower(name)] && !e.plugins.has(name) {
			hint := typo.Hint(name, append(slices.Sorted(maps.Keys(e.bidders)), e.plugins...))
			found = append(found, Finding{path, fmt.Sprintf(
				"%q is no known bidder, analytics adapter or module, so it matches only a request alias%s", name, hint)})
		}
	}
	return found
}

func (p *Policy) reviewRules(a Activity) []Finding {
	var found []Finding
	c := p.controls[a]
	for i := range c.rules {
		r := &c.rules[i]
		found = append(found, p.engine.unknownNames(c.rulePath(i)+".condition.componentName", r.names)...)
		if earlier := slices.IndexFunc(c.rules[:i], func(e rule) bool { return e.covers(r) }); earlier >= 0 && !r.inert {
			message := fmt.Sprintf("the rule is never reached: rules[%d] answers first whenever it would", earlier)
			if r.asksUS {
				message += ", so it does not enforce the US sections"
			}
			found = append(found, Finding{c.rulePath(i), message})
		}
	}
	return found
}

// covers reports whether r answers every question that later would.
func (r *rule) covers(later *rule) bool {
	if r.inert || r.asks() {
		return false
	}
	coversNames := len(later.names) > 0 && !slices.ContainsFunc(later.names, func(name string) bool { return !r.names.has(name) })
	coversPlaces := len(later.places) > 0 && !slices.ContainsFunc(later.places, func(p place) bool {
		return !slices.Contains(r.places, p) && !slices.Contains(r.places, place{country: p.country})
	})
	coversSections := later.sections != sectionSet{} &&
		!slices.ContainsFunc(later.sections.ids(), func(id int8) bool { return !r.sections.has(int(id)) })
	return (len(r.names) == 0 || coversNames) &&
		(r.types == 0 || later.types != 0 && later.types&^r.types == 0) &&
		(r.sections == sectionSet{} || coversSections) &&
		(len(r.places) == 0 || coversPlaces) &&
		(r.gpc == "" || r.gpc == later.gpc)
}
