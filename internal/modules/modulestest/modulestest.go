// Package modulestest runs modules without a server, for their tests.
package modulestest

import (
	"cmp"
	"encoding/json"
	"strings"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/privacy/privacytest"
)

// A Setup is a host and an account that run some modules as one group.
type Setup struct {
	Modules []modules.Definition
	Stages  []string
	Deps    modules.Deps

	Timeout int    // of the group, in milliseconds; 0 is a minute
	Host    string // each module's host settings; "" only enables it
	Account string // each module's account settings
	Policy  string // the account's privacy keys
	Signals privacy.Signals
}

// Load builds the registry and the account's plan.
func (s Setup) Load(t testing.TB) (*modules.Registry, *modules.Plan, error) {
	t.Helper()
	host := config.Hooks{Enabled: true, Modules: config.ModuleSettings{}}
	account := config.AccountHooks{Modules: config.ModuleSettings{}}
	group := config.HookGroup{Timeout: cmp.Or(s.Timeout, 60_000)}
	for _, def := range s.Modules {
		vendor, name, _ := strings.Cut(def.Code, ".")
		if host.Modules[vendor] == nil {
			host.Modules[vendor], account.Modules[vendor] = map[string]json.RawMessage{}, map[string]json.RawMessage{}
		}
		host.Modules[vendor][name] = json.RawMessage(cmp.Or(s.Host, `{"enabled":true}`))
		account.Modules[vendor][name] = json.RawMessage(s.Account)
		group.HookSequence = append(group.HookSequence, config.HookRef{ModuleCode: def.Code, HookImplCode: name + "-hook"})
	}
	stages := map[string]config.StagePlan{}
	for _, stage := range s.Stages {
		stages[stage] = config.StagePlan{Groups: []config.HookGroup{group}}
	}
	host.HostExecutionPlan.Endpoints = map[string]config.EndpointPlan{modules.Auction.String(): {Stages: stages}}

	registry, _, err := modules.New(host, s.Deps, s.Modules)
	if err != nil {
		return nil, nil, err
	}
	t.Cleanup(func() {
		if err := registry.Close(); err != nil {
			t.Error(err)
		}
	})
	plan, _, err := registry.Compile(account)
	return registry, plan, err
}

// Runner returns the runner of one auction. GDPR applies only if the signals say that it does.
func (s Setup) Runner(t testing.TB) *modules.Runner {
	t.Helper()
	registry, plan, err := s.Load(t)
	if err != nil {
		t.Fatal(err)
	}
	s.Signals.GDPR = cmp.Or(s.Signals.GDPR, privacy.No)
	return plan.Join(registry.Start(modules.Auction), modules.Auction, "acct", privacytest.Judge(t, s.Policy, s.Signals))
}

// Decode reads a test's JSON into a new T.
func Decode[T any](t testing.TB, text string) T {
	t.Helper()
	var v T
	if err := json.Unmarshal([]byte(text), &v); err != nil {
		t.Fatalf("%v in %s", err, text)
	}
	return v
}

// Encode writes v as JSON.
func Encode(t testing.TB, v any) string {
	t.Helper()
	text, err := json.Marshal(v)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// WantJSON fails the test unless got encodes to the same JSON as want, in any order of members.
func WantJSON(t testing.TB, got any, want string) {
	t.Helper()
	if diff := gocmp.Diff(Decode[any](t, want), Decode[any](t, Encode(t, got))); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}
