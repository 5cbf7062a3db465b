package diff

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/tools/dryrun"
)

// A log may name any bidders, so a tally keeps only so many, and only so much
// of each name. Those beyond are counted together.
const (
	mostComponents = 2000
	longestName    = 100
	others         = "(others)"
)

// A tally counts gains and losses by component. The zero value is empty.
type tally struct {
	components map[key]*counts
}

type key struct {
	kind privacy.ComponentType
	name string // in lower case
}

type counts struct {
	requests   counter
	gain, lose [len(privacy.Activities)]counter
}

// A counter counts lines, each once however many aliases of a bidder it has.
type counter struct {
	Count
	lastLine int
}

func (c *counter) add(line int) {
	if c.lastLine != line {
		c.Requests++
		c.lastLine = line
	}
}

// add compares a component's verdicts on one line, and reports whether any differ.
func (t *tally) add(line int, who privacy.Component, before, after *privacy.Judge) (changed bool) {
	c := t.countsOf(who)
	c.requests.add(line)
	for _, a := range dryrun.ActivitiesOf(who.Type) {
		old, now := before.Decide(a, who), after.Decide(a, who)
		note := func(in *counter) {
			if in.add(line); in.Example == nil {
				in.Example = &Example{Line: line, Name: clip(who.Name), Old: old.Why(), New: now.Why()}
			}
			changed = true
		}
		if givesMore(now, old) {
			note(&c.gain[a])
		}
		if givesMore(old, now) {
			note(&c.lose[a])
		}
	}
	return changed
}

// givesMore reports whether v allows something that other withholds. Two
// verdicts that differ only in their reasons give the same.
func givesMore(v, other privacy.Verdict) bool {
	return v.Allowed && !other.Allowed || other.Remove&^v.Remove != 0
}

// clip also copies, since a name points into its line.
func clip(name string) string { return fmt.Sprintf("%.*s", longestName, name) }

func (t *tally) countsOf(who privacy.Component) *counts {
	k := key{who.Type, strings.ToLower(cmp.Or(who.AliasOf, who.Name))}
	if c := t.components[k]; c != nil {
		return c
	}
	if k.name = clip(k.name); t.components[k] == nil && len(t.components) >= mostComponents {
		k.name = others
	}
	if t.components == nil {
		t.components = map[key]*counts{}
	}
	if t.components[k] == nil {
		t.components[k] = new(counts)
	}
	return t.components[k]
}

// rows lists what changed: bidders first, by name and then activity.
func (t *tally) rows() []Row {
	rows := []Row{}
	byName := func(a, b key) int { return cmp.Or(cmp.Compare(a.kind, b.kind), strings.Compare(a.name, b.name)) }
	for _, k := range slices.SortedFunc(maps.Keys(t.components), byName) {
		c := t.components[k]
		for _, a := range privacy.Activities {
			if gain, lose := c.gain[a].Count, c.lose[a].Count; gain.Requests+lose.Requests > 0 {
				rows = append(rows, Row{k.name, k.kind.String(), a.String(), c.requests.Requests, gain, lose})
			}
		}
	}
	return rows
}
