package jsonx

import (
	"encoding"
	"encoding/json"
	"reflect"
	"slices"
	"strings"
	"sync"
)

type kind uint8

const (
	kindForeign kind = iota // left to encoding/json
	kindBool
	kindInt
	kindUint
	kindFloat
	kindString
	kindText
	kindRaw
	kindObject
	kindPairs
	kindPointer
	kindSlice
	kindMap
	kindStruct
)

// A plan is how to read and write one Go type.
type plan struct {
	kind   kind
	shared bool // a Memo keeps its bytes
	size   uintptr
	typ    reflect.Type
	elem   *plan
	fields []field
	byName []*field // a hash table, at most a quarter full
}

type field struct {
	name   string
	label  string // `,"name":`
	offset uintptr
	probe  probe // for omitempty: how to see that the value is empty
	plan   *plan
}

// A probe tests a field for emptiness with one load. Most fields of an OpenRTB
// object are empty, so this is most of the work of encoding one.
type probe uint8

const (
	probeNever probe = iota
	probeByte
	probeWord
	probeFloat
	probeLength
	probeSlow
)

var (
	plans     sync.Map // reflect.Type to *plan, each complete
	compiling sync.Mutex
)

func planOf(t reflect.Type) *plan {
	if p, ok := plans.Load(t); ok {
		return p.(*plan)
	}
	compiling.Lock()
	defer compiling.Unlock()
	made := compiler{}
	root := made.compile(t)
	for t, p := range made {
		plans.Store(t, p)
	}
	return root
}

// A compiler holds the plans under construction, so that a type may refer to itself.
type compiler map[reflect.Type]*plan

func (c compiler) compile(t reflect.Type) *plan {
	if p, ok := plans.Load(t); ok {
		return p.(*plan)
	}
	if p := c[t]; p != nil {
		return p
	}
	p := &plan{kind: kindOf(t), shared: sharedTypes[t], size: t.Size(), typ: t}
	c[t] = p
	switch p.kind {
	case kindPointer, kindSlice, kindMap:
		p.elem = c.compile(t.Elem())
	case kindStruct:
		if c.addFields(p, t, 0) {
			p.index()
		} else {
			p.kind = kindForeign
		}
	}
	return p
}

var ownKinds = map[reflect.Type]kind{
	reflect.TypeFor[Text]():            kindText,
	reflect.TypeFor[json.RawMessage](): kindRaw,
	reflect.TypeFor[Object]():          kindObject,
	reflect.TypeFor[Pairs]():           kindPairs,
	reflect.TypeFor[json.Number]():     kindForeign,
}

var codecs = []reflect.Type{
	reflect.TypeFor[json.Marshaler](), reflect.TypeFor[json.Unmarshaler](),
	reflect.TypeFor[encoding.TextMarshaler](), reflect.TypeFor[encoding.TextUnmarshaler](),
}

func kindOf(t reflect.Type) kind {
	if k, ok := ownKinds[t]; ok {
		return k
	}
	if slices.ContainsFunc(codecs, reflect.PointerTo(t).Implements) {
		return kindForeign
	}
	switch k := t.Kind(); {
	case k == reflect.Bool:
		return kindBool
	case k >= reflect.Int && k <= reflect.Int64:
		return kindInt
	case k >= reflect.Uint && k <= reflect.Uint64:
		return kindUint
	case k == reflect.Float64:
		return kindFloat
	case k == reflect.String:
		return kindString
	case k == reflect.Pointer:
		return kindPointer
	case k == reflect.Slice && t.Elem().Kind() != reflect.Uint8:
		return kindSlice
	case k == reflect.Map && kindOf(t.Key()) == kindString:
		return kindMap
	case k == reflect.Struct:
		return kindStruct
	}
	return kindForeign
}

// addFields lists the fields of t, embedded ones too. It gives up on what is
// rare and subtle: embedded pointers, a name used twice, other tag options.
func (c compiler) addFields(p *plan, t reflect.Type, base uintptr) bool {
	for f := range t.Fields() {
		tag := f.Tag.Get("json")
		name, option, _ := strings.Cut(tag, ",")
		switch {
		case tag == "-":
			continue
		case f.Anonymous && name == "":
			if f.Type.Kind() != reflect.Struct || !c.addFields(p, f.Type, base+f.Offset) {
				return false
			}
			continue
		case !f.IsExported():
			continue
		case name == "":
			name = f.Name
		}
		if option != "" && option != "omitempty" || slices.ContainsFunc(p.fields, func(f field) bool { return strings.EqualFold(f.name, name) }) {
			return false
		}
		added := field{name: name, label: "," + string(Quote(name)) + ":", offset: base + f.Offset, plan: c.compile(f.Type)}
		if option == "omitempty" {
			added.probe = probeFor(f.Type)
		}
		p.fields = append(p.fields, added)
	}
	return true
}

func probeFor(t reflect.Type) probe {
	switch k := t.Kind(); {
	case k == reflect.Struct:
		return probeNever
	case k == reflect.String || k == reflect.Slice:
		return probeLength
	case k == reflect.Float64:
		return probeFloat
	case k == reflect.Map || k == reflect.Array:
		return probeSlow
	case t.Size() == 1:
		return probeByte
	case t.Size() == 8 && k != reflect.Interface:
		return probeWord
	}
	return probeSlow
}

func (p *plan) index() {
	size := 4
	for size < 4*len(p.fields) {
		size *= 2
	}
	p.byName = make([]*field, size)
	for i := range p.fields {
		slot := hashName(p.fields[i].name)
		for p.byName[slot&(size-1)] != nil {
			slot++
		}
		p.byName[slot&(size-1)] = &p.fields[i]
	}
}

// field finds a field by its name in any case, or returns nil.
func (p *plan) field(name string) *field {
	for slot := hashName(name); ; slot++ {
		if f := p.byName[slot&(len(p.byName)-1)]; f == nil || f.name == name || len(f.name) == len(name) && strings.EqualFold(f.name, name) {
			return f
		}
	}
}

func hashName(name string) int {
	if name == "" {
		return 0
	}
	const lower = 0x20
	return int(name[0]|lower)*31 + int(name[len(name)/2]|lower)*5 + int(name[len(name)-1]|lower)*11 + len(name)*17
}
