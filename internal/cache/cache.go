// Package cache keeps creatives for the clients that fetch them after the
// auction: AMP pages, apps and video players. It writes to a Prebid Cache, or is
// one itself, on top of memory or Redis.
package cache

import (
	"cmp"
	"context"
	"encoding/json"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/metrics"
)

var (
	writeSeconds = metrics.NewHistogram("prebidcache_write_time_seconds",
		"Seconds that a write to the creative cache took, by whether all of it was stored.",
		[]float64{0.001, 0.002, 0.005, 0.01, 0.025, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 1}, "success")
	goodWrites   = writeSeconds.WithLabelValues("true")
	failedWrites = writeSeconds.WithLabelValues("false")
)

// The types of an entry.
const (
	typeJSON = "json"
	typeXML  = "xml"
)

// A Put is one entry to store, as the Prebid Cache protocol has it.
type Put struct {
	Type       string          `json:"type"`
	TTLSeconds int64           `json:"ttlseconds,omitempty"` // 0 leaves it to the cache
	Value      json.RawMessage `json:"value"`                // for XML, a JSON string
	Key        string          `json:"key,omitempty"`        // "" leaves it to the cache
}

// A writer is who asked for an entry to be stored.
type writer uint8

const (
	byAuction writer = iota
	byClient         // through /vtrack or POST /cache, which take no credentials
	writers
)

// A backend stores entries. It returns an id for each put, even with an error:
// "" for one that it did not store. Its errors are fit to show to a client.
type backend interface {
	put(ctx context.Context, puts []Put, by writer) ([]string, error)
}

// A Cache is the creative cache of one configuration. It is safe for concurrent use.
type Cache struct {
	config     *config.Cache
	backend    backend
	own        *builtIn // nil with a Prebid Cache
	reserve    time.Duration
	host, path string
	urlPrefix  string // of an entry's URL; "" if clients' way to the cache is not known
}

// New returns a cache that writes to the Prebid Cache at cache.host through
// client, or to store if there is none.
func New(host *config.HostBrowser, externalURL string, store Store, client *http.Client) *Cache {
	c := &Cache{config: &host.Cache, reserve: time.Duration(host.Cache.ExpectedMillis) * time.Millisecond}
	external := host.ExternalCache
	if host.Cache.Host != "" {
		c.backend = newPrebidCache(&host.Cache, client)
	} else {
		c.own = &builtIn{config: &host.Cache, store: store}
		c.backend = c.own
		if _, local := store.(*memoryStore); local {
			c.reserve = 0
		}
		if u, err := url.Parse(externalURL); err == nil && external.Host == "" {
			external.Scheme = cmp.Or(external.Scheme, u.Scheme)
			external.Host, external.Path = u.Host, strings.TrimSuffix(u.Path, "/")+"/cache"
		}
	}
	if external.Host == "" {
		return c
	}
	c.host = external.Host
	if path := strings.TrimPrefix(external.Path, "/"); path != "" {
		c.path = "/" + path
	}
	c.urlPrefix = c.host + c.path + "?uuid="
	if external.Scheme != "" {
		c.urlPrefix = external.Scheme + "://" + c.urlPrefix
	}
	return c
}

// Location returns where clients read entries: the values of hb_cache_host and
// hb_cache_path. Either may be empty.
func (c *Cache) Location() (host, path string) { return c.host, c.path }

// BuiltIn reports whether the server is its own cache, and so serves /cache.
func (c *Cache) BuiltIn() bool { return c.own != nil }

// Put stores a client's entries in one call and returns an id for each, also
// beside an error. The id is "" for an entry that was not stored, which is no
// error if its key was taken.
func (c *Cache) Put(ctx context.Context, puts []Put) ([]string, error) {
	return c.write(ctx, puts, byClient)
}

func (c *Cache) write(ctx context.Context, puts []Put, by writer) ([]string, error) {
	if len(puts) == 0 {
		return nil, nil
	}
	start := time.Now()
	ids, err := c.backend.put(ctx, puts, by)
	if err != nil {
		failedWrites.Observe(time.Since(start).Seconds())
	} else {
		goodWrites.Observe(time.Since(start).Seconds())
	}
	return ids, err
}

// Get returns an entry of the built-in cache, or ErrNotFound.
func (c *Cache) Get(ctx context.Context, id string) (Entry, error) {
	if c.own == nil {
		return Entry{}, ErrNotFound
	}
	return c.own.get(ctx, id)
}
