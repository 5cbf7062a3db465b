package params

import "encoding/json"

type schema struct {
	Schema      string             `json:"$schema,omitempty"`
	Title       string             `json:"title,omitempty"`
	Description string             `json:"description,omitempty"`
	Type        any                `json:"type,omitempty"`
	Enum        []json.RawMessage  `json:"enum,omitempty"`
	Pattern     string             `json:"pattern,omitempty"`
	MinLength   int                `json:"minLength,omitempty"`
	MaxLength   int                `json:"maxLength,omitempty"`
	Minimum     *float64           `json:"minimum,omitempty"`
	Maximum     *float64           `json:"maximum,omitempty"`
	MinItems    int                `json:"minItems,omitempty"`
	MaxItems    int                `json:"maxItems,omitempty"`
	Items       *schema            `json:"items,omitempty"`
	Properties  map[string]*schema `json:"properties,omitempty"`
	Required    []string           `json:"required,omitempty"`
	AllOf       []*schema          `json:"allOf,omitempty"`
	OneOf       []*schema          `json:"oneOf,omitempty"`
	AnyOf       []*schema          `json:"anyOf,omitempty"`
}

// Schema returns the params as a JSON Schema of draft 4, as Prebid clients expect.
func (s *Set) Schema(title string) json.RawMessage {
	root := (&Param{Types: []string{"object"}, Properties: s.Params}).schema()
	root.Schema, root.Title = "http://json-schema.org/draft-04/schema#", title
	root.OneOf, root.AnyOf = s.choiceSchemas(s.OneOf), s.choiceSchemas(s.AnyOf)
	out, _ := json.Marshal(root) // it holds only plain data and checked JSON
	return out
}

func (s *Set) choiceSchemas(choices [][]string) []*schema {
	var all []*schema
	for _, names := range choices {
		choice := &schema{}
		for _, name := range names {
			choice.require(s.Find(name))
		}
		all = append(all, choice)
	}
	return all
}

func (p *Param) schema() *schema {
	out := &schema{
		Description: p.Doc, Enum: p.Enum, MinLength: p.MinLength, MaxLength: p.MaxLength,
		Minimum: p.Minimum, Maximum: p.Maximum, MinItems: p.MinItems, MaxItems: p.MaxItems,
		Properties: map[string]*schema{},
	}
	if len(p.Types) == 1 {
		out.Type = p.Types[0]
	} else if p.Types != nil {
		out.Type = p.Types
	}
	if p.Pattern != nil {
		out.Pattern = p.Pattern.String()
	}
	if p.Items != nil {
		out.Items = p.Items.schema()
	}
	for i := range p.Properties {
		property := &p.Properties[i]
		for _, name := range property.spellings() {
			out.Properties[name] = property.schema()
		}
		if property.Required {
			out.require(property)
		}
	}
	return out
}

func (p *Param) spellings() []string { return append([]string{p.Name}, p.Also...) }

func (s *schema) require(p *Param) {
	if p.Also == nil {
		s.Required = append(s.Required, p.Name)
		return
	}
	either := &schema{}
	for _, name := range p.spellings() {
		either.AnyOf = append(either.AnyOf, &schema{Required: []string{name}})
	}
	s.AllOf = append(s.AllOf, either)
}
