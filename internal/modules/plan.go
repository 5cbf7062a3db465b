package modules

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/privacy"
)

// A Plan is every hook that runs for one account, the host's first. It is
// shared read-only. A nil Plan runs nothing.
type Plan struct {
	groups  layout
	offline bool
}

type (
	layout   [endpointCount]schedule
	schedule [stageCount][]group
)

type group struct {
	timeout time.Duration
	hooks   []hook
}

type hook struct {
	*module
	id    HookID
	who   privacy.Component
	funcs *Hooks // made from one account's settings; nil until bound
}

// Compile builds an account's plan. It returns nil if nothing would run.
func (r *Registry) Compile(cfg config.AccountHooks) (*Plan, []string, error) {
	if r == nil {
		return nil, nil, nil
	}
	if cfg.ExecutionPlan.Endpoints == nil && len(cfg.Modules) == 0 {
		return r.defaultPlan, nil, nil
	}
	var w warnings
	own := r.fallback
	if cfg.ExecutionPlan.Endpoints != nil {
		own = r.lay("hooks.execution_plan", cfg.ExecutionPlan, &w)
		for e := range own {
			if own[e][entrypoint] != nil {
				w.addf("hooks.execution_plan: entrypoint hooks run before the account is known, so only the host can plan them")
				own[e][entrypoint] = nil
			}
		}
	}
	plan, err := r.bind(&own, byCode(cfg.Modules), &w)
	return plan, w, err
}

// lay reads a plan. What cannot run is left out with a warning, as Prebid Server does.
func (r *Registry) lay(path string, cfg config.ExecutionPlan, w *warnings) layout {
	var out layout
	for _, endpoint := range slices.Sorted(maps.Keys(cfg.Endpoints)) {
		e := slices.Index(endpointPaths[:], endpoint)
		if e < 0 {
			w.addf("%s: endpoint %q runs no modules; use %s", path, endpoint, strings.Join(endpointPaths[:], " or "))
			continue
		}
		stages := cfg.Endpoints[endpoint].Stages
		for _, name := range slices.Sorted(maps.Keys(stages)) {
			s := slices.Index(stageNames[:], name)
			if s < 0 {
				w.addf("%s: there is no stage %q; use one of %s", path, name, strings.Join(stageNames[:], ", "))
				continue
			}
			for _, g := range stages[name].Groups {
				if g.Timeout <= 0 {
					w.addf("%s: a group at stage %s has no timeout, so its hooks are always late", path, name)
				}
				out[e][s] = append(out[e][s], r.layGroup(path, g, w))
			}
		}
	}
	return out
}

func (r *Registry) layGroup(path string, cfg config.HookGroup, w *warnings) group {
	g := group{timeout: time.Duration(cfg.Timeout) * time.Millisecond}
	for _, ref := range cfg.HookSequence {
		m := r.modules[strings.ToLower(ref.ModuleCode)]
		if m == nil {
			w.addf("%s: module %q is not built in or not enabled, and will not run", path, ref.ModuleCode)
			continue
		}
		h := hook{module: m, id: HookID{Module: m.who.Name, Hook: ref.HookImplCode}, who: m.who}
		h.who.Label = ref.HookImplCode // Prebid Server Go's deny rules name a module by this
		g.hooks = append(g.hooks, h)
	}
	return g
}

// bind joins the host's layout and an account's, and gives each hook the
// functions that its module makes from the account's settings.
func (r *Registry) bind(account *layout, settings map[string]json.RawMessage, w *warnings) (*Plan, error) {
	b := binder{settings: settings, made: map[*module]*Hooks{}, warnings: w}
	plan, empty := new(Plan), true
	for e := range endpointCount {
		for s := range stageCount {
			for _, g := range slices.Concat(r.host[e][s], account[e][s]) {
				bound, err := b.bindGroup(g, s)
				if err != nil {
					return nil, err
				}
				if len(bound.hooks) > 0 {
					plan.groups[e][s], empty = append(plan.groups[e][s], bound), false
				}
			}
		}
	}
	if empty {
		return nil, nil
	}
	return plan, nil
}

type binder struct {
	settings map[string]json.RawMessage
	made     map[*module]*Hooks
	warnings *warnings
}

func (b *binder) bindGroup(g group, s stage) (group, error) {
	bound := group{timeout: g.timeout}
	for _, h := range g.hooks {
		if b.made[h.module] == nil {
			funcs, err := h.impl.Hooks(b.settings[h.id.Module])
			if err != nil {
				return group{}, fmt.Errorf("hooks.modules.%s: %w", h.id.Module, err)
			}
			b.made[h.module] = &funcs
		}
		if h.funcs = b.made[h.module]; h.funcs.serves(s) {
			bound.hooks = append(bound.hooks, h)
		} else {
			b.warnings.addf("hooks: module %s has no hook for stage %s", h.id.Module, s)
		}
	}
	return bound, nil
}
