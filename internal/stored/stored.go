// Package stored fetches accounts and stored requests, imps and responses from
// files, SQL databases and HTTP services, and caches them.
//
// It never confuses "not there" with "cannot tell": an id is not found only
// when every source has said so.
package stored

import (
	"context"
	"encoding/json"
	"iter"
	"maps"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/bidgate/bidgate/internal/config"
)

// Stores is all stored data under one configuration. It is safe for concurrent
// use. The JSON that it returns is valid, and shared: callers must not change it.
type Stores struct {
	folders [kinds]*folder
	caches  [kinds]*cache
	remotes map[string]*remote // by config section
	timeout time.Duration
	closing sync.Once
	offline bool // answer from memory or not at all
}

// A section is a config.Store and the kinds of data that it serves.
type section struct {
	key   string
	cfg   config.Store
	kinds []Kind
}

func sectionsOf(host *config.Host) []section {
	return []section{
		{"accounts", host.Accounts, []Kind{Account}},
		{"stored_requests", host.StoredRequests, []Kind{Request, Imp, AMPRequest}},
		{"stored_responses", host.StoredResponses, []Kind{Response}},
	}
}

// Open reads the files, and does no network I/O. client reaches HTTP sources.
//
// At start, previous is nil, and a broken file is a warning that fails only its
// own id. On a reload, a newly broken file is an error, so that the running
// state stays; and connections and caches carry over from previous, which the
// caller closes after the swap.
func Open(host *config.Host, client *http.Client, previous *Stores) (*Stores, config.Problems, error) {
	s := &Stores{remotes: map[string]*remote{}, timeout: time.Duration(host.StoredRequestsTimeoutMS) * time.Millisecond}
	var warnings config.Problems
	for _, sec := range sectionsOf(host) {
		found, err := s.readFolders(host, sec, previous)
		warnings = append(warnings, found...)
		if err == nil {
			err = s.openRemote(host, sec, client, previous)
		}
		if err != nil {
			s.Close()
			return nil, warnings, err
		}
	}
	return s, warnings, nil
}

func (s *Stores) openRemote(host *config.Host, sec section, client *http.Client, previous *Stores) error {
	var old *remote
	if previous != nil {
		old = previous.remotes[sec.key]
	}
	sec.cfg.Filesystem = config.StoreFiles{} // Moving the files is no reason to reconnect.
	r := old
	if old == nil || old.cfg != sec.cfg {
		var problem *config.Problem
		if r, problem = newRemote(sec, client, old); problem != nil {
			return config.Problems{host.ProblemAt(sec.key+"."+problem.Key, problem.Message)}
		}
	}
	r.users.Add(1)
	s.remotes[sec.key] = r
	for _, kind := range sec.kinds {
		s.caches[kind] = r.caches[kind]
	}
	return nil
}

// Start connects, waits for the first attempt to fill the caches, and begins
// to poll. A source that is down is retried in the background. Look-ups work
// without Start, which suits tools that need only a few ids.
func (s *Stores) Start() {
	var started sync.WaitGroup
	for _, r := range s.remotes {
		started.Go(r.start)
	}
	started.Wait()
}

// Close stops polling and closes the connections that no later Stores shares.
func (s *Stores) Close() {
	s.closing.Do(func() {
		for _, r := range s.remotes {
			r.release()
		}
	})
}

// Offline returns a view of the files and of what the caches hold now. It asks
// no source and counts nothing, so an id that is not at hand is ErrUnavailable.
// It needs no closing.
func (s *Stores) Offline() *Stores {
	return &Stores{folders: s.folders, caches: s.caches, offline: true}
}

// Routes returns the invalidation API's handlers by path, for the admin port.
func (s *Stores) Routes() map[string]http.Handler {
	routes := map[string]http.Handler{}
	for _, r := range s.remotes {
		for path, caches := range r.routes {
			// Sections that are given the same path share it.
			joined, _ := routes[path].(eventsAPI)
			routes[path] = append(joined, caches...)
		}
	}
	return routes
}

// Files yields what was read from files of one kind, in the order of the ids.
func (s *Stores) Files(kind Kind) iter.Seq2[string, *Entry] {
	return func(yield func(string, *Entry) bool) {
		f := s.folders[kind]
		if f == nil {
			return
		}
		for _, id := range slices.Sorted(maps.Keys(f.entries)) {
			if !yield(id, f.entries[id]) {
				return
			}
		}
	}
}

// Account returns the entry of an account, which may be broken, or nil if no
// source has one. The error is always ErrUnavailable.
func (s *Stores) Account(ctx context.Context, id string) (*Entry, error) {
	if e, settled := s.held(Account, id); settled {
		return e, nil
	}
	entries, err := s.fetch(ctx, Account, []string{id})
	if err != nil {
		return nil, err
	}
	return entries[0], nil
}

// Request returns a stored request. As with the methods below, the error wraps
// ErrNotFound, ErrBroken or ErrUnavailable and is fit for the client, and
// stored_requests_timeout_ms bounds the wait.
func (s *Stores) Request(ctx context.Context, id string) (json.RawMessage, error) {
	return s.one(ctx, Request, id)
}

// AMPRequest returns the stored request of an AMP tag.
func (s *Stores) AMPRequest(ctx context.Context, id string) (json.RawMessage, error) {
	return s.one(ctx, AMPRequest, id)
}

// Imps returns stored imps in the order of ids.
func (s *Stores) Imps(ctx context.Context, ids []string) ([]json.RawMessage, error) {
	return s.many(ctx, Imp, ids)
}

// Responses returns stored responses in the order of ids.
func (s *Stores) Responses(ctx context.Context, ids []string) ([]json.RawMessage, error) {
	return s.many(ctx, Response, ids)
}

func (s *Stores) one(ctx context.Context, kind Kind, id string) (json.RawMessage, error) {
	if e, settled := s.held(kind, id); settled {
		return e.data(kind, id)
	}
	entries, err := s.fetch(ctx, kind, []string{id})
	if err != nil {
		return nil, err
	}
	return entries[0].data(kind, id)
}

func (s *Stores) many(ctx context.Context, kind Kind, ids []string) ([]json.RawMessage, error) {
	result := make([]json.RawMessage, len(ids))
	var wanted []string
	var err error
	for i, id := range ids {
		if e, settled := s.held(kind, id); !settled {
			wanted = append(wanted, id)
		} else if result[i], err = e.data(kind, id); err != nil {
			return nil, err
		}
	}
	if len(wanted) == 0 {
		return result, nil
	}
	entries, err := s.fetch(ctx, kind, wanted)
	if err != nil {
		return nil, err
	}
	for i, id := range ids {
		if result[i] != nil {
			continue
		}
		if result[i], err = entries[0].data(kind, id); err != nil {
			return nil, err
		}
		entries = entries[1:]
	}
	return result, nil
}

func (s *Stores) fetch(ctx context.Context, kind Kind, ids []string) ([]*Entry, error) {
	if s.offline {
		return nil, &lookupError{kind, ids[0], ErrUnavailable}
	}
	return s.caches[kind].fetch(ctx, ids, s.timeout)
}

// held answers from memory if it can. A nil entry that is settled means that
// the id does not exist.
func (s *Stores) held(kind Kind, id string) (e *Entry, settled bool) {
	if f := s.folders[kind]; f != nil {
		e = f.entries[id]
	}
	c := s.caches[kind]
	switch {
	case c == nil:
		return e, true
	case e == nil && s.offline:
		return c.glance(id)
	case e == nil:
		return c.get(id)
	}
	if pushed := c.pushed(id); pushed != nil {
		return pushed, true
	}
	return e, true
}
