package params

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/adapters/internal/source"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/privacy"
)

// marks holds the values of a param's personal key, and the fields that each goes with.
var marks = map[string]privacy.Fields{
	"true":      privacy.UserData,
	"device_id": privacy.UserData | privacy.DeviceIDs,
	"location":  privacy.UserData | privacy.PreciseGeo,
}

func compileMark(n source.Node) (goesWith privacy.Fields) {
	for _, item := range n.Items() {
		goesWith |= marks[item.Choice("true", "false", "device_id", "location")]
	}
	return goesWith
}

// Personal picks out what describes the user in a value. It holds only the
// declarations that lead to a personal mark.
type Personal struct {
	spellings  []string
	whole      privacy.Fields // with which the value goes
	part       privacy.Fields // with which it, or a part of it, goes
	types      []string
	items      *Personal
	properties []*Personal
}

// Personal returns what is personal in the params, or nil if nothing is.
func (s *Set) Personal() *Personal { return personalOf(&Param{Properties: s.Params}) }

func personalOf(p *Param) *Personal {
	found := Personal{whole: p.GoesWith, part: p.GoesWith, types: p.Types}
	if p.Items != nil {
		if found.items = personalOf(p.Items); found.items != nil {
			found.whole |= found.items.whole
			found.part |= found.items.part
		}
	}
	for i := range p.Properties {
		if inner := personalOf(&p.Properties[i]); inner != nil {
			found.properties = append(found.properties, inner)
			found.part |= inner.part
		}
	}
	if found.part == 0 {
		return nil
	}
	found.spellings = p.spellings()
	return new(found)
}

// Concerns reports whether anything goes with the denied fields. p may be nil.
func (p *Personal) Concerns(denied privacy.Fields) bool { return p != nil && p.part&denied != 0 }

// Remove returns params less all that goes with the denied fields, under every spelling and
// repeat of each key, and whether there was any. It never edits params, which
// must be valid JSON but need not have passed the check.
func (p *Personal) Remove(params json.RawMessage, denied privacy.Fields) (rest json.RawMessage, removed bool) {
	members := jsonx.AppendMembers(make(jsonx.Object, 0, usualCount), params)
	kept := members[:0]
	for _, m := range members {
		for _, property := range p.properties {
			if m.Value != nil && property.isCalled(m.Key) {
				value, changed := property.remove(m.Value, denied)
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
func (p *Personal) remove(value json.RawMessage, denied privacy.Fields) (rest json.RawMessage, removed bool) {
	switch kind := typeOf(value); {
	case !p.Concerns(denied):
		return value, false
	case p.whole&denied != 0:
		return nil, true
	case kind == "object" && p.properties != nil:
		return p.Remove(value, denied)
	case kind == "array" && p.items != nil:
		return p.items.removeFromEach(value, denied)
	case allows(p.types, kind):
		return value, false
	}
	return nil, true // a shape that the file does not declare could hide anything
}

func (p *Personal) removeFromEach(array json.RawMessage, denied privacy.Fields) (rest json.RawMessage, removed bool) {
	rest = append(make([]byte, 0, len(array)), '[')
	for item := range jsonx.Elements(array) {
		item, changed := p.remove(item, denied)
		if removed = removed || changed; item != nil && len(rest) > 1 {
			rest = append(rest, ',')
		}
		rest = append(rest, item...)
	}
	return append(rest, ']'), removed
}
