package gvl

import (
	"math"
	"sync"
	"sync/atomic"
	"time"
)

const (
	defaultRefresh = 24 * time.Hour
	// probeEvery is the least time between two fetches caused by versions above the latest.
	probeEvery = time.Hour

	firstRetry = 2 * time.Second
	lastRetry  = time.Hour

	// latestGrace is how long a version above those at hand waits to learn what the latest is.
	latestGrace = 200 * time.Millisecond
	// freeGuesses is how many such versions may fail before all of them back off, while the latest
	// is unknown.
	freeGuesses = 4
	// maxPending bounds the versions being looked for at once. Another is asked for again by the
	// next request that names it.
	maxPending = 64
)

// A schedule decides when the lists of one series are fetched. Versions come from requests, so
// anyone can make them up: each has a back-off of its own, and those above the latest share one.
type schedule struct {
	*fetcher
	spec  int
	lists *series

	versions [maxVersion + 1]struct {
		retry    gate
		failures atomic.Int32
	}
	pending atomic.Int32

	following   sync.Once
	triedLatest chan struct{} // closed after the first attempt
	knowsLatest atomic.Bool

	above   gate       // shared by the versions above those at hand
	mu      sync.Mutex // guards guesses, and changes to above
	guesses int
}

func newSchedule(f *fetcher, spec int) *schedule {
	return &schedule{fetcher: f, spec: spec, lists: f.store.series(spec), triedLatest: make(chan struct{})}
}

// followLatest starts to fetch the latest list, now and daily. The old series does so only once a
// string names it.
func (s *schedule) followLatest() {
	s.following.Do(func() { s.background(s.refreshLatest) })
}

func (s *schedule) refreshLatest() {
	tried := sync.OnceFunc(func() { close(s.triedLatest) })
	for failures := 0; ; {
		wait := s.refresh
		if s.fetch(s.spec, latest) {
			failures = 0
			s.knowsLatest.Store(true)
		} else {
			failures++
			wait = backOff(failures)
		}
		tried()
		select {
		case <-time.After(wait):
		case <-s.ctx.Done():
			return
		}
	}
}

// want starts a search for a version if one is due. It runs on the request's path, and when nothing
// is due it only reads.
func (s *schedule) want(version int) {
	state := &s.versions[version]
	if version > s.lists.newestVersion() && !s.above.isOpen() || s.pending.Load() >= maxPending || !state.retry.enter() {
		return
	}
	s.pending.Add(1)
	s.background(func() {
		defer s.pending.Add(-1)
		var wait time.Duration
		if failed := s.find(version); failed {
			wait = backOff(int(state.failures.Add(1)))
		}
		state.retry.closeFor(wait)
	})
}

// find looks for a version on disk, then on the network if it may. It reports a failed fetch.
func (s *schedule) find(version int) (failed bool) {
	if s.loadCached(s.spec, version) {
		return false
	}
	s.followLatest()
	if version > s.lists.newestVersion() {
		select {
		case <-s.triedLatest:
		case <-time.After(latestGrace):
		}
	}
	newest := s.lists.newestVersion()
	switch {
	case s.lists.lists[version].Load() != nil:
		return false
	case version <= newest:
		return !s.fetch(s.spec, version)
	case !s.knowsLatest.Load():
		return s.guess(version)
	case !s.takeProbe():
		return false
	case version == newest+1:
		return !s.fetch(s.spec, version)
	}
	// Spending the hour's one fetch on a version that may be made up would let anyone keep a real
	// new list away. The latest list finds it whichever version asked.
	return !s.fetch(s.spec, latest)
}

func (s *schedule) takeProbe() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.above.isOpen() {
		return false
	}
	s.above.closeFor(probeEvery)
	return true
}

// guess fetches a version while there is no telling whether it exists. It reports a failed fetch.
func (s *schedule) guess(version int) (failed bool) {
	s.mu.Lock()
	allowed := s.above.isOpen()
	if allowed {
		s.guesses++
		if s.guesses >= freeGuesses {
			s.above.closeFor(backOff(s.guesses - freeGuesses + 1))
		}
	}
	s.mu.Unlock()
	if !allowed {
		return false
	}
	if !s.fetch(s.spec, version) {
		return true
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.guesses-- // a right guess is free
	return false
}

// backOff returns the wait after that many failures in a row.
func backOff(failures int) time.Duration {
	return min(firstRetry<<min(failures-1, 16), lastRetry)
}

// A gate is closed until some time. The zero value is open.
type gate struct{ opensAt atomic.Int64 } // Unix nanoseconds

func (g *gate) isOpen() bool { return time.Now().UnixNano() >= g.opensAt.Load() }

func (g *gate) closeFor(d time.Duration) { g.opensAt.Store(time.Now().Add(d).UnixNano()) }

// enter lets one caller through an open gate, and keeps it closed until that caller calls closeFor.
func (g *gate) enter() bool {
	opensAt := g.opensAt.Load()
	return time.Now().UnixNano() >= opensAt && g.opensAt.CompareAndSwap(opensAt, math.MaxInt64)
}
