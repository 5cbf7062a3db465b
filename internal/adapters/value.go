package adapters

import (
	"strings"

	"github.com/bidgate/bidgate/internal/adapters/internal/field"
	"github.com/bidgate/bidgate/internal/adapters/internal/source"
	"github.com/bidgate/bidgate/internal/jsonx"
)

// A value is a compiled value of a bidder file.
type value struct {
	read func(*Request) field.Value
	// from holds the roots whose content can end up in the value. A root that
	// only chooses among other values is not one of them.
	from    roots
	literal bool
}

type namedValue struct {
	name string
	value
}

func literal(v field.Value) value {
	v = v.Kept()
	return value{read: func(*Request) field.Value { return v }, literal: true}
}

// valueForms gives, for the key that marks each special form, the other keys that it may have.
var valueForms = map[string][]string{
	"first": nil, "number": nil, "present": nil, "lookup": {"in", "else"}, "value": {"when", "unless"},
}

// formOf returns the special form that a map is, or "" if it is a plain object.
func formOf(n source.Node) string {
	pairs := n.Pairs()
	for _, p := range pairs {
		others, ok := valueForms[p.Name]
		if ok && others == nil && len(pairs) == 1 {
			return p.Name
		}
		for _, other := range others {
			if n.Get(other).Exists() {
				n.Allow(append([]string{p.Name}, others...)...)
				return p.Name
			}
		}
	}
	return ""
}

func (c compiler) value(n source.Node) value {
	switch {
	case n.IsString():
		return c.text(n)
	case n.IsList():
		return c.list(n)
	case !n.IsMap():
		return literal(field.JSON(n.JSON()))
	}
	switch formOf(n) {
	case "first":
		return c.first(n.Get("first"))
	case "lookup":
		return c.lookup(n)
	case "number":
		return c.value(n.Get("number")).then(func(v field.Value) field.Value {
			if v.Omitted() {
				return field.Value{}
			}
			if v.Empty() {
				return v.Number().Kept()
			}
			return v.Number()
		})
	case "present":
		return c.value(n.Get("present")).then(field.Value.Kept)
	case "value":
		inner, guard := c.value(n.Get("value")), c.guard(n)
		return value{from: inner.from, read: func(r *Request) field.Value {
			if guard.holds(r) {
				return inner.read(r)
			}
			return field.Value{}
		}}
	}
	return c.object(n)
}

func (v value) then(convert func(field.Value) field.Value) value {
	return value{from: v.from, read: func(r *Request) field.Value { return convert(v.read(r)) }}
}

func (c compiler) namedValues(n source.Node) []namedValue {
	var values []namedValue
	for _, p := range n.Pairs() {
		values = append(values, namedValue{p.Name, c.value(p.Value)})
	}
	return values
}

// text compiles "$path", or text in which "${path}" is a value and "$$" a dollar sign.
func (c compiler) text(n source.Node) value {
	rest := n.Text()
	if len(rest) > 1 && rest[0] == '$' && rest[1] != '{' && rest[1] != '$' {
		path := c.ref(n, rest[1:])
		return value{read: path.read, from: path.root}
	}
	texts, refs, from := []string{""}, []ref(nil), roots(0)
	for {
		before, after, found := strings.Cut(rest, "$")
		texts[len(refs)] += before
		if !found {
			break
		}
		if !strings.HasPrefix(after, "{") {
			texts[len(refs)] += "$"
			rest = strings.TrimPrefix(after, "$")
			continue
		}
		var name string
		if name, rest, found = strings.Cut(after[1:], "}"); !found {
			n.Failf("${ has no closing brace")
		}
		path := c.ref(n, name)
		texts, refs, from = append(texts, ""), append(refs, path), from|path.root
	}
	if refs == nil {
		return literal(field.Text(texts[0]))
	}
	return value{from: from, read: func(r *Request) field.Value {
		text := texts[0]
		for i := range refs {
			v := refs[i].read(r)
			if v.Empty() {
				return field.Value{}
			}
			text += v.String() + texts[i+1]
		}
		return field.Text(text)
	}}
}

func (c compiler) first(n source.Node) value {
	var choices []value
	var from roots
	for _, item := range n.Items() {
		choice := c.value(item)
		choices, from = append(choices, choice), from|choice.from
	}
	return value{from: from, read: func(r *Request) field.Value {
		for _, choice := range choices {
			if v := choice.read(r); !v.Omitted() {
				return v
			}
		}
		return field.Value{}
	}}
}

func (c compiler) lookup(n source.Node) value {
	key, otherwise := c.value(n.Get("lookup")), c.value(n.Get("else"))
	table, from := map[string]value{}, otherwise.from
	for _, entry := range c.namedValues(n.Get("in")) {
		table[entry.name], from = entry.value, from|entry.from
	}
	return value{from: from, read: func(r *Request) field.Value {
		if found, ok := table[key.read(r).String()]; ok {
			return found.read(r)
		}
		return otherwise.read(r)
	}}
}

func (c compiler) list(n source.Node) value {
	var items []namedValue
	for _, item := range n.Items() {
		items = append(items, namedValue{value: c.value(item)})
	}
	return composite('[', items, ']')
}

func (c compiler) object(n source.Node) value {
	members := c.namedValues(n)
	for i := range members {
		members[i].name = string(jsonx.Quote(members[i].name)) + ":"
	}
	return composite('{', members, '}')
}

// composite makes a list or an object of the parts that are not empty. Each
// part's name is the text that goes before it.
func composite(opener byte, parts []namedValue, closer byte) value {
	v, size := value{literal: true}, 2
	for _, part := range parts {
		v.from, v.literal = v.from|part.from, v.literal && part.literal
		size += len(part.name) + 32
	}
	v.read = func(r *Request) field.Value {
		out := append(make([]byte, 0, size), opener)
		for i := range parts {
			if part := parts[i].read(r); !part.Omitted() {
				if len(out) > 1 {
					out = append(out, ',')
				}
				out = part.AppendJSON(append(out, parts[i].name...))
			}
		}
		out = append(out, closer)
		return field.JSON(out[:len(out):len(out)])
	}
	if v.literal {
		return literal(v.read(nil))
	}
	return v
}
