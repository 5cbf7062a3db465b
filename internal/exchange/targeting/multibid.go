package targeting

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/notice"
)

const (
	// mostBids keeps the number after a multibid prefix to one digit.
	mostBids = 9
	// mostMultiSeats bounds a list that is searched for every bidder and bid.
	mostMultiSeats = 200
)

// A multiBid is an entry of ext.prebid.multibid. Once parsed it names one
// seat, in the field that the request used.
type multiBid struct {
	Bidder  string   `json:"bidder,omitempty"`
	Bidders []string `json:"bidders,omitempty"`
	MaxBids *int     `json:"maxbids,omitempty"`
	Prefix  string   `json:"targetbiddercodeprefix,omitempty"`
}

func (m *multiBid) seat() string {
	if m.Bidder != "" {
		return m.Bidder
	}
	return m.Bidders[0]
}

// parseMultiBid mends or skips a faulty entry, with a warning.
func (p *Plan) parseMultiBid() (warnings []notice.Warning, err error) {
	if p.req.Prebid.MultiBid == nil {
		return nil, nil
	}
	var entries []multiBid
	if err := jsonx.Unmarshal(p.req.Prebid.MultiBid, &entries); err != nil {
		return nil, jsonx.Under("request.ext.prebid.multibid", err)
	}
	seen := make(map[string]bool)
	for i, entry := range entries {
		warn := func(problem string) {
			warnings = append(warnings, notice.Warnf(notice.MultiBid, "request.ext.prebid.multibid[%d] %s", i, problem))
		}
		for _, one := range entry.split(warn) {
			if len(p.multiBids) == mostMultiSeats {
				warn(fmt.Sprintf("names a bidder after the first %d; the rest is ignored", mostMultiSeats))
				return warnings, nil
			}
			if seat := strings.ToLower(one.seat()); seen[seat] {
				warn(fmt.Sprintf("is ignored for %s, which has an earlier entry", one.seat()))
			} else {
				seen[seat] = true
				p.multiBids = append(p.multiBids, one)
			}
		}
	}
	return warnings, nil
}

// split returns an entry for each seat that m names.
func (m multiBid) split(warn func(problem string)) []multiBid {
	switch {
	case m.MaxBids == nil:
		warn("is ignored: it has no maxbids")
		return nil
	case m.Bidder == "" && len(m.Bidders) == 0:
		warn("is ignored: it names no bidder")
		return nil
	}
	if allowed := min(max(*m.MaxBids, 1), mostBids); allowed != *m.MaxBids {
		warn(fmt.Sprintf("has a maxbids outside 1 to %d; %d is used", mostBids, allowed))
		m.MaxBids = &allowed
	}
	if m.Bidder != "" {
		if m.Bidders != nil {
			warn("has both bidder and bidders; bidders is ignored")
			m.Bidders = nil
		}
		return []multiBid{m}
	}
	if m.Prefix != "" {
		warn("has a targetbiddercodeprefix, which is ignored with bidders")
	}
	each := make([]multiBid, len(m.Bidders))
	for i := range each {
		each[i] = multiBid{Bidders: m.Bidders[i : i+1], MaxBids: m.MaxBids}
	}
	return each
}

// multiBidOf returns how many bids a seat may make on an imp, and the prefix
// of the codes of all but its best.
func (p *Plan) multiBidOf(seat string) (most int, prefix string) {
	i := slices.IndexFunc(p.multiBids, func(m multiBid) bool { return strings.EqualFold(m.seat(), seat) })
	if i < 0 {
		return 1, ""
	}
	return *p.multiBids[i].MaxBids, p.multiBids[i].Prefix
}

// MultiBidFor returns the ext.prebid.multibid that a bidder is sent: the
// entries of the seats that it may bid under. It is nil if there are none.
func (p *Plan) MultiBidFor(bidder string, allowsSeat func(bidder, seat string) bool) json.RawMessage {
	if p == nil || len(p.multiBids) == 0 {
		return nil
	}
	var own []multiBid
	for _, m := range p.multiBids {
		if allowsSeat(bidder, m.seat()) {
			own = append(own, m)
		}
	}
	if own == nil {
		return nil
	}
	raw, _ := jsonx.Marshal(own) // strings and integers always encode
	return raw
}
