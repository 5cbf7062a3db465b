package server

import (
	"cmp"
	"context"
	"fmt"
	"log"
	"net/http"
	"os"

	"github.com/golang/glog"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/bidgate/bidgate/internal/analytics"
	"github.com/bidgate/bidgate/internal/cache"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/currency"
	"github.com/bidgate/bidgate/internal/exchange/floors"
	"github.com/bidgate/bidgate/internal/geo"
	"github.com/bidgate/bidgate/internal/metrics"
	"github.com/bidgate/bidgate/internal/outbound"
	"github.com/bidgate/bidgate/internal/privacy/gvl"
)

// services are what a reload must not lose: connections, caches, fetched data
// and queued records. They live as long as the process, so the keys that they
// are built from need a restart.
type services struct {
	client    *outbound.Client
	geo       *geo.DB // nil without a database
	creatives cache.Store
	lists     *gvl.Store

	// These are nil offline.
	rates     *currency.Source
	floors    *floors.Fetcher
	analytics *analytics.Hub
	metrics   http.Handler

	offline bool
}

// openServices makes the services that read local files at most. The caller closes them even on error.
func openServices(cfg *config.Host, opts Options) (s *services, err error) {
	s = &services{}
	if s.client, err = outbound.New(clientOptions(cfg, opts)); err != nil {
		return s, err
	}
	if path := cfg.Geolocation.MaxMind.Path; path != "" {
		if s.geo, err = geo.Open(path); err != nil {
			return s, fmt.Errorf("geolocation.maxmind.path: %w", err)
		}
	}
	s.creatives, err = cache.Open(&cfg.Cache)
	return s, err
}

// offlineServices adds the vendor lists at path, or else those in the cache folder. The caller closes them even on error.
func offlineServices(cfg *config.Host, opts Options, path string) (*services, error) {
	s, err := openServices(cfg, opts)
	if err != nil {
		return s, err
	}
	s.offline = true
	if _, err := os.Stat(cfg.GDPR.VendorList.CacheDir); path == "" && err == nil { // the server makes the folder when it first runs
		path = cfg.GDPR.VendorList.CacheDir
	}
	s.lists, err = gvl.Open(path)
	return s, err
}

// startServices adds those that fetch or send in the background. The caller closes them even on error.
func startServices(cfg *config.Host, opts Options) (*services, error) {
	s, err := openServices(cfg, opts)
	if err != nil {
		return s, err
	}
	if s.analytics, err = analytics.New(cfg.Analytics, s.client.HTTP(), opts.Analytics...); err != nil {
		return s, err
	}
	s.lists = gvl.Start(gvl.Options{
		BaseURL:  cfg.GDPR.VendorList.BaseURL,
		CacheDir: cfg.GDPR.VendorList.CacheDir,
		Refresh:  seconds(cfg.GDPR.RefreshSeconds),
		Client:   s.client.HTTP(),
	})
	s.rates = currency.Start(cfg.CurrencyConverter, s.client.HTTP())
	s.floors = floors.NewFetcher(cfg.PriceFloors.Fetcher, s.client.GuardedHTTP())

	prom := cfg.Metrics.Prometheus
	s.metrics = promhttp.HandlerFor(metrics.Gatherer(prom.Namespace, prom.Subsystem), promhttp.HandlerOpts{
		ErrorLog:            log.New(httpLog{}, "", 0),
		MaxRequestsInFlight: 5,
		Timeout:             millis(prom.TimeoutMS),
	})
	return s, nil
}

func clientOptions(cfg *config.Host, opts Options) outbound.Options {
	c := cfg.HTTPClient
	return outbound.Options{
		MaxCallsPerBidder:   cmp.Or(c.MaxConnectionsPerHost, max(outbound.DefaultMaxCallsPerBidder, defaultMaxAuctions())),
		IdleTimeout:         seconds(c.IdleConnectionTimeoutSeconds),
		DialTimeout:         seconds(c.Dialer.TimeoutSeconds),
		KeepAlive:           seconds(c.Dialer.KeepAliveSeconds),
		TLSHandshakeTimeout: seconds(c.TLSHandshakeTimeoutSeconds),
		CertificatesFile:    cfg.CertificatesFile,
		Proxy:               opts.Proxy,
		Breaker: outbound.BreakerOptions{
			Disabled:   !c.CircuitBreaker.Enabled,
			Failures:   uint32(c.CircuitBreaker.Failures),
			OpenFor:    millis(c.CircuitBreaker.OpenMS),
			MinTimeout: millis(c.CircuitBreaker.MinTimeoutMS),
		},
	}
}

// close flushes analytics until ctx ends, then stops the rest. Any of them may be missing.
func (s *services) close(ctx context.Context) {
	if err := s.analytics.Close(ctx); err != nil {
		glog.Warningf("shutdown: analytics were not all flushed: %v", err)
	}
	if s.floors != nil {
		s.floors.Close()
	}
	if s.rates != nil {
		s.rates.Close()
	}
	if s.lists != nil {
		s.lists.Close()
	}
	if s.creatives != nil {
		_ = s.creatives.Close()
	}
	if s.geo != nil {
		s.geo.Close()
	}
	if s.client != nil {
		s.client.Close()
	}
}
