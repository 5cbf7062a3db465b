package cache

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/testdb"
)

func open(t *testing.T, change func(*config.Cache)) *Cache {
	t.Helper()
	host := config.Default().HostBrowser
	change(&host.Cache)
	store, err := Open(&host.Cache)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = store.Close() })
	return New(&host, "https://pbs.example", store, nil)
}

func onRedis(server *testdb.Server) func(*config.Cache) {
	return func(c *config.Cache) {
		c.Redis.URL, c.Redis.TimeoutMS, c.AllowSettingKeys = "redis://"+server.Addr(), 2000, true
	}
}

func mustPut(t *testing.T, c *Cache, puts ...Put) []string {
	t.Helper()
	ids, err := c.Put(t.Context(), puts)
	if err != nil {
		t.Fatal(err)
	}
	return ids
}

// read returns an entry as "type body", or the error's text.
func read(t *testing.T, c *Cache, id string) string {
	entry, err := c.Get(t.Context(), id)
	if err != nil {
		return err.Error()
	}
	return entry.Type + " " + string(entry.Body)
}

func xmlPut(key, doc string, ttl int64) Put {
	return Put{Type: typeXML, Key: key, Value: jsonx.Quote(doc), TTLSeconds: ttl}
}

func testWritesAndReads(t *testing.T, writer, reader *Cache) {
	ids := mustPut(t, writer, Put{Type: typeJSON, Value: []byte(`{"adm":"a:b"}`)}, xmlPut("k", `<VAST v="é"/>`, 0), xmlPut("k", "<Other/>", 0))
	if len(ids[0]) != 36 || !slices.Equal(ids[1:], []string{"k", ""}) {
		t.Fatalf("ids are %q: want a random one, the key, and none for the key's second use", ids)
	}
	for id, want := range map[string]string{ids[0]: `json {"adm":"a:b"}`, "k": `xml <VAST v="é"/>`, "other": ErrNotFound.Error()} {
		if got := read(t, reader, id); got != want {
			t.Errorf("%s: got %s, want %s", id, got, want)
		}
	}
}

func TestMemoryWritesAndReads(t *testing.T) {
	c := open(t, func(c *config.Cache) { c.AllowSettingKeys = true })
	testWritesAndReads(t, c, c)
}

func TestMemoryLifetimes(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		c := open(t, func(*config.Cache) {})
		for asked, lasts := range map[int64]time.Duration{10: 10 * time.Second, 0: 5 * time.Minute, 1 << 62: time.Hour} {
			id := mustPut(t, c, xmlPut("", "<a/>", asked))[0]
			time.Sleep(lasts - time.Second)
			before := read(t, c, id)
			time.Sleep(time.Second)
			if after := read(t, c, id); before != "xml <a/>" || after != ErrNotFound.Error() {
				t.Errorf("ttlseconds %d: %q just before %s, and %q then", asked, before, lasts, after)
			}
		}
	})
}

func TestFullMemoryDropsTheOldest(t *testing.T) {
	const limit = 1 << 20
	c := open(t, func(c *config.Cache) { c.MaxMemoryBytes = limit })
	doc := strings.Repeat("x", 100_000)
	var ids []string
	for range 30 {
		ids = append(ids, mustPut(t, c, xmlPut("", doc, 0))...)
	}
	for i, id := range ids {
		if _, err := c.Get(t.Context(), id); (err == nil) != (i >= len(ids)-limit/len(doc)) {
			t.Errorf("entry %d: %v", i, err)
		}
	}
}

func TestAFloodFromOneWriterLeavesTheOtherHalfTheMemory(t *testing.T) {
	for flooder, other := range map[writer]writer{byClient: byAuction, byAuction: byClient} {
		c := open(t, func(c *config.Cache) { c.MaxMemoryBytes = 1 << 20 })
		write := func(by writer, entries int) (kept func() int) {
			ids, err := c.write(t.Context(), slices.Repeat([]Put{xmlPut("", strings.Repeat("x", 100_000), 0)}, entries), by)
			if err != nil {
				t.Fatal(err)
			}
			return func() int {
				return len(slices.DeleteFunc(ids, func(id string) bool { return read(t, c, id) == ErrNotFound.Error() }))
			}
		}
		early := write(other, 8)
		flood := write(flooder, 100)
		if early() != 5 || flood() != 5 {
			t.Errorf("writer %d floods: %d of its entries and %d of the other's are kept, want 5 each", flooder, flood(), early())
		}
	}
}

func TestOversizeEntryCostsOnlyItself(t *testing.T) {
	c := open(t, func(c *config.Cache) { c.MaxValueBytes = 5 })
	ids, err := c.Put(t.Context(), []Put{xmlPut("", "<long/>", 0), xmlPut("", "<a/>", 0)})
	if !strings.Contains(fmt.Sprint(err), "cache.max_value_bytes") || ids[0] != "" || read(t, c, ids[1]) != "xml <a/>" {
		t.Errorf("got %q, %v", ids, err)
	}
}

func TestRedis(t *testing.T) {
	server := testdb.Redis(t)
	one, other := open(t, onRedis(server)), open(t, onRedis(server))
	direct := redis.NewClient(&redis.Options{Addr: server.Addr()})
	t.Cleanup(func() { _ = direct.Close() })

	t.Run("one copy serves what another stored", func(t *testing.T) { testWritesAndReads(t, one, other) })

	t.Run("the stored form stays as released", func(t *testing.T) {
		mustPut(t, one, xmlPut("form", "<a/>", 100))
		value, ttl := direct.Get(t.Context(), "bidgate:cache:form").Val(), direct.TTL(t.Context(), "bidgate:cache:form").Val()
		if value != "1:xml:<a/>" || ttl <= 0 || ttl > 100*time.Second {
			t.Errorf("Redis holds %q for %s", value, ttl)
		}
	})

	t.Run("an unknown form is not served", func(t *testing.T) {
		for _, value := range []string{"2:xml:<a/>", "1:html:<a/>", "xml"} {
			direct.Set(t.Context(), "bidgate:cache:odd", value, 0)
			if got := read(t, one, "odd"); !strings.Contains(got, "cannot read") {
				t.Errorf("%s reads as %s", value, got)
			}
		}
	})

	t.Run("an outage is an error, and ends by itself", func(t *testing.T) {
		server.Kill()
		ids, putErr := one.Put(t.Context(), []Put{xmlPut("", "<a/>", 0)})
		if _, getErr := one.Get(t.Context(), "k"); ids[0] != "" || !errors.Is(putErr, errRedis) || !errors.Is(getErr, errRedis) {
			t.Fatalf("got %q, %v, %v", ids, putErr, getErr)
		}
		server.Start()
		for deadline := time.Now().Add(20 * time.Second); ; time.Sleep(50 * time.Millisecond) {
			if _, err := one.Put(t.Context(), []Put{xmlPut("", "<a/>", 0)}); err == nil {
				return
			} else if time.Now().After(deadline) {
				t.Fatal(err)
			}
		}
	})
}

func TestBadRedisURLHidesItsPassword(t *testing.T) {
	for _, cluster := range []bool{false, true} {
		_, err := Open(&config.Cache{Redis: config.CacheRedis{URL: "redis://u:hunter2@127.0.0.1:port", Cluster: cluster}})
		if err == nil || !strings.Contains(err.Error(), "cache.redis.url") || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("got %v", err)
		}
	}
}
