package privacy

import (
	"encoding/json"
	"strings"
)

// A Decision is a verdict written out for a person. A basic trace stops at Reason.
type Decision struct {
	Component     string `json:"component"`
	ComponentType string `json:"component_type"`
	Activity      string `json:"activity"`
	Allowed       bool   `json:"allowed"`
	Reason        string `json:"reason"`

	Why      string       `json:"why,omitempty"`
	VendorID uint16       `json:"vendor_id,omitempty"` // where GDPR is enforced
	Rules    []RuleResult `json:"rules,omitempty"`
	Signals  *SignalsRead `json:"signals,omitempty"`
	Removed  []string     `json:"removed,omitempty"`
}

// A RuleResult is one rule that was tried.
type RuleResult struct {
	Rule   string `json:"rule"`          // its key in the account
	Result string `json:"result"`        // allow, deny or abstain
	Why    string `json:"why,omitempty"` // for abstain
}

// SignalsRead is what a decision rested on, without the long strings.
type SignalsRead struct {
	Consent
	VendorList int     `json:"vendor_list_version,omitempty"`
	Purposes   []int   `json:"purpose_consents,omitempty"`
	Interests  []int   `json:"purpose_interests,omitempty"`
	Features   []int   `json:"special_features,omitempty"`
	Channel    Channel `json:"channel"`
	Country    string  `json:"country,omitempty"`
	Region     string  `json:"region,omitempty"`
}

// Trace returns ext.debug.trace.privacy: the decisions so far, at the level of
// ext.prebid.trace. It returns nil for a level other than "basic" or "verbose".
// Nothing is prepared for it, so a request that asks for none pays nothing.
func (j *Judge) Trace(level string) json.RawMessage {
	verbose := strings.EqualFold(level, "verbose")
	if !verbose && !strings.EqualFold(level, "basic") {
		return nil
	}
	j.mu.Lock()
	defer j.mu.Unlock()
	decisions := []Decision{}
	for who, a := range j.decided() {
		d := summarise(a, who, who.verdicts[a])
		if verbose {
			d.Why, d.Removed = who.verdicts[a].Why(), who.verdicts[a].Remove.Names()
			j.addGrounds(&d, a, who)
		}
		decisions = append(decisions, d)
	}
	trace, err := json.Marshal(decisions)
	if err != nil {
		return nil
	}
	return trace
}

// Explain decides as Decide does and gives all the detail. It counts nothing
// and adds nothing to the trace or the record.
func (j *Judge) Explain(a Activity, who Component) Decision {
	j.mu.Lock()
	defer j.mu.Unlock()
	p := &party{Component: who, vendor: j.vendorOf(who)}
	verdict := j.weigh(a, p)
	d := summarise(a, p, verdict)
	d.Why, d.Removed = verdict.Why(), verdict.Remove.Names()
	j.addGrounds(&d, a, p)
	return d
}

func summarise(a Activity, who *party, v Verdict) Decision {
	return Decision{
		Component:     who.Name,
		ComponentType: who.Type.String(),
		Activity:      a.String(),
		Allowed:       v.Allowed,
		Reason:        v.Reason.String(),
	}
}

// addGrounds adds the signals, and runs the rules again to note what each says.
func (j *Judge) addGrounds(d *Decision, a Activity, who *party) {
	if j.policy == nil {
		return
	}
	d.VendorID, d.Signals = who.vendor.id, j.signalsRead()
	c := j.policy.controls[a]
	for i := range c.rules {
		_, said := j.runRule(c, i, a, who)
		result := RuleResult{Rule: c.rulePath(i), Result: [...]string{"abstain", "allow", "deny"}[said]}
		if said != abstains {
			d.Rules = append(d.Rules, result)
			return
		}
		result.Why = j.whyAbstains(&c.rules[i], who)
		d.Rules = append(d.Rules, result)
	}
}

func (j *Judge) whyAbstains(r *rule, who *party) string {
	if r.inert {
		return "it has an unknown or empty part"
	}
	if clause := j.failedClause(r, who); clause != "" {
		return "its " + clause + " clause does not hold"
	}
	if r.onlyDenies(&who.Component) {
		return "its modules do not deny, and it cannot allow by another name or by an unknown or empty clause"
	}
	return "the request is out of its modules' scope, or they have no say on the activity"
}

func (r *reading) signalsRead() *SignalsRead {
	s := &SignalsRead{
		Consent: r.consent(),
		Channel: channels[r.signals.Channel.index()],
		Country: r.place.country,
		Region:  r.place.region,
	}
	// Every decision repeats this, so nothing in it may grow with the request.
	s.TCF, s.GPP, s.GPPSID, s.Region = "", "", r.sections.ids(), s.Region[:min(len(s.Region), maxRegion)]
	if c := r.gdpr.consent; c != nil {
		s.VendorList = c.VendorListVersion
		s.Purposes, s.Interests, s.Features = c.PurposeConsents.IDs(), c.PurposeInterests.IDs(), c.SpecialFeatures.IDs()
	}
	return s
}

const maxRegion = 32
