package check

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/server"
	"github.com/bidgate/bidgate/internal/stored"
)

// host checks a config and all the files that it names. It returns nil if the server would not start.
func (c *checker) host(opts server.Options) *server.State {
	state, warnings, err := server.Load(opts, "")
	for _, p := range warnings {
		if config.IsPeerOnly(p) {
			c.Differences = append(c.Differences, p)
		} else {
			c.Warnings = append(c.Warnings, p)
		}
	}
	// A config that reads can place the errors of later steps, and has its differences.
	cfg, _, unread := config.Load(opts.ConfigPath, opts.Environ)
	if unread != nil {
		c.Files++
		c.fail(unread)
		return nil
	}
	if cfg.File != "" {
		c.first(cfg.File)
		c.Differences = append(c.Differences, differences(cfg)...)
	} else {
		c.warn(config.Problem{}, "there is no pbs.yaml here or in /etc/config, so only the defaults and PBS_ variables were checked")
	}
	for _, p := range config.ProblemsOf(err) {
		c.Errors = append(c.Errors, placedIn(cfg, p))
	}
	if err != nil {
		return nil
	}
	c.use(state)
	c.hostPolicy()
	c.hostBidders()
	c.hostFiles()
	return state
}

// placedIn finds the line of a problem that comes as one text, "key: message".
func placedIn(cfg *config.Host, p config.Problem) config.Problem {
	if p = placed(p); p.File != "" {
		return p
	}
	if key, message, ok := strings.Cut(p.Message, ": "); ok && !strings.ContainsAny(key, " /") {
		p = cfg.Locate(key)
		p.Message = message
	}
	return p
}

const defaultsKey = "account_defaults."

func (c *checker) hostPolicy() {
	for _, f := range c.state.Privacy.Findings() {
		c.warn(c.state.Config.Locate(f.Path), f.Message)
	}
	for _, f := range c.state.Accounts.Defaults().Privacy.Findings() {
		c.warn(c.state.Config.Locate(f.Path), f.Message)
	}
}

// hostBidders looks at the bidders that the host has taken an interest in. Many
// built-in ones have no vendor id, which matters only to a host that uses them.
func (c *checker) hostBidders() {
	cfg := c.state.Config
	for code := range cfg.Adapters {
		c.needVendorID(c.state.Bidders.Lookup(code), func() config.Problem { return cfg.Locate("adapters." + code) })
	}
	if cfg.BiddersDir == "" {
		return
	}
	entries, _ := os.ReadDir(cfg.BiddersDir) // the loader has read it
	for _, entry := range entries {
		if path := filepath.Join(cfg.BiddersDir, entry.Name()); isYAML(path) && c.first(path) {
			c.needVendorID(c.state.Bidders.Lookup(codeOf(path)), func() config.Problem { return config.Problem{File: path} })
		}
	}
}

func (c *checker) hostFiles() {
	for kind, store := range map[Kind]stored.Kind{Account: stored.Account, Request: stored.Request, Imp: stored.Imp, Response: stored.Response} {
		for _, entry := range c.state.Stores.Files(store) {
			if entry.Problems != nil {
				c.first(entry.Source)
				c.fail(entry.Problems)
			} else {
				c.file(file{entry.Source, kind})
			}
		}
	}
	if path := c.state.Config.DefaultRequest.File.Name; path != "" {
		c.file(file{path, Request})
	}
}

func (c *checker) account(path string, data []byte) {
	acct, warnings, err := c.state.Trial(path, data)
	c.Warnings = append(c.Warnings, warnings...)
	if c.fail(err); err != nil {
		return
	}
	for _, f := range acct.Privacy.Findings() {
		if !strings.HasPrefix(f.Path, defaultsKey) { // those are the host's
			c.warn(config.Locate(path, data, f.Path), f.Message)
		}
	}
}

// lacksVendorID asks the engine, so that gvl_mapping, exceptions and a host without GDPR all count.
func (c *checker) lacksVendorID(who privacy.Component) bool {
	judge, _, err := c.state.Accounts.Defaults().Privacy.Read(privacy.Signals{GDPR: privacy.Yes})
	if err != nil {
		return false
	}
	d := judge.Explain(privacy.FetchBids, who)
	return cmp.Or(d.VendorID, who.VendorID) == 0 && d.Reason == privacy.ReasonTCF.String()
}
