// Package server is the process around the auction. It wires the other
// packages into one immutable [State], serves it on the main, admin and
// metrics ports, swaps it whole on reload, and shuts down without losing a request.
package server

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"net/url"
	"sync"
	"sync/atomic"
	"time"

	"github.com/golang/glog"

	"github.com/bidgate/bidgate/internal/analytics"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/metrics"
	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/version"
)

const (
	// arrivalGrace lets requests that were sent as the listener closed reach
	// their handler: http.Server.Shutdown would drop them unanswered.
	arrivalGrace = 100 * time.Millisecond
	// flushTimeout bounds the wait for analytics after the last request.
	flushTimeout = 5 * time.Second
)

var buildInfo = metrics.NewGauge("build_info", "Always 1; the labels name the running build.", "version", "revision")

// Options say where the config is and what to add to the bundled plug-ins.
type Options struct {
	// ConfigPath is a file, or a folder that holds pbs.yaml. Empty means the
	// working folder, then /etc/config, then no file.
	ConfigPath string
	Environ    []string // as from os.Environ; nil reads no variable

	Modules   []modules.Definition
	Analytics []analytics.Definition

	// Proxy replaces HTTP(S)_PROXY. Tests and the demo use it to keep every call in the process.
	Proxy func(*url.URL) (*url.URL, error)
	// Quiet leaves out the log lines that name the ports, for a caller that prints them itself.
	Quiet bool
}

// A Server is a running bidgate.
type Server struct {
	opts     Options
	started  *config.Host // what the restart-only keys were read from
	services *services
	current  atomic.Pointer[generation]

	main, admin, metrics *port // the last two may be nil
	failed               chan error

	auctions atomic.Int64 // in flight
	probe    *congestionProbe
	draining atomic.Bool

	reloadMu sync.Mutex
	watcher  *watcher       // nil unless reload.watch
	retiring sync.WaitGroup // old generations that still have requests

	shutdown    sync.Once
	shutdownErr error
}

// Start loads the config, opens the ports and serves until Shutdown.
func Start(opts Options) (*Server, error) {
	cfg, warnings, err := config.Load(opts.ConfigPath, opts.Environ)
	logWarnings(warnings)
	if err != nil {
		return nil, err
	}
	if cfg.File != "" {
		// A reload must fail if the file has gone, not fall back on the defaults.
		opts.ConfigPath = cfg.File
	}
	s := &Server{opts: opts, started: cfg, failed: make(chan error, 3)}
	if err := s.start(); err != nil {
		s.release(context.Background())
		return nil, err
	}
	buildInfo.WithLabelValues(version.Version(), version.Revision()).Set(1)
	return s, nil
}

func (s *Server) start() (err error) {
	// A file may change while the rest are read. Its reload waits for the start, and is void if that fails.
	s.reloadMu.Lock()
	defer s.reloadMu.Unlock()
	defer func() { s.draining.Store(err != nil) }()
	if s.started.Reload.Watch {
		s.watchFiles()
	}

	if s.services, err = startServices(s.started, s.opts); err != nil {
		return err
	}
	state, warnings, err := build(s.started, s.opts, s.services, nil)
	logWarnings(warnings)
	if err != nil {
		return err
	}
	s.current.Store(s.newGeneration(state))
	if s.probe, err = startCongestionProbe(millis(s.started.Server.MaxQueueDelayMS), &s.auctions); err != nil {
		return err
	}
	noteLoaded(state, nil)
	return s.listen()
}

// Config returns the config in force, which the caller must not change.
func (s *Server) Config() *config.Host { return s.current.Load().Config }

// URL returns where the main port is reached from this machine, or "" if it is a Unix socket.
func (s *Server) URL() string { return s.main.url() }

// AdminURL returns where the admin port is reached, or "" if it is off.
func (s *Server) AdminURL() string { return s.admin.url() }

// MetricsURL returns where the metrics port is reached, or "" if it is off.
func (s *Server) MetricsURL() string { return s.metrics.url() }

// Failed receives the error of a port that has stopped serving by itself.
func (s *Server) Failed() <-chan error { return s.failed }

// Shutdown fails /status, waits out the drain delay, lets requests in flight
// finish and flushes analytics. Ending ctx cuts each of the waits short. The
// error reports requests that were cut off. Later calls return the same.
func (s *Server) Shutdown(ctx context.Context) error {
	s.shutdown.Do(func() {
		s.draining.Store(true)
		s.shutdownErr = s.drain(ctx)

		s.reloadMu.Lock()   // waits out a running reload; none starts once draining is set
		s.reloadMu.Unlock() //nolint:staticcheck // the wait is the point
		s.release(ctx)
	})
	return s.shutdownErr
}

func (s *Server) drain(ctx context.Context) error {
	cfg := s.Config().Server
	sleep(ctx, millis(cfg.DrainDelayMS))
	_ = s.main.listener.Close()
	if s.main.open.Load() > 0 {
		sleep(ctx, arrivalGrace)
	}
	ctx, cancel := context.WithTimeout(ctx, millis(cfg.ShutdownTimeoutMS))
	defer cancel()
	if err := s.main.server.Shutdown(ctx); err != nil && errors.Is(err, ctx.Err()) {
		return errors.New("shutdown: requests were still in flight, and were cut off (server.shutdown_timeout_ms)")
	}
	return nil
}

// release frees whatever start got as far as making.
func (s *Server) release(ctx context.Context) {
	s.watcher.close()
	s.probe.close()
	for _, p := range []*port{s.main, s.admin, s.metrics} {
		p.close()
	}
	if g := s.current.Load(); g != nil {
		s.retiring.Go(g.retire)
	}
	retired := make(chan struct{})
	go func() { s.retiring.Wait(); close(retired) }()
	select {
	case <-retired:
	case <-time.After(time.Second): // requests were cut off, and still wait for bidders
	}
	ctx, cancel := context.WithTimeout(ctx, flushTimeout)
	defer cancel()
	s.services.close(ctx)
}

// A generation is a State in service.
type generation struct {
	*State
	admin       http.Handler
	maxAuctions int64

	// inUse is read-locked by each request. retire takes it for good.
	inUse sync.RWMutex
}

func (s *Server) newGeneration(state *State) *generation {
	bound := cmp.Or(state.Config.Server.MaxAuctionsInFlight, defaultMaxAuctions())
	return &generation{State: state, admin: s.adminRoutes(state), maxAuctions: int64(bound)}
}

// retire closes the State once its last request has ended.
func (g *generation) retire() {
	g.inUse.Lock()
	g.Close()
}

// acquire returns the generation for one request, which must then call
// inUse.RUnlock. It returns nil after shutdown.
func (s *Server) acquire() *generation {
	for {
		g := s.current.Load()
		if g.inUse.TryRLock() {
			return g
		}
		if g == s.current.Load() {
			return nil
		}
	}
}

func logWarnings(warnings config.Problems) {
	for _, w := range warnings {
		glog.Warning(w.String())
	}
}

func millis(n int) time.Duration { return time.Duration(n) * time.Millisecond }

func seconds(n int) time.Duration { return time.Duration(n) * time.Second }

func sleep(ctx context.Context, d time.Duration) {
	select {
	case <-time.After(d):
	case <-ctx.Done():
	}
}
