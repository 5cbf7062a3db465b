package gvl

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"strings"
	"sync"
	"time"

	"github.com/golang/glog"

	"github.com/bidgate/bidgate/internal/contain"
	"github.com/bidgate/bidgate/internal/metrics"
	"github.com/bidgate/bidgate/internal/outbound"
)

// defaultBaseURL is where IAB Europe publishes the lists.
const defaultBaseURL = "https://vendor-list.consensu.org"

const (
	fetchTimeout = 30 * time.Second
	maxListBytes = 16 << 20 // real lists are below 1 MB
	maxDownloads = 4
	// preloaded is how many cached lists of a series are read at start. Nearly all strings name a
	// recent list, so a restart does not put them on basic enforcement even for a moment.
	preloaded = 8
)

var (
	fetchesTotal = metrics.NewCounter("vendor_list_fetches_total",
		"Fetches of TCF vendor lists, by kind (latest, archive) and result (ok, not_found, error).", "kind", "result")
	latestVersion = metrics.NewGauge("vendor_list_latest_version",
		"Version of the newest TCF vendor list at hand.")
)

// Options say where lists come from and where they are kept.
type Options struct {
	BaseURL  string        // default: the IAB's
	CacheDir string        // default: nothing is kept on disk
	Client   *http.Client  // default: http.DefaultClient
	Refresh  time.Duration // between fetches of the latest list; default: a day
}

// Start returns a store that holds the newest cached lists, and keeps itself up to date in the
// background until Close: the latest list now and daily, any other on first use.
func Start(o Options) *Store {
	s := Fixed()
	f := &fetcher{
		store:     s,
		baseURL:   strings.TrimRight(cmp.Or(o.BaseURL, defaultBaseURL), "/"),
		client:    cmp.Or(o.Client, http.DefaultClient),
		cache:     folder(o.CacheDir),
		refresh:   cmp.Or(max(o.Refresh, 0), defaultRefresh),
		downloads: make(chan struct{}, maxDownloads),
	}
	f.ctx, f.cancel = context.WithCancel(context.Background())
	f.old, f.current = newSchedule(f, oldSpec), newSchedule(f, currentSpec)
	s.fetcher = f
	for _, spec := range []int{oldSpec, currentSpec} {
		versions := f.cache.versions(spec)
		for _, version := range versions[:min(len(versions), preloaded)] {
			f.loadCached(spec, version)
		}
	}
	f.current.followLatest()
	return s
}

// A fetcher brings lists from the disk and the network. Its schedules decide when. A panic in either
// comes back as an error, so that a schedule backs off and tries again as after any failure.
type fetcher struct {
	store   *Store
	baseURL string
	client  *http.Client
	cache   folder
	refresh time.Duration

	old, current *schedule
	downloads    chan struct{} // a semaphore

	ctx     context.Context
	cancel  context.CancelFunc
	closing sync.RWMutex // orders the start of a task against close
	tasks   sync.WaitGroup
}

func (f *fetcher) want(spec, version int) {
	if spec == oldSpec {
		f.old.want(version)
	} else {
		f.current.want(version)
	}
}

// background runs task unless the store is closed.
func (f *fetcher) background(task func()) {
	f.closing.RLock()
	defer f.closing.RUnlock()
	if f.ctx.Err() == nil {
		f.tasks.Go(task)
	}
}

func (f *fetcher) close() {
	f.closing.Lock()
	f.cancel()
	f.closing.Unlock()
	f.tasks.Wait()
}

func (f *fetcher) keep(l *List) {
	f.store.add(l)
	latestVersion.WithLabelValues().Set(float64(f.store.current.newestVersion()))
}

// loadCached reports whether it brought a list from the disk into the store.
func (f *fetcher) loadCached(spec, version int) bool {
	err := f.fromDisk(spec, version)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		glog.Warningf("Ignoring a cached vendor list: %v", err)
	}
	return err == nil
}

func (f *fetcher) fromDisk(spec, version int) (err error) {
	defer contain.Panic(&err)
	l, err := f.cache.read(spec, version)
	if err == nil {
		f.keep(l)
	}
	return err
}

// latest is the version to give fetch for whichever list is the newest.
const latest = 0

// fetch reports whether it brought a list from the network into the store. It counts and logs the outcome.
func (f *fetcher) fetch(spec, version int) bool {
	select {
	case f.downloads <- struct{}{}:
		defer func() { <-f.downloads }()
	case <-f.ctx.Done():
		return false
	}
	kind, path := "latest", fmt.Sprintf("/v%d/vendor-list.json", spec)
	if version != latest {
		kind, path = "archive", fmt.Sprintf("/v%d/archives/"+fileName, spec, version)
	}
	err := f.fromNetwork(path, spec, version)
	if err == nil {
		fetchesTotal.WithLabelValues(kind, "ok").Inc()
		return true
	}
	if f.ctx.Err() == nil {
		result := "error"
		if errors.Is(err, outbound.StatusError(http.StatusNotFound)) {
			result = "not_found"
		}
		fetchesTotal.WithLabelValues(kind, result).Inc()
		glog.Warningf("Cannot fetch the vendor list %s: %v", path, err)
	}
	return false
}

func (f *fetcher) fromNetwork(path string, spec, version int) (err error) {
	defer contain.Panic(&err)
	ctx, cancel := context.WithTimeout(f.ctx, fetchTimeout)
	defer cancel()
	data, err := outbound.Get(ctx, f.client, f.baseURL+path, maxListBytes)
	if err != nil {
		return err
	}
	l, err := parse(data)
	if err != nil {
		return err
	}
	if version != latest && l.Version != version {
		return fmt.Errorf("the answer holds version %d", l.Version)
	}
	l.Spec = spec
	f.keep(l)
	if err := f.cache.write(l, data); err != nil {
		glog.Warningf("Cannot cache the vendor list %s: %v", path, err)
	}
	return nil
}
