package config

import (
	"reflect"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/typo"
)

const envPrefix = "PBS_"

// readEnviron turns each PBS_ variable into a layer. As with viper, an empty
// variable counts as unset. file is the layer below, if there is one.
func readEnviron(environ []string, file []*node) (layers []*node, warnings Problems) {
	var below *node
	if len(file) > 0 {
		below = file[0]
	}
	for _, variable := range slices.Sorted(slices.Values(environ)) {
		name, text, _ := strings.Cut(variable, "=")
		words, ours := strings.CutPrefix(name, envPrefix)
		if !ours || text == "" {
			continue
		}
		path, t := resolve(strings.ToLower(words), reflect.TypeFor[Host](), below, text[0] == '{')
		if t == nil {
			warnings = append(warnings, Problem{File: name, Message: unknownVariable(words)})
			continue
		}
		value := looseNode(text, t)
		value.place(name, 0)
		layers = append(layers, value.under(path))
	}
	return layers, warnings
}

// resolve splits the words of a variable into keys below type t, and returns
// the type that they lead to, or nil. "_" both joins keys and occurs in them,
// so the type and the keys written in the file decide.
func resolve(words string, t reflect.Type, written *node, isObject bool) ([]string, reflect.Type) {
	t = pointee(t)
	if words == "" {
		if s := shapeOf(t); !isObject && (s == structShape || s == mapShape) {
			return nil, nil
		}
		return nil, t
	}
	try := func(keys []string, inner reflect.Type) ([]string, reflect.Type) {
		for _, key := range keys {
			if rest, ok := cutWords(words, key); ok {
				child, _ := written.child(key)
				if path, end := resolve(rest, inner, child, isObject); end != nil {
					return append([]string{key}, path...), end
				}
			}
		}
		return nil, nil
	}
	switch shapeOf(t) {
	case structShape:
		// The longest key first, so that admin_port is not taken for admin.port.
		fields := slices.SortedStableFunc(slices.Values(sectionOf(t).documented()), func(a, b *field) int { return len(b.key) - len(a.key) })
		for _, f := range fields {
			if path, end := try([]string{f.key}, f.typ); end != nil {
				return path, end
			}
		}
	case mapShape:
		return try(candidateKeys(words, written), t.Elem())
	case freeShape:
		return try(candidateKeys(words, written), t)
	}
	return nil, nil
}

// candidateKeys lists the free-form keys that words may start with: those in
// the file, longest first, then runs of words, shortest first.
func candidateKeys(words string, written *node) []string {
	var keys []string
	if written != nil && written.kind == objectNode {
		for _, c := range written.children {
			keys = append(keys, c.key)
		}
		slices.SortStableFunc(keys, func(a, b string) int { return len(b) - len(a) })
	}
	for i, c := range words {
		if c == '_' && i > 0 {
			keys = append(keys, words[:i])
		}
	}
	return append(keys, words)
}

var asWords = strings.NewReplacer(".", "_", "-", "_")

// cutWords removes key, as a variable spells it, from the start of words.
func cutWords(words, key string) (rest string, ok bool) {
	if key == "" || len(words) < len(key) || !strings.EqualFold(asWords.Replace(words[:len(key)]), asWords.Replace(key)) {
		return "", false
	}
	if rest = words[len(key):]; rest == "" {
		return "", true
	}
	return rest[1:], rest[0] == '_' && len(rest) > 1
}

func unknownVariable(words string) string {
	if note, ok := peerOnly(words, "_"); ok {
		return peerOnlyLead + "variable, and it is ignored here: " + note
	}
	var names []string
	for _, s := range settingsOf(reflect.TypeFor[Host](), "") {
		names = append(names, strings.ToUpper(asWords.Replace(s.key)))
	}
	if near := typo.Nearest(words, names); near != "" {
		return "unknown variable, ignored; did you mean " + envPrefix + near + "?"
	}
	return "unknown variable, ignored"
}
