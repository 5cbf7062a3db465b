// Package params declares what a bidder takes at imp.ext.bidder. One declaration
// gives the check, the JSON Schema and an example.
package params

import (
	"encoding/json"
	"regexp"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/adapters/internal/source"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/privacy"
)

// A Set is all of a bidder's params. Names match without case, and a param that
// is not declared is let through.
type Set struct {
	Params []Param
	OneOf  [][]string // exactly one of these must be complete
	AnyOf  [][]string // at least one of these must be complete
}

// A Param is one param, or an item or property of one.
type Param struct {
	Name      string
	Types     []string `yaml:"type"` // JSON Schema's; none means any
	Required  bool     `yaml:"required"`
	Also      []string `yaml:"also"` // other spellings
	Doc       string   `yaml:"doc"`
	MinLength int      `yaml:"minLength"`
	MaxLength int      `yaml:"maxLength"`
	MinItems  int      `yaml:"minItems"`
	MaxItems  int      `yaml:"maxItems"`
	Minimum   *float64 `yaml:"minimum"`
	Maximum   *float64 `yaml:"maximum"`

	// GoesWith is set on a personal param, which is removed if any of these fields are.
	GoesWith privacy.Fields

	Example    json.RawMessage
	Enum       []json.RawMessage
	Pattern    *regexp.Regexp
	Items      *Param
	Properties []Param
}

var types = []string{"string", "integer", "number", "boolean", "array", "object"}

// Compile reads a file's params, oneOf and anyOf.
func Compile(declared, oneOf, anyOf source.Node) *Set {
	s := &Set{Params: compileAll(declared)}
	s.OneOf, s.AnyOf = s.compileChoices(oneOf), s.compileChoices(anyOf)
	return s
}

func compileAll(n source.Node) []Param {
	var all []Param
	var seen []string
	for _, pair := range n.Pairs() {
		p := compile(pair.Name, pair.Value)
		if lower := strings.ToLower(p.Name); slices.Contains(seen, lower) {
			pair.Key.Failf("param %q differs from another only in case; list it under also", p.Name)
		} else {
			seen = append(seen, lower)
		}
		all = append(all, p)
	}
	return all
}

func compile(name string, n source.Node) Param {
	p := Param{Name: name}
	typeNode := n
	if n.IsMap() {
		n.Decode(&p, "personal", "example", "enum", "pattern", "items", "properties")
		typeNode = n.Get("type")
	} else {
		n.Decode(&p.Types)
	}
	for _, t := range typeNode.Items() {
		t.Choice(types...)
	}
	p.GoesWith = compileMark(n.Get("personal"))
	for _, choice := range n.Get("enum").Items() {
		p.Enum = append(p.Enum, choice.JSON())
	}
	if pattern := n.Get("pattern"); pattern.Exists() {
		var err error
		if p.Pattern, err = regexp.Compile(pattern.Text()); err != nil {
			pattern.Failf("%v", err)
		}
	}
	if items := n.Get("items"); items.Exists() {
		p.Items = new(compile("", items))
	}
	p.Properties = compileAll(n.Get("properties"))
	if example := n.Get("example"); example.Exists() {
		p.Example = example.JSON()
		if f := p.check(p.Example); f != nil {
			example.Failf("the example of %s%s %s", name, f.path, f.problem)
		}
	}
	return p
}

func (s *Set) compileChoices(n source.Node) [][]string {
	var choices [][]string
	for _, choice := range n.Items() {
		var names []string
		for _, name := range choice.Items() {
			if s.Find(name.Text()) == nil {
				name.Unknown("param", name.Text(), s.Names())
			}
			names = append(names, name.Text())
		}
		choices = append(choices, names)
	}
	return choices
}

// Names lists the params by their first spelling.
func (s *Set) Names() []string {
	names := make([]string, len(s.Params))
	for i := range s.Params {
		names[i] = s.Params[i].Name
	}
	return names
}

// Find returns the param of exactly this name, or nil.
func (s *Set) Find(name string) *Param {
	for i := range s.Params {
		if s.Params[i].Name == name {
			return &s.Params[i]
		}
	}
	return nil
}

// In returns this param's value in an imp's params, or nil. Of its spellings,
// the first that holds more than "" or 0 is taken.
func (p *Param) In(params json.RawMessage) json.RawMessage {
	if len(p.Also) == 0 {
		return jsonx.Get(params, p.Name)
	}
	return p.among(jsonx.AppendMembers(make(jsonx.Object, 0, usualCount), params))
}

// usualCount is room on the stack for the params of nearly every imp.
const usualCount = 8

func (p *Param) among(params jsonx.Object) json.RawMessage {
	value := params.Get(p.Name)
	for _, name := range p.Also {
		if value != nil && string(value) != `""` && string(value) != "0" {
			break
		}
		if other := params.Get(name); other != nil {
			value = other
		}
	}
	return value
}

// Example returns params made of every example that the file gives.
func (s *Set) Example() json.RawMessage {
	example := json.RawMessage("{}")
	for i := range s.Params {
		if p := &s.Params[i]; p.Example != nil {
			example = jsonx.Set(example, p.Example, p.Name)
		}
	}
	return example
}
