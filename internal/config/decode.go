package config

import (
	"encoding/json"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/bidgate/bidgate/internal/typo"
)

// Decode lays a YAML or JSON file over the struct that into points to, by the
// same rules as the host's file. It returns the warnings, and Problems as the
// error.
func Decode(name string, data []byte, into any) (Problems, error) {
	d := decoder{weak: true}
	return d.document(name, data, into)
}

// Locate returns a Problem, without a message, at the line of a file where a
// key such as "a.b[2].c" is set, or else the nearest of its parents.
func Locate(name string, data []byte, key string) Problem {
	root, err := parse(name, data)
	if err != nil {
		return Problem{File: name, Key: key}
	}
	return locate([]*node{root}, key)
}

func locate(layers []*node, key string) Problem {
	place, fewest := Problem{Key: key}, len(key)
	if len(layers) > 0 {
		place.File = layers[0].file
	}
	for _, layer := range layers {
		if n, left := layer.find(key); left <= fewest && n != layer {
			place.File, place.Line, fewest = n.file, n.line, left
		}
	}
	return place
}

// A decoder lays nodes over a value. It replaces pointers, maps and slices and
// never writes through them, so the value may be a shallow copy of a shared one.
type decoder struct {
	// weak is for the host's settings, where viper has long let "1" stand for
	// 1, a string for a list, and a dotted key for nesting.
	weak bool
	// peerPrefix is where the value sits among peerOnlyKeys.
	peerPrefix string

	errors, warnings Problems
}

func (d *decoder) document(name string, data []byte, into any) (Problems, error) {
	root, err := parse(name, data)
	if err != nil {
		return nil, err
	}
	return d.apply([]*node{root}, into)
}

// apply decodes the layers in order, then runs the Check methods.
func (d *decoder) apply(layers []*node, into any) (Problems, error) {
	v := reflect.ValueOf(into).Elem()
	for _, layer := range layers {
		if layer.kind == nullNode && !d.weak {
			d.mismatch(layer, "", &field{}, "an object")
		}
		d.value(layer, v, "", &field{})
	}
	if len(d.errors) == 0 {
		for _, p := range check(v) {
			place := locate(layers, p.Key)
			place.Message = p.Message
			d.errors = append(d.errors, place)
		}
	}
	return d.warnings, d.errors.Err()
}

func (d *decoder) fail(n *node, key, message string) {
	d.errors = append(d.errors, Problem{File: n.file, Line: n.line, Key: key, Message: message})
}

func (d *decoder) mismatch(n *node, key string, f *field, want string) {
	d.fail(n, key, "want "+want+", got "+n.describe(f.secret))
}

func (d *decoder) value(n *node, v reflect.Value, key string, f *field) {
	if n.kind == nullNode {
		// In YAML an empty section is null, and must not undo anything.
		if !d.weak {
			reset(v, f)
		}
		return
	}
	switch shapeOf(v.Type()) {
	case pointerShape:
		fresh := reflect.New(v.Type().Elem())
		if v.IsNil() {
			reset(fresh.Elem(), &field{})
		} else {
			fresh.Elem().Set(v.Elem())
		}
		d.value(n, fresh.Elem(), key, f)
		v.Set(fresh)
	case structShape:
		d.object(n, v, key, f)
	case mapShape:
		d.entries(n, v, key, f)
	case listShape:
		d.list(n, v, key, f)
	case freeShape:
		d.free(n, v, key)
	default:
		if want := d.scalar(n, v, f); want != "" {
			d.mismatch(n, key, f, want)
		}
	}
}

func (d *decoder) object(n *node, v reflect.Value, key string, parent *field) {
	if n.kind != objectNode {
		// What stands in the place of a section with a password is likely a URL that holds it.
		secret := parent.secret || slices.ContainsFunc(settingsOf(v.Type(), ""), func(s setting) bool { return s.secret })
		d.mismatch(n, key, &field{secret: secret}, "an object")
		return
	}
	s := sectionOf(v.Type())
	for _, member := range n.children {
		if d.weak && strings.Contains(member.key, ".") {
			member = member.under(strings.Split(member.key, ".")).children[0]
		}
		switch f := s.field(member.key, parent.anySpelling); {
		case f != nil:
			inner := *f
			inner.anySpelling = f.anySpelling || parent.anySpelling
			d.value(member, v.FieldByIndex(f.index), joinKey(key, f.key), &inner)
		case s.privacy != nil && isPrivacyKey(member.key):
			d.keepPrivacy(member, v.FieldByIndex(s.privacy.index).Addr().Interface().(*PrivacyJSON))
		case member.key != "$schema":
			d.unknown(member, joinKey(key, member.key), s)
		}
	}
}

