package server

import (
	"errors"

	"github.com/golang/glog"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/contain"
	"github.com/bidgate/bidgate/internal/metrics"
)

var (
	reloads = metrics.NewCounter("config_reloads_total", "Reloads, by result: ok or failed.", "result")

	lastReloadOK = metrics.NewGauge("config_last_reload_successful",
		"1 if the last reload worked; 0 if it failed, so that the config in force is older than the files.").WithLabelValues()
	lastReloadTime = metrics.NewGauge("config_last_reload_success_timestamp_seconds",
		"When the config in force was loaded.").WithLabelValues()
	restartNeeded = metrics.NewGauge("config_restart_needed",
		"Keys that have changed since the start and take effect only after a restart.").WithLabelValues()
	brokenAccounts = metrics.NewGauge("config_broken_account_files",
		"Account files that do not compile, so that their requests are refused.").WithLabelValues()
)

// Reload reads the config and every file that it names again. Either all of it
// takes effect, for requests that start afterwards, or none does. The warnings
// name each changed key that needs a restart. The outcome is also logged.
func (s *Server) Reload() (warnings config.Problems, err error) {
	s.reloadMu.Lock()
	defer s.reloadMu.Unlock()
	if s.draining.Load() {
		return nil, errors.New("the server is shutting down")
	}

	state, warnings, err := s.rebuild()
	logWarnings(warnings)
	if err != nil {
		glog.Errorf("reload failed; the old config stays in force: %v", err)
		reloads.WithLabelValues("failed").Inc()
		lastReloadOK.Set(0)
		s.watcher.refresh()
		return warnings, err
	}

	old := s.current.Swap(s.newGeneration(state))
	s.retiring.Go(old.retire)
	s.watcher.follow(sources(state.Config))

	waiting := config.NeedRestart(s.started, state.Config)
	for _, key := range waiting {
		p := state.Config.ProblemAt(key, "has changed, but takes effect only after a restart")
		glog.Warning(p.String())
		warnings = append(warnings, p)
	}
	reloads.WithLabelValues("ok").Inc()
	noteLoaded(state, waiting)
	glog.Info("reloaded")
	return warnings, nil
}

func (s *Server) rebuild() (_ *State, _ config.Problems, err error) {
	defer contain.Panic(&err) // A file that every copy reads must not end them all.
	cfg, warnings, err := config.LoadAgain(s.Config(), s.opts.ConfigPath, s.opts.Environ)
	if err != nil {
		return nil, warnings, err
	}
	// Watching before reading misses no change, not even the one that mends a newly named folder.
	s.watcher.follow(append(sources(cfg), sources(s.Config())...))
	state, more, err := build(cfg, s.opts, s.services, s.current.Load().State)
	return state, append(warnings, more...), err
}

func noteLoaded(state *State, needRestart []string) {
	brokenAccounts.Set(float64(state.Accounts.BrokenFiles()))
	lastReloadOK.Set(1)
	lastReloadTime.SetToCurrentTime()
	restartNeeded.Set(float64(len(needRestart)))
}

// watchFiles reloads when the config's files change. A machine that has run out of watches still serves.
func (s *Server) watchFiles() {
	var err error
	s.watcher, err = newWatcher(millis(s.started.Reload.DebounceMS), func() { _, _ = s.Reload() })
	if err != nil {
		glog.Warningf("reload.watch: files cannot be watched, so reload with SIGHUP or POST /-/reload: %v", err)
	}
	s.watcher.follow(sources(s.started))
}
