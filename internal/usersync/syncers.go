package usersync

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/privacy"
)

// A Bidder is what syncing needs to know of an enabled bidder.
type Bidder struct {
	Code     string
	VendorID uint16
	Sync     *config.BidderSync // nil if it has none
}

// Syncers holds every bidder's sync, compiled. It is read-only.
type Syncers struct {
	config   *config.HostBrowser
	byCode   map[string]*Syncer // by the code as configured, and in lower case
	offered  []string           // the codes of those that have a sync URL
	priority map[string]int     // cookie key to its place in user_sync.priority_groups
}

// A Syncer is one bidder's sync.
type Syncer struct {
	Code string
	Key  string // in the uids cookie; bidders may share one

	vendorID         uint16
	config           config.BidderSync
	iframe, redirect template // nil if it has none of that kind
}

// New compiles the bidders' syncs. A bidder that has a cookie key but no URLs
// uses those of another with that key. The strings are warnings.
func New(host *config.HostBrowser, externalURL string, bidders []Bidder) (*Syncers, []string, error) {
	s := &Syncers{config: host, byCode: map[string]*Syncer{}, priority: map[string]int{}}
	urlsByKey := map[string]*config.BidderSync{}
	for _, b := range bidders {
		if hasURL(b.Sync) && urlsByKey[b.key()] == nil {
			urlsByKey[b.key()] = b.Sync
		}
	}
	for _, b := range bidders {
		syncer := &Syncer{Code: b.Code, Key: b.key(), vendorID: b.VendorID}
		s.byCode[b.Code], s.byCode[strings.ToLower(b.Code)] = syncer, syncer
		if b.Sync == nil {
			continue
		}
		syncer.config = *b.Sync
		if shared := urlsByKey[syncer.Key]; !hasURL(b.Sync) && shared != nil {
			syncer.borrow(shared)
		}
		if err := syncer.compile(&host.UserSync, externalURL); err != nil {
			return nil, nil, fmt.Errorf("adapters.%s.userSync.%w", b.Code, err)
		}
		if syncer.canSync() {
			s.offered = append(s.offered, b.Code)
		}
	}
	return s, s.rankKeys(), nil
}

func (b Bidder) key() string {
	if b.Sync == nil {
		return b.Code
	}
	return cmp.Or(b.Sync.Key, b.Code)
}

func hasURL(c *config.BidderSync) bool {
	return c != nil && (c.IFrame != nil && c.IFrame.URL != "" || c.Redirect != nil && c.Redirect.URL != "")
}

// rankKeys fills s.priority, and returns a warning for each name that it cannot place.
func (s *Syncers) rankKeys() (warnings []string) {
	for rank, group := range s.config.UserSync.PriorityGroups {
		for _, code := range group {
			syncer := s.Lookup(code)
			if syncer == nil {
				warnings = append(warnings, fmt.Sprintf("user_sync.priority_groups: %q is not an enabled bidder with a sync URL", code))
			} else if _, ranked := s.priority[syncer.Key]; !ranked {
				s.priority[syncer.Key] = rank
			}
		}
	}
	return warnings
}

// Key returns the cookie key of a configured bidder, named in any case.
func (s *Syncers) Key(code string) string {
	if syncer := s.bidder(code); syncer != nil {
		return syncer.Key
	}
	return code
}

// Lookup returns the sync of a bidder, named in any case, or nil if it has none.
func (s *Syncers) Lookup(code string) *Syncer {
	if syncer := s.bidder(code); syncer != nil && syncer.canSync() {
		return syncer
	}
	return nil
}

func (s *Syncers) bidder(code string) *Syncer {
	if syncer := s.byCode[code]; syncer != nil {
		return syncer
	}
	return s.byCode[strings.ToLower(code)]
}

// Component returns the bidder as the privacy engine knows it.
func (s *Syncer) Component() privacy.Component {
	return privacy.Component{Type: privacy.Bidder, Name: s.Code, VendorID: s.vendorID}
}

func (s *Syncer) canSync() bool { return s.iframe != nil || s.redirect != nil }

func (s *Syncer) borrow(from *config.BidderSync) {
	c := &s.config
	c.IFrame, c.Redirect = from.IFrame, from.Redirect
	c.ExternalURL = cmp.Or(c.ExternalURL, from.ExternalURL)
	c.FormatOverride = cmp.Or(c.FormatOverride, from.FormatOverride)
}

func (s *Syncer) compile(host *config.UserSync, externalURL string) (err error) {
	compile := func(e *config.SyncEndpoint, format string) (template, error) {
		if e == nil || e.URL == "" {
			return nil, nil
		}
		return compileURL(e.URL, cmp.Or(e.RedirectURL, host.RedirectURL), map[string]string{
			"ExternalURL": strings.TrimSuffix(cmp.Or(e.ExternalURL, s.config.ExternalURL, host.ExternalURL, externalURL), "/"),
			"SyncerKey":   s.Code, // as in Prebid Server: /setuid wants the code
			"BidderName":  s.Code,
			"SyncType":    cmp.Or(s.config.FormatOverride, format),
			"UserMacro":   e.UserMacro,
		})
	}
	if s.iframe, err = compile(s.config.IFrame, blankFormat); err != nil {
		return fmt.Errorf("iframe: %w", err)
	}
	if s.redirect, err = compile(s.config.Redirect, imageFormat); err != nil {
		return fmt.Errorf("redirect: %w", err)
	}
	return nil
}
