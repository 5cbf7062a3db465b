package privacy

import "github.com/bidgate/bidgate/internal/privacy/gpp"

// A usPolicy is the compiled config of the iab.usgeneral module.
type usPolicy struct {
	enabled bool
	skip    sectionSet
	options gpp.Options
}

func compileUS(s settings) usPolicy {
	return usPolicy{
		enabled: valueOr(s, keyUSEnabled, true),
		skip:    valueOr(s, keyUSSkip, sectionSet{}),
		options: gpp.Options{AllowPersonalDataConsent2: valueOr(s, keyUSConsent2, false)},
	}
}

var usRules = [...]gpp.Rule{gpp.Sync, gpp.UserData, gpp.PreciseGeo}

// usRuleOf returns the place in usRules of the rule that judges an activity.
func usRuleOf(a Activity) (index int, hasSay bool) {
	switch a {
	case SyncUser, EnrichUFPD, TransmitEIDs:
		return 0, true
	case TransmitUFPD:
		return 1, true
	case TransmitPreciseGeo:
		return 2, true
	default:
		return 0, false
	}
}

// A usReading is what the US sections come to. It is the same for every component.
type usReading struct {
	inScope    bool
	unreadable bool
	denials    [len(usRules)]Verdict // the first section's; zero if none denies
}

const whyUnreadable = "gpp_sid lists the section, but it is missing or cannot be read"

func (j *Judge) readUS(sections *gpp.String, w *warnings) {
	policy := &j.policy.us
	if !policy.enabled || !j.sections.anyPositive() {
		return
	}
	for id := gpp.FirstUS; id <= gpp.LastUS; id++ {
		if !j.sections.has(id) || policy.skip.has(id) {
			continue
		}
		j.us.inScope = true
		section, err := sections.US(id)
		if err != nil {
			j.us.unreadable = true
			w.add("GPP section %d (%s) counts as an opt-out: %v", id, gpp.Name(id), err)
		}
		for i, rule := range usRules {
			why, denied := whyUnreadable, true
			if err == nil {
				why, denied = section.Denies(rule, policy.options)
			}
			if denial := &j.us.denials[i]; denied && denial.Reason != ReasonUSSection {
				*denial = Verdict{Reason: ReasonUSSection, number: uint8(id), detail: new(why)}
			}
		}
	}
}

func (u *usReading) denies(a Activity) bool {
	i, hasSay := usRuleOf(a)
	return hasSay && u.denials[i].Reason == ReasonUSSection
}

// denial returns the verdict on an activity that the sections deny.
func (u *usReading) denial(a Activity) Verdict {
	i, _ := usRuleOf(a)
	return u.denials[i]
}
