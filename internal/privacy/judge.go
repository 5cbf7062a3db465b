package privacy

import (
	"sync"

	"github.com/bidgate/bidgate/internal/country"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/privacy/gpp"
)

// A Judge decides for one request. It is safe for concurrent use, as modules
// and analytics adapters run beside the auction.
type Judge struct {
	policy *Policy // nil denies everything

	reading // never changes

	mu      sync.Mutex
	parties []party
	last    int // the party that was asked about last
	copies  copies
}

// A reading is what the signals come to under a policy.
type reading struct {
	signals  Signals
	sections sectionSet
	place    place
	gdpr     gdprReading
	us       usReading
	ccpa     ccpaReading
	limited  bool // limit-ad-tracking is set and enforced
}

// A party is a component and the verdicts that it has had.
type party struct {
	Component
	vendor   vendor
	asked    activitySet
	rulesRun int // for the last decision
	verdicts [numActivities]Verdict
}

type activitySet uint8

func (s activitySet) has(a Activity) bool { return s&(1<<a) != 0 }

// Read decodes a request's signals, once, and counts them. The error is the
// client's: ext.prebid.nosale is not valid. A consent string that cannot be
// read is a warning.
func (p *Policy) Read(s Signals) (*Judge, []notice.Warning, error) {
	if err := p.engine.checkNoSale(&s); err != nil {
		return nil, nil, err
	}
	j := &Judge{policy: p, reading: reading{
		signals:  s,
		sections: sectionsOf(s.GPPSID),
		place:    place{country.Alpha3(s.Country), bareRegion(s.Region)},
		limited:  s.LMT && p.engine.host.LMT.Enforce,
	}}
	var w warnings
	var sections gpp.String
	if s.GPP != "" && j.sections.anyPositive() {
		var err error
		if sections, err = gpp.Parse(s.GPP); err != nil {
			w.add("the GPP string cannot be read: %v", err)
		}
	}
	j.readGDPR(&sections, &w)
	j.readUS(&sections, &w)
	j.readCCPA(&sections, &w)
	p.meter.countSignals(&j.reading)
	return j, w, nil
}

type warnings []notice.Warning

func (w *warnings) add(format string, args ...any) {
	*w = append(*w, notice.Warnf(notice.InvalidConsent, format, args...))
}

// DenyAll returns the judge for what runs before the account is known.
// It denies every activity and counts nothing.
func DenyAll() *Judge { return &Judge{} }

// Decide says whether a component may do an activity. A denial is counted
// once, however often it is asked for.
func (j *Judge) Decide(a Activity, who Component) Verdict {
	j.mu.Lock()
	defer j.mu.Unlock()
	return j.decide(a, j.party(who))
}

// usualParties is room for the bidders of a usual auction and a plug-in or two.
const usualParties = 10

// party finds or adds a component. The result is good until the next call.
func (j *Judge) party(who Component) *party {
	// Callers go through their components in order, so the search starts at the last one.
	for range j.parties {
		if p := &j.parties[j.last]; p.Component == who {
			return p
		}
		if j.last++; j.last == len(j.parties) {
			j.last = 0
		}
	}
	if j.parties == nil {
		j.parties = make([]party, 0, usualParties)
	}
	j.last = len(j.parties)
	j.parties = append(j.parties, party{Component: who})
	return &j.parties[j.last]
}

func (j *Judge) decide(a Activity, who *party) Verdict {
	if who.asked.has(a) {
		return who.verdicts[a]
	}
	if who.asked == 0 {
		who.vendor = j.vendorOf(who.Component)
	}
	verdict := j.weigh(a, who)
	who.verdicts[a] = verdict
	who.asked |= 1 << a
	if j.policy == nil {
		return verdict
	}
	j.policy.meter.countRules(who.rulesRun)
	if verdict.withholds() {
		j.policy.meter.countDenial(j.policy.account, a, who.Component, verdict.Reason)
	}
	return verdict
}

// deniesAll reports whether a check denies the whole activity. A check sets
// Remove only to withhold a part.
func (v Verdict) deniesAll() bool { return !v.Allowed && v.Remove == 0 }

// weigh gives the verdict and adds what a denial removes.
func (j *Judge) weigh(a Activity, who *party) Verdict {
	verdict := j.firstDenial(a, who)
	if verdict.deniesAll() {
		verdict.Remove = removes[a]
		if a == TransmitPreciseGeo && (j.signals.COPPA || j.policy == nil) {
			verdict.Remove |= Coordinates // whichever check denied first
		}
	}
	return verdict
}

// personal holds the activities that COPPA and limit-ad-tracking deny.
const personal activitySet = 1<<EnrichUFPD | 1<<TransmitUFPD | 1<<TransmitEIDs | 1<<TransmitPreciseGeo

// firstDenial asks the controls and then each regulation. An allow only passes
// the question on. So does TCF when it withholds just a part, as a later
// regulation may take the rest.
func (j *Judge) firstDenial(a Activity, who *party) Verdict {
	if j.policy == nil {
		return Verdict{Reason: ReasonNoAccount}
	}
	if verdict := j.controls(a, who); !verdict.Allowed {
		return verdict
	}
	verdict := j.tcf(a, who)
	switch {
	case verdict.deniesAll():
		return verdict
	case j.us.denies(a) && !j.policy.controls[a].asksUS:
		return j.us.denial(a)
	case j.ccpa.enforced && sale.has(a) && !j.isNoSale(who):
		return Verdict{Reason: ReasonCCPA}
	case j.signals.COPPA && personal.has(a):
		return Verdict{Reason: ReasonCOPPA}
	case j.limited && personal.has(a):
		return Verdict{Reason: ReasonLMT}
	case j.signals.NoTIDs && a == TransmitTID:
		return Verdict{Reason: ReasonCreateTIDs}
	}
	return verdict
}
