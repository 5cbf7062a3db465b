package account

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync/atomic"

	"github.com/golang/glog"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/metrics"
	"github.com/bidgate/bidgate/internal/stored"
)

// The reasons for which a look-up fails. Their text is fit for the client.
var (
	ErrRequired    = errors.New("this server takes only requests with a valid account id")
	ErrDisabled    = errors.New("the host has disabled this account")
	ErrBroken      = errors.New("this account's config is malformed; the host's log has the details")
	ErrUnavailable = errors.New("this account cannot be read now; try again later")
)

// NoID is the id under which Prebid Server files a request that names no account.
const NoID = "unknown"

var (
	generations atomic.Uint64

	refusals = metrics.NewCounter("account_lookup_failures_total",
		"Requests refused for their account: required, disabled, broken or unavailable.", "reason")
	reasons = map[error]string{ErrRequired: "required", ErrDisabled: "disabled", ErrBroken: "broken", ErrUnavailable: "unavailable"}
)

func init() {
	for _, reason := range reasons {
		refusals.WithLabelValues(reason)
	}
}

// A Registry finds accounts under one configuration. It is safe for concurrent use.
type Registry struct {
	compiler    *Compiler
	stores      *stored.Stores
	generation  uint64
	defaults    *Account
	brokenFiles map[string]bool // by id
	// hasNoID says that a file holds the account of requests that name none.
	hasNoID bool
	offline bool
}

// NewRegistry compiles account_defaults and every account file. At start,
// previous is nil, and a broken file is a warning that fails only its own
// requests. On a reload, a newly broken file is an error.
func NewRegistry(c *Compiler, stores *stored.Stores, previous *Registry) (*Registry, config.Problems, error) {
	defaults, warnings, err := c.Defaults()
	if err != nil {
		return nil, warnings, err
	}
	r := &Registry{compiler: c, stores: stores, generation: generations.Add(1), defaults: defaults, brokenFiles: map[string]bool{}}
	var refused config.Problems
	for id, entry := range stores.Files(stored.Account) {
		r.hasNoID = r.hasNoID || id == NoID
		report := func(found config.Problems, err error) {
			warnings = append(warnings, found...)
			if err != nil && previous != nil && !previous.brokenFiles[id] {
				refused = append(refused, config.ProblemsOf(err)...)
			} else {
				warnings = append(warnings, config.ProblemsOf(err)...)
			}
		}
		if r.compiled(id, entry, report) == nil {
			r.brokenFiles[id] = true
		}
	}
	if len(refused) > 0 {
		return nil, warnings, refused
	}
	return r, warnings, nil
}

// Offline returns a view for tools. It finds only accounts that are at hand,
// returns them as [Account.Offline] does, and counts nothing.
func (r *Registry) Offline() *Registry {
	view := *r
	view.stores, view.defaults, view.offline = r.stores.Offline(), r.defaults.Offline(), true
	return &view
}

// Defaults returns the account made of account_defaults alone.
func (r *Registry) Defaults() *Account { return r.defaults }

// BrokenFiles counts the account files that did not compile.
func (r *Registry) BrokenFiles() int { return len(r.brokenFiles) }

// Lookup returns the account with the id, which is empty if the request named
// none. An id that no store holds gets the defaults. An account that is broken
// or cannot be read never does.
func (r *Registry) Lookup(ctx context.Context, id string) (*Account, error) {
	a, err := r.find(ctx, id)
	if err == nil && a.Config.Disabled {
		err = ErrDisabled
		if !a.Known && r.compiler.Host.AccountRequired {
			err = ErrRequired
		}
	}
	switch {
	case err == nil && r.offline:
		return a.Offline(), nil
	case err == nil:
		return a, nil
	case !r.offline:
		refusals.WithLabelValues(reasons[err]).Inc()
	}
	if id == "" {
		return nil, err
	}
	return nil, fmt.Errorf("account %.100q: %w", id, err)
}

func (r *Registry) find(ctx context.Context, id string) (*Account, error) {
	if id == "" || id == NoID {
		if r.compiler.Host.AccountRequired {
			return nil, ErrRequired
		} else if !r.hasNoID {
			return r.defaults, nil
		}
		id = NoID
	}
	entry, err := r.stores.Account(ctx, id)
	switch {
	case err != nil:
		return nil, ErrUnavailable
	case entry == nil:
		unknown := *r.defaults
		unknown.ID = id
		return &unknown, nil
	}
	if a := r.compiled(id, entry, logProblems); a != nil {
		return a, nil
	}
	return nil, ErrBroken
}

// compiled returns nil for a broken account. It calls report only when it has
// to compile, which is once for each version of an account.
func (r *Registry) compiled(id string, entry *stored.Entry, report func(config.Problems, error)) *Account {
	if entry.Problems != nil {
		return nil // The store has reported them.
	}
	return entry.Compiled(r.generation, func() any {
		// The id may be a slice of a whole request, which the account would keep alive.
		a, warnings, err := r.compiler.compile(strings.Clone(id), entry.Source, entry.Data)
		report(warnings, err)
		return a
	}).(*Account)
}

func logProblems(warnings config.Problems, err error) {
	for _, p := range warnings {
		glog.Warning(p)
	}
	for _, p := range config.ProblemsOf(err) {
		glog.Error(p)
	}
}
