// Package source reads the YAML of bidder files. A node that is not what its
// reader wants records a problem, with file and line, and gives a zero value,
// so a compiler runs straight through and one load reports every problem.
package source

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/typo"
)

// Problems collects what is wrong with the files of one load.
type Problems struct{ errs []error }

// Add records a problem, unless it has been recorded already.
func (p *Problems) Add(err error) {
	if !slices.ContainsFunc(p.errs, func(old error) bool { return old.Error() == err.Error() }) {
		p.errs = append(p.errs, err)
	}
}

// Err returns all the problems, one a line, or nil.
func (p *Problems) Err() error { return errors.Join(p.errs...) }

// Parse reads a file. One that is not YAML gives a node that does not exist.
func (p *Problems) Parse(name string, data []byte) Node {
	var doc yaml.Node
	err := yaml.Unmarshal(data, &doc)
	switch {
	case err != nil:
		problem := strings.TrimPrefix(err.Error(), "yaml: ")
		if lineAndProblem, ok := strings.CutPrefix(problem, "line "); ok {
			p.Add(fmt.Errorf("%s:%s", name, lineAndProblem))
		} else {
			p.Add(fmt.Errorf("%s:1: %s", name, problem))
		}
	case len(doc.Content) == 0:
		p.Add(fmt.Errorf("%s:1: the file is empty", name))
	case size(doc.Content[0], 0) > maxNodes:
		p.Add(fmt.Errorf("%s:1: the file is too large or too deep, or an anchor holds itself", name))
	default:
		return Node{file: name, problems: p}.child(doc.Content[0])
	}
	return Node{}
}

const (
	maxNodes = 100_000
	maxDepth = 50
)

// size counts nodes with anchors expanded, and stops soon after maxNodes.
func size(y *yaml.Node, depth int) int {
	if depth > maxDepth {
		return maxNodes + 1
	}
	if y.Kind == yaml.AliasNode {
		return size(y.Alias, depth+1)
	}
	total := 1
	for _, child := range y.Content {
		if total += size(child, depth+1); total > maxNodes {
			break
		}
	}
	return total
}

// A Node is a place in a file. The zero Node is a key that is not there.
type Node struct {
	y        *yaml.Node
	file     string
	problems *Problems
}

// A Pair is one entry of a map.
type Pair struct {
	Name       string
	Key, Value Node
}

func (n Node) child(y *yaml.Node) Node {
	for y.Kind == yaml.AliasNode {
		y = y.Alias
	}
	n.y = y
	return n
}

// Exists reports whether the node is in the file.
func (n Node) Exists() bool { return n.y != nil }

// IsMap reports whether the node is a map.
func (n Node) IsMap() bool { return n.Exists() && n.y.Kind == yaml.MappingNode }

// IsList reports whether the node is a list.
func (n Node) IsList() bool { return n.Exists() && n.y.Kind == yaml.SequenceNode }

// IsNull reports whether the node is an explicit null.
func (n Node) IsNull() bool { return n.Exists() && n.y.ShortTag() == "!!null" }

// IsString reports whether the node is text, and not a number, a boolean or null.
func (n Node) IsString() bool {
	return n.Exists() && n.y.Kind == yaml.ScalarNode &&
		!slices.Contains([]string{"!!int", "!!float", "!!bool", "!!null"}, n.y.ShortTag())
}

// Place returns "file:line".
func (n Node) Place() string { return fmt.Sprintf("%s:%d", n.file, n.y.Line) }

// Failf records a problem at this node, which must exist.
func (n Node) Failf(format string, args ...any) {
	n.problems.Add(fmt.Errorf("%s: %s", n.Place(), fmt.Sprintf(format, args...)))
}

// Unknown records that name is no known thing of this kind.
func (n Node) Unknown(kind, name string, known []string) {
	n.Failf("unknown %s %q%s", kind, name, typo.Hint(name, known))
}

// Text returns a scalar as it is written.
func (n Node) Text() string {
	if !n.Exists() || n.IsNull() {
		return ""
	}
	if n.y.Kind != yaml.ScalarNode {
		n.Failf("want a single value here")
	}
	return n.y.Value
}

