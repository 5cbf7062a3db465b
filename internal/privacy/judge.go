package privacy

import (
	"sync"
)

// A Judge decides for one request. It is safe for concurrent use, as modules
// and analytics adapters run beside the auction.
type Judge struct {
	policy *Policy

	reading // never changes

	mu      sync.Mutex
	parties []party
	last    int // the party that was asked about last
	copies  copies
}

// A party is a component and the verdicts that it has had.
type party struct {
	Component
	vendor   vendor
	asked    activitySet
	rulesRun int // for the last decision
	verdicts [numActivities]Verdict
}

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
	j.policy.meter.countRules(who.rulesRun)
	if verdict.withholds() {
		j.policy.meter.countDenial(j.policy.account, a, who.Component, verdict.Reason)
	}
	return verdict
}

// weigh gives the verdict and adds what a denial removes.
func (j *Judge) weigh(a Activity, who *party) Verdict {
	verdict := j.firstDenial(a, who)
	if verdict.deniesAll() {
		verdict.Remove = removes[a]
		if a == TransmitPreciseGeo && j.signals.COPPA {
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
