package config

import (
	"encoding/json"
	"reflect"
	"strconv"
)

// HostSchema returns the JSON Schema of pbs.yaml.
func HostSchema() []byte { return schemaDocument("bidgate host config", reflect.TypeFor[Host]()) }

// AccountSchema returns the JSON Schema of an account.
func AccountSchema() []byte {
	return schemaDocument("bidgate account", reflect.TypeFor[Account]())
}

type schema = map[string]any

// schemaDocument describes each key in its main spelling and type. It allows
// other keys, because the loader does too, with a warning.
func schemaDocument(title string, t reflect.Type) []byte {
	root := schemaOf(t, &field{})
	root["$schema"], root["title"] = "http://json-schema.org/draft-07/schema#", title
	text, _ := json.MarshalIndent(root, "", "  ") // It holds only maps, slices and scalars.
	return append(text, '\n')
}

func schemaOf(t reflect.Type, f *field) schema {
	switch t = pointee(t); shapeOf(t) {
	case freeShape:
		return schema{}
	case durationShape, textShape:
		return schema{"type": "string"}
	case listShape:
		return schema{"type": "array", "items": schemaOf(t.Elem(), f)}
	case mapShape:
		return schema{"type": "object", "additionalProperties": schemaOf(t.Elem(), f)}
	case structShape:
		properties := schema{}
		for _, inner := range sectionOf(t).documented() {
			property := schemaOf(inner.typ, inner)
			property["description"] = inner.doc
			if inner.fallback != "" {
				property["default"] = json.RawMessage(looseNode(inner.fallback, inner.typ).appendJSON(nil))
			}
			properties[inner.key] = property
		}
		return schema{"type": "object", "properties": properties}
	}

	s := schema{"type": typeName(t)}
	if f.min != "" {
		s["minimum"] = json.Number(f.min)
	}
	if f.max != "" {
		s["maximum"] = json.Number(f.max)
	}
	if len(f.enum) > 0 {
		// In YAML, the strings "1" and "true" are usually written without quotes.
		var values []any
		for _, value := range f.enum {
			if t.Kind() == reflect.String {
				values = append(values, value)
			}
			if _, err := strconv.Atoi(value); err == nil || value == "true" {
				values = append(values, json.RawMessage(value))
			}
		}
		return schema{"enum": values}
	}
	return s
}

func typeName(t reflect.Type) string {
	switch t = pointee(t); shapeOf(t) {
	case freeShape:
		return "any"
	case durationShape:
		return "duration"
	case textShape:
		return "string"
	case listShape:
		return "list of " + typeName(t.Elem())
	case mapShape:
		return "map of " + typeName(t.Elem())
	case structShape:
		return "object"
	}
	switch zero := reflect.Zero(t); {
	case zero.CanFloat():
		return "number"
	case zero.CanInt() || zero.CanUint():
		return "integer"
	case t.Kind() == reflect.Bool:
		return "boolean"
	}
	return "string"
}
