package gvl

import (
	"sync"
	"sync/atomic"
)

// A Store holds vendor lists by series and version. It is safe for concurrent use, and a nil Store
// is an empty one.
type Store struct {
	old, current series

	// Where missing lists come from. A store has one of these at most.
	fetcher *fetcher // by Start
	offline *offline // by Open

	mu sync.Mutex
	// vendors lets lists share the entries that they have in common, which from week to week is
	// nearly all. Holding every list ever published then takes a few megabytes.
	vendors map[Vendor]*Vendor
}

// series has a place for every version that a TC string can name, so made-up ones cannot grow it.
type series struct {
	lists  [maxVersion + 1]atomic.Pointer[List]
	newest atomic.Pointer[List]
}

// Fixed returns a store of just these lists.
func Fixed(lists ...*List) *Store {
	s := &Store{vendors: map[Vendor]*Vendor{}}
	for _, l := range lists {
		s.add(l)
	}
	return s
}

// Get returns a list, or nil if it is not at hand. A store made by Start then fetches it for later.
func (s *Store) Get(spec, version int) *List {
	l := s.Peek(spec, version)
	if l == nil && s.hasPlace(spec, version) && s.fetcher != nil {
		s.fetcher.want(spec, version)
	}
	return l
}

// Peek is Get that never starts a fetch.
func (s *Store) Peek(spec, version int) *List {
	if !s.hasPlace(spec, version) {
		return nil
	}
	if s.offline != nil {
		s.offline.load(spec, version)
	}
	return s.series(spec).lists[version].Load()
}

// Latest returns the newest list of the current series, or nil if there is none yet.
func (s *Store) Latest() *List {
	if s == nil {
		return nil
	}
	return s.current.newest.Load()
}

// Close stops all fetching and waits for it to end. The lists at hand stay usable.
func (s *Store) Close() {
	if s != nil && s.fetcher != nil {
		s.fetcher.close()
	}
}

// hasPlace reports whether a TC string could name such a list.
func (s *Store) hasPlace(spec, version int) bool {
	return s.series(spec) != nil && version >= 1 && version <= maxVersion
}

func (s *Store) series(spec int) *series {
	switch {
	case s == nil:
		return nil
	case spec == currentSpec:
		return &s.current
	case spec == oldSpec:
		return &s.old
	}
	return nil
}

// newestVersion returns the highest version at hand, or 0.
func (s *series) newestVersion() int {
	if l := s.newest.Load(); l != nil {
		return l.Version
	}
	return 0
}

// add keeps a copy of l. The newest list never goes backwards, so a stale answer from a CDN cannot
// bring a deleted vendor back.
func (s *Store) add(l *List) {
	if !s.hasPlace(l.Spec, l.Version) {
		return
	}
	in := s.series(l.Spec)
	s.mu.Lock()
	defer s.mu.Unlock()
	kept := *l
	kept.vendors = make([]*Vendor, len(l.vendors))
	for id, v := range l.vendors {
		if v == nil {
			continue
		}
		if s.vendors[*v] == nil {
			s.vendors[*v] = v
		}
		kept.vendors[id] = s.vendors[*v]
	}
	if l.Version >= in.newestVersion() {
		in.newest.Store(&kept)
	}
	in.lists[l.Version].Store(&kept)
}
