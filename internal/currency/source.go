package currency

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"net/url"
	"sync/atomic"
	"time"

	"github.com/golang/glog"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/contain"
	"github.com/bidgate/bidgate/internal/metrics"
	"github.com/bidgate/bidgate/internal/outbound"
)

const (
	maxFileBytes = 4 << 20
	// startWait is how long Start holds the server back for the first copy.
	startWait = 2 * time.Second
	// firstRetry follows a failed fetch. It doubles up to the fetch interval.
	firstRetry = 5 * time.Second
)

var (
	fetchesTotal = metrics.NewCounter("currency_fetches_total",
		"Fetches of the currency rates file, by result: ok or failed.", "result")
	updatedAt = metrics.NewGauge("currency_rates_updated_timestamp_seconds",
		"When the currency rates were last fetched, in seconds since 1970.")
)

// A Source keeps the last good copy of the rates file.
type Source struct {
	url                      string
	client                   *http.Client
	timeout, interval, stale time.Duration

	last atomic.Pointer[fetched]
	stop context.CancelFunc
	done chan struct{}
}

type fetched struct {
	table *table
	at    time.Time
}

// Start fetches the rates now and then at every interval. It waits briefly
// for the first copy, so that the first auctions can convert too.
func Start(cfg config.CurrencyConverter, client *http.Client) *Source {
	ctx, stop := context.WithCancel(context.Background())
	s := &Source{
		url:      cfg.FetchURL,
		client:   client,
		timeout:  cmp.Or(time.Duration(cfg.FetchTimeoutMS)*time.Millisecond, time.Minute),
		interval: time.Duration(cfg.FetchIntervalSeconds) * time.Second,
		stale:    time.Duration(cfg.StaleRatesSeconds) * time.Second,
		stop:     stop,
		done:     make(chan struct{}),
	}
	if s.url == "" {
		close(s.done)
		return s
	}
	tried := make(chan struct{})
	go func() {
		defer close(s.done)
		ok := s.refresh(ctx)
		close(tried)
		s.poll(ctx, ok)
	}()
	select {
	case <-tried:
	case <-time.After(startWait):
	}
	return s
}

// Close ends the fetching.
func (s *Source) Close() {
	s.stop()
	<-s.done
}

// Rates returns the server's rates: none if s is nil, nothing has been
// fetched yet or the last copy is stale.
func (s *Source) Rates() Rates {
	if s == nil {
		return Rates{}
	}
	last := s.last.Load()
	if last == nil || (s.stale > 0 && time.Since(last.at) > s.stale) {
		return Rates{}
	}
	return Rates{server: last.table}
}

// poll goes on from a fetch that was or was not ok.
func (s *Source) poll(ctx context.Context, ok bool) {
	retry := firstRetry
	for !ok || s.interval > 0 {
		wait := s.interval
		if ok {
			retry = firstRetry
		} else {
			wait = min(retry, cmp.Or(s.interval, time.Hour))
			retry = 2 * wait
		}
		select {
		case <-ctx.Done():
			return
		case <-time.After(wait):
		}
		ok = s.refresh(ctx)
	}
}

func (s *Source) refresh(ctx context.Context) (ok bool) {
	rates, err := s.fetch(ctx)
	if err != nil {
		if ctx.Err() == nil {
			fetchesTotal.WithLabelValues("failed").Inc()
			glog.Warningf("currency_converter.fetch_url: %v", err)
		}
		return false
	}
	s.last.Store(&fetched{rates, time.Now()})
	fetchesTotal.WithLabelValues("ok").Inc()
	updatedAt.WithLabelValues().SetToCurrentTime()
	return true
}

func (s *Source) fetch(ctx context.Context) (_ *table, err error) {
	defer contain.Panic(&err)
	ctx, cancel := context.WithTimeout(ctx, s.timeout)
	defer cancel()
	body, err := outbound.Get(ctx, s.client, s.url, maxFileBytes)
	if err != nil {
		return nil, err
	}
	var file struct {
		Conversions conversions `json:"conversions"`
	}
	if err := json.Unmarshal(body, &file); err != nil {
		return nil, err
	}
	// The file may name a currency that is newer than this build.
	rates, err := newTable(file.Conversions, func(code string) bool { return code != "" })
	if err == nil && len(rates.bases) == 0 {
		return nil, errors.New("it holds no rates")
	}
	return rates, err
}

// ServeHTTP answers the admin port's /currency/rates with the rates in use.
func (s *Source) ServeHTTP(w http.ResponseWriter, _ *http.Request) {
	info := struct {
		Active      bool          `json:"active"`
		Source      string        `json:"source,omitempty"`
		Interval    time.Duration `json:"fetchingIntervalNs"`
		LastUpdated time.Time     `json:"lastUpdated,omitzero"`
		Rates       conversions   `json:"rates,omitempty"`
	}{Active: s.url != "", Interval: s.interval}
	if u, err := url.Parse(s.url); err == nil {
		u.User, u.RawQuery = nil, "" // either may hold a key
		info.Source = u.String()
	}
	if last := s.last.Load(); last != nil {
		info.LastUpdated = last.at
	}
	if inUse := s.Rates().server; inUse != nil {
		info.Rates = inUse.conversions
	}
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(info) // fails only if the client has gone
}
