package usersync

import (
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/testrig/property"
)

// pbsCookie is the uids cookie as Prebid Server Go declares it.
type pbsCookie struct {
	UIDs   map[string]pbsEntry `json:"tempUIDs,omitempty"`
	OptOut bool                `json:"optout,omitempty"`
}

type pbsEntry struct {
	UID     string    `json:"uid"`
	Expires time.Time `json:"expires"`
}

type fataler interface{ Fatal(args ...any) }

func (c pbsCookie) header(t fataler) http.Header {
	data, err := json.Marshal(c)
	if err != nil {
		t.Fatal(err)
	}
	return header("other=1; uids=" + b64(string(data)))
}

func readAsPBS(t fataler, c *http.Cookie) (out pbsCookie) {
	data, err := base64.URLEncoding.DecodeString(c.Value)
	if err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal(data, &out); err != nil {
		t.Fatal(err)
	}
	return out
}

func b64(text string) string { return base64.URLEncoding.EncodeToString([]byte(text)) }

func header(cookies string) http.Header { return http.Header{"Cookie": {cookies}} }

func newSyncers(t fataler, cookie config.HostCookie, groups ...[]string) *Syncers {
	host := &config.HostBrowser{HostCookie: cookie, UserSync: config.UserSync{PriorityGroups: groups}}
	var bidders []Bidder
	for _, code := range slices.Concat(groups...) {
		bidders = append(bidders, Bidder{Code: code, Sync: &config.BidderSync{Redirect: &config.SyncEndpoint{URL: "https://sync.example"}}})
	}
	s, _, err := New(host, "https://pbs.example", bidders)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

var (
	anyText = rapid.OneOf(rapid.StringMatching(`[a-c]{1,2}`), rapid.StringMatching(`[a-zA-Z0-9{}:,]{1,60}`), rapid.StringN(1, 20, -1))

	anyEntry = rapid.Custom(func(t *rapid.T) pbsEntry {
		offset := time.Duration(rapid.Int64Range(int64(time.Hour), int64(500*time.Hour)).Draw(t, "offset"))
		if rapid.IntRange(0, 3).Draw(t, "expired") == 0 {
			offset = -offset
		}
		zone := time.FixedZone("", 1800*rapid.IntRange(-20, 20).Draw(t, "zone"))
		return pbsEntry{anyText.Draw(t, "uid"), time.Now().Truncate(time.Second).Add(offset).In(zone)}
	})
)

func TestReadsPrebidServersCookieWhole(t *testing.T) {
	s := newSyncers(t, config.HostCookie{})
	property.Check(t, func(t *rapid.T) {
		written := pbsCookie{UIDs: rapid.MapOfN(anyText, anyEntry, 0, 12).Draw(t, "ids")}
		cookie := s.ReadCookie(written.header(t))
		want := map[string]string{}
		for key, entry := range written.UIDs {
			if entry.Expires.After(time.Now()) {
				want[key] = entry.UID
			}
			if got := cookie.UID(key); got != want[key] {
				t.Fatalf("UID(%q) = %q, want %q", key, got, want[key])
			}
		}
		if !maps.Equal(cookie.UIDs(), want) || cookie.HasIDs() != (len(want) > 0) {
			t.Fatalf("read %v, want %v", cookie.UIDs(), want)
		}
	})
}

func TestADamagedEntryCostsOnlyItself(t *testing.T) {
	property.Check(t, func(t *rapid.T) {
		const entry = `{"uid":"1","expires":"2099-01-01T00:00:00Z"}`
		from := rapid.IntRange(0, len(entry)).Draw(t, "from")
		to := min(from+rapid.IntRange(0, 3).Draw(t, "cut"), len(entry))
		damaged := entry[:from] + rapid.StringMatching(`[ab"\\{},:\n]{0,2}`).Draw(t, "with") + entry[to:]
		text := `{"tempUIDs":{"a":` + damaged + `,"c":{"expires":"2098-01-01T00:00:00.5+01:00","uid":"2"}}}`
		ids, _ := decode(base64.URLEncoding.EncodeToString([]byte(text)))
		kept := slices.ContainsFunc(ids, func(id id) bool { return id.key == "c" && id.uid == "2" })
		if json.Valid([]byte(damaged)) && !kept || !json.Valid([]byte(text)) && len(ids) > 0 {
			t.Fatalf("%s: read %v", text, ids)
		}
	})
}

func TestStoringLosesIDsOnlyByEviction(t *testing.T) {
	property.Check(t, func(t *rapid.T) {
		limit := rapid.IntRange(500, 1500).Draw(t, "limit")
		s := newSyncers(t, config.HostCookie{MaxCookieSizeBytes: limit, Domain: "pbs.example"}, []string{"a"}, []string{"b", "c"})
		before := pbsCookie{UIDs: rapid.MapOfN(anyText, anyEntry, 0, 12).Draw(t, "ids")}
		key, uid := anyText.Draw(t, "key"), anyText.Draw(t, "uid")
		cookie := s.ReadCookie(before.header(t))
		set, err := s.WithUID(&cookie, key, uid)
		if errors.Is(err, ErrNoRoom) && key != "a" {
			return
		}
		if err != nil {
			t.Fatal(err)
		}
		after := readAsPBS(t, set)
		if len(set.String()) > limit || after.UIDs[key].UID != uid {
			t.Fatalf("%d bytes for a limit of %d, holding %v", len(set.String()), limit, after)
		}

		delete(before.UIDs, key)
		rank := func(key string) int { return s.rank(id{key: key, expires: before.UIDs[key].Expires}, time.Now()) }
		var lost []string
		whole := maps.Clone(after.UIDs)
		for other, entry := range before.UIDs {
			if kept, ok := after.UIDs[other]; !ok {
				lost, whole[other] = append(lost, other), entry
			} else if !cmp.Equal(kept, entry) {
				t.Fatalf("%q changed from %v to %v", other, entry, kept)
			}
		}
		if doc, _ := json.Marshal(pbsCookie{UIDs: whole}); len(lost) > 0 && len(s.cookie(doc).String()) <= limit {
			t.Fatalf("%q went, though all would have fitted", lost)
		}
		for _, gone := range lost {
			for kept := range after.UIDs {
				older := before.UIDs[kept].Expires.Before(before.UIDs[gone].Expires)
				if kept != key && (rank(kept) > rank(gone) || rank(kept) == rank(gone) && older) {
					t.Fatalf("%q went while %q stayed", gone, kept)
				}
			}
		}
	})
}

func TestEvictionOrder(t *testing.T) {
	s := newSyncers(t, config.HostCookie{MaxCookieSizeBytes: 600}, []string{"top"}, []string{"mid", "mid2"})
	long := strings.Repeat("x", 100) // two of these fit
	for _, c := range []struct {
		name, key string
		days      map[string]int // until each id expires
		want      string
	}{
		{"lowest priority", "mid", map[string]int{"top": 1, "low": 9}, "mid top"},
		{"oldest", "new", map[string]int{"low": 1, "low2": 2}, "low2 new"},
		{"the new id is never the oldest", "new", map[string]int{"low": 90, "low2": 99}, "low2 new"},
		{"expired", "new", map[string]int{"top": -1, "low": 1}, "low new"},
		{"no room", "new", map[string]int{"top": 1, "mid2": 1}, ErrNoRoom.Error()},
	} {
		before := pbsCookie{UIDs: map[string]pbsEntry{}}
		for key, days := range c.days {
			before.UIDs[key] = pbsEntry{long, time.Now().AddDate(0, 0, days)}
		}
		cookie := s.ReadCookie(before.header(t))
		set, err := s.WithUID(&cookie, c.key, long)
		got := fmt.Sprint(err)
		if err == nil {
			got = strings.Join(slices.Sorted(maps.Keys(readAsPBS(t, set).UIDs)), " ")
		}
		if got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestReadCookie(t *testing.T) {
	s := newSyncers(t, config.HostCookie{Family: "h", CookieName: "hid", OptOutCookie: config.OptOutCookie{Name: "no", Value: "1"}})
	const live, stale = `{"uid":"1","expires":"2099-01-01T00:00:00Z"}`, `{"uid":"2","expires":"2001-01-01T00:00:00Z"}`
	uids := func(members string) string { return "uids=" + b64(`{"tempUIDs":{`+members+`}}`) }
	for _, c := range []struct{ name, cookies, want string }{
		{"not base64", "uids=!", "map[]"},
		{"not JSON", "uids=" + b64("{"), "map[]"},
		{"too long", uids(`"` + strings.Repeat("k", maxReadBytes) + `":` + live), "map[]"},
		{"unpadded", strings.TrimRight(uids(`"a":`+live), "="), "map[a:1]"},
		{"quoted", `uids="` + strings.TrimPrefix(uids(`"a":`+live), "uids=") + `"`, "map[a:1]"},
		{"with Java's birthday", "uids=" + b64(`{"tempUIDs":{"a":`+live+`},"bday":"2020-01-01T00:00:00Z"}`), "map[a:1]"},
		{"broken entries", uids(`"b":7,"c":{"uid":"3","expires":"soon"},"d":` + live), "map[d:1]"},
		{"Audience Network's no id", uids(`"audienceNetwork":{"uid":"0","expires":"2099-01-01T00:00:00Z"}`), "map[]"},
		{"host cookie", "hid=7; " + uids(`"a":`+live), "map[a:1 h:7]"},
		{"uids beats the host cookie", "hid=7; " + uids(`"h":`+live), "map[h:1]"},
		{"unless it has expired", "hid=7; " + uids(`"h":`+stale), "map[h:7]"},
		{"opt-out beside broken ids", "hid=7; uids=" + b64(`{"tempUIDs":[],"optout":true}`), "opted out map[]"},
		{"opt-out in a second cookie", uids(`"a":`+live) + "; uids=" + b64(`{"optout":true}`), "opted out map[]"},
		{"two cookies", uids(`"a":`+stale+`,"b":`+live) + "; " + uids(`"a":`+live+`,"b":`+stale+`,"c":`+live), "map[a:1 b:1 c:1]"},
		{"host's opt-out", uids(`"a":`+live) + "; no=1", "opted out map[]"},
		{"another value is none", uids(`"a":`+live) + "; no=0", "map[a:1]"},
	} {
		cookie := s.ReadCookie(header(c.cookies))
		got := fmt.Sprint(cookie.UIDs())
		if cookie.OptedOut() {
			got = "opted out " + got
		}
		if got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func BenchmarkReadCookie(b *testing.B) {
	s := newSyncers(b, config.HostCookie{})
	written := pbsCookie{UIDs: map[string]pbsEntry{}}
	for i := range 8 {
		written.UIDs[fmt.Sprint("bidder", i)] = pbsEntry{"0b8f4a52-6a1e-4c53-9f6d-2d6f1c7e9a10", time.Now().UTC().Add(time.Hour)}
	}
	h, keys := written.header(b), slices.Collect(maps.Keys(written.UIDs))
	b.ReportAllocs()
	for b.Loop() {
		cookie := s.ReadCookie(h)
		for _, key := range keys {
			if cookie.UID(key) == "" {
				b.Fatal("no id for", key)
			}
		}
	}
}
