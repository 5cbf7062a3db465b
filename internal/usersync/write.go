package usersync

import (
	"cmp"
	"encoding/base64"
	"errors"
	"net/http"
	"slices"
	"time"
	"unicode/utf8"

	"github.com/bidgate/bidgate/internal/jsonx"
)

const (
	idLifetime      = 14 * 24 * time.Hour
	defaultMaxBytes = 4000 // browsers drop a cookie over 4096

	docStart, docEnd = `{"tempUIDs":{`, `}}`
)

// ErrNoRoom says that an id is not stored, through no fault of the call.
var ErrNoRoom = errors.New("the cookie is full of ids of higher priority")

// WithUID returns the cookie to set so that the browser holds uid under key, or
// no id there if uid is empty. It keeps every other id for which there is room:
// expired ids go first, then those of the lowest priority, then the oldest.
// The caller has checked that the user has not opted out.
//
// The cookie is nil if there is nothing to store or to clear: clearing needs no
// consent, so it must not be what first puts a cookie on the device.
func (s *Syncers) WithUID(c *Cookie, key, uid string) (*http.Cookie, error) {
	if !utf8.ValidString(uid) {
		return nil, errors.New("uid is not UTF-8 text")
	}
	if uid == "" && len(c.ids) == 0 {
		return nil, nil
	}
	now := time.Now()
	room := s.room()
	ids := slices.DeleteFunc(slices.Clone(c.ids), func(id id) bool { return id.key == key })
	slices.SortStableFunc(ids, func(a, b id) int { return b.expires.Compare(a.expires) })

	fresh := id{key, uid, now.Add(idLifetime).UTC().Truncate(time.Second)}
	if !fresh.empty() {
		if _, kept := encode([]id{fresh}, room); kept == 0 {
			return nil, errors.New("uid is too long for host_cookie.max_cookie_size_bytes")
		}
		ids = slices.Insert(ids, 0, fresh)
	}
	slices.SortStableFunc(ids, func(a, b id) int { return cmp.Compare(s.rank(a, now), s.rank(b, now)) })

	doc, kept := encode(ids, room)
	if slices.Contains(ids[kept:], fresh) {
		return nil, ErrNoRoom
	}
	return s.cookie(doc), nil
}

// WithOptOut returns the cookie to set for an opt-out, which drops every id, or
// for its reversal.
func (s *Syncers) WithOptOut(c *Cookie, optOut bool) *http.Cookie {
	if optOut {
		return s.cookie([]byte(`{"optout":true}`))
	}
	doc, _ := encode(c.ids, s.room())
	return s.cookie(doc)
}

// rank orders ids by their claim to a place in the cookie, strongest first.
func (s *Syncers) rank(id id, now time.Time) int {
	groups := len(s.config.UserSync.PriorityGroups)
	if !now.Before(id.expires) {
		return groups + 1
	}
	if group, ok := s.priority[id.key]; ok {
		return group
	}
	return groups
}

// room returns how many bytes of JSON the cookie can hold.
func (s *Syncers) room() int {
	limit := cmp.Or(s.config.HostCookie.MaxCookieSizeBytes, defaultMaxBytes)
	return base64.URLEncoding.DecodedLen(min(limit, maxReadBytes) - len(s.cookie(nil).String()))
}

// encode returns the JSON of as many leading ids as fit in room, and their number.
func encode(ids []id, room int) (doc []byte, kept int) {
	doc = []byte(docStart)
	for _, id := range ids {
		longer := doc
		if kept > 0 {
			longer = append(longer, ',')
		}
		longer = append(jsonx.AppendString(longer, id.key), `:{"uid":`...)
		longer = append(jsonx.AppendString(longer, id.uid), `,"expires":"`...)
		longer = append(id.expires.AppendFormat(longer, time.RFC3339Nano), `"}`...)
		if len(longer)+len(docEnd) > room {
			break
		}
		doc = longer
		kept++
	}
	return append(doc, docEnd...), kept
}

func (s *Syncers) cookie(doc []byte) *http.Cookie {
	return &http.Cookie{ //nolint:gosec // not HttpOnly, as in Prebid Server: hosts' own pages read it
		Name:     cookieName,
		Value:    base64.URLEncoding.EncodeToString(doc),
		Path:     "/",
		Domain:   s.config.HostCookie.Domain,
		Expires:  time.Now().AddDate(0, 0, s.config.HostCookie.TTLDays),
		Secure:   true,
		SameSite: http.SameSiteNoneMode,
	}
}
