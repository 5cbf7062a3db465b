package gpp

import (
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/bidgate/bidgate/internal/testrig/property"
)

var rules = []Rule{Sync, UserData, PreciseGeo}

// anyUS draws a section and a value for every field of it.
func anyUS(t *rapid.T) (id int, fields map[string]any) {
	id = rapid.IntRange(FirstUS, LastUS).Draw(t, "id")
	l := sections[id].layout
	if rapid.IntRange(0, 4).Draw(t, "national") == 0 {
		id, l = sectionNational, rapid.SampledFrom([]*layout{national1, national2, national3}).Draw(t, "layout")
	}
	fields = map[string]any{versionName: []int{l.version}}
	for _, f := range l.fields() {
		// Mostly the harmless value, or nearly every section would deny everything.
		harmless := rapid.Just(f.kind.usual)
		value := rapid.OneOf(harmless, harmless, harmless, harmless, rapid.IntRange(0, 1<<f.kind.width-1))
		fields[f.name] = rapid.SliceOfN(value, f.count, f.count).Draw(t, f.name)
	}
	if l.sub == gpc {
		fields[gpcName] = []int{rapid.IntRange(0, 1).Draw(t, gpcName)}
	}
	return id, fields
}

// rewrite encodes fields as Fields lists them, and reads them back.
func rewrite(id int, fields map[string]any) (US, error) {
	fields = maps.Clone(fields)
	fields[versionName] = fields[versionName].([]int)[0]
	section, err := EncodeUS(Name(id), fields)
	if err != nil {
		return US{}, err
	}
	s, err := Encode(section)
	if err != nil {
		return US{}, err
	}
	g, err := Parse(s)
	if err != nil {
		return US{}, err
	}
	return g.US(id)
}

func fieldsOf(u *US) map[string]any {
	fields := map[string]any{}
	for _, f := range u.Fields() {
		fields[f.Name] = f.Values
	}
	return fields
}

func TestUSUndoesEncodeUS(t *testing.T) {
	property.Check(t, func(t *rapid.T) {
		id, want := anyUS(t)
		u, err := rewrite(id, want)
		if got := fieldsOf(&u); err != nil || !reflect.DeepEqual(got, want) {
			t.Fatalf("got %v, error %v", got, err)
		}
	})
}

func TestAnOptOutNeverLoosens(t *testing.T) {
	property.Check(t, func(t *rapid.T) {
		id, fields := anyUS(t)
		before, err1 := rewrite(id, fields)
		var choices []string
		for _, f := range before.layout.core {
			if f.kind == optOut {
				choices = append(choices, f.name)
			}
		}
		fields[rapid.SampledFrom(choices).Draw(t, "choice")] = true
		after, err2 := rewrite(id, fields)
		if err := errors.Join(err1, err2); err != nil {
			t.Fatal(err)
		}
		for _, r := range rules {
			_, was := before.Denies(r, Options{})
			if _, is := after.Denies(r, Options{}); !is && (was || r != PreciseGeo) {
				t.Fatalf("rule %d allows after the opt-out", r)
			}
		}
	})
}

func TestParseUndoesEncode(t *testing.T) {
	property.Check(t, func(t *rapid.T) {
		ids := rapid.SliceOfDistinct(rapid.OneOf(rapid.IntRange(1, 30), rapid.IntRange(1, 4095)), rapid.ID).Draw(t, "ids")
		var list []Section
		for _, id := range ids {
			list = append(list, Section{id, fmt.Sprint("text", id)})
		}
		s, err1 := Encode(list...)
		g, err2 := Parse(s)
		if err := errors.Join(err1, err2); err != nil || !slices.Equal(g.IDs(), slices.Sorted(slices.Values(ids))) {
			t.Fatalf("%s has ids %v, error %v", s, g.IDs(), err)
		}
		for id := range LastUS + 1 {
			if text, ok := g.Section(id); ok != slices.Contains(ids, id) || ok && text != fmt.Sprint("text", id) {
				t.Fatalf("section %d is %q, %v", id, text, ok)
			}
		}
	})
}

func TestAnyTextIsSafe(t *testing.T) {
	property.Check(t, func(t *rapid.T) {
		s := rapid.StringMatching(`DBA(BLA|BEY|BUY|[A-Za-z0-9_-]{0,20})(~[BCHYZ][A-Za-z0-9_.-]{0,16}){0,2}`).Draw(t, "s")
		if err := checkString(s); err != nil {
			t.Fatal(err)
		}
	})
}

func FuzzParse(f *testing.F) {
	for id := FirstUS; id <= LastUS; id++ {
		f.Add(MustEncodeUS(Name(id), nil))
	}
	f.Add(MustEncodeUS("usnat", map[string]any{"version": 3}))
	f.Add(MustEncodeUS("usin", map[string]any{"mspa_version": 25, "sensitive_data_processing": 1}))
	f.Add("DBACTMA~1YNN~BVoAAABY.QA")
	f.Fuzz(func(t *testing.T, s string) {
		if err := checkString(s); err != nil {
			t.Fatal(err)
		}
	})
}

// checkString checks that a section which does not decode denies, and that one which does says the
// same when it is written out again.
func checkString(s string) error {
	g, _ := Parse(s)
	if ids := g.IDs(); len(ids) > len(s) || !slices.IsSorted(ids) {
		return fmt.Errorf("ids %v", ids)
	}
	for id := FirstUS; id <= LastUS; id++ {
		u, err := g.US(id)
		again := US{}
		if err == nil {
			fields := fieldsOf(&u)
			fields[versionName] = []int{u.layout.version}
			if again, err = rewrite(id, fields); err != nil || again.values != u.values || again.gpc != u.gpc {
				return fmt.Errorf("section %d changed from %v to %v, error %v", id, u.Fields(), again.Fields(), err) //nolint:errorlint // may be nil
			}
		}
		for _, r := range rules {
			why, denied := u.Denies(r, Options{})
			if whyAgain, _ := again.Denies(r, Options{}); why != whyAgain || err != nil && !denied {
				return fmt.Errorf("section %d, rule %d: %q, then %q", id, r, why, whyAgain)
			}
		}
	}
	return nil
}
