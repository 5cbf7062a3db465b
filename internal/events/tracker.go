// Package events puts the URLs that report wins and impressions on bids, and
// reads them when they come back to /event.
package events

import (
	"cmp"
	"math"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/bidgate/bidgate/internal/country"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/privacy/gpp"
	"github.com/bidgate/bidgate/internal/vast"
)

// A Tracker makes the event URLs of one auction.
type Tracker struct {
	ExternalURL string
	Account     string
	Integration string
	Timestamp   int64 // the auction's start, in Unix milliseconds

	// The URLs carry the auction's privacy signals, since the browser that calls
	// them later sends none. Without a Channel none are known, and they carry none.
	Consent privacy.Consent
	Channel privacy.Channel
	// Country and Region are the device's, for the geo clause of a rule.
	Country, Region string
}

// Apply gives each bid its event URLs. A video bid gets a tracker in its VAST
// instead, if mayEditVAST allows that for its bidder.
func (t Tracker) Apply(bids []*ortb.Bid, mayEditVAST func(bidder string) bool) {
	if len(t.Account) > maxNameBytes {
		return // /event would refuse every URL
	}
	if !validIntegration(t.Integration) {
		t.Integration = "" // an auction takes any name, and the event matters more
	}
	base, signals := t.base(), t.signals()
	for _, bid := range bids {
		bidID, seat := cmp.Or(bid.Prebid.BidID, bid.ID), cmp.Or(bid.Seat, bid.Bidder)
		if bid.Prebid.Type != ortb.Video {
			params := t.params(bidID, seat, "") + signals
			bid.Prebid.Events = &ortb.BidEvents{Win: base + Win + params, Imp: base + Imp + params}
		} else if mayEditVAST(bid.Bidder) {
			if doc, ok := t.TrackVAST(vast.Of(bid).String(), bidID, seat); ok {
				bid.AdM = jsonx.TextOf(doc)
			}
		}
	}
}

// TrackVAST adds an impression tracker to doc, and reports whether it could.
func (t Tracker) TrackVAST(doc, bidID, bidder string) (string, bool) {
	return vast.AddImpression(doc, t.base()+Imp+t.params(bidID, bidder, "b")+t.signals())
}

func (t *Tracker) base() string {
	return strings.TrimSuffix(t.ExternalURL, "/") + "/event?t="
}

func (t *Tracker) params(bidID, bidder, format string) string {
	s := "&b=" + url.QueryEscape(bidID) + "&a=" + url.QueryEscape(t.Account) +
		param("bidder", bidder) + param("f", format) + param("int", t.Integration)
	if t.Timestamp > 0 {
		s += "&ts=" + strconv.FormatInt(t.Timestamp, 10)
	}
	return s
}

// signals leaves out a string that is unreadable, or too long to be read, which
// /event would judge as it does a missing one.
func (t *Tracker) signals() string {
	if t.Channel == "" {
		return ""
	}
	s := "&gdpr=0"
	if t.Consent.GDPRApplies {
		s = "&gdpr=1"
	}
	if t.Consent.GDPRApplies && t.Consent.TCFValid {
		s += param("gdpr_consent", t.Consent.TCF)
	}
	if len(t.Consent.GPP) <= gpp.MaxLength {
		s += param("gpp", t.Consent.GPP)
	}
	if t.Channel != privacy.Web {
		s += param("ch", string(t.Channel))
	}
	if t.Consent.GPC {
		s += "&gpc=1"
	}
	if code := country.Alpha3(t.Country); code != "" {
		s += "&country=" + code
		if len(t.Region) <= maxRegionBytes {
			s += param("region", t.Region)
		}
	}
	return s + param("us_privacy", t.Consent.USPrivacy) + param("gpp_sid", gpp.FormatSIDs(shortened(t.Consent.GPPSID)))
}

// shortened cuts a list that is longer than /event reads down to the sections
// that it names, each once.
func shortened(sids []int8) []int8 {
	if len(sids) <= math.MaxInt8 {
		return sids
	}
	sections := slices.Compact(slices.Sorted(slices.Values(sids)))
	return slices.DeleteFunc(sections, func(sid int8) bool { return sid < 1 })
}

// param returns a further query parameter, or nothing if value is empty.
func param(name, value string) string {
	if value == "" {
		return ""
	}
	return "&" + name + "=" + url.QueryEscape(value)
}
