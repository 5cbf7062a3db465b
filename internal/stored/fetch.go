package stored

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/bidgate/bidgate/internal/contain"
)

const (
	// maxFlights bounds the fetches that one cache runs at once.
	maxFlights = 1024
	// maxBatch bounds the ids in one query or URL.
	maxBatch = 100
	// minFetchTimeout lets a fetch outlive the request that began it, so that a
	// slow source still fills the cache for the next.
	minFetchTimeout = 2 * time.Second
)

var errBusy = errors.New("too many fetches at once")

// A source is asked for ids. It leaves out those that it does not have.
type source interface {
	fetch(ctx context.Context, kind Kind, ids []string) (map[string][]byte, error)
	// String names the source in logs.
	String() string
}

// A flight is one fetch, shared by all who want its ids.
type flight struct {
	done chan struct{}
	// These are set before done is closed.
	entries map[string]*Entry
	err     error
}

// fetch waits for the ids, and returns their entries in order, with nil for
// those that do not exist. If the sources fail or are slow, older copies serve.
func (c *cache) fetch(ctx context.Context, ids []string, timeout time.Duration) ([]*Entry, error) {
	if len(c.sources) == 0 {
		return nil, &lookupError{c.kind, ids[0], ErrUnavailable}
	}
	flights := c.join(ids, timeout)
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	entries := make([]*Entry, len(ids))
	for i, id := range ids {
		if f := flights[i]; f.succeeds(ctx) {
			entries[i] = f.entries[id]
		} else if stale, found := c.entries.GetIfPresent(id); found {
			entries[i] = stale
			staleServed.WithLabelValues(names[c.kind].word).Inc()
		} else {
			return nil, &lookupError{c.kind, id, ErrUnavailable}
		}
	}
	return entries, nil
}

func (f *flight) succeeds(ctx context.Context) bool {
	select {
	case <-f.done:
	case <-ctx.Done():
	}
	select {
	case <-f.done:
		return f.err == nil
	default:
		return false
	}
}

// renew fetches an id in the background.
func (c *cache) renew(id string) { c.join([]string{id}, 0) }

// join returns the flight of each id, and begins one for those that have none.
func (c *cache) join(ids []string, timeout time.Duration) []*flight {
	c.mu.Lock()
	defer c.mu.Unlock()
	flights := make([]*flight, len(ids))
	var fresh *flight
	var wanted []string
	for i, id := range ids {
		if flights[i] = c.flights[id]; flights[i] != nil {
			continue
		}
		if fresh == nil {
			fresh = &flight{done: make(chan struct{})}
		}
		id = strings.Clone(id) // It may be a slice of a whole request.
		flights[i], c.flights[id], wanted = fresh, fresh, append(wanted, id)
	}
	switch {
	case fresh == nil:
	case c.running >= maxFlights:
		c.land(fresh, wanted, nil, errBusy)
	default:
		c.running++
		go c.fly(fresh, wanted, max(timeout, minFetchTimeout))
	}
	return flights
}

// An answer is what a source holds for an id.
type answer struct {
	data []byte
	from source
}

func (c *cache) fly(f *flight, ids []string, timeout time.Duration) {
	ctx, cancel := context.WithTimeout(c.owner.ctx, timeout)
	defer cancel()
	answers, err := c.ask(ctx, ids)
	c.down.Store(err != nil)
	c.mu.Lock()
	defer c.mu.Unlock()
	c.running--
	c.land(f, ids, answers, err)
}

// ask tries the sources in order. If one fails, the next is not asked, as it
// could answer for an id that the first would have.
func (c *cache) ask(ctx context.Context, ids []string) (_ map[string]answer, err error) {
	defer contain.Panic(&err)
	answers := make(map[string]answer, len(ids))
	left := slices.Clone(ids)
	for _, from := range c.sources {
		for batch := range slices.Chunk(left, maxBatch) {
			start := time.Now()
			found, err := from.fetch(ctx, c.kind, batch)
			if c.owner.observe(c.kind, from.String(), "id", start, err); err != nil {
				return nil, err
			}
			for _, id := range batch {
				if data := found[id]; data != nil {
					answers[id] = answer{data, from}
				}
			}
		}
		left = slices.DeleteFunc(left, func(id string) bool { return answers[id].data != nil })
	}
	return answers, nil
}

// land ends a flight. It caches an answer only if no event has come for the id
// in the meantime. The caller holds mu.
func (c *cache) land(f *flight, ids []string, answers map[string]answer, err error) {
	defer close(f.done)
	f.entries, f.err = make(map[string]*Entry, len(answers)), err
	for _, id := range ids {
		current := c.flights[id] == f
		if current {
			delete(c.flights, id)
		}
		switch a, found := answers[id]; {
		case err != nil:
			c.postpone(id)
		case found && current:
			f.entries[id] = c.keep(id, a.data, a.from.String())
		case found:
			f.entries[id] = newEntry(a.from.String(), a.data)
		case current:
			c.entries.Invalidate(id)
			if c.missTTL > 0 {
				c.misses.Set(id, now()+int64(c.missTTL))
			}
		}
	}
}

// postpone lets an id's old entry serve for a while without another fetch.
func (c *cache) postpone(id string) {
	if e, found := c.entries.GetIfPresent(id); found {
		e.due.Store(max(e.due.Load(), now()+int64(retryDelay+max(c.ttl, 0)/5)))
	}
}
