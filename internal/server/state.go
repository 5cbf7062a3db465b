package server

import (
	"context"
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/golang/glog"

	"github.com/bidgate/bidgate/internal/account"
	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/adapters/hooks"
	"github.com/bidgate/bidgate/internal/analytics"
	"github.com/bidgate/bidgate/internal/cache"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/endpoints"
	"github.com/bidgate/bidgate/internal/exchange"
	"github.com/bidgate/bidgate/internal/intake"
	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/modules/bundled"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/privacy/gvl"
	"github.com/bidgate/bidgate/internal/stored"
	"github.com/bidgate/bidgate/internal/usersync"
	"github.com/bidgate/bidgate/internal/version"
)

// A State is everything that is compiled from one reading of the config. It is
// read-only, and a request sees one State from start to end.
type State struct {
	Config   *config.Host
	Bidders  *adapters.Catalog
	Syncers  *usersync.Syncers
	Lists    *gvl.Store
	Privacy  *privacy.Engine
	Modules  *modules.Registry // nil if hooks are off
	Stores   *stored.Stores
	Compiler *account.Compiler
	Accounts *account.Registry
	Intake   *intake.Intake
	Exchange *exchange.Exchange
	Handler  http.Handler // the main port's routes

	analytics []privacy.Component

	own *services // set if the State came from Load, and so must close them
}

// Load builds a State as Start does, for tools. It opens no port, counts no
// privacy metric, and fetches nothing in the background: there are no currency
// rates, fetched floors or analytics, and vendor lists are read from the file or
// folder at lists, or else from gdpr.vendorlist.cache_dir. A database is asked
// only if the caller looks up an id. The caller closes the State.
func Load(opts Options, lists string) (*State, config.Problems, error) {
	cfg, warnings, err := config.Load(opts.ConfigPath, opts.Environ)
	if err != nil {
		return nil, warnings, err
	}
	svc, err := offlineServices(cfg, opts, lists)
	if err != nil {
		svc.close(context.Background())
		return nil, warnings, err
	}
	state, more, err := build(cfg, opts, svc, nil)
	if warnings = append(warnings, more...); err != nil {
		svc.close(context.Background())
		return nil, warnings, err
	}
	state.own = svc
	return state, warnings, nil
}

// Close frees what only this State uses. Call it after its last request.
func (s *State) Close() {
	if s.Stores != nil {
		s.Stores.Close()
	}
	if err := s.Modules.Close(); err != nil {
		glog.Warningf("closing modules: %v", err)
	}
	if s.own != nil {
		s.own.close(context.Background())
	}
}

// sources lists the files and folders that a State of cfg is read from.
func sources(cfg *config.Host) []string {
	paths := append([]string{cfg.File, cfg.BiddersDir, cfg.DefaultRequest.File.Name}, stored.Folders(cfg)...)
	return slices.DeleteFunc(paths, func(path string) bool { return path == "" })
}

// A builder makes a State step by step. Each step may use what those before it made.
type builder struct {
	*State
	opts     Options
	services *services
	previous *State // empty at start
	warnings config.Problems
}

// build compiles cfg. It leaves previous, which is nil at start, as it was.
func build(cfg *config.Host, opts Options, svc *services, previous *State) (state *State, _ config.Problems, _ error) {
	if previous == nil {
		previous = &State{}
	}
	b := &builder{State: &State{Config: cfg, Lists: svc.lists}, opts: opts, services: svc, previous: previous}
	defer func() {
		if state == nil { // a step failed, or panicked
			b.Close()
		}
	}()
	b.analytics = analytics.Components(cfg.Analytics, opts.Analytics...)
	for _, step := range []func() error{b.loadBidders, b.loadModules, b.compilePrivacy, b.openAccounts, b.wireRoutes} {
		if err := step(); err != nil {
			return nil, b.warnings, err
		}
	}
	if !svc.offline {
		b.Stores.Start()
	}
	return b.State, b.warnings, nil
}

func (b *builder) loadBidders() (err error) {
	cfg := b.Config
	self := adapters.Server{Version: version.Version(), ExternalURL: cfg.ExternalURL, DataCenter: cfg.DataCenter, GVLVendorID: cfg.GDPR.HostVendorID}
	var notes []string
	b.Bidders, notes, err = adapters.Load(cfg.HostAdapters, self, hooks.All())
	if b.warn(notes); err != nil {
		return err
	}
	var enabled []usersync.Bidder
	for _, bidder := range b.Bidders.All() {
		if bidder.Enabled {
			enabled = append(enabled, usersync.Bidder{Code: bidder.Code, VendorID: bidder.GVLVendorID, Sync: bidder.UserSync})
		}
	}
	b.Syncers, notes, err = usersync.New(&cfg.HostBrowser, cfg.ExternalURL, enabled)
	b.warn(notes)
	return err
}