func (d *decoder) unknown(n *node, key string, s *section) {
	message := "unknown key, ignored"
	if note, ok := peerOnly(d.peerPrefix+key, "."); ok {
		message = peerOnlyLead + "key, and it is ignored here: " + note
	} else {
		message += typo.Hint(n.key, s.keys())
	}
	d.warnings = append(d.warnings, Problem{File: n.file, Line: n.line, Key: key, Message: message})
}

func (d *decoder) entries(n *node, v reflect.Value, key string, f *field) {
	if n.kind != objectNode {
		d.mismatch(n, key, f, "an object")
		return
	}
	result := reflect.MakeMap(v.Type())
	inherited := make(map[string]reflect.Value, v.Len())
	for name, entry := range v.Seq2() {
		result.SetMapIndex(name, entry)
		inherited[strings.ToLower(fmt.Sprint(name))] = name
	}
	for _, member := range n.children {
		memberKey := joinKey(key, member.key)
		entry := reflect.New(v.Type().Elem()).Elem()
		name, exists := inherited[strings.ToLower(member.key)]
		if exists {
			entry.Set(v.MapIndex(name))
		} else {
			name = reflect.New(v.Type().Key()).Elem()
			if want := (&decoder{weak: true}).scalar(&node{kind: stringNode, text: member.key}, name, &field{}); want != "" {
				d.fail(member, memberKey, "want "+want+" as the key")
				continue
			}
			reset(entry, &field{})
		}
		if member.kind == nullNode {
			if !d.weak {
				result.SetMapIndex(name, reflect.Value{})
			}
			continue
		}
		d.value(member, entry, memberKey, f)
		result.SetMapIndex(name, entry)
	}
	v.Set(result)
}

func (d *decoder) list(n *node, v reflect.Value, key string, f *field) {
	items := n.children
	switch {
	case n.kind == listNode:
	case !d.weak || n.kind == objectNode:
		d.mismatch(n, key, f, "a list")
		return
	case n.kind == stringNode:
		split := looseNode(n.text, v.Type())
		split.place(n.file, n.line)
		items = split.children
	default:
		items = []*node{n}
	}
	result := reflect.MakeSlice(v.Type(), len(items), len(items))
	for i, item := range items {
		itemKey := key + "[" + strconv.Itoa(i) + "]"
		if item.kind == nullNode {
			d.mismatch(item, itemKey, f, "a value")
			continue
		}
		reset(result.Index(i), &field{})
		d.value(item, result.Index(i), itemKey, f)
	}
	v.Set(result)
}

// free merges n over a value that is raw JSON or decodes itself.
func (d *decoder) free(n *node, v reflect.Value, key string) {
	if n.kind == objectNode && !v.IsZero() {
		if below, err := json.Marshal(v.Addr().Interface()); err == nil {
			n = merged((&jsonReader{rest: string(below)}).value(), n)
		}
	}
	encoded := n.appendJSON(nil)
	if v.Type() == rawType {
		v.SetBytes(encoded)
		return
	}
	fresh := reflect.New(v.Type())
	for _, p := range ProblemsOf(json.Unmarshal(encoded, fresh.Interface())) {
		at, _ := n.find(p.Key)
		if at.file == "" {
			at = n
		}
		d.fail(at, joinKey(key, p.Key), p.Message)
	}
	v.Set(fresh.Elem())
}

// reset gives v its default. A default tag that does not parse is a bug, and
// panics in every test that loads a config.
func reset(v reflect.Value, f *field) {
	v.SetZero()
	if shapeOf(v.Type()) == structShape {
		for _, inner := range sectionOf(v.Type()).fields {
			reset(v.FieldByIndex(inner.index), inner)
		}
	}
	if f.fallback != "" {
		d := decoder{weak: true}
		if d.value(looseNode(f.fallback, v.Type()), v, f.key, f); len(d.errors) > 0 {
			panic("config: bad default tag: " + d.errors.Error())
		}
	}
}

// looseNode reads the text of a tag or a variable as a value of type t. Text
// that does not fit stays a string, for the decoder to report.
func looseNode(text string, t reflect.Type) *node {
	t = pointee(t)
	s := shapeOf(t)
	truth, isBool := booleans[strings.ToLower(text)]
	isJSON := json.Valid([]byte(text))
	switch {
	case t.Kind() == reflect.Bool && isBool:
		return &node{kind: boolNode, text: strconv.FormatBool(truth)}
	case isJSON && (s == freeShape || s == scalarShape && t.Kind() != reflect.String),
		isJSON && s > freeShape && (text[0] == '[' || text[0] == '{'):
		return (&jsonReader{rest: text}).value()
	case s == listShape:
		list := &node{kind: listNode}
		for _, word := range strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ' ' }) {
			list.children = append(list.children, looseNode(word, t.Elem()))
		}
		return list
	}
	return &node{kind: stringNode, text: text}
}
