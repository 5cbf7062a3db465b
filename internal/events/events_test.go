package events_test

import (
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/bidgate/bidgate/internal/events"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/testrig/property"
	"github.com/bidgate/bidgate/internal/usersync"
)

func TestEventURLReadsBackAsWritten(t *testing.T) {
	text := rapid.OneOf(rapid.StringN(1, 30, -1), rapid.StringMatching(`[&=#%+ ?a]{1,9}`))
	property.Check(t, func(t *rapid.T) {
		tracker := events.Tracker{
			ExternalURL: "https://pbs.example/",
			Account:     text.Draw(t, "account"),
			Integration: rapid.StringMatching(`[a-z_-]{0,9}`).Draw(t, "integration"),
			Timestamp:   rapid.Int64Min(0).Draw(t, "timestamp"),
			Channel:     rapid.SampledFrom([]privacy.Channel{privacy.Web, privacy.App, privacy.AMP, privacy.DOOH}).Draw(t, "channel"),
			Consent:     privacy.Consent{GDPRApplies: true, TCFValid: true, TCF: text.Draw(t, "tcf"), GPP: text.Draw(t, "gpp"), GPPSID: []int8{2, 7}},
		}
		bid := &ortb.Bid{ID: text.Draw(t, "id"), Seat: text.Draw(t, "seat")}
		tracker.Apply([]*ortb.Bid{bid}, nil)

		u, err := url.Parse(bid.Prebid.Events.Win)
		if err != nil || u.Path != "/event" {
			t.Fatal(u, err)
		}
		got, err := events.Parse(u.Query())
		want := events.Event{
			Type: events.Win, BidID: bid.ID, Bidder: bid.Seat, Account: tracker.Account,
			Integration: tracker.Integration, Timestamp: tracker.Timestamp, Channel: tracker.Channel,
		}
		if diff := cmp.Diff(want, got); err != nil || diff != "" {
			t.Fatal(err, diff)
		}
		signals, err := usersync.ParseSignals(u.Query())
		wantSignals := privacy.Signals{Channel: privacy.Web, GDPR: privacy.Yes, Consent: tracker.Consent.TCF, GPP: tracker.Consent.GPP, GPPSID: []int8{2, 7}}
		if diff := cmp.Diff(wantSignals, signals); err != nil || diff != "" {
			t.Fatal(err, diff)
		}
	})
}

func TestHugeRequestTextIsNotRepeatedOnBids(t *testing.T) {
	huge := strings.Repeat("x", 100_000)
	for name, tracker := range map[string]events.Tracker{
		"account":     {Account: huge},
		"integration": {Integration: huge},
		"sections":    {Channel: privacy.Web, Consent: privacy.Consent{GPPSID: slices.Repeat([]int8{7, -1, 2}, 30_000)}},
		"consent":     {Channel: privacy.Web, Consent: privacy.Consent{GDPRApplies: true, TCF: huge, GPP: huge}},
	} {
		bid := &ortb.Bid{ID: "1"}
		tracker.Apply([]*ortb.Bid{bid}, nil)
		if urls := bid.Prebid.Events; urls != nil && len(urls.Win) > 100 {
			t.Errorf("%s: the URL has %d bytes", name, len(urls.Win))
		}
	}
}

func TestRepeatedSectionsStillApplyAtEvent(t *testing.T) {
	tracker := events.Tracker{Channel: privacy.Web, Consent: privacy.Consent{GPPSID: append(slices.Repeat([]int8{7}, 200), 2)}}
	bid := &ortb.Bid{ID: "1"}
	tracker.Apply([]*ortb.Bid{bid}, nil)
	u, err := url.Parse(bid.Prebid.Events.Win)
	if err != nil {
		t.Fatal(err)
	}
	if signals, err := usersync.ParseSignals(u.Query()); err != nil || !slices.Equal(signals.GPPSID, []int8{2, 7}) {
		t.Errorf("got sections %v, error %v", signals.GPPSID, err)
	}
}
