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
	describe := summarise
	if strings.EqualFold(level, "verbose") {
		describe = j.detail
	} else if !strings.EqualFold(level, "basic") {
		return nil
	}
	j.mu.Lock()
	defer j.mu.Unlock()
	decisions := []Decision{}
	for who, a := range j.decided() {
		decisions = append(decisions, describe(a, who, who.verdicts[a]))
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
	p := &party{Component: who, vendor: j.vendorOf(who)}
	return j.detail(a, p, j.weigh(a, p))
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

// detail is the summary and all that the verdict rested on.
func (j *Judge) detail(a Activity, who *party, v Verdict) Decision {
	d := summarise(a, who, v)
	d.Why, d.Removed, d.VendorID = v.Why(), v.Remove.names(), who.vendor.id
	d.Rules, d.Signals = j.rulesTried(a, who), j.signalsRead()
	return d
}

// rulesTried runs the rules again, to note what each says.
func (j *Judge) rulesTried(a Activity, who *party) (tried []RuleResult) {
	c := j.policy.controls[a]
	for i := range c.rules {
		_, said := j.runRule(c, i, a, who)
		result := RuleResult{Rule: c.rulePath(i), Result: [...]string{"abstain", "allow", "deny"}[said]}
		if said != abstains {
			return append(tried, result)
		}
		result.Why = j.whyAbstains(&c.rules[i], who)
		tried = append(tried, result)
	}
	return tried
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

func (j *Judge) signalsRead() *SignalsRead {
	s := &SignalsRead{
		Consent: j.Consent(),
		Channel: channels[j.signals.Channel.index()],
		Country: j.place.country,
		Region:  j.place.region,
	}
	// Every decision repeats this, so nothing in it may grow with the request.
	s.TCF, s.GPP, s.GPPSID, s.Region = "", "", j.sections.ids(), s.Region[:min(len(s.Region), maxRegion)]
	if c := j.gdpr.consent; c != nil {
		s.VendorList = c.VendorListVersion
		s.Purposes, s.Interests, s.Features = c.PurposeConsents.IDs(), c.PurposeInterests.IDs(), c.SpecialFeatures.IDs()
	}
	return s
}

const maxRegion = 32
