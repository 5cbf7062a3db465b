package field

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/typo"
)

// A Path leads from a struct to one of its parts. Its methods take a pointer to
// that struct, which a write changes in place. What the struct points to is copied.
type Path struct {
	steps []step
	leaf  reflect.Type
	keys  []string // where the path goes on inside the leaf's JSON
}

type step struct {
	index  int
	inList bool
	// A write passes over a missing site or video, say, and does not make one:
	// that would change what is on offer.
	neverMade bool
}

var neverMade = []reflect.Type{
	reflect.TypeFor[openrtb2.Site](), reflect.TypeFor[openrtb2.App](), reflect.TypeFor[openrtb2.DOOH](),
	reflect.TypeFor[openrtb2.Banner](), reflect.TypeFor[openrtb2.Video](),
	reflect.TypeFor[openrtb2.Audio](), reflect.TypeFor[openrtb2.Native](),
}

// jsonInText names the string fields that hold JSON, into which a path may go on.
var jsonInText = []string{"request", "extra_info"}

// Compile resolves names from the struct type t. A name is a field's JSON key,
// an index in a list, or any key inside raw JSON. A field that JSON leaves out
// goes by its Go name in lower case.
func Compile(t reflect.Type, names []string) (*Path, error) {
	if slices.Contains(names, "") {
		return nil, errors.New("it has an empty step")
	}
	p := &Path{}
	for i, name := range names {
		if t == rawType || t.Kind() == reflect.String && i > 0 && slices.Contains(jsonInText, names[i-1]) {
			p.keys = names[i:]
			break
		}
		if t.Kind() == reflect.Pointer {
			t = t.Elem()
		}
		s, next, err := stepInto(t, name)
		if err != nil {
			return nil, err
		}
		p.steps, t = append(p.steps, s), next
	}
	p.leaf = t
	return p, nil
}

func stepInto(t reflect.Type, name string) (step, reflect.Type, error) {
	if t.Kind() == reflect.Slice {
		index, err := strconv.Atoi(name)
		if err != nil || index < 0 {
			return step{}, nil, fmt.Errorf("%q is not an index of a list", name)
		}
		return step{index: index, inList: true}, t.Elem(), nil
	}
	var known []string
	for i := 0; t.Kind() == reflect.Struct && i < t.NumField(); i++ {
		f := t.Field(i)
		key, _, _ := strings.Cut(f.Tag.Get("json"), ",")
		if key == "-" {
			key = strings.ToLower(f.Name)
		}
		if key == name {
			return step{index: i, neverMade: slices.Contains(neverMade, t)}, f.Type, nil
		}
		known = append(known, key)
	}
	return step{}, nil, fmt.Errorf("there is no field %q%s", name, typo.Hint(name, known))
}

// find returns the typed leaf if it is there, and whether a write could reach it.
func (p *Path) find(root any) (leaf reflect.Value, writable bool) {
	v := reflect.ValueOf(root)
	for i, s := range p.steps {
		if v.Kind() == reflect.Pointer {
			if v.IsNil() {
				blocked := slices.ContainsFunc(p.steps[i:], func(s step) bool { return s.neverMade || s.inList })
				return reflect.Value{}, !blocked
			}
			v = v.Elem()
		}
		switch {
		case !s.inList:
			v = v.Field(s.index)
		case s.index < v.Len():
			v = v.Index(s.index)
		default:
			return reflect.Value{}, false
		}
	}
	return v, true
}

// own returns the typed leaf after copying, or making, all on the way to it.
func (p *Path) own(root any) reflect.Value {
	v := reflect.ValueOf(root).Elem()
	for _, s := range p.steps {
		if v.Kind() == reflect.Pointer {
			fresh := reflect.New(v.Type().Elem())
			if !v.IsNil() {
				fresh.Elem().Set(v.Elem())
			}
			v.Set(fresh)
			v = fresh.Elem()
		}
		if s.inList {
			v.Set(reflect.AppendSlice(reflect.Zero(v.Type()), v))
			v = v.Index(s.index)
		} else {
			v = v.Field(s.index)
		}
	}
	return v
}

