package checks

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/jsonx"
)

// alternateCodes says which bidders may bid under seats other than their own.
type alternateCodes struct {
	Enabled bool                   `json:"enabled"`
	Bidders map[string]bidderCodes `json:"bidders"`
}

type bidderCodes struct {
	Enabled bool     `json:"enabled"`
	Allowed []string `json:"allowedbiddercodes"` // nil, unlike empty, allows any
}

func (a *alternateCodes) of(bidder string) (bidderCodes, bool) {
	if codes, ok := a.Bidders[bidder]; ok {
		return codes, true
	}
	for name, codes := range a.Bidders {
		if strings.EqualFold(name, bidder) {
			return codes, true
		}
	}
	return bidderCodes{}, false
}

// AllowsSeat reports whether a bidder may bid under a seat.
func (p *Plan) AllowsSeat(bidder, seat string) bool {
	if strings.EqualFold(bidder, seat) {
		return true
	}
	if p.seats == nil || !p.seats.Enabled {
		return false
	}
	codes, _ := p.seats.of(bidder)
	return codes.Enabled && (codes.Allowed == nil ||
		slices.ContainsFunc(codes.Allowed, func(code string) bool { return code == "*" || strings.EqualFold(code, seat) }))
}

// AlternateCodesFor returns the ext.prebid.alternatebiddercodes that a bidder
// is sent, which holds only its own entry. It is nil if none are configured.
func (p *Plan) AlternateCodesFor(bidder string) json.RawMessage {
	if p.seats == nil {
		return nil
	}
	own := alternateCodes{Enabled: p.seats.Enabled}
	if codes, ok := p.seats.of(bidder); ok {
		own.Bidders = map[string]bidderCodes{bidder: codes}
	}
	raw, _ := jsonx.Marshal(&own) // strings and booleans always encode
	return raw
}
