package privacy

import (
	"encoding/json"
	"errors"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/country"
	"github.com/bidgate/bidgate/internal/typo"
)

// A rule is one compiled rule of an activity. A clause that is not set holds.
type rule struct {
	allow bool
	inert bool // it never answers
	vague bool // a clause is unknown or empty

	names    names
	types    typeSet
	sections sectionSet
	places   []place
	gpc      string

	// A privacyreg rule gives the answer of these modules in place of allow.
	asksUS, asksTCF bool
}

type typeSet uint8

// A place is a country, or one of its regions.
type place struct{ country, region string }

func (r *rule) asks() bool { return r.asksUS || r.asksTCF }

func rulesReader(key string) reader {
	return func(l *layer, n node) {
		if n.null() {
			l.unset = append(l.unset, key)
			return
		}
		rules := []rule{}
		for _, item := range l.items(n) {
			rules = append(rules, readRule(l, item))
		}
		l.set(key, rules, n)
	}
}

// A ruleDraft is a rule while it is read.
type ruleDraft struct {
	rule
	parts      settings // the keys seen so far, to catch two spellings that disagree
	conditions int
}

// part reads one key of a rule into *to.
func part[T any](d *ruleDraft, key string, to *T, parse func(json.RawMessage) (T, error)) reader {
	return func(l *layer, n node) {
		if n.null() {
			return
		}
		seen := layer{settings: d.parts}
		leaf(key, parse)(&seen, n)
		if l.err == nil {
			l.err = seen.err
		}
		*to = valueOr(d.parts, key, *to)
	}
}

func readRule(l *layer, n node) rule {
	d := &ruleDraft{rule: rule{allow: true}, parts: settings{}}
	var modules names
	readModules := func(l *layer, n node) {
		part(d, "privacyreg", &modules, parseNames)(l, n)
		d.reach(l, n, modules)
	}
	k := keys{
		"allow":       part(d, "allow", &d.allow, parseBool),
		"condition":   d.readCondition,
		"privacyreg":  readModules,
		"privacyRegs": readModules,
		"callPrivacy": readModules,
	}
	strays := 0
	k.read(l, n, func(key string, at node) {
		strays++
		l.warn(at, "unknown key in a rule, ignored%s", k.hint(key))
	})

	_, hasAllow := d.parts["allow"]
	_, hasModules := d.parts["privacyreg"]
	switch {
	case hasModules:
		d.inert = !d.asks()
	case !hasAllow && d.conditions == 0:
		d.inert = true
		l.warn(n, "the rule has no allow, condition or privacyreg, so it never answers")
	case d.allow && d.conditions == 0 && strays > 0:
		// The stray key may be a misspelt condition, without which the rule would allow everyone.
		d.inert = true
		l.warn(n, "the rule allows, and has an unknown key in place of a condition, so it never answers")
	default:
		d.inert = d.allow && d.vague
	}
	return d.rule
}

// reach notes the modules that a privacyreg list names.
func (d *ruleDraft) reach(l *layer, n node, modules names) {
	if len(modules) == 0 && !n.null() {
		l.warn(n, "the list is empty, so the rule never answers")
	}
	for _, name := range modules {
		switch name {
		case "*", "iab.*", usModule:
			d.asksUS = true
		case tcfModule:
			d.asksTCF = true
		default:
			l.warn(n, "unknown privacy module %q, ignored%s", name, typo.Hint(name, []string{usModule, tcfModule}))
		}
	}
}

const doubtful = "so it holds in a deny rule and never in an allow rule"

func (d *ruleDraft) readCondition(l *layer, n node) {
	if n.null() {
		return
	}
	d.conditions++
	list := func(read reader) reader {
		return func(l *layer, n node) {
			read(l, n)
			if items, err := parseNames(n.raw); err == nil && len(items) == 0 && !n.null() {
				d.vague = true
				l.warn(n, "the clause is empty, %s", doubtful)
			}
		}
	}
	k := keys{
		"componentName": list(part(d, "componentName", &d.names, parseNames)),
		"componentType": list(part(d, "componentType", &d.types, parseTypes)),
		"gppSid":        list(part(d, "gppSid", &d.sections, parseSections)),
		"geo":           list(d.readPlaces),
		"gpc":           list(part(d, "gpc", &d.gpc, parseGPC)),
		"sync_method":   accepted, // a clause of Prebid.js, which always holds here
	}
	k.read(l, n, func(key string, at node) {
		d.vague = true
		l.warn(at, "unknown clause, %s%s", doubtful, k.hint(key))
	})
}

// readPlaces reads a geo clause, and warns of the ways to miss a US state that are still legal.
func (d *ruleDraft) readPlaces(l *layer, n node) {
	part(d, "geo", &d.places, parsePlaces)(l, n)
	written, _ := parseNames(n.raw)
	for _, name := range written {
		code := strings.ToUpper(name)
		if slices.Contains(statesThatReadAsCountries, code) {
			l.warn(n, "%s is the country %s; write that, or USA.%[1]s for the US state", code, country.Alpha3(code))
		}
	}
	for _, p := range d.places {
		if p.country == "USA" && p.region != "" && len(p.region) != 2 {
			l.warn(n, "%q is not a state's code; requests give two letters, as in USA.CA", p.region)
		}
	}
}

// statesThatReadAsCountries have privacy laws, and a country's code. DE and IN nearly always mean the country.
var statesThatReadAsCountries = []string{"CA", "CO", "KY", "MD", "MN", "MT", "NE", "TN", "VA"}

// A value that could never match is an error: in a deny rule it would loosen silently.

func parseTypes(raw json.RawMessage) (typeSet, error) {
	list, err := parseNames(raw)
	var set typeSet
	for _, name := range list {
		t, ok := ParseComponentType(name)
		switch {
		case ok:
			set |= 1 << t
		case name == "module":
			set |= 1<<RTD | 1<<General
		case typo.Fold(name) == "userid" || name == "prebid" || name == "core":
			set |= prebidJSOnly
		default:
			return 0, errors.New("may hold only bidder, analytics, rtd, general and module")
		}
	}
	return set, err
}

// prebidJSOnly stands for the types of component that only Prebid.js has.
const prebidJSOnly typeSet = 1 << 7

func parsePlaces(raw json.RawMessage) ([]place, error) {
	list, err := parseNames(raw)
	var places []place
	for _, name := range list {
		code, region, dotted := strings.Cut(name, ".")
		if !dotted {
			code, region, _ = strings.Cut(name, "-")
		}
		p := place{country.Alpha3(code), bareRegion(region)}
		if p.country == "" {
			return nil, errors.New("must list countries such as USA, or regions such as USA.CA")
		}
		places = append(places, p)
	}
	return places, err
}

// bareRegion turns "US-CA" into "CA".
func bareRegion(region string) string {
	if _, rest, ok := strings.Cut(region, "-"); ok {
		return rest
	}
	return region
}

func parseGPC(raw json.RawMessage) (string, error) {
	text, err := parseText(raw)
	switch text {
	case "true":
		return "1", nil
	case "false":
		return "0", nil
	}
	return text, err
}
