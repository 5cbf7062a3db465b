package config

import (
	"encoding"
	"encoding/json"
	"reflect"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/bidgate/bidgate/internal/typo"
)

// A field is one setting, as its tags describe it.
type field struct {
	key         string
	index       []int
	typ         reflect.Type
	fallback    string // the default tag
	doc         string
	enum        []string
	min, max    string
	restart     bool
	secret      bool
	anySpelling bool
}

// A section is the settings of one struct, with those of embedded structs.
type section struct {
	fields []*field
	byKey  map[string]*field // in lower case
	// privacy is the field of type PrivacyJSON, if there is one.
	privacy *field
	// embedded holds the indexes of the structs embedded directly.
	embedded []int
}

var sections sync.Map // reflect.Type to *section

func sectionOf(t reflect.Type) *section {
	if s, ok := sections.Load(t); ok {
		return s.(*section)
	}
	s := &section{byKey: map[string]*field{}}
	s.add(t, &field{})
	sections.Store(t, s)
	return s
}

func (s *section) add(t reflect.Type, parent *field) {
	for i := range t.NumField() {
		sf := t.Field(i)
		key, _, _ := strings.Cut(sf.Tag.Get("json"), ",")
		f := &field{
			key: key, index: append(slices.Clone(parent.index), i), typ: sf.Type,
			enum:     splitList(sf.Tag.Get("enum")),
			fallback: sf.Tag.Get("default"), doc: sf.Tag.Get("doc"), min: sf.Tag.Get("min"), max: sf.Tag.Get("max"),
			restart: sf.Tag.Get("restart") == "true", secret: sf.Tag.Get("secret") == "true",
			anySpelling: parent.anySpelling || sf.Tag.Get("spelling") == "any",
		}
		switch {
		case sf.Type == reflect.TypeFor[PrivacyJSON]():
			s.privacy = f
		case sf.Anonymous && key == "" && sf.Type.Kind() == reflect.Struct:
			if parent.index == nil {
				s.embedded = append(s.embedded, i)
			}
			s.add(sf.Type, f)
		case sf.IsExported() && key != "-":
			if key == "" {
				f.key = sf.Name
			}
			s.fields = append(s.fields, f)
			s.byKey[strings.ToLower(f.key)] = f
		}
	}
}

// documented returns the fields, and the keys that are kept undecoded.
func (s *section) documented() []*field {
	if s.privacy == nil {
		return s.fields
	}
	return slices.Concat(s.fields, sectionOf(reflect.TypeFor[AccountPrivacy]()).fields)
}

func (s *section) field(key string, anySpelling bool) *field {
	if f := s.byKey[strings.ToLower(key)]; f != nil {
		return f
	}
	for _, f := range s.fields {
		if (anySpelling || f.anySpelling) && typo.Fold(f.key) == typo.Fold(key) {
			return f
		}
	}
	return nil
}

func (s *section) keys() []string {
	var keys []string
	for _, f := range s.documented() {
		keys = append(keys, f.key)
	}
	return keys
}

func splitList(s string) []string {
	if s == "" {
		return nil
	}
	return strings.Split(s, ",")
}

// A shape is how a Go type is written in a file.
type shape uint8

const (
	scalarShape   shape = iota // a boolean, number or string
	durationShape              // a string such as "90s"
	textShape                  // a string that the type parses
	freeShape                  // any JSON, kept raw or decoded by the type
	pointerShape
	listShape
	mapShape
	structShape
)

var (
	rawType      = reflect.TypeFor[json.RawMessage]()
	durationType = reflect.TypeFor[time.Duration]()
	jsonDecoder  = reflect.TypeFor[json.Unmarshaler]()
	textDecoder  = reflect.TypeFor[encoding.TextUnmarshaler]()
)

func shapeOf(t reflect.Type) shape {
	if t == durationType {
		return durationShape
	}
	// Only a named type can have methods, and looking for them is slow.
	if t.PkgPath() != "" {
		if p := reflect.PointerTo(t); p.Implements(jsonDecoder) {
			return freeShape
		} else if p.Implements(textDecoder) {
			return textShape
		}
	}
	switch t.Kind() {
	case reflect.Interface:
		return freeShape
	case reflect.Pointer:
		return pointerShape
	case reflect.Slice:
		return listShape
	case reflect.Map:
		return mapShape
	case reflect.Struct:
		return structShape
	}
	return scalarShape
}

// pointee returns t without its pointers.
func pointee(t reflect.Type) reflect.Type {
	for t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	return t
}

func joinKey(parent, key string) string {
	if parent == "" || key == "" || key[0] == '[' {
		return parent + key
	}
	return parent + "." + key
}

// A setting is a field with its full key, in which * stands for any name and
// [] for any item.
type setting struct {
	*field
	key     string
	restart bool
}

// settingsOf lists the sections and values below t, depth first.
func settingsOf(t reflect.Type, key string) []setting {
	switch t = pointee(t); shapeOf(t) {
	case listShape:
		return settingsOf(t.Elem(), key+"[]")
	case mapShape:
		return settingsOf(t.Elem(), joinKey(key, "*"))
	case structShape:
		var all []setting
		for _, f := range sectionOf(t).documented() {
			all = append(all, setting{field: f, key: joinKey(key, f.key), restart: f.restart})
			for _, inner := range settingsOf(f.typ, joinKey(key, f.key)) {
				inner.restart = inner.restart || f.restart
				all = append(all, inner)
			}
		}
		return all
	}
	return nil
}
