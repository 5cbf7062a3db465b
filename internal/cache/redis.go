package cache

import (
	"context"
	"errors"
	"strings"
	"sync/atomic"
	"time"

	"github.com/golang/glog"
	"github.com/redis/go-redis/v9"
	"github.com/redis/go-redis/v9/logging"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/outbound"
)

var errRedis = errors.New("the cache's store is not available")

// The client's own log would name addresses, once for every failed dial.
func init() { logging.Disable() }

// redisStore shares entries among all copies of the server.
type redisStore struct {
	client  redis.UniversalClient
	prefix  string
	timeout time.Duration
	failing atomic.Bool
}

func openRedis(cfg config.CacheRedis) (Store, error) {
	// The parser's error is not passed on, as it may quote the password.
	badURL := errors.New("cache.redis.url must be like redis://user:password@host:6379/0")
	s := &redisStore{prefix: cfg.KeyPrefix, timeout: time.Duration(cfg.TimeoutMS) * time.Millisecond}
	if cfg.Cluster {
		options, err := redis.ParseClusterURL(cfg.URL)
		if err != nil {
			return nil, badURL
		}
		options.ContextTimeoutEnabled = true
		s.client = redis.NewClusterClient(options)
		return s, nil
	}
	options, err := redis.ParseURL(cfg.URL)
	if err != nil {
		return nil, badURL
	}
	options.ContextTimeoutEnabled = true
	s.client = redis.NewClient(options)
	return s, nil
}

func (s *redisStore) add(ctx context.Context, records []record) ([]bool, error) {
	ctx, cancel := context.WithTimeout(ctx, s.timeout)
	defer cancel()
	pipe := s.client.Pipeline()
	sets := make([]*redis.BoolCmd, len(records))
	for i, r := range records {
		sets[i] = pipe.SetNX(ctx, s.prefix+r.key, r.value, r.ttl)
	}
	_, err := pipe.Exec(ctx)
	added := make([]bool, len(records))
	for i, set := range sets {
		added[i] = set.Val()
	}
	return added, s.outcome(err)
}

func (s *redisStore) get(ctx context.Context, key string) ([]byte, error) {
	ctx, cancel := context.WithTimeout(ctx, s.timeout)
	defer cancel()
	value, err := s.client.Get(ctx, s.prefix+key).Bytes()
	if errors.Is(err, redis.Nil) {
		return nil, ErrNotFound
	}
	return value, s.outcome(err)
}

func (s *redisStore) Close() error { return s.client.Close() }

// outcome logs the start and the end of an outage, and hides its details from clients.
func (s *redisStore) outcome(err error) error {
	if err == nil {
		if s.failing.CompareAndSwap(true, false) {
			glog.Info("cache: Redis works again")
		}
		return nil
	}
	if !errors.Is(err, context.Canceled) && s.failing.CompareAndSwap(false, true) {
		glog.Errorf("cache: Redis fails: %s", redisProblem(err))
	}
	return errRedis
}

// redisProblem describes err without the addresses and values that its text may hold.
func redisProblem(err error) string {
	if refusal, ok := errors.AsType[redis.Error](err); ok {
		code, _, _ := strings.Cut(refusal.Error(), " ")
		return "it answers " + code
	}
	return outbound.Redact(err).Error()
}