// Choice returns a scalar that must be one of choices, or "".
func (n Node) Choice(choices ...string) string {
	text := n.Text()
	if n.Exists() && !slices.Contains(choices, text) {
		n.Failf("%q is not one of %s", text, strings.Join(choices, ", "))
		return ""
	}
	return text
}

// Items returns the items of a list. Anything else is a list of one.
func (n Node) Items() []Node {
	if !n.Exists() {
		return nil
	}
	if !n.IsList() {
		return []Node{n}
	}
	items := make([]Node, len(n.y.Content))
	for i, y := range n.y.Content {
		items[i] = n.child(y)
	}
	return items
}

// Pairs returns the entries of a map in the order in which they are written.
func (n Node) Pairs() []Pair {
	if !n.Exists() || n.IsNull() {
		return nil
	}
	if !n.IsMap() {
		n.Failf("want a map here")
		return nil
	}
	pairs := make([]Pair, 0, len(n.y.Content)/2)
	for entry := range slices.Chunk(n.y.Content, 2) {
		key := n.child(entry[0])
		name := key.Text()
		if slices.ContainsFunc(pairs, func(p Pair) bool { return p.Name == name }) {
			key.Failf("%q is given twice", name)
		}
		pairs = append(pairs, Pair{name, key, n.child(entry[1])})
	}
	return pairs
}

// Get returns the value of a map's key. It records no problem.
func (n Node) Get(name string) Node {
	if n.IsMap() {
		for entry := range slices.Chunk(n.y.Content, 2) {
			if entry[0].Value == name {
				return n.child(entry[1])
			}
		}
	}
	return Node{}
}

// Allow checks that the node is a map with no key but these.
func (n Node) Allow(names ...string) {
	for _, p := range n.Pairs() {
		if !slices.Contains(names, p.Name) {
			p.Key.Unknown("key", p.Name, names)
		}
	}
}

// JSON returns the node as JSON, with numbers as they are written.
func (n Node) JSON() json.RawMessage { return n.appendJSON(nil) }

func (n Node) appendJSON(dst []byte) []byte {
	switch {
	case n.IsMap():
		dst = append(dst, '{')
		for i, p := range n.Pairs() {
			if i > 0 {
				dst = append(dst, ',')
			}
			dst = p.Value.appendJSON(append(jsonx.AppendString(dst, p.Name), ':'))
		}
		return append(dst, '}')
	case n.IsList():
		dst = append(dst, '[')
		for i, item := range n.Items() {
			if i > 0 {
				dst = append(dst, ',')
			}
			dst = item.appendJSON(dst)
		}
		return append(dst, ']')
	case n.IsString():
		return jsonx.AppendString(dst, n.y.Value)
	case !n.Exists() || n.IsNull():
		return append(dst, "null"...)
	}
	text := strings.ToLower(n.y.Value)
	if !json.Valid([]byte(text)) {
		n.Failf("%s is not a JSON number; put it in quotes", n.y.Value)
		text = "0"
	}
	return append(dst, text...)
}

// Decode fills the value that into points to, by yaml tags. Of a struct's
// keys, those in others are left for the caller, and any more are problems.
func (n Node) Decode(into any, others ...string) { n.decode(reflect.ValueOf(into).Elem(), others) }

func (n Node) decode(v reflect.Value, others []string) {
	if !n.Exists() || n.IsNull() {
		return
	}
	switch v.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		n.decode(v.Elem(), nil)
	case reflect.Struct:
		names := slices.Clone(others)
		for i := range v.NumField() {
			if name := v.Type().Field(i).Tag.Get("yaml"); name != "" && name != "-" {
				names = append(names, name)
				n.Get(name).decode(v.Field(i), nil)
			}
		}
		n.Allow(names...)
	case reflect.Slice:
		items := n.Items()
		v.Set(reflect.MakeSlice(v.Type(), len(items), len(items)))
		for i, item := range items {
			item.decode(v.Index(i), nil)
		}
	case reflect.String:
		v.SetString(n.Text())
	default:
		if err := n.y.Decode(v.Addr().Interface()); err != nil {
			n.Failf("%q is not a valid %s", n.y.Value, v.Kind())
		}
	}
}
