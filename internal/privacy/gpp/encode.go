package gpp

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/privacy/sixbit"
)

// A Section is one encoded section, for Encode.
type Section struct {
	ID   int
	Text string
}

// Encode joins sections, in any order, under a header.
func Encode(list ...Section) (string, error) {
	const maxID = 1<<12 - 1
	list = slices.SortedFunc(slices.Values(list), func(a, b Section) int { return cmp.Compare(a.ID, b.ID) })
	var ids []int
	var body strings.Builder
	for i, s := range list {
		switch {
		case s.ID < 1 || s.ID > maxID:
			return "", fmt.Errorf("section id %d is not between 1 and %d", s.ID, maxID)
		case i > 0 && s.ID == list[i-1].ID:
			return "", fmt.Errorf("section %d is given twice", s.ID)
		case strings.Contains(s.Text, "~"):
			return "", fmt.Errorf("section %d holds the separator ~", s.ID)
		}
		ids = append(ids, s.ID)
		body.WriteString("~" + s.Text)
	}
	var header sixbit.Writer
	header.Int(6, headerType)
	header.Int(6, headerVersion)
	writeIDs(&header, ids...)
	return header.String() + body.String(), nil
}

// EncodeUS writes the US section with that name from fields named as in Field.
//
// A value is a number as in the specification, or a bool that answers the field's name: true is
// "notice given", "opted out", "consented" or "yes". A list field takes a list, or one value for all
// its items. Fields left out are set so that they deny nothing.
func EncodeUS(name string, fields map[string]any) (Section, error) {
	id, _ := idOf(name)
	if !IsUS(id) {
		var names []string
		for _, s := range sections[FirstUS:] {
			names = append(names, s.name)
		}
		return Section{}, fmt.Errorf("unknown US section %q: it must be one of %s", name, strings.Join(names, ", "))
	}
	text, err := encodeUS(id, fields)
	if err != nil {
		return Section{}, fmt.Errorf("%s: %w", Name(id), err)
	}
	return Section{id, text}, nil
}

// MustEncodeUS returns a whole GPP string with one US section, for fields fixed in the source. It
// panics on an error.
func MustEncodeUS(name string, fields map[string]any) string {
	section, err := EncodeUS(name, fields)
	if err != nil {
		panic(err)
	}
	text, err := Encode(section)
	if err != nil {
		panic(err)
	}
	return text
}

func encodeUS(id int, fields map[string]any) (string, error) {
	l, err := layoutFor(id, fields)
	if err != nil {
		return "", err
	}
	if err := checkNames(l, fields); err != nil {
		return "", err
	}
	var core sixbit.Writer
	if l.opening == versionField {
		core.Int(6, l.version)
	}
	if err := writeFields(&core, fields, l.core...); err != nil {
		return "", err
	}
	parts := []string{core.String()}
	sub, err := encodeSubsection(l, fields)
	if err != nil {
		return "", err
	}
	var subsections []int
	if sub != "" {
		parts, subsections = append(parts, sub), []int{subsectionID}
	}
	// Where the header is optional it is left out, as most readers expect, unless the core would
	// then be mistaken for one.
	lead := sixbit.NewReader(parts[0])
	if l.opening == sectionHeader || l.opening == optionalHeader && lead.Int(6) == id {
		var header sixbit.Writer
		header.Int(6, id)
		header.Int(6, l.version)
		writeIDs(&header, subsections...)
		parts = slices.Insert(parts, 0, header.String())
	}
	return strings.Join(parts, "."), nil
}

func layoutFor(id int, fields map[string]any) (*layout, error) {
	version, given := fields[versionName]
	if !given {
		return sections[id].layout, nil
	}
	layouts := []*layout{sections[id].layout}
	if id == sectionNational {
		layouts = []*layout{national1, national2, national3}
	}
	for _, l := range layouts {
		if n, ok := whole(version); ok && n == l.version {
			return l, nil
		}
	}
	return nil, fmt.Errorf("unknown version %v", version)
}

func checkNames(l *layout, fields map[string]any) error {
	known := []string{versionName}
	for _, f := range l.fields() {
		known = append(known, f.name)
	}
	if l.sub == gpc {
		known = append(known, gpcName)
	}
	for _, name := range slices.Sorted(maps.Keys(fields)) {
		if !slices.Contains(known, name) {
			return fmt.Errorf("unknown field %q: this section has %s", name, strings.Join(known, ", "))
		}
	}
	return nil
}

// encodeSubsection returns "" for a sub-section that is neither asked for nor required.
func encodeSubsection(l *layout, fields map[string]any) (string, error) {
	var w sixbit.Writer
	if f := fSensitive(len(l.sensitive)); l.sub == sensitiveData && fields[f.name] != nil {
		err := writeFields(&w, fields, f)
		return w.String(), err
	}
	if fields[gpcName] != nil || l == national3 {
		w.Int(2, gpcType)
		err := writeFields(&w, fields, field{name: gpcName, kind: &kind{width: 1, ifTrue: 1}, count: 1})
		return w.String(), err
	}
	return "", nil
}

func writeFields(w *sixbit.Writer, values map[string]any, fields ...field) error {
	for _, f := range fields {
		items := slices.Repeat([]any{values[f.name]}, f.count)
		if list := reflect.ValueOf(values[f.name]); list.Kind() == reflect.Slice {
			if list.Len() > f.count {
				return fmt.Errorf("%s has %d values, but room for %d", f.name, list.Len(), f.count)
			}
			clear(items)
			for i := range list.Len() {
				items[i] = list.Index(i).Interface()
			}
		}
		for _, item := range items {
			n, err := f.kind.number(item)
			if err != nil {
				return fmt.Errorf("%s %w", f.name, err)
			}
			w.Int(f.kind.width, n)
		}
	}
	return nil
}

func (k *kind) number(value any) (int, error) {
	takesBool := k.ifTrue != k.ifFalse
	switch b, isBool := value.(bool); {
	case value == nil:
		return k.usual, nil
	case isBool && takesBool && b:
		return k.ifTrue, nil
	case isBool && takesBool:
		return k.ifFalse, nil
	}
	highest := 1<<k.width - 1
	if n, ok := whole(value); ok && n >= 0 && n <= highest {
		return n, nil
	}
	problem := fmt.Sprintf("must be a number from 0 to %d", highest)
	if takesBool {
		problem += ", true or false"
	}
	return 0, errors.New(problem)
}

// whole reads an integer in the types that YAML and JSON decoders give.
func whole(value any) (int, bool) {
	switch n := value.(type) {
	case int:
		return n, true
	case int64:
		return int(n), true
	case float64:
		return int(n), float64(int(n)) == n
	}
	return 0, false
}
