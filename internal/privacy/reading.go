package privacy

import (
	"github.com/bidgate/bidgate/internal/country"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/privacy/gpp"
)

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

func (r *reading) basicFallback() bool { return r.gdpr.consent != nil && r.gdpr.list == nil }

func (r *reading) gpc() bool { return r.signals.GPC == "1" || r.signals.SecGPC == "1" }
