package privacy

import (
	"cmp"
	"strings"

	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/privacy/gpp"
)

// A ccpaReading is what the US privacy strings come to.
type ccpaReading struct {
	text     string // a valid string, the one that opts out if either does
	invalid  bool   // a string was ignored
	optedOut bool
	enforced bool // opted out, and enabled
}

// ValidUSPrivacy reports whether s is empty, or "1" and three of "Y", "N" and "-".
func ValidUSPrivacy(s string) bool {
	if s == "" {
		return true
	}
	if len(s) != 4 || s[0] != '1' {
		return false
	}
	for _, c := range []byte(s[1:]) {
		if c != 'Y' && c != 'N' && c != '-' {
			return false
		}
	}
	return true
}

func optsOut(valid string) bool { return valid != "" && valid[2] == 'Y' }

func (j *Judge) readCCPA(sections *gpp.String, w *warnings) {
	c := &j.ccpa
	plain := c.valid("us_privacy", j.signals.USPrivacy, w)
	var section string
	if j.sections.has(gpp.SectionUSPrivacy) {
		text, ok := sections.Section(gpp.SectionUSPrivacy)
		if !ok {
			w.add("gpp_sid lists section 6, which the GPP string does not have")
		}
		section = c.valid("GPP section 6", text, w)
	}
	if plain != "" && section != "" && plain != section {
		w.add("us_privacy differs from section 6 of the GPP string; an opt-out in either counts")
	}
	c.text = cmp.Or(plain, section)
	if optsOut(section) && !optsOut(plain) {
		c.text = section
	}
	c.optedOut = optsOut(c.text)
	c.enforced = c.optedOut && j.policy.ccpaEnabled[j.signals.Channel.index()]
}

// valid returns text, or "" and a warning if it is not a US privacy string.
func (c *ccpaReading) valid(source, text string, w *warnings) string {
	if ValidUSPrivacy(text) {
		return text
	}
	c.invalid = true
	w.add("%s %.8q is not a valid US privacy string (1 and three of Y, N and -), so it is ignored", source, text)
	return ""
}

// sale holds the activities that an opt-out denies.
const sale activitySet = 1<<SyncUser | 1<<TransmitUFPD | 1<<TransmitEIDs | 1<<TransmitPreciseGeo

// isNoSale reports whether passing data to the component is not a sale.
func (j *Judge) isNoSale(who *party) bool {
	noSale := names(j.signals.NoSale)
	return who.Type == Bidder && (j.policy.ccpaExempt.has(who.Name) || noSale.has(who.Name) || noSale.has("*"))
}

func (e *Engine) checkNoSale(s *Signals) error {
	if len(s.NoSale) == 0 || len(s.NoSale) == 1 && s.NoSale[0] == "*" {
		return nil
	}
	aliases := make(map[string]bool, len(s.Aliases))
	for alias := range s.Aliases {
		aliases[strings.ToLower(alias)] = true
	}
	for _, name := range s.NoSale {
		if name == "*" {
			return notice.Errorf(notice.BadInput, `request.ext.prebid.nosale is invalid: "*" cannot stand beside other names`)
		}
		if code := strings.ToLower(name); !aliases[code] && !e.isBidder(code) {
			return notice.Errorf(notice.BadInput, "request.ext.prebid.nosale is invalid: unknown bidder %.64q", name)
		}
	}
	return nil
}
