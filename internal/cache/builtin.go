package cache

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/google/uuid"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/metrics"
)

// MaxKeyBytes is the length of the longest id.
const MaxKeyBytes = 256

// ErrNotFound says that an id is unknown or has expired.
var ErrNotFound = errors.New("no entry has this uuid")

var reads = metrics.NewCounter("cache_reads_total",
	"Reads of the built-in creative cache, by result: hit, miss or error.", "result")

// A Store holds the built-in cache's bytes. It outlives reloads.
type Store interface {
	// add stores each record whose key is free, and reports which it stored. The
	// store keeps the values. Its errors are fit to show to a client.
	add(ctx context.Context, records []record) ([]bool, error)
	// get returns a value, which the caller must not change, or ErrNotFound.
	get(ctx context.Context, key string) ([]byte, error)
	Close() error
}

// A record is what a Store holds.
type record struct {
	key   string
	value []byte
	ttl   time.Duration
	by    writer
}

// Open returns the store that cfg names: Redis, or else memory. It does no I/O.
func Open(cfg *config.Cache) (Store, error) {
	if cfg.Redis.URL != "" {
		return openRedis(cfg.Redis)
	}
	return newMemoryStore(cfg.MaxMemoryBytes), nil
}

// An Entry is a cached document.
type Entry struct {
	Type string // "json" or "xml"
	Body []byte
}

// entryVersion starts a stored entry, which is "1:TYPE:BODY". Releases that run
// side by side share one Redis, so a new layout needs a new number, and every
// number must stay readable.
const entryVersion = "1"

func (e Entry) encode() []byte {
	return bytes.Join([][]byte{[]byte(entryVersion), []byte(e.Type), e.Body}, []byte(":"))
}

func decodeEntry(value []byte) (Entry, error) {
	parts := bytes.SplitN(value, []byte(":"), 3)
	if len(parts) != 3 || string(parts[0]) != entryVersion || string(parts[1]) != typeJSON && string(parts[1]) != typeXML {
		return Entry{}, errors.New("the entry is in a format that this release cannot read")
	}
	return Entry{Type: string(parts[1]), Body: parts[2]}, nil
}

// builtIn does a Prebid Cache's job on a Store.
type builtIn struct {
	config *config.Cache
	store  Store
}

func (b *builtIn) put(ctx context.Context, puts []Put, by writer) ([]string, error) {
	var refused error
	records := make([]record, 0, len(puts))
	places := make([]int, 0, len(puts)) // of each record in puts
	for i, put := range puts {
		r, err := b.record(put, by)
		if err != nil {
			refused = fmt.Errorf("an entry was not cached: %w", err)
			continue
		}
		records, places = append(records, r), append(places, i)
	}
	ids := make([]string, len(puts))
	added, err := b.store.add(ctx, records)
	for i, ok := range added {
		if ok {
			ids[places[i]] = records[i].key
		}
	}
	return ids, cmp.Or(err, refused)
}

func (b *builtIn) record(put Put, by writer) (record, error) {
	entry, err := b.entry(put)
	if err != nil {
		return record{}, err
	}
	key := put.Key
	if key == "" || !b.config.AllowSettingKeys {
		key = uuid.NewString()
	}
	seconds := min(cmp.Or(put.TTLSeconds, b.config.TTLSeconds), b.config.MaxTTLSeconds)
	return record{key: key, value: entry.encode(), ttl: time.Duration(seconds) * time.Second, by: by}, nil
}

func (b *builtIn) entry(put Put) (Entry, error) {
	entry := Entry{Type: put.Type, Body: put.Value}
	if put.Type == typeXML {
		text, _ := jsonx.String(put.Value)
		entry.Body = []byte(text)
	}
	if len(entry.Body) > b.config.MaxValueBytes {
		return Entry{}, fmt.Errorf("value is over cache.max_value_bytes (%d)", b.config.MaxValueBytes)
	}
	return entry, nil
}

func (b *builtIn) get(ctx context.Context, id string) (entry Entry, err error) {
	value, err := b.store.get(ctx, id)
	if err == nil {
		entry, err = decodeEntry(value)
	}
	switch {
	case err == nil:
		reads.WithLabelValues("hit").Inc()
	case errors.Is(err, ErrNotFound):
		reads.WithLabelValues("miss").Inc()
	default:
		reads.WithLabelValues("error").Inc()
	}
	return entry, err
}
