package checks

import (
	"encoding/json"
	"strings"

	"github.com/bidgate/bidgate/internal/jsonx"
)

const anySeat = "*"

// alternateCodes says which bidders may bid under seats other than their own.
type alternateCodes struct {
	Enabled bool                   `json:"enabled"`
	Bidders map[string]bidderCodes `json:"bidders"`
}

type bidderCodes struct {
	Enabled bool     `json:"enabled"`
	Allowed []string `json:"allowedbiddercodes"` // nil, unlike empty, allows any

	seats map[string]bool // Allowed, in lower case
}

// parseAlternateCodes puts the bidders in lower case and indexes their seats.
func parseAlternateCodes(raw json.RawMessage) (*alternateCodes, error) {
	var given *alternateCodes
	if err := jsonx.Unmarshal(raw, &given); err != nil || given == nil {
		return nil, err
	}
	a := &alternateCodes{Enabled: given.Enabled, Bidders: make(map[string]bidderCodes, len(given.Bidders))}
	for bidder, codes := range given.Bidders {
		codes.seats = map[string]bool{anySeat: codes.Allowed == nil}
		for _, seat := range codes.Allowed {
			codes.seats[strings.ToLower(seat)] = true
		}
		a.Bidders[strings.ToLower(bidder)] = codes
	}
	return a, nil
}

// AllowsSeat reports whether a bidder may bid under a seat.
func (p *Plan) AllowsSeat(bidder, seat string) bool {
	if strings.EqualFold(bidder, seat) {
		return true
	}
	if p.seats == nil || !p.seats.Enabled {
		return false
	}
	codes := p.seats.Bidders[strings.ToLower(bidder)]
	return codes.Enabled && (codes.seats[anySeat] || codes.seats[strings.ToLower(seat)])
}

// AlternateCodesFor returns the ext.prebid.alternatebiddercodes that a bidder
// is sent, which holds only its own entry. It is nil if none are configured.
func (p *Plan) AlternateCodesFor(bidder string) json.RawMessage {
	if p.seats == nil {
		return nil
	}
	own := alternateCodes{Enabled: p.seats.Enabled}
	if codes, ok := p.seats.Bidders[strings.ToLower(bidder)]; ok {
		own.Bidders = map[string]bidderCodes{bidder: codes}
	}
	raw, _ := jsonx.Marshal(&own) // strings and booleans always encode
	return raw
}