func (b *builder) loadModules() (err error) {
	deps := modules.Deps{Client: b.services.client.HTTP(), Guarded: b.services.client.GuardedHTTP()}
	var notes []string
	b.Modules, notes, err = modules.New(b.Config.Hooks, deps, b.moduleDefinitions())
	b.warn(notes)
	return err
}

func (b *builder) moduleDefinitions() []modules.Definition {
	return slices.Concat(bundled.Modules(), b.opts.Modules)
}

func (b *builder) compilePrivacy() error {
	cfg := b.Config
	opts := privacy.Options{
		Lists:            b.Lists,
		Plugins:          b.pluginNames(),
		Unavailable:      b.Bidders.Unavailable,
		Offline:          b.services.offline,
		CountByAccount:   cfg.Metrics.PrivacyByAccount,
		CountGDPRBlocked: !cfg.Metrics.Disabled.AdapterGDPRRequestBlocked,
		CountBuyerUIDs:   !cfg.Metrics.Disabled.AdapterBuyerUIDScrubbed,
	}
	for _, bidder := range b.Bidders.All() {
		opts.Bidders = append(opts.Bidders, bidder.Code)
	}
	engine, findings, err := privacy.NewEngine(cfg.HostPrivacy, opts)
	for _, f := range findings {
		b.warnings = append(b.warnings, b.Config.ProblemAt(f.Path, f.Message))
	}
	if bad, ok := errors.AsType[*privacy.ConfigError](err); ok {
		return config.Problems{b.Config.ProblemAt(bad.Path, bad.Problem)}
	}
	b.Privacy = engine
	return err
}

// pluginNames lists what an activity rule may name beside bidders.
func (b *builder) pluginNames() []string {
	var names []string
	for _, who := range b.analytics {
		names = append(names, who.Name)
	}
	for _, def := range b.moduleDefinitions() {
		names = append(names, def.Code)
	}
	return names
}

func (b *builder) openAccounts() (err error) {
	var found config.Problems
	b.Stores, found, err = stored.Open(b.Config, b.services.client.HTTP(), b.previous.Stores)
	if b.warnings = append(b.warnings, found...); err != nil {
		return err
	}
	b.Compiler = &account.Compiler{Host: b.Config, Privacy: b.Privacy, Modules: b.Modules}
	b.Accounts, found, err = account.NewRegistry(b.Compiler, b.Stores, b.previous.Accounts)
	b.warnings = append(b.warnings, found...)
	return err
}

func (b *builder) wireRoutes() (err error) {
	cfg, svc := b.Config, b.services
	creatives := cache.New(&cfg.HostBrowser, cfg.ExternalURL, svc.creatives, svc.client.HTTP())
	b.Intake, err = intake.New(cfg, intake.Deps{
		Stored: b.Stores, Accounts: b.Accounts, Bidders: b.Bidders, Syncers: b.Syncers, Geo: svc.geo, Modules: b.Modules,
	})
	if err != nil {
		return err
	}
	b.Exchange = exchange.New(cfg, exchange.Deps{
		Bidders: b.Bidders, Syncers: b.Syncers, Client: svc.client, Rates: svc.rates, Floors: svc.floors,
		Cache: creatives, Responses: b.Stores, Analytics: svc.analytics,
	})
	b.Handler = endpoints.New(&endpoints.Deps{
		Config: cfg, Intake: b.Intake, Exchange: b.Exchange, Bidders: b.Bidders, Accounts: b.Accounts, Stored: b.Stores,
		Syncers: b.Syncers, Cache: creatives, Analytics: svc.analytics, Client: svc.client.HTTP(),
	})
	return nil
}

// warn records warnings that are worded "key: message", with the place of the key.
func (b *builder) warn(notes []string) {
	for _, note := range notes {
		if key, message, found := strings.Cut(note, ": "); found && !strings.ContainsAny(key, " /") {
			b.warnings = append(b.warnings, b.Config.ProblemAt(key, message))
		} else {
			b.warnings = append(b.warnings, config.Problem{Message: note})
		}
	}
}
