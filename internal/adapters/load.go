package adapters

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/adapters/internal/source"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/typo"
)

// Load compiles the built-in bidders and the host's own, and applies the host's
// settings. The error lists every problem, each with its file and line or its key.
func Load(cfg config.HostAdapters, server Server, hooks Hooks) (c *Catalog, warnings []string, err error) {
	l := &loader{server: &server, hooks: hooks, entries: map[string]*entry{}, settings: map[string]config.Adapter{}}
	codes := slices.Sorted(maps.Keys(cfg.Adapters))
	for _, code := range codes {
		l.readSettings(code, cfg.Adapters[code])
	}
	folder := builtInFolder(&l.problems)
	l.addFolder(folder)
	if cfg.BiddersDir != "" {
		l.addFolder(hostFolder(cfg.BiddersDir, folder, &l.problems))
	}
	l.addHostAliases(codes)
	if err := l.problems.Err(); err != nil {
		return nil, nil, err
	}

	bidders := map[string]*Bidder{}
	for _, key := range slices.Sorted(maps.Keys(l.entries)) {
		bidders[key] = l.settle(l.entries[key])
	}
	if err := l.problems.Err(); err != nil {
		return nil, nil, err
	}
	c = newCatalog(bidders)
	return c, l.idleSettings(c, codes), nil
}

// idleSettings returns a warning for each of the host's codes whose settings will have no effect.
func (l *loader) idleSettings(c *Catalog, codes []string) (warnings []string) {
	for _, code := range codes {
		switch b, settings := c.Lookup(code), l.settings[strings.ToLower(code)]; {
		case b == nil:
			warnings = append(warnings, l.unknownBidder(code))
		case b.WhiteLabelOnly && settings.Endpoint != "":
			warnings = append(warnings, fmt.Sprintf("adapters.%s: it is called only through an alias; make one with aliasOf", code))
		case !b.Enabled && settings.Endpoint != "" && settings.Disabled == nil:
			warnings = append(warnings, fmt.Sprintf("adapters.%s: it has an endpoint but is disabled by default; set disabled to false to call it", code))
		}
	}
	return warnings
}

type loader struct {
	server   *Server
	hooks    Hooks
	problems source.Problems
	entries  map[string]*entry         // by code in lower case
	settings map[string]config.Adapter // the host's, by code in lower case
}

// An entry is a code as its file defines it, before the host's settings.
type entry struct {
	code           string
	node           source.Node // it does not exist for an alias in the host's config
	facts          config.Adapter
	program        *program
	parent         *entry
	whiteLabelOnly bool
}

func (l *loader) readSettings(code string, settings config.Adapter) {
	key := strings.ToLower(code)
	if _, err := checkFacts(settings); err != nil {
		l.problems.Add(fmt.Errorf("adapters.%s.%w", code, err))
	}
	if _, taken := l.settings[key]; taken {
		l.problems.Add(fmt.Errorf("adapters.%s: it is also there in another case", code))
	}
	l.settings[key] = settings
}

// addFolder adds a folder's bidders, each in place of any earlier folder's of that code.
func (l *loader) addFolder(f *folder) {
	added := map[string]*entry{}
	add := func(e *entry, at source.Node) {
		if err := checkCode(e.code); err != nil {
			at.Failf("%v", err)
		}
		key := strings.ToLower(e.code)
		if other := added[key]; other != nil {
			at.Failf("%s is also defined at %s", e.code, other.node.Place())
		}
		added[key] = e
	}
	for _, code := range f.codes {
		e := l.readBidder(f, code)
		add(e, e.node)
		for _, alias := range e.node.Get("aliases").Pairs() {
			facts := inherit(e.facts, readFacts(alias.Value))
			add(&entry{code: alias.Name, node: alias.Value, facts: facts, program: e.program, parent: e}, alias.Key)
		}
	}
	maps.Copy(l.entries, added)
}

func (l *loader) readBidder(in *folder, code string) *entry {
	f := file{own: in.bidders[code]}
	if name := f.own.Get("platform"); name.Exists() {
		f.platform = in.platform(name)
	}
	e := &entry{code: code, node: f.own, facts: readFacts(f.own, fileKeys...), program: compileProgram(f, l.hooks)}
	f.own.Get("whiteLabelOnly").Decode(&e.whiteLabelOnly)
	if e.facts.Capabilities == nil {
		f.get("capabilities").Decode(&e.facts.Capabilities)
		failOnBadFact(f.platform, config.Adapter{Capabilities: e.facts.Capabilities})
	}
	return e
}

// addHostAliases adds each adapters.CODE that has aliasOf. Its parent is a bidder
// from a file, with the host's settings, so an alias may take its parent's code.
func (l *loader) addHostAliases(codes []string) {
	added := map[string]*entry{}
	for _, code := range codes {
		name := l.settings[strings.ToLower(code)].AliasOf
		if name == "" {
			continue
		}
		parent := l.entries[strings.ToLower(name)]
		if err := checkCode(code); err != nil {
			l.problems.Add(fmt.Errorf("adapters.%s: %w", code, err))
		} else if parent == nil {
			l.problems.Add(fmt.Errorf("adapters.%s.aliasOf: no bidder file defines %q%s", code, name, typo.Hint(name, l.codes())))
		} else {
			facts := inherit(overlay(parent.facts, l.settingsOf(parent)), config.Adapter{})
			added[strings.ToLower(code)] = &entry{code: code, facts: facts, program: parent.program, parent: parent}
		}
	}
	maps.Copy(l.entries, added)
}

// settingsOf returns the host's settings for e: none, if they define another bidder in its place.
func (l *loader) settingsOf(e *entry) config.Adapter {
	settings := l.settings[strings.ToLower(e.code)]
	if e.node.Exists() && settings.AliasOf != "" {
		return config.Adapter{}
	}
	return settings
}

func (l *loader) syncOf(e *entry) *config.BidderSync {
	base, over := e.facts.UserSync, l.settingsOf(e).UserSync
	// A host's alias that states a sync is another company, and borrows nothing.
	if base == nil && e.parent != nil && (e.node.Exists() || over == nil) {
		base = l.syncOf(e.parent)
	}
	return overlaySync(e.code, base, over)
}

func (l *loader) settle(e *entry) *Bidder {
	settings := l.settingsOf(e)
	b := &Bidder{Code: e.code, WhiteLabelOnly: e.whiteLabelOnly, Config: overlay(e.facts, settings), program: e.program, server: l.server}
	b.Config.UserSync = l.syncOf(e)
	if e.parent != nil {
		b.AliasOf = cmp.Or(e.parent.parent, e.parent).code
	}
	err := b.settle()
	switch {
	case err == nil:
	case !e.node.Exists() || settings.Endpoint != "" || settings.ExtraInfo != "" || settings.Disabled != nil:
		l.problems.Add(fmt.Errorf("adapters.%s.%w", e.code, err))
	default:
		key, _, _ := strings.Cut(err.Error(), ":")
		cmp.Or(e.node.Get(key), e.node).Failf("%v", err)
	}
	return b
}

func (l *loader) codes() []string { return slices.Sorted(maps.Keys(l.entries)) }

func (l *loader) unknownBidder(code string) string {
	if prebidCodesByLower[strings.ToLower(code)] != "" {
		return fmt.Sprintf("adapters.%s: ignored, since bidgate does not have this bidder", code)
	}
	return fmt.Sprintf("adapters.%s: ignored, since it is no bidder's code and has no aliasOf%s", code, typo.Hint(code, l.codes()))
}
