package cache

import (
	"cmp"
	"container/list"
	"context"
	"errors"
	"strings"
	"sync"
	"time"

	"github.com/bidgate/bidgate/internal/metrics"
)

// itemOverhead is about what an item costs beyond its key and value.
const itemOverhead = 200

var (
	memoryBytes = metrics.NewGauge("cache_memory_bytes",
		"Bytes that the built-in creative cache holds in memory.").WithLabelValues()
	evictions = metrics.NewCounter("cache_evictions_total",
		"Entries that the built-in creative cache dropped before they expired, because its memory was full.").WithLabelValues()
)

// memoryStore drops its oldest items when it is full. A creative is read once,
// soon after it is written, so a cache that ranks by use would turn away the very
// entries that are about to be asked for.
//
// Each writer has a queue, and the larger gives way. So either may use all the
// memory, but a flood from one leaves the other half of it.
type memoryStore struct {
	limit int64

	mu     sync.Mutex
	byKey  map[string]*list.Element
	queues [writers]queue
}

type queue struct {
	size  int64
	items list.List // of *item, oldest first
}

type item struct {
	key     string
	value   []byte
	expires time.Time
	by      writer
}

func (it *item) size() int64 { return int64(len(it.key) + cap(it.value) + itemOverhead) }

func newMemoryStore(limit int64) *memoryStore {
	return &memoryStore{limit: limit, byKey: map[string]*list.Element{}}
}

func (m *memoryStore) add(_ context.Context, records []record) (added []bool, err error) {
	added = make([]bool, len(records))
	now := time.Now()
	m.mu.Lock()
	defer m.mu.Unlock()
	m.dropExpired(now)
	for i, r := range records {
		// The key may point into a request's body, which it must not keep alive.
		it := &item{key: strings.Clone(r.key), value: r.value, expires: now.Add(r.ttl), by: r.by}
		if it.size() > m.limit {
			err = errors.New("an entry is over cache.max_memory_bytes")
		} else if m.live(r.key, now) == nil {
			m.makeRoom(it, now)
			m.byKey[it.key] = m.queues[it.by].items.PushBack(it)
			added[i] = true
		}
	}
	return added, err
}

func (m *memoryStore) get(_ context.Context, key string) ([]byte, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if it := m.live(key, time.Now()); it != nil {
		return it.value, nil
	}
	return nil, ErrNotFound
}

func (m *memoryStore) Close() error {
	m.mu.Lock()
	defer m.mu.Unlock()
	for _, e := range m.byKey {
		m.drop(e)
	}
	return nil
}

// live returns the item under key, unless it has expired: then it drops it.
func (m *memoryStore) live(key string, now time.Time) *item {
	e := m.byKey[key]
	if e == nil {
		return nil
	}
	if it := e.Value.(*item); now.Before(it.expires) {
		return it
	}
	m.drop(e)
	return nil
}

// dropExpired drops each queue's oldest items while they have expired.
func (m *memoryStore) dropExpired(now time.Time) {
	for by := range m.queues {
		items := &m.queues[by].items
		for items.Len() > 0 && !now.Before(items.Front().Value.(*item).expires) {
			m.drop(items.Front())
		}
	}
}

// makeRoom counts a new item in its queue, and drops old ones until all fit.
func (m *memoryStore) makeRoom(it *item, now time.Time) {
	m.resize(it.by, it.size())
	auctions, clients := &m.queues[byAuction], &m.queues[byClient]
	for auctions.size+clients.size > m.limit {
		larger, smaller := clients, auctions
		if auctions.size > clients.size {
			larger, smaller = auctions, clients
		}
		// The larger is empty if the new item is all that it counts.
		oldest := cmp.Or(larger.items.Front(), smaller.items.Front())
		if now.Before(oldest.Value.(*item).expires) {
			evictions.Inc()
		}
		m.drop(oldest)
	}
}

func (m *memoryStore) drop(e *list.Element) {
	it := e.Value.(*item)
	m.queues[it.by].items.Remove(e)
	delete(m.byKey, it.key)
	m.resize(it.by, -it.size())
}

func (m *memoryStore) resize(of writer, change int64) {
	m.queues[of].size += change
	memoryBytes.Add(float64(change))
}
