package privacy

import "iter"

// Consent is a request's signals as the judge read them.
type Consent struct {
	GDPRApplies   bool   `json:"gdpr_applies"`             // in scope, enforced or not
	GDPREnforced  bool   `json:"gdpr_enforced"`            // in scope and enabled
	TCF           string `json:"tcf,omitempty"`            // the string that counts, which may be GPP's
	TCFValid      bool   `json:"tcf_valid,omitempty"`      // known only where GDPR is enforced
	BasicFallback bool   `json:"basic_fallback,omitempty"` // the string's vendor list was not at hand
	USPrivacy     string `json:"us_privacy,omitempty"`     // valid; the one that opts out, if either does
	GPP           string `json:"gpp,omitempty"`
	GPPSID        []int8 `json:"gpp_sid,omitempty"`
	COPPA         bool   `json:"coppa,omitempty"`
	LMT           bool   `json:"lmt,omitempty"`
	GPC           bool   `json:"gpc,omitempty"`
}

// Signals returns the signals as the request gave them.
func (j *Judge) Signals() Signals { return j.signals }

// Consent returns the signals as they were read.
func (j *Judge) Consent() Consent {
	return Consent{
		GDPRApplies:   j.gdpr.applies,
		GDPREnforced:  j.gdpr.enforced,
		TCF:           j.gdpr.text,
		TCFValid:      j.gdpr.consent != nil,
		BasicFallback: j.basicFallback(),
		USPrivacy:     j.ccpa.text,
		GPP:           j.signals.GPP,
		GPPSID:        j.signals.GPPSID,
		COPPA:         j.signals.COPPA,
		LMT:           j.signals.LMT,
		GPC:           j.gpc(),
	}
}

// A Record tells analytics adapters which components were denied what, and why.
type Record struct {
	Consent
	Denials []Denial `json:"denials,omitempty"`
}

// A Denial is one activity that was withheld from a component, whole or in part.
type Denial struct {
	Component     string `json:"component"`
	ComponentType string `json:"component_type"`
	Activity      string `json:"activity"`
	Reason        string `json:"reason"`
}

// Record returns the signals and the denials so far.
func (j *Judge) Record() Record {
	j.mu.Lock()
	defer j.mu.Unlock()
	record := Record{Consent: j.Consent()}
	for who, a := range j.decided() {
		if verdict := who.verdicts[a]; verdict.withholds() {
			record.Denials = append(record.Denials, Denial{who.Name, who.Type.String(), a.String(), verdict.Reason.String()})
		}
	}
	return record
}

// decided yields what has been asked, by component in the order of first asking.
func (j *Judge) decided() iter.Seq2[*party, Activity] {
	return func(yield func(*party, Activity) bool) {
		for i := range j.parties {
			for _, a := range Activities {
				if who := &j.parties[i]; who.asked.has(a) && !yield(who, a) {
					return
				}
			}
		}
	}
}
