package cache

import (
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
type memoryStore struct {
	limit int64

	mu    sync.Mutex
	size  int64
	byKey map[string]*list.Element
	byAge list.List // of *item, oldest first
}

type item struct {
	key     string
	value   []byte
	expires time.Time
}

func (it *item) size() int64 { return int64(len(it.key) + cap(it.value) + itemOverhead) }

func newMemoryStore(limit int64) *memoryStore {
	return &memoryStore{limit: limit, byKey: map[string]*list.Element{}}
}

func (m *memoryStore) Add(_ context.Context, records []Record) (added []bool, err error) {
	added = make([]bool, len(records))
	now := time.Now()
	m.mu.Lock()
	defer m.mu.Unlock()
	for i, r := range records {
		// The key may point into a request's body, which it must not keep alive.
		it := &item{key: strings.Clone(r.Key), value: r.Value, expires: now.Add(r.TTL)}
		if it.size() > m.limit {
			err = errors.New("an entry is over cache.max_memory_bytes")
		} else if m.live(r.Key, now) == nil {
			m.makeRoom(it.size(), now)
			m.byKey[it.key] = m.byAge.PushBack(it)
			m.resize(it.size())
			added[i] = true
		}
	}
	return added, err
}

func (m *memoryStore) Get(_ context.Context, key string) ([]byte, error) {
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
	clear(m.byKey)
	m.byAge.Init()
	m.resize(-m.size)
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

// makeRoom drops the oldest items while they have expired or size does not fit.
func (m *memoryStore) makeRoom(size int64, now time.Time) {
	for oldest := m.byAge.Front(); oldest != nil; oldest = m.byAge.Front() {
		if now.Before(oldest.Value.(*item).expires) {
			if m.size+size <= m.limit {
				return
			}
			evictions.Inc()
		}
		m.drop(oldest)
	}
}

func (m *memoryStore) drop(e *list.Element) {
	it := m.byAge.Remove(e).(*item)
	delete(m.byKey, it.key)
	m.resize(-it.size())
}

func (m *memoryStore) resize(by int64) {
	m.size += by
	memoryBytes.Add(float64(by))
}
