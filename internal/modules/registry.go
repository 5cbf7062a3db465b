package modules

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/contain"
	"github.com/bidgate/bidgate/internal/privacy"
)

// A code must be fit to stand in a metric's name.
var validCode = regexp.MustCompile(`^[a-z0-9_-]+\.[a-z0-9_-]+$`)

// A Registry holds the enabled modules and the host's plans. A nil Registry runs nothing.
type Registry struct {
	modules        map[string]*module // by code
	host, fallback layout
	defaultPlan    *Plan // for accounts that say nothing about modules
}

// A module is an enabled Module and what the server knows about it.
type module struct {
	impl          Module
	who           privacy.Component
	addsUserData  bool
	selfContained bool
	meters        *[stageCount]meter
	overdue       atomic.Int64 // hooks that were given up on and still run
	lastPanicLog  atomic.Int64 // Unix seconds
}

// New builds the modules that cfg enables. It returns nil if hooks are off.
func New(cfg config.Hooks, deps Deps, defs []Definition) (*Registry, []string, error) {
	if !cfg.Enabled {
		return nil, nil, nil
	}
	r := &Registry{modules: map[string]*module{}}
	var w warnings
	if err := r.load(cfg, deps, defs, &w); err != nil {
		return nil, nil, errors.Join(err, r.Close())
	}
	return r, w, nil
}

func (r *Registry) load(cfg config.Hooks, deps Deps, defs []Definition, w *warnings) error {
	known := map[string]Definition{}
	for _, def := range defs {
		if _, taken := known[def.Code]; taken || !validCode.MatchString(def.Code) {
			return fmt.Errorf("module code %q must be unique, and of the form vendor.name in lower case", def.Code)
		}
		known[def.Code] = def
	}

	settings := byCode(cfg.Modules)
	for _, code := range slices.Sorted(maps.Keys(settings)) {
		def, ok := known[code]
		if !ok {
			w.addf("hooks.modules.%s: no such module is built in", code)
		} else if err := r.enable(def, settings[code], deps); err != nil {
			return fmt.Errorf("hooks.modules.%s: %w", code, err)
		}
	}

	r.host = r.lay("hooks.host_execution_plan", cfg.HostExecutionPlan, w)
	r.fallback = r.lay("hooks.default_account_execution_plan", cfg.DefaultAccountExecutionPlan, w)
	var err error
	r.defaultPlan, err = r.bind(&r.fallback, nil, w)
	return err
}

// enable builds a module if its settings switch it on. They may also replace its tags and vendor id.
func (r *Registry) enable(def Definition, settings json.RawMessage, deps Deps) error {
	common := struct {
		Enabled  bool     `json:"enabled"`
		Tags     []string `json:"tags"`
		VendorID uint16   `json:"vendor_id"`
	}{Tags: slices.Clone(def.Tags), VendorID: def.VendorID}
	if err := DecodeSettings(settings, &common); err != nil || !common.Enabled {
		return err
	}
	impl, err := def.New(settings, deps)
	if err != nil {
		return err
	}
	who := privacy.Component{Type: privacy.General, Name: def.Code, VendorID: common.VendorID}
	if slices.ContainsFunc(common.Tags, func(tag string) bool { return strings.EqualFold(tag, "rtd") }) {
		who.Type = privacy.RTD
	}
	r.modules[def.Code] = &module{impl: impl, who: who, addsUserData: def.AddsUserData, selfContained: def.SelfContained, meters: metersFor(def.Code)}
	return nil
}

// Close closes the modules that hold something. A panic in one is an error, as a reload closes them in the background.
func (r *Registry) Close() error {
	if r == nil {
		return nil
	}
	var errs []error
	for _, m := range r.modules {
		if closer, ok := m.impl.(io.Closer); ok {
			errs = append(errs, contain.Call(closer.Close))
		}
	}
	return errors.Join(errs...)
}

// DecodeSettings reads a module's settings into v, and leaves v alone if there
// are none. Its error names the key.
func DecodeSettings(settings json.RawMessage, v any) error {
	if len(settings) == 0 {
		return nil
	}
	err := json.Unmarshal(settings, v)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		if wrong.Field == "" {
			return fmt.Errorf("expected an object, got %s", wrong.Value)
		}
		return fmt.Errorf("%s: unexpected %s", wrong.Field, wrong.Value)
	}
	return err
}

func byCode(settings config.ModuleSettings) map[string]json.RawMessage {
	flat := map[string]json.RawMessage{}
	for vendor, named := range settings {
		for name, raw := range named {
			flat[strings.ToLower(vendor+"."+name)] = raw
		}
	}
	return flat
}

type warnings []string

func (w *warnings) addf(format string, args ...any) {
	if text := fmt.Sprintf(format, args...); !slices.Contains(*w, text) {
		*w = append(*w, text)
	}
}
