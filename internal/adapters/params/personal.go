package params

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/jsonx"
)

// Personal picks out what describes the user in a value. It holds only the
// declarations that lead to a personal mark.
type Personal struct {
	spellings  []string
	whole      bool
	types      []string
	items      *Personal
	properties []*Personal
}

// Personal returns what is personal in the params, or nil if nothing is.
func (s *Set) Personal() *Personal { return personalOf(&Param{Properties: s.Params}) }

func personalOf(p *Param) *Personal {
	found := Personal{whole: p.Personal, types: p.Types}
	if p.Items != nil {
		found.items = personalOf(p.Items)
		found.whole = found.whole || found.items != nil && found.items.whole
	}
	for i := range p.Properties {
		if inner := personalOf(&p.Properties[i]); inner != nil {
			found.properties = append(found.properties, inner)
		}
	}
	if !found.whole && found.items == nil && found.properties == nil {
		return nil
	}
	found.spellings = p.spellings()
	return new(found)
}

// Remove returns params less all that is personal, under every spelling and
// repeat of each key, and whether there was any. It never edits params, which
// must be valid JSON but need not have passed the check.
func (p *Personal) Remove(params json.RawMessage) (rest json.RawMessage, removed bool) {
	members := jsonx.AppendMembers(make(jsonx.Object, 0, usualCount), params)
	kept := members[:0]
	for _, m := range members {
		for _, property := range p.properties {
			if m.Value != nil && property.isCalled(m.Key) {
				value, changed := property.remove(m.Value)
				m.Value, removed = value, removed || changed
			}
		}
		if m.Value != nil {
			kept = append(kept, m)
		}
	}
	if !removed {
		return params, false
	}
	return kept.Append(make([]byte, 0, len(params))), true
}

func (p *Personal) isCalled(key string) bool {
	return slices.ContainsFunc(p.spellings, func(name string) bool { return strings.EqualFold(name, key) })
}

// remove is Remove for a value of any type. It returns nil if the value goes whole.
func (p *Personal) remove(value json.RawMessage) (rest json.RawMessage, removed bool) {
	switch kind := typeOf(value); {
	case p.whole:
		return nil, true
	case kind == "object" && p.properties != nil:
		return p.Remove(value)
	case kind == "array" && p.items != nil:
		return p.items.removeFromEach(value)
	case allows(p.types, kind):
		return value, false
	}
	return nil, true // a shape that the file does not declare could hide anything
}

func (p *Personal) removeFromEach(array json.RawMessage) (rest json.RawMessage, removed bool) {
	rest = append(make([]byte, 0, len(array)), '[')
	for item := range jsonx.Elements(array) {
		item, changed := p.remove(item)
		if removed = removed || changed; item != nil && len(rest) > 1 {
			rest = append(rest, ',')
		}
		rest = append(rest, item...)
	}
	return append(rest, ']'), removed
}
