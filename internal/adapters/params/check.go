package params

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/notice"
)

// A fault is what is wrong with a value. It never quotes the value.
type fault struct{ path, problem string }

func faultf(format string, args ...any) *fault { return &fault{problem: fmt.Sprintf(format, args...)} }

func (f *fault) under(step string) *fault {
	f.path = step + f.path
	return f
}

// Check returns an error that names the first bad param in params, which must
// be valid JSON. For good params it does not allocate.
func (s *Set) Check(params json.RawMessage) error {
	params = bytes.TrimSpace(params)
	if len(params) == 0 || params[0] != '{' {
		return notice.Errorf(notice.BadInput, "params must be an object")
	}
	if len(s.Params) == 0 {
		return nil
	}
	members := jsonx.AppendMembers(make(jsonx.Object, 0, usualCount), params)
	if f := checkProperties(s.Params, members); f != nil {
		return notice.Errorf(notice.BadInput, "param %q %s", f.path[1:], f.problem)
	}
	if s.OneOf != nil && s.complete(s.OneOf, members) != 1 {
		return notice.Errorf(notice.BadInput, "params must have exactly one of: %s", describe(s.OneOf))
	}
	if s.AnyOf != nil && s.complete(s.AnyOf, members) == 0 {
		return notice.Errorf(notice.BadInput, "params must have at least one of: %s", describe(s.AnyOf))
	}
	return nil
}

func (s *Set) complete(choices [][]string, params jsonx.Object) (count int) {
	for _, names := range choices {
		if !slices.ContainsFunc(names, func(name string) bool { return s.Find(name).among(params) == nil }) {
			count++
		}
	}
	return count
}

func describe(choices [][]string) string {
	texts := make([]string, len(choices))
	for i, names := range choices {
		texts[i] = strings.Join(names, " and ")
	}
	return strings.Join(texts, "; ")
}

func checkProperties(properties []Param, object jsonx.Object) *fault {
	for i := range properties {
		p := &properties[i]
		var f *fault
		if value := p.among(object); value != nil {
			f = p.check(value)
		} else if p.Required {
			f = faultf("is required")
		}
		if f != nil {
			return f.under("." + p.Name)
		}
	}
	return nil
}

func (p *Param) check(value json.RawMessage) *fault {
	kind := typeOf(value)
	if p.Types != nil && !allows(p.Types, kind) {
		return faultf("must be of type %s", strings.Join(p.Types, " or "))
	}
	if p.Enum != nil && !slices.ContainsFunc(p.Enum, func(choice json.RawMessage) bool { return same(choice, value) }) {
		return faultf("must be one of %s", p.Enum)
	}
	switch kind {
	case "string":
		text, _ := jsonx.String(value)
		return p.checkString(text)
	case "integer", "number":
		number, _ := jsonx.Float(value)
		return p.checkNumber(number)
	case "array":
		return p.checkArray(value)
	case "object":
		return checkProperties(p.Properties, jsonx.AppendMembers(make(jsonx.Object, 0, usualCount), value))
	}
	return nil
}

func allows(types []string, kind string) bool {
	return slices.Contains(types, kind) || kind == "integer" && slices.Contains(types, "number")
}

func typeOf(value json.RawMessage) string {
	switch value[0] {
	case '"':
		return "string"
	case '{':
		return "object"
	case '[':
		return "array"
	case 't', 'f':
		return "boolean"
	case 'n':
		return "null"
	}
	if f, _ := jsonx.Float(value); f == math.Trunc(f) {
		return "integer"
	}
	return "number"
}

func same(a, b json.RawMessage) bool {
	if x, ok := jsonx.String(a); ok {
		y, ok := jsonx.String(b)
		return ok && x == y
	}
	return bytes.Equal(a, b)
}

func (p *Param) checkString(text string) *fault {
	switch length := utf8.RuneCountInString(text); {
	case length == 0 && p.MinLength > 0:
		return faultf("must not be empty")
	case length < p.MinLength:
		return faultf("must have at least %d characters", p.MinLength)
	case p.MaxLength > 0 && length > p.MaxLength:
		return faultf("must have at most %d characters", p.MaxLength)
	case p.Pattern != nil && !p.Pattern.MatchString(text):
		return faultf("must match %s", p.Pattern)
	}
	return nil
}

func (p *Param) checkNumber(number float64) *fault {
	switch {
	case p.Minimum != nil && number < *p.Minimum:
		return faultf("must be at least %v", *p.Minimum)
	case p.Maximum != nil && number > *p.Maximum:
		return faultf("must be at most %v", *p.Maximum)
	}
	return nil
}

func (p *Param) checkArray(array json.RawMessage) *fault {
	count := 0
	for item := range jsonx.Elements(array) {
		if p.Items != nil {
			if f := p.Items.check(item); f != nil {
				return f.under(fmt.Sprintf("[%d]", count))
			}
		}
		count++
	}
	switch {
	case count < p.MinItems:
		return faultf("must have at least %d items", p.MinItems)
	case p.MaxItems > 0 && count > p.MaxItems:
		return faultf("must have at most %d items", p.MaxItems)
	}
	return nil
}
