// Package usersync reads and writes the uids cookie, which holds each bidder's
// id for a browser, and chooses the syncs that fill it.
package usersync

import (
	"encoding/base64"
	"encoding/json"
	"iter"
	"maps"
	"net/http"
	"slices"
	"strings"
	"time"
	"unicode/utf8"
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
			// A browser sends two if the cookie's domain was ever changed.
			ids, optedOut := decode(value)
			if optedOut {
				return Cookie{optedOut: true}
			}
			if len(c.ids) == 0 {
				c.ids, c.now = ids, time.Now()
			}
		case name == host.OptOutCookie.Name && value == host.OptOutCookie.Value:
			return Cookie{optedOut: true}
		case name == host.CookieName && host.Family != "" && c.host.uid == "":
			c.host = id{key: host.Family, uid: value}
		}
	}
	return c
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

// decode reads the value of a uids cookie, which is JSON in base64url.
func decode(value string) (ids []id, optedOut bool) {
	if len(value) > maxReadBytes {
		return nil, false
	}
	data, err := base64.RawURLEncoding.DecodeString(strings.TrimRight(value, "="))
	if err != nil {
		return nil, false
	}
	ids, ok := scanUsual(string(data))
	if !ok {
		ids, optedOut = decodeAny(data)
	}
	return slices.DeleteFunc(ids, id.empty), optedOut
}

// empty reports whether the entry names no user. Audience Network answers a
// sync with "0" for a user whom it does not know.
func (id id) empty() bool {
	return id.uid == "" || id.uid == "0" && id.key == "audienceNetwork"
}

// scanUsual reads the one layout that this server and Prebid Server write, when
// no string in it is escaped. It reports false for all else, valid or not.
func scanUsual(text string) ([]id, bool) {
	rest, ok := strings.CutPrefix(text, `{"tempUIDs":{"`)
	if !ok || !unescaped(text) {
		return nil, false
	}
	// until returns the string that starts rest, and skips what must follow it.
	until := func(next string) (s string) {
		if end := strings.IndexByte(rest, '"'); ok && end >= 0 && strings.HasPrefix(rest[end:], next) {
			s, rest = rest[:end], rest[end+len(next):]
			return s
		}
		ok = false
		return ""
	}
	ids := make([]id, 0, strings.Count(rest, "{"))
	for {
		key, uid := until(`":{"uid":"`), until(`","expires":"`)
		expires, err := time.Parse(time.RFC3339, until(`"}`))
		if err != nil || slices.ContainsFunc(ids, func(id id) bool { return id.key == key }) {
			return nil, false
		}
		ids = append(ids, id{key, uid, expires})
		if rest == "}}" {
			return ids, true
		}
		if rest, ok = strings.CutPrefix(rest, `,"`); !ok {
			return nil, false
		}
	}
}

// unescaped reports whether text is printable ASCII without a backslash.
func unescaped(text string) bool {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c >= utf8.RuneSelf || c == '\\' {
			return false
		}
	}
	return true
}

// decodeAny reads any JSON. A broken entry costs only itself.
func decodeAny(data []byte) (ids []id, optedOut bool) {
	var doc struct {
		IDs map[string]struct {
			UID     string `json:"uid"`
			Expires string `json:"expires"`
		} `json:"tempUIDs"`
		OptOut bool `json:"optout"`
	}
	// On bad syntax nothing is filled in, and on a wrong type all the rest is.
	_ = json.Unmarshal(data, &doc)
	if doc.OptOut {
		return nil, true
	}
	for _, key := range slices.Sorted(maps.Keys(doc.IDs)) {
		if expires, err := time.Parse(time.RFC3339, doc.IDs[key].Expires); err == nil {
			ids = append(ids, id{key, doc.IDs[key].UID, expires})
		}
	}
	return ids, false
}
