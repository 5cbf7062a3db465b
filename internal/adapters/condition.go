package adapters

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/adapters/internal/source"
)

// A condition holds if all its tests do, and so also if it has none.
type condition []test

type test struct {
	holds func(*Request) bool
	wants string // what failing it means, as "imp.video is required"
	reads roots
}

// failed returns the first test that does not hold, or nil.
func (c condition) failed(r *Request) *test {
	for i := range c {
		if !c[i].holds(r) {
			return &c[i]
		}
	}
	return nil
}

func (c condition) reads() (all roots) {
	for _, t := range c {
		all |= t.reads
	}
	return all
}

// A guard is the when and unless of an edit or a value.
type guard struct{ when, unless condition }

func (c compiler) guard(n source.Node) guard {
	return guard{c.condition(n.Get("when")), c.condition(n.Get("unless"))}
}

func (g guard) holds(r *Request) bool {
	return g.when.failed(r) == nil && (g.unless == nil || g.unless.failed(r) != nil)
}

func (c compiler) condition(n source.Node) (all condition) {
	for _, item := range n.Items() {
		if !item.IsMap() {
			all = append(all, c.notEmpty(item))
			continue
		}
		for _, p := range item.Pairs() {
			switch p.Name {
			case "any":
				all = append(all, c.anyOf(p.Value))
			case "positive":
				all = append(all, c.positive(p.Value))
			default:
				all = append(all, c.equals(p))
			}
		}
	}
	return all
}

func (c compiler) notEmpty(n source.Node) test {
	path := c.ref(n, n.Text())
	return test{func(r *Request) bool { return !path.read(r).Empty() }, path.name + " is required", path.root}
}

func (c compiler) positive(n source.Node) test {
	path := c.ref(n, n.Text())
	return test{func(r *Request) bool {
		number, _ := path.read(r).Float()
		return number > 0
	}, path.name + " must be above 0", path.root}
}

func (c compiler) anyOf(n source.Node) test {
	var choices condition
	var names []string
	for _, item := range n.Items() {
		choices, names = append(choices, c.notEmpty(item)), append(names, item.Text())
	}
	return test{func(r *Request) bool {
		return slices.ContainsFunc(choices, func(t test) bool { return t.holds(r) })
	}, strings.Join(names, " or ") + " is required", choices.reads()}
}

// equals compares as text, so that 1 and "1" are the same. Null stands for a missing value.
func (c compiler) equals(p source.Pair) test {
	path := c.ref(p.Key, p.Name)
	var texts, shown []string
	var orMissing bool
	for _, choice := range p.Value.Items() {
		if choice.IsNull() {
			orMissing, shown = true, append(shown, "absent")
		} else {
			texts, shown = append(texts, choice.Text()), append(shown, string(choice.JSON()))
		}
	}
	return test{func(r *Request) bool {
		v := path.read(r)
		if v.Missing() {
			return orMissing
		}
		return texts != nil && slices.Contains(texts, v.String())
	}, fmt.Sprintf("%s must be %s", path.name, strings.Join(shown, " or ")), path.root}
}
