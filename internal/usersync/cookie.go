// Package usersync reads and writes the uids cookie, which holds each bidder's
// id for a browser, and chooses the syncs that fill it.
package usersync

import (
	"encoding/base64"
	"iter"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/bidgate/bidgate/internal/jsonx"
)

const (
	cookieName = "uids"

	// maxReadBytes is four times what a browser stores. A longer cookie is unreadable.
	maxReadBytes = 16 << 10
)

// A Cookie is what a request's cookies say about the user. The zero value is empty.
type Cookie struct {
	ids      []id // of the uids cookie, expired ones too; keys are distinct
	host     id   // of the host's own cookie, which is never copied into ours
	optedOut bool
	now      time.Time // when it was read
}

type id struct {
	key, uid string
	expires  time.Time
}

// ReadCookie reads the uids cookie and the host's own id and opt-out cookies.
// What it cannot read counts as absent.
func (s *Syncers) ReadCookie(h http.Header) Cookie {
	var c Cookie
	host := &s.config.HostCookie
	for name, value := range cookies(h) {
		switch {
		case name == cookieName:
			ids, optedOut := decode(value)
			if optedOut {
				return Cookie{optedOut: true}
			}
			c.ids, c.now = merge(c.ids, ids), time.Now()
		case name == host.OptOutCookie.Name && value == host.OptOutCookie.Value:
			return Cookie{optedOut: true}
		case name == host.CookieName && host.Family != "" && c.host.uid == "":
			c.host = id{key: host.Family, uid: value}
		}
	}
	return c
}

// merge joins the ids of two uids cookies, and keeps the newer under each key. A
// browser sends two if the cookie's domain was ever changed, and only one of
// them is written to: reading just the other would lose each id that is stored.
func merge(ids, more []id) []id {
	if len(ids) == 0 {
		return more
	}
	for _, next := range more {
		if i := slices.IndexFunc(ids, func(held id) bool { return held.key == next.key }); i < 0 {
			ids = append(ids, next)
		} else if next.expires.After(ids[i].expires) {
			ids[i] = next
		}
	}
	return ids
}

// OptedOut reports whether the user has opted out of all ids.
func (c *Cookie) OptedOut() bool { return c.optedOut }

// UID returns the unexpired id under a cookie key, or "".
func (c *Cookie) UID(key string) string {
	for i := range c.ids {
		if c.ids[i].key == key && c.now.Before(c.ids[i].expires) {
			return c.ids[i].uid
		}
	}
	if c.host.key == key {
		return c.host.uid
	}
	return ""
}

// HasIDs reports whether any id is unexpired.
func (c *Cookie) HasIDs() bool {
	return c.host.uid != "" || slices.ContainsFunc(c.ids, func(id id) bool { return c.now.Before(id.expires) })
}

// UIDs returns the unexpired ids by cookie key.
func (c *Cookie) UIDs() map[string]string {
	uids := make(map[string]string, len(c.ids)+1)
	if c.host.uid != "" {
		uids[c.host.key] = c.host.uid
	}
	for _, id := range c.ids {
		if c.now.Before(id.expires) {
			uids[id.key] = id.uid
		}
	}
	return uids
}

// cookies yields the name and value of each cookie. Unlike net/http it
// allocates nothing, and does not check the many cookies that are not ours.
func cookies(h http.Header) iter.Seq2[string, string] {
	return func(yield func(string, string) bool) {
		for _, line := range h["Cookie"] {
			for pair := range strings.SplitSeq(line, ";") {
				name, value, _ := strings.Cut(strings.TrimSpace(pair), "=")
				if name != "" && !yield(name, strings.Trim(value, `"`)) {
					return
				}
			}
		}
	}
}

// decode reads the value of a uids cookie, which is JSON in base64url. A
// broken entry costs only itself.
func decode(value string) (ids []id, optedOut bool) {
	if len(value) > maxReadBytes {
		return nil, false
	}
	data, err := base64.RawURLEncoding.DecodeString(strings.TrimRight(value, "="))
	if err != nil {
		return nil, false
	}
	doc, _ := jsonx.ParseObject(data)
	if string(doc.Get("optout")) == "true" {
		return nil, true
	}
	entries, _ := jsonx.ParseObject(doc.Get("tempUIDs"))
	ids = make([]id, 0, len(entries))
	entry := new(storedID)
	for _, m := range entries {
		ids = slices.DeleteFunc(ids, func(earlier id) bool { return earlier.key == m.Key })
		*entry = storedID{}
		if jsonx.Unmarshal(m.Value, entry) != nil {
			continue
		}
		if expires, err := time.Parse(time.RFC3339, entry.Expires); err == nil {
			ids = append(ids, id{m.Key, entry.UID, expires})
		}
	}
	return slices.DeleteFunc(ids, id.empty), false
}

// A storedID is one entry of the cookie's tempUIDs.
type storedID struct {
	UID     string `json:"uid"`
	Expires string `json:"expires"`
}

// empty reports whether the entry names no user. Audience Network answers a
// sync with "0" for a user whom it does not know.
func (id id) empty() bool {
	return id.uid == "" || id.uid == "0" && id.key == "audienceNetwork"
}
