package privacy

import (
	"fmt"
	"strings"
)

// A control is the compiled activity control of one activity.
type control struct {
	rules     []rule
	rulesPath string
	whyRule   []string // by rule

	allow      bool // the default
	whyDefault string

	asksUS bool // the US module is asked in the rules, and so nowhere else
}

func compileControl(s settings, a Activity) control {
	name := a.String()
	_, hasRules := s[name+subRules]
	_, hasDefault := s[name+subDefault]
	if a == TransmitEIDs && !hasRules && !hasDefault {
		return compileControl(s, TransmitUFPD)
	}
	c := control{
		rules:      valueOr[[]rule](s, name+subRules, nil),
		rulesPath:  s[name+subRules].path,
		allow:      valueOr(s, name+subDefault, true),
		whyDefault: "no rule answers, and " + s[name+subDefault].path + " is false",
	}
	for i := range c.rules {
		c.asksUS = c.asksUS || c.rules[i].asksUS
		c.whyRule = append(c.whyRule, "the rule at "+c.rulePath(i)+" denies it")
	}
	return c
}

func (c *control) rulePath(i int) string { return fmt.Sprintf("%s[%d]", c.rulesPath, i) }

// An answer is what a rule or a privacy module says.
type answer uint8

const (
	abstains answer = iota
	allows
	denies
)

// controls runs the activity's rules until one answers.
func (j *Judge) controls(a Activity, who *party) Verdict {
	c := j.policy.controls[a]
	who.rulesRun = 0
	for i := range c.rules {
		who.rulesRun++
		if verdict, said := j.runRule(c, i, a, who); said != abstains {
			return verdict
		}
	}
	if c.allow {
		return allowed
	}
	return Verdict{Reason: ReasonDefault, detail: &c.whyDefault}
}

func (j *Judge) runRule(c *control, i int, a Activity, who *party) (Verdict, answer) {
	r := &c.rules[i]
	if r.inert || j.failedClause(r, who) != "" {
		return allowed, abstains
	}
	switch {
	case r.asks():
		verdict, said := j.askModules(r, a, who)
		if said == allows && r.onlyDenies(&who.Component) {
			said = abstains
		}
		return verdict, said
	case r.allow:
		return allowed, allows
	default:
		return Verdict{Reason: ReasonRule, detail: &c.whyRule[i]}, denies
	}
}

// onlyDenies reports whether the rule holds only as a deny rule would: by a clause
// that cannot be judged, or by a name other than the component's own.
func (r *rule) onlyDenies(who *Component) bool {
	return r.vague || len(r.names) > 0 && !r.names.has(who.Name)
}

// failedClause names the first clause of r that does not hold, or returns "".
func (j *Judge) failedClause(r *rule, who *party) string {
	switch {
	case len(r.names) > 0 && !r.lists(&who.Component):
		return "componentName"
	case r.types != 0 && r.types&(1<<who.Type) == 0:
		return "componentType"
	case r.sections != sectionSet{} && !r.sections.meets(j.sections):
		return "gppSid"
	case len(r.places) > 0 && !j.isIn(r.places):
		return "geo"
	case r.gpc != "" && r.gpc != j.signals.GPC && r.gpc != j.signals.SecGPC:
		return "gpc"
	}
	return ""
}

// lists reports whether the rule names the component. Its other names count only in a rule that can deny.
func (r *rule) lists(who *Component) bool {
	canDeny := !r.allow || r.asks()
	return r.names.has(who.Name) || canDeny && (r.names.has(who.AliasOf) || r.names.has(who.Label))
}

func (j *Judge) isIn(places []place) bool {
	for _, p := range places {
		if p.country == j.place.country && (p.region == "" || strings.EqualFold(p.region, j.place.region)) {
			return true
		}
	}
	return false
}

// askModules gives any module's deny, else any module's allow.
func (j *Judge) askModules(r *rule, a Activity, who *party) (Verdict, answer) {
	said := abstains
	if _, hasSay := usRuleOf(a); r.asksUS && j.us.inScope && hasSay {
		if j.us.denies(a) {
			return j.us.denial(a), denies
		}
		said = allows
	}
	if r.asksTCF && j.gdpr.enforced && a != TransmitTID {
		// A part that TCF withholds is taken when it is asked again, after the controls.
		if verdict := j.tcf(a, who); verdict.deniesAll() {
			return verdict, denies
		}
		said = allows
	}
	return allowed, said
}