// Get reads the value at the path.
func (p *Path) Get(root any) Value {
	leaf, _ := p.find(root)
	switch {
	case !leaf.IsValid():
		return Value{}
	case p.keys == nil:
		return valueOf(leaf)
	}
	return JSON(jsonOf(leaf)).At(p.keys)
}

// jsonOf returns the JSON that a raw or string field holds, or nil.
func jsonOf(leaf reflect.Value) json.RawMessage {
	if !leaf.IsValid() {
		return nil
	}
	if leaf.Kind() != reflect.String {
		return leaf.Bytes()
	}
	if raw := json.RawMessage(leaf.String()); jsonx.Check(raw) == nil {
		return raw
	}
	return nil
}

func setJSON(leaf reflect.Value, raw json.RawMessage) {
	if leaf.Kind() == reflect.String {
		leaf.SetString(string(raw))
	} else {
		leaf.SetBytes(raw)
	}
}

// Set writes a value, which takes the type of the field that it lands in.
func (p *Path) Set(root any, v Value) error {
	old, writable := p.find(root)
	if !writable {
		return nil
	}
	if p.keys != nil {
		setJSON(p.own(root), jsonx.Set(jsonOf(old), v.JSON(), p.keys...))
		return nil
	}
	return assign(p.own(root), v)
}

// Accepts returns the error that Set would give for this value.
func (p *Path) Accepts(v Value) error {
	if p.keys != nil {
		return nil
	}
	return assign(reflect.New(p.leaf).Elem(), v)
}

// Drop removes the value at the path, and copies nothing if there is none.
func (p *Path) Drop(root any) {
	old, _ := p.find(root)
	if !old.IsValid() || old.IsZero() {
		return
	}
	if p.keys == nil {
		p.own(root).SetZero()
		return
	}
	raw := jsonOf(old)
	if left := jsonx.Delete(raw, p.keys...); len(left) != len(raw) {
		setJSON(p.own(root), left)
	}
}

// assign converts v into dst, and changes nothing that dst pointed to.
func assign(dst reflect.Value, v Value) error {
	switch {
	case v.form == asTyped && v.typed.Type() == dst.Type():
		dst.Set(v.typed)
	case dst.Type() == rawType:
		dst.SetBytes(v.JSON())
	case dst.Type() == textType:
		dst.SetString(string(jsonx.TextOf(v.String())))
	case dst.Kind() == reflect.String:
		dst.SetString(v.String())
	case dst.CanInt():
		n, ok := v.Int()
		if !ok || dst.OverflowInt(n) {
			return errors.New("must be a whole number in the field's range")
		}
		dst.SetInt(n)
	case dst.CanFloat():
		f, ok := v.Float()
		if !ok {
			return errors.New("must be a number")
		}
		dst.SetFloat(f)
	default:
		return assignComposite(dst, v)
	}
	return nil
}

func assignComposite(dst reflect.Value, v Value) error {
	switch dst.Kind() {
	case reflect.Pointer:
		fresh := reflect.New(dst.Type().Elem())
		if err := assign(fresh.Elem(), v); err != nil {
			return err
		}
		dst.Set(fresh)
	case reflect.Slice:
		list := reflect.MakeSlice(dst.Type(), 0, 4)
		for item := range v.Items {
			list = reflect.Append(list, reflect.Zero(dst.Type().Elem()))
			if err := assign(list.Index(list.Len()-1), item); err != nil {
				return err
			}
		}
		dst.Set(list)
	default:
		fresh := reflect.New(dst.Type())
		if err := jsonx.Unmarshal(v.JSON(), fresh.Interface()); err != nil {
			return fmt.Errorf("does not fit: %w", err)
		}
		dst.Set(fresh.Elem())
	}
	return nil
}
