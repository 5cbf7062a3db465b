package stored

import (
	"cmp"
	"context"
	"time"

	"github.com/bidgate/bidgate/internal/contain"
)

const (
	// overlap is how far each poll reaches back past the one before. It covers
	// clocks that differ, and rows that are stamped some time before they commit.
	overlap            = 10 * time.Second
	defaultFeedTimeout = 30 * time.Second
	maxFillDelay       = 30 * time.Second
)

// An event gives the data of an id, or nil if it was deleted. word is the
// kind's name in the source, or empty if the source does not say.
type event struct {
	word, id string
	data     []byte
}

// applyTo gives the event to the cache of its kind, or to the only one if it names none.
func (e event) applyTo(caches []*cache, origin string) {
	for _, c := range caches {
		if e.word == names[c.kind].word || e.word == "" && len(caches) == 1 {
			c.apply(e.id, e.data, origin)
		}
	}
}

// A feed pushes entries into caches: all of them once, then those that change.
type feed struct {
	origin string
	// Either function may be nil.
	all     func(ctx context.Context, emit func(event)) error
	changed func(ctx context.Context, since time.Time, emit func(event)) error

	allTimeout, changedTimeout, interval time.Duration

	owner  *remote
	caches []*cache
	since  time.Time // when the last poll that succeeded began
}

func feedTimeout(ms int) time.Duration {
	return cmp.Or(time.Duration(ms)*time.Millisecond, defaultFeedTimeout)
}

func (f *feed) attach(owner *remote, caches []*cache) {
	f.owner, f.caches = owner, caches
	if f.all != nil {
		for _, c := range caches {
			c.unfilled.Add(1)
		}
	}
}

// run retries the fill until it succeeds, and polls until the owner closes.
func (f *feed) run() {
	var polls <-chan time.Time
	if f.changed != nil && f.interval > 0 {
		ticker := time.NewTicker(f.interval)
		defer ticker.Stop()
		polls = ticker.C
	}
	delay := retryDelay
	retry := time.NewTimer(delay)
	defer retry.Stop()
	for {
		select {
		case <-f.owner.ctx.Done():
			return
		case <-polls:
			f.poll()
		case <-retry.C:
			if f.fill(); f.all != nil {
				delay = min(2*delay, maxFillDelay)
				retry.Reset(delay)
			}
		}
	}
}

// fill lists everything, unless that has been done.
func (f *feed) fill() {
	if f.all == nil || !f.attempt("all", f.allTimeout, f.all) {
		return
	}
	f.all = nil
	for _, c := range f.caches {
		c.filled()
	}
}

func (f *feed) poll() {
	start, since := time.Now(), f.since.Add(-overlap).UTC()
	if f.attempt("delta", f.changedTimeout, func(ctx context.Context, emit func(event)) error {
		return f.changed(ctx, since, emit)
	}) {
		f.since = start
	}
}

func (f *feed) attempt(fetchType string, timeout time.Duration, list func(context.Context, func(event)) error) bool {
	ctx, cancel := context.WithTimeout(f.owner.ctx, timeout)
	defer cancel()
	start := time.Now()
	err := contain.Call(func() error { return list(ctx, func(e event) { e.applyTo(f.caches, f.origin) }) })
	f.owner.observe(f.caches[0].kind, f.origin, fetchType, start, err)
	return err == nil
}
