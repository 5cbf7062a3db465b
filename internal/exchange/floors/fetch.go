package floors

import (
	"cmp"
	"context"
	"errors"
	"math"
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/golang/glog"
	"github.com/maypok86/otter/v2"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/contain"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/metrics"
	"github.com/bidgate/bidgate/internal/outbound"
)

const (
	largestFileKB = 10 << 10
	longestURL    = 2 << 10
	// retryAfter follows a failed fetch, unless the period is shorter.
	retryAfter = time.Minute
	// fetching is a file's due time while its fetch runs.
	fetching = math.MaxInt64
)

var fetchesTotal = metrics.NewCounter("floors_fetches_total",
	"Fetches of floors files, by result: ok or failed.", "result")

// A Fetcher keeps the last good copy of the floors files in use. An auction
// never waits for it: one that finds a file due starts the fetch and goes on.
type Fetcher struct {
	client *http.Client
	files  *otter.Cache[config.FloorsFetch, *file]
	// URLs that requests name get slots of their own, so that they cannot
	// hold up the files of accounts.
	accountSlots, requestSlots chan struct{}
	now                        func() time.Time

	ctx     context.Context
	stop    context.CancelFunc
	mu      sync.Mutex // orders the start of a fetch with Close
	running sync.WaitGroup
}

type file struct {
	due  atomic.Int64 // in Unix nanoseconds
	good atomic.Pointer[goodCopy]
}

type goodCopy struct {
	models  *models
	bytes   int
	expires time.Time
}

// NewFetcher returns a Fetcher. Accounts and requests name the URLs, so
// client should refuse addresses that are not public.
func NewFetcher(cfg config.FloorsFetcher, client *http.Client) *Fetcher {
	budget := uint64(max(cfg.CacheSizeMB, 1)) << 20
	// No file weighs less than its share, which bounds their number too.
	share := max(budget/uint64(max(cfg.Capacity, 1)), 1)
	f := &Fetcher{
		client:       client,
		accountSlots: make(chan struct{}, max(cfg.Worker, 1)),
		requestSlots: make(chan struct{}, max(cfg.Worker/4, 1)),
		now:          time.Now,
		files: otter.Must(&otter.Options[config.FloorsFetch, *file]{
			MaximumWeight: budget,
			Weigher: func(_ config.FloorsFetch, kept *file) uint32 {
				weight := share
				if good := kept.good.Load(); good != nil {
					weight = max(weight, uint64(good.bytes))
				}
				return uint32(min(weight, math.MaxUint32))
			},
		}),
	}
	f.ctx, f.stop = context.WithCancel(context.Background())
	return f
}

// Close ends the fetches that are running, and starts no more.
func (f *Fetcher) Close() {
	f.mu.Lock()
	f.stop()
	f.mu.Unlock()
	f.running.Wait()
}

// get returns the account's floors, or nil if no usable copy is at hand.
// requestURL, if not empty, replaces the account's URL.
func (f *Fetcher) get(source config.FloorsFetch, accountID, requestURL string) *models {
	if f == nil || !source.Enabled {
		return nil
	}
	slots := f.accountSlots
	if requestURL != "" && requestURL != source.URL && len(requestURL) <= longestURL {
		// A request's strings point into its body, which a key must not keep alive.
		source.URL, slots = strings.Clone(requestURL), f.requestSlots
	}
	if source.URL == "" {
		return nil
	}
	kept, ok := f.files.GetIfPresent(source)
	if !ok {
		kept, _ = f.files.SetIfAbsent(source, new(file))
	}
	now := f.now()
	if due := kept.due.Load(); due <= now.UnixNano() && kept.due.CompareAndSwap(due, fetching) && !f.start(source, accountID, kept, slots) {
		kept.due.Store(due) // a later auction tries again
	}
	if good := kept.good.Load(); good != nil && now.Before(good.expires) {
		return good.models
	}
	return nil
}

// start refreshes a file in the background, if a slot is free.
func (f *Fetcher) start(source config.FloorsFetch, accountID string, kept *file, slots chan struct{}) bool {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.ctx.Err() != nil {
		return false
	}
	select {
	case slots <- struct{}{}:
	default:
		return false
	}
	f.running.Go(func() {
		defer func() { <-slots }()
		err := f.refresh(source, kept)
		if err != nil && slots == f.accountSlots && f.ctx.Err() == nil { // a request must not write to the log
			logFailure(accountID, err)
		}
		result, wait := "ok", time.Duration(source.PeriodSec)*time.Second
		if err != nil {
			result, wait = "failed", min(wait, retryAfter)
		}
		fetchesTotal.WithLabelValues(result).Inc()
		kept.due.Store(f.now().Add(wait).UnixNano())
	})
	return true
}

// logFailure names the account and not its URL, any part of which may be a key.
func logFailure(accountID string, err error) {
	if accountID == "" {
		glog.Warningf("floors file of account_defaults: %v", err)
	} else {
		glog.Warningf("floors file of account %q: %v", accountID, err)
	}
}

// refresh fetches and compiles a file, and keeps it if it has no fault.
func (f *Fetcher) refresh(source config.FloorsFetch, kept *file) (err error) {
	defer contain.Panic(&err)
	ctx, cancel := context.WithTimeout(f.ctx, time.Duration(source.TimeoutMS)*time.Millisecond)
	defer cancel()
	body, err := outbound.Get(ctx, f.client, source.URL, int64(cmp.Or(source.MaxFileSizeKB, largestFileKB))<<10)
	if err != nil {
		return err
	}
	// Providers serve the data object itself; some wrap it as a request does.
	text := body
	if wrapped := jsonx.Get(body, "data"); wrapped != nil {
		text = wrapped
	}
	var d data
	if err := jsonx.Unmarshal(text, &d); err != nil {
		return err
	}
	compiled, problems := d.compile(source.MaxRules, source.MaxSchemaDims)
	if len(problems) > 0 {
		return problems[0] // part of a file would skew its models' weights
	}
	for _, m := range compiled.all {
		if len(m.rules) == 0 && m.fallback == 0 {
			return errors.New("a model group has no rules and no default")
		}
	}
	kept.good.Store(&goodCopy{compiled, len(body), f.now().Add(time.Duration(source.MaxAgeSec) * time.Second)})
	f.files.Set(source, kept) // weighs it again
	return nil
}
