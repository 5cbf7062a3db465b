// Package account finds a publisher's account, and compiles it once for all of
// its requests.
package account

import (
	"encoding/json"
	"errors"
	"strings"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/exchange/features"
	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/privacy"
)

// An Account is a publisher's settings over the host's defaults, ready to run.
// It is shared between requests, and read-only.
type Account struct {
	// ID is empty if the request named no account.
	ID string
	// Known says that a store holds the account. If not, ID is whatever the
	// request sent, and must not become a metric label or a key in a map.
	Known bool

	Config   *config.Account
	Privacy  *privacy.Policy
	Modules  *modules.Plan
	Features *features.Account
}

// Offline returns the same account for tools: its requests count in no metric,
// and run only the modules that are self-contained.
func (a *Account) Offline() *Account {
	quiet := *a
	quiet.Privacy, quiet.Modules = a.Privacy.Offline(), a.Modules.Offline()
	return &quiet
}

// A Compiler holds the parts of the host that accounts are compiled against.
type Compiler struct {
	Host    *config.Host
	Privacy *privacy.Engine
	Modules *modules.Registry // nil if hooks are off
}

// Compile builds the account in a file that need not be deployed. The data is
// JSON unless name ends in .yaml or .yml. Compile returns the warnings, and
// config.Problems as the error.
func (c *Compiler) Compile(name string, data []byte) (*Account, config.Problems, error) {
	return c.compile(idOfFile(name), name, data)
}

func idOfFile(name string) string {
	name = name[strings.LastIndexAny(name, `/\`)+1:]
	if dot := strings.LastIndexByte(name, '.'); dot > 0 {
		return name[:dot]
	}
	return name
}

func (c *Compiler) compile(id, name string, data []byte) (*Account, config.Problems, error) {
	cfg, warnings, err := c.Host.ParseAccount(name, data)
	if err != nil {
		return nil, warnings, err
	}
	if cfg.ID == "" {
		cfg.ID = id
	}
	own := json.RawMessage(cfg.PrivacyJSON)
	if own == nil {
		own = json.RawMessage("{}") // Without a document, the defaults' findings would be repeated.
	}
	a := &Account{ID: cfg.ID, Known: true, Config: cfg}
	more, err := c.build(a, own, func(key string) config.Problem { return config.Locate(name, data, key) })
	if warnings = append(warnings, more...); err != nil {
		return nil, warnings, err
	}
	return a, warnings, nil
}

// Defaults builds the account of requests that name none.
func (c *Compiler) Defaults() (*Account, config.Problems, error) {
	const section = "account_defaults."
	a := &Account{Config: &c.Host.AccountDefaults}
	warnings, err := c.build(a, nil, func(key string) config.Problem {
		return c.Host.Locate(strings.TrimSuffix(section+strings.TrimPrefix(key, section), "."))
	})
	if err != nil {
		return nil, warnings, err
	}
	return a, warnings, nil
}

// build fills in the compiled parts of a. locate finds where a key was written.
func (c *Compiler) build(a *Account, ownPrivacy json.RawMessage, locate func(key string) config.Problem) (warnings config.Problems, err error) {
	at := func(key, message string) config.Problem {
		p := locate(key)
		p.Message = message
		return p
	}
	// Modules and features word their problems as sentences that start with the key.
	placed := func(text string) config.Problem {
		key, message, _ := strings.Cut(text, " ")
		if p := at(strings.TrimSuffix(key, ":"), message); p.Line > 0 {
			return p
		}
		return at("", text)
	}

	policy, findings, err := c.Privacy.Compile(a.ID, json.RawMessage(c.Host.AccountDefaults.PrivacyJSON), ownPrivacy)
	if bad, ok := errors.AsType[*privacy.ConfigError](err); ok {
		return nil, config.Problems{at(bad.Path, bad.Problem)}
	} else if err != nil {
		return nil, config.Problems{placed(err.Error())}
	}
	a.Privacy = policy
	for _, f := range findings {
		warnings = append(warnings, at(f.Path, f.Message))
	}

	var notes []string
	a.Modules, notes, err = c.Modules.Compile(a.Config.Hooks)
	for _, note := range notes {
		warnings = append(warnings, placed(note))
	}
	if err != nil {
		return warnings, config.Problems{placed(err.Error())}
	}

	dsa, gdprOnly := policy.DSA()
	a.Features, err = features.Compile(&a.Config.AccountFeatures, config.AccountDSA{Default: string(dsa), GDPROnly: gdprOnly})
	if err != nil {
		return warnings, config.Problems{placed(err.Error())}
	}
	if rules := a.Features.Adjust; rules != nil && rules.Problem != nil {
		warnings = append(warnings, at("bidadjustments", rules.Problem.Error()))
	}
	return warnings, nil
}
