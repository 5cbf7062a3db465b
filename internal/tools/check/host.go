package check

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/server"
	"github.com/bidgate/bidgate/internal/stored"
)

// hosts checks the configs among files. It returns the state to check the other files against, which
// the caller closes: that of the first config that loads or, if files has no config, that of opts.
func (c *checker) hosts(opts server.Options, files []file) (base *server.State) {
	if !slices.ContainsFunc(files, func(f file) bool { return f.kind == hostKind }) {
		base, _, err := server.Load(opts, "")
		c.fail(err)
		return base
	}
	for _, f := range files {
		if f.kind != hostKind {
			continue
		}
		opts.ConfigPath = f.path
		if state := c.host(opts); base == nil {
			base = state
		} else if state != nil {
			state.Close()
		}
	}
	return base
}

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
	c.state = state.DryRun()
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
		return cfg.ProblemAt(key, message)
	}
	return p
}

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
			c.fileNeedsVendorIDs(c.state.Bidders, path)
		}
	}
}

func (c *checker) hostFiles() {
	for kind, store := range map[Kind]stored.Kind{accountKind: stored.Account, requestKind: stored.Request, impKind: stored.Imp, responseKind: stored.Response} {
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
		c.file(file{path, requestKind})
	}
}
