package adapters

import (
	"errors"
	"fmt"

	"github.com/bidgate/bidgate/internal/adapters/internal/field"
	"github.com/bidgate/bidgate/internal/adapters/internal/source"
	"github.com/bidgate/bidgate/internal/jsonx"
)

// An edit is some actions under one guard. It runs once for the call or the
// response, or once for each imp or bid, which an error then leaves out.
type edit struct {
	guard   guard
	each    bool
	actions []action
}

type action struct {
	run  func(*Request) error
	each bool
}

func (e *edit) run(r *Request) error {
	if e.guard.holds(r) {
		for _, a := range e.actions {
			if err := a.run(r); err != nil {
				return err
			}
		}
	}
	return nil
}

var editKeys = []string{
	"set", "fill", "append", "merge", "drop", "require", "floor_currency", "banner_size", "price_macro", "native",
	"when", "unless", "per",
}

func (c compiler) edits(n source.Node) (edits []edit) {
	for _, item := range n.Items() {
		item.Allow(editKeys...)
		g, perImp := c.guard(item), item.Get("per").Choice("imp") != ""
		start := len(edits)
		for _, word := range item.Pairs() {
			for _, a := range c.actions(word) {
				if each := a.each || perImp; len(edits) == start || edits[len(edits)-1].each != each {
					edits = append(edits, edit{guard: g, each: each})
				}
				last := &edits[len(edits)-1]
				last.actions = append(last.actions, a)
			}
		}
		switch {
		case len(edits) == start:
			item.Failf("this edit does nothing")
		case len(edits) > start+1 && (g.when != nil || g.unless != nil):
			item.Failf("one guard cannot cover both each imp or bid and the whole; write two edits")
		case perImp && c.inResponse():
			item.Failf("per is for request edits")
		}
	}
	return edits
}

func (c compiler) inResponse() bool { return c.readable&responseRoots != 0 }

// eachRoots are the roots that make an action run for each imp, or in a response for each bid.
func (c compiler) eachRoots() roots {
	if c.inResponse() {
		return bidRoots | impRoots
	}
	return impRoots
}

func (c compiler) actions(word source.Pair) (actions []action) {
	switch word.Name {
	case "set", "fill", "append", "merge":
		for _, p := range word.Value.Pairs() {
			actions = append(actions, c.write(word.Name, p))
		}
	case "drop":
		for _, item := range word.Value.Items() {
			actions = append(actions, c.drop(item))
		}
	case "require":
		actions = append(actions, c.require(word.Value))
	case "floor_currency", "banner_size", "price_macro", "native":
		actions = append(actions, action{c.mediaAction(word), true})
	}
	return actions
}

func (c compiler) write(word string, p source.Pair) action {
	target, v := c.target(p.Key), c.value(p.Value)
	if p.Value.IsNull() {
		p.Value.Failf("%s has no value; to remove it, use drop", p.Name)
	} else if v.literal && target.path != nil {
		if err := target.path.Accepts(v.read(nil)); err != nil {
			p.Value.Failf("%s %v", p.Name, err)
		}
	}
	var combine func(old, added field.Value) field.Value
	switch word {
	case "append":
		combine = appended
	case "merge":
		combine = merged
	}
	subject, fill := target.name, word == "fill"
	if p.Value.IsString() && !v.literal {
		subject = fmt.Sprintf("%s, taken from %s,", target.name, p.Value.Text())
	}
	return action{each: target.root&c.eachRoots() != 0, run: func(r *Request) error {
		root, path := target.locate(r)
		if path == nil || fill && !path.Get(root).Empty() {
			return nil
		}
		written := v.read(r)
		if combine != nil && !written.Omitted() {
			written = combine(path.Get(root), written)
		}
		if written.Omitted() {
			return nil
		}
		if err := path.Set(root, written); err != nil {
			return fmt.Errorf("%s %w", subject, err)
		}
		return nil
	}}
}

func appended(old, added field.Value) field.Value {
	list := []byte{'['}
	for _, part := range []field.Value{old, added} {
		for item := range part.Items {
			if len(list) > 1 {
				list = append(list, ',')
			}
			list = item.AppendJSON(list)
		}
	}
	return field.JSON(append(list, ']'))
}

func merged(old, added field.Value) field.Value {
	newer, err := jsonx.ParseObject(added.JSON())
	if err != nil || len(newer) == 0 {
		return field.Value{}
	}
	members, _ := jsonx.ParseObject(old.JSON()) // what is not an object is replaced
	keys := make([]string, len(newer))
	for i := range newer {
		keys[i] = newer[i].Key
	}
	members = members.Without(keys...)
	return field.JSON(append(members[:len(members):len(members)], newer...).Bytes())
}

func (c compiler) drop(n source.Node) action {
	target := c.target(n)
	return action{each: target.root&c.eachRoots() != 0, run: func(r *Request) error {
		if root, path := target.locate(r); path != nil {
			path.Drop(root)
		}
		return nil
	}}
}

func (c compiler) require(n source.Node) action {
	wanted := c.condition(n)
	return action{each: wanted.reads()&c.eachRoots() != 0, run: func(r *Request) error {
		if failed := wanted.failed(r); failed != nil {
			return errors.New(failed.wants)
		}
		return nil
	}}
}
