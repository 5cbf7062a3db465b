package stored

import (
	"bytes"
	"cmp"
	"math"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"time"
	"unicode/utf8"

	"github.com/golang/glog"
	"github.com/maypok86/otter/v2"
)

const (
	maxIDLength      = 255
	maxMisses        = 20_000
	defaultCacheSize = 256 << 20
	// retryDelay is how long a stale entry is served before its source is tried again.
	retryDelay = time.Second

	// Values of Entry.due beside real times.
	neverDue = math.MaxInt64
	carried  = math.MinInt64 // from the previous configuration, and good only for an outage
)

var epoch = time.Now()

// now is the package's monotonic clock.
func now() int64 { return int64(time.Since(epoch)) }

// A cache holds what the remote sources said about one kind of data.
type cache struct {
	kind    Kind
	owner   *remote
	sources []source
	// ttl is how long an entry is trusted. It is negative if for ever.
	ttl     time.Duration
	missTTL time.Duration

	// Misses are kept apart, so that made-up ids cannot push entries out.
	entries *otter.Cache[string, *Entry]
	misses  *otter.Cache[string, int64] // id to the time when it is due

	// unfilled counts the feeds that have yet to list everything.
	unfilled atomic.Int32
	// down says that the last fetch failed.
	down atomic.Bool

	// mu orders writes, so that a slow fetch cannot undo a newer event.
	mu      sync.Mutex
	flights map[string]*flight
	running int
}

func newCache(kind Kind, owner *remote, sources []source) *cache {
	cfg := owner.cfg.Cache
	c := &cache{
		kind: kind, owner: owner, sources: sources, flights: map[string]*flight{},
		ttl:     time.Duration(cfg.TTLSeconds) * time.Second,
		missTTL: time.Duration(cfg.MissTTLSeconds) * time.Second,
		misses:  otter.Must(&otter.Options[string, int64]{MaximumSize: maxMisses}),
	}
	switch {
	case len(sources) == 0 || cfg.Type != "none" && c.ttl <= 0:
		c.ttl = -1
	case cfg.Type == "none":
		c.ttl, c.missTTL = 0, 0
	case c.ttl < c.missTTL:
		c.missTTL = c.ttl
	}
	options := &otter.Options[string, *Entry]{}
	// With nothing to fetch from, an entry that was evicted would be lost.
	if cfg.Type != "unbounded" && len(sources) > 0 {
		size := [kinds]int{cfg.SizeBytes, cfg.RequestBytes, cfg.ImpBytes, cfg.ResponseBytes, cfg.RequestBytes}[kind]
		options.MaximumWeight, options.Weigher = uint64(cmp.Or(size, defaultCacheSize)), c.weigh
	}
	c.entries = otter.Must(options)
	return c
}

// weigh estimates an entry's memory. An account is also held compiled.
func (c *cache) weigh(id string, e *Entry) uint32 {
	size := 200 + 2*len(id) + len(e.Data)
	if c.kind == Account {
		size += 1500 + 3*len(e.Data)
	}
	return uint32(min(size, math.MaxUint32))
}

// inherit copies the entries of the previous configuration's cache, so that a
// reload during an outage loses nothing. What came through the API has no other
// source, so it stands for as long as the API is on.
func (c *cache) inherit(old *cache) {
	refills := len(c.sources) > 0 || c.unfilled.Load() > 0
	for id, e := range old.entries.All() {
		kept := &Entry{Source: e.Source, Data: e.Data, Problems: e.Problems}
		switch {
		case e.pushed && c.owner.cfg.CacheEvents.Enabled:
			kept.pushed = true
			kept.due.Store(c.nextDue())
		case refills:
			kept.due.Store(carried)
		default:
			continue
		}
		c.entries.Set(id, kept)
	}
}

// nextDue is when an entry that is fresh now must be fetched again.
func (c *cache) nextDue() int64 {
	if c.ttl < 0 {
		return neverDue
	}
	return now() + int64(c.ttl)
}

// get answers without waiting, if it can.
func (c *cache) get(id string) (e *Entry, settled bool) {
	e, settled = c.peek(id)
	meters[c.kind].countLookup(settled)
	return e, settled
}

func (c *cache) peek(id string) (e *Entry, settled bool) {
	e, found := c.entries.GetIfPresent(id)
	switch {
	case len(c.sources) == 0:
		return e, found || c.unfilled.Load() == 0
	case !found:
		due, missed := c.misses.GetIfPresent(id)
		return nil, missed && now() < due || !plausible(id)
	}
	due := e.due.Load()
	if due == neverDue {
		return e, true
	}
	// An entry in use is renewed in the last fifth of its life, so that no
	// request waits for it. During an outage no request waits either.
	switch t := now(); {
	case t+int64(c.ttl/5) < due:
	case t < due || c.down.Load():
		c.renew(id)
	default:
		return nil, false
	}
	return e, true
}

// glance is peek that leaves no trace: it renews nothing, and does not make the entry recent.
func (c *cache) glance(id string) (e *Entry, settled bool) {
	if kept, found := c.entries.GetEntryQuietly(id); found {
		return kept.Value, true
	}
	if len(c.sources) == 0 {
		return nil, c.unfilled.Load() == 0
	}
	miss, missed := c.misses.GetEntryQuietly(id)
	return nil, missed && now() < miss.Value || !plausible(id)
}

// plausible reports whether a source could hold the id. Others are not sent.
func plausible(id string) bool {
	return id != "" && len(id) <= maxIDLength && utf8.ValidString(id) && !strings.ContainsRune(id, 0)
}

func (c *cache) pushed(id string) *Entry {
	if e, found := c.entries.GetIfPresent(id); found && e.pushed {
		return e
	}
	return nil
}

// apply takes an event: the data of an id, or nil to forget the id.
func (c *cache) apply(id string, data []byte, origin string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	delete(c.flights, id)
	c.misses.Invalidate(id)
	if data == nil {
		c.entries.Invalidate(id)
	} else {
		c.keep(id, data, origin)
	}
}

// keep saves an id's data. If that is unchanged, so is the entry, and what was
// compiled from it. The caller holds mu.
func (c *cache) keep(id string, data []byte, origin string) *Entry {
	due, pushed := c.nextDue(), origin == fromAPI
	if e, found := c.entries.GetIfPresent(id); found && e.pushed == pushed && bytes.Equal(e.Data, data) {
		e.due.Store(due)
		return e
	}
	e := newEntry(names[c.kind].word+" "+strconv.Quote(id)+" from "+origin, data)
	e.pushed = pushed
	e.due.Store(due)
	if e.Problems != nil {
		glog.Error(e.Problems.Error())
	}
	c.entries.Set(id, e)
	return e
}

// filled notes that a feed has listed everything. Once all have, inherited
// entries that none listed are gone from the source.
func (c *cache) filled() {
	if c.unfilled.Add(-1) > 0 {
		return
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	for id, e := range c.entries.All() {
		if e.due.Load() == carried {
			c.entries.Invalidate(id)
		}
	}
}
