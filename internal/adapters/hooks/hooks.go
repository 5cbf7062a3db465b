// Package hooks holds the Go code of the bidders whose files cannot say
// everything. A hook is in the file named for its bidder, which registers it
// from init. What several hooks use is in the files named shared_*.go.
package hooks

import (
	"maps"

	"github.com/bidgate/bidgate/internal/adapters"
)

var registered = adapters.Hooks{}

// register makes a hook known under the name that a bidder file's hook key gives.
func register(name string, hook adapters.Hook) {
	if _, taken := registered[name]; taken {
		panic("hooks: two hooks are named " + name)
	}
	registered[name] = hook
}

// All returns every hook, for [adapters.Load].
func All() adapters.Hooks { return maps.Clone(registered) }

// orZero returns what p points to, or the zero value if p is nil.
func orZero[T any](p *T) (value T) {
	if p != nil {
		value = *p
	}
	return value
}
