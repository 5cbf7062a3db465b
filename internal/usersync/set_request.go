package usersync

import (
	"cmp"
	"errors"
	"net/url"
	"strings"

	"github.com/bidgate/bidgate/internal/privacy"
)

// The values of /setuid's f parameter.
const (
	blankFormat = "b"
	imageFormat = "i"
)

// A SetRequest is a call of /setuid.
type SetRequest struct {
	Signals privacy.Signals // Publisher is the account; no header or address is read
	Syncer  *Syncer
	UID     string // "" clears the id
	Pixel   bool   // answer with an image, not a blank page
}

// ErrNoSyncer says that a call of /setuid names no bidder that syncs.
var ErrNoSyncer = errors.New(`"bidder" must name an enabled bidder that has a user sync`)

// ParseSetRequest reads the query of a call of /setuid. Its error names the parameter at fault.
func (s *Syncers) ParseSetRequest(q url.Values) (*SetRequest, error) {
	r := &SetRequest{Syncer: s.Lookup(q.Get("bidder")), UID: q.Get("uid")}
	if r.Syncer == nil {
		return nil, ErrNoSyncer
	}
	switch strings.ToLower(cmp.Or(q.Get("f"), r.Syncer.config.FormatOverride)) {
	case "":
		r.Pixel = r.Syncer.iframe == nil
	case imageFormat:
		r.Pixel = true
	case blankFormat:
	default:
		return nil, errors.New(`"f" must be b or i`)
	}
	var err error
	if r.Signals, err = ParseSignals(q); err != nil {
		return nil, err
	}
	return r, nil
}
