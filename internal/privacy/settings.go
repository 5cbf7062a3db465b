package privacy

import (
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/typo"
)

// A ConfigError is a privacy key whose value cannot be used.
type ConfigError struct {
	Path    string // the key, as it was written
	Problem string
}

func (e *ConfigError) Error() string { return e.Path + ": " + e.Problem }

// settings holds configured values under their one canonical key, whatever
// spelling they came in.
type settings map[string]setting

type setting struct {
	value any
	path  string // as written, for messages
	place string // the folded path inside its document, for merging
}

// valueOr returns the value of a key, or otherwise if it is not set.
func valueOr[T any](s settings, key string, otherwise T) T {
	if value, ok := s[key].value.(T); ok {
		return value
	}
	return otherwise
}

// A node is a JSON value and where it stands.
type node struct {
	raw   json.RawMessage
	path  string
	place string
}

func (n node) null() bool { return len(n.raw) == 0 || string(n.raw) == "null" }

func (n node) member(m jsonx.Member) node {
	return node{m.Value, strings.TrimPrefix(n.path+"."+m.Key, "."), n.place + typo.Fold(m.Key) + "."}
}

// A layer is one document, the host's or an account's, read into settings.
type layer struct {
	settings settings
	unset    []string // keys that a null takes from the layer below
	replaced []string // places that a null or an array takes from the layer below
	findings []Finding
	err      error // the first
}

// A reader takes one JSON value into a layer.
type reader func(l *layer, n node)

// readLayer reads a document whose keys are named from root in messages.
func readLayer(read reader, root string, doc json.RawMessage) *layer {
	l := &layer{settings: settings{}}
	if top := (node{raw: doc, path: root}); !top.null() {
		read(l, top)
	}
	return l
}

// empty reports whether l leaves the layer below as it is.
func (l *layer) empty() bool { return len(l.settings)+len(l.unset)+len(l.replaced) == 0 }

// over merges l over base as a JSON merge patch would, had both used one spelling.
func (l *layer) over(base settings) settings {
	merged := maps.Clone(base)
	maps.DeleteFunc(merged, func(key string, s setting) bool {
		return slices.Contains(l.unset, key) ||
			slices.ContainsFunc(l.replaced, func(place string) bool { return strings.HasPrefix(s.place, place) })
	})
	maps.Copy(merged, l.settings)
	return merged
}

func (l *layer) fail(n node, format string, args ...any) {
	if l.err == nil {
		l.err = &ConfigError{n.path, fmt.Sprintf(format, args...)}
	}
}

func (l *layer) warn(n node, format string, args ...any) {
	l.findings = append(l.findings, Finding{n.path, fmt.Sprintf(format, args...)})
}

// set stores a value. Two spellings of one key must agree.
func (l *layer) set(key string, value any, n node) {
	if earlier, ok := l.settings[key]; ok && !reflect.DeepEqual(earlier.value, value) {
		l.fail(n, "disagrees with %s; keep one of them", earlier.path)
		return
	}
	l.settings[key] = setting{value, n.path, n.place}
}

// members returns an object's members, repeats included.
func (l *layer) members(n node) jsonx.Object {
	if n.null() {
		l.replaced = append(l.replaced, n.place)
		return nil
	}
	members, err := jsonx.ParseObject(n.raw)
	if err != nil {
		l.fail(n, "must be an object")
	}
	return members
}

// items returns the items of an array, which replaces that of the layer below.
func (l *layer) items(n node) []node {
	l.replaced = append(l.replaced, n.place)
	var raws []json.RawMessage
	if !n.null() && json.Unmarshal(n.raw, &raws) != nil {
		l.fail(n, "must be a list")
	}
	items := make([]node, len(raws))
	for i, raw := range raws {
		items[i] = node{raw, fmt.Sprintf("%s[%d]", n.path, i), n.place}
	}
	return items
}

// keys holds the readers of an object's members.
type keys map[string]reader

func (k keys) with(more keys) keys {
	all := maps.Clone(k)
	maps.Copy(all, more)
	return all
}

// find returns the reader of a key in any spelling, or nil.
func (k keys) find(key string) reader {
	key = typo.Fold(key)
	for name, read := range k {
		if typo.Fold(name) == key {
			return read
		}
	}
	return nil
}

// hint suggests the known key that is nearest to an unknown one.
func (k keys) hint(key string) string { return typo.Hint(key, slices.Sorted(maps.Keys(k))) }

// read reads an object's known members and calls unknown for the others.
func (k keys) read(l *layer, n node, unknown func(key string, at node)) {
	for _, m := range l.members(n) {
		if read := k.find(m.Key); read != nil {
			read(l, n.member(m))
		} else {
			unknown(m.Key, n.member(m))
		}
	}
}

// object reads an object, and warns of keys that it does not know.
func object(k keys) reader { return objectOf("key", k) }

func objectOf(noun string, k keys) reader {
	return func(l *layer, n node) {
		k.read(l, n, func(key string, at node) { l.warn(at, "unknown %s, ignored%s", noun, k.hint(key)) })
	}
}

// leaf reads one value into a canonical key.
func leaf[T any](key string, parse func(json.RawMessage) (T, error)) reader {
	return func(l *layer, n node) {
		if n.null() {
			l.unset = append(l.unset, key)
		} else if value, ok := parsed(l, n, parse); ok {
			l.set(key, value, n)
		}
	}
}

func parsed[T any](l *layer, n node, parse func(json.RawMessage) (T, error)) (T, bool) {
	value, err := parse(n.raw)
	if err != nil {
		l.fail(n, "%v", err)
	}
	return value, err == nil
}

// accepted reads a key that needs no action.
func accepted(*layer, node) {}

// unused reads a key that another server acts on and this one does not.
func unused(l *layer, n node) {
	if !n.null() {
		l.warn(n, "has no effect in bidgate")
	}
}
