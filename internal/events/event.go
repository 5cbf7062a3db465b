package events

import (
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/bidgate/bidgate/internal/country"
	"github.com/bidgate/bidgate/internal/privacy"
)

// The types of event.
const (
	Win  = "win"
	Imp  = "imp"
	VAST = "vast"
)

const (
	maxIntegrationBytes = 64
	maxRegionBytes      = 64
	maxNameBytes        = 1024 // of a bid id, bidder or account
)

var vastTypes = []string{"start", "firstQuartile", "midPoint", "thirdQuartile", "complete"}

// An Event is a call of /event.
type Event struct {
	Type        string
	VASTType    string // set only if Type is VAST
	BidID       string
	Bidder      string
	Account     string // may be empty
	Integration string
	Timestamp   int64
	Channel     privacy.Channel
	GPC         bool   // the auction had Global Privacy Control
	Country     string // the auction's, in three letters, or empty
	Region      string
	Pixel       bool // answer with an image
	Silent      bool // do not report it to analytics
}

// Parse reads the query of an event URL. Its error names the parameter at fault.
func Parse(q url.Values) (Event, error) {
	e := Event{
		Type:        q.Get("t"),
		VASTType:    q.Get("vtype"),
		BidID:       q.Get("b"),
		Bidder:      q.Get("bidder"),
		Account:     q.Get("a"),
		Integration: q.Get("int"),
		Channel:     privacy.Web,
		GPC:         q.Get("gpc") == "1",
		Country:     country.Alpha3(q.Get("country")),
		Pixel:       q.Get("f") == "i",
		Silent:      q.Get("x") == "0",
	}
	if ch := privacy.Channel(q.Get("ch")); ch == privacy.App || ch == privacy.AMP || ch == privacy.DOOH {
		e.Channel = ch
	}
	if region := q.Get("region"); e.Country != "" && len(region) <= maxRegionBytes {
		e.Region = region
	}
	if ts := q.Get("ts"); ts != "" {
		var err error
		if e.Timestamp, err = strconv.ParseInt(ts, 10, 64); err != nil {
			return Event{}, errors.New("parameter 'ts' must be a whole number of milliseconds")
		}
	}
	switch {
	case e.Type != Win && e.Type != Imp && e.Type != VAST:
		return Event{}, errors.New("parameter 't' must be win, imp or vast")
	case e.Type == VAST && !slices.Contains(vastTypes, e.VASTType):
		return Event{}, fmt.Errorf("parameter 'vtype' must be one of %s", strings.Join(vastTypes, ", "))
	case e.Type != VAST && e.VASTType != "":
		return Event{}, errors.New("parameter 'vtype' goes only with t=vast")
	case e.BidID == "":
		return Event{}, errors.New("parameter 'b' is required")
	case max(len(e.BidID), len(e.Bidder), len(e.Account)) > maxNameBytes:
		return Event{}, fmt.Errorf("parameters 'b', 'bidder' and 'a' may hold %d bytes each", maxNameBytes)
	case !slices.Contains([]string{"", "b", "i"}, q.Get("f")):
		return Event{}, errors.New("parameter 'f' must be b or i")
	case !slices.Contains([]string{"", "0", "1"}, q.Get("x")):
		return Event{}, errors.New("parameter 'x' must be 0 or 1")
	}
	return e, CheckIntegration(e.Integration)
}

// CheckIntegration refuses what cannot be the int parameter of an event URL.
func CheckIntegration(name string) error {
	if !validIntegration(name) {
		return fmt.Errorf("parameter 'int' may hold up to %d letters, digits, '-' and '_'", maxIntegrationBytes)
	}
	return nil
}

func validIntegration(name string) bool {
	odd := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '-' && r != '_' }
	return len(name) <= maxIntegrationBytes && !strings.ContainsFunc(name, odd)
}
