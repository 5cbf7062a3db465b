package gvl

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/bidgate/bidgate/internal/privacy/tcf"
)

func listJSON(spec, version int) []byte {
	return fmt.Appendf(nil, `{"gvlSpecificationVersion": %d, "vendorListVersion": %d, "lastUpdated": "2026-05-07T16:00:00Z", "vendors": {
		"8": {"id": 8, "name": "Eight", "purposes": [1, 3], "legIntPurposes": [2], "flexiblePurposes": [2], "specialFeatures": [1]},
		"9": {"id": 9, "name": "Gone", "deletedDate": "2026-01-01T00:00:00.500Z"},
		"10": {"id": 10, "name": "Odd", "deletedDate": "last week"},
		"70000": {"id": 70000}}}`, spec, version)
}

func writeFile(t *testing.T, path string, data []byte) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestParse(t *testing.T) {
	l, err := parse(listJSON(3, 12))
	if err != nil || l.Spec != 3 || l.Version != 12 || l.Updated.Year() != 2026 {
		t.Fatalf("%+v, error %v", l, err)
	}
	want := Vendor{ID: 8, Name: "Eight", Purposes: tcf.FlagsOf(1, 3), Interests: tcf.FlagsOf(2), Flexible: tcf.FlagsOf(2), SpecialFeatures: tcf.FlagsOf(1)}
	if got := *l.Vendor(8); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
	for _, id := range []int{-1, 0, 7, 11, 70000} {
		if l.Vendor(id) != nil {
			t.Errorf("vendor %d is listed", id)
		}
	}
	newYear := time.Date(2026, 1, 1, 0, 0, 0, 0, time.UTC)
	if l.Vendor(9).Deleted(newYear) || !l.Vendor(9).Deleted(newYear.Add(time.Second)) {
		t.Error("vendor 9 is not deleted at its date")
	}
	if l.Vendor(8).Deleted(newYear) || l.Vendor(7).Deleted(newYear) || !l.Vendor(10).Deleted(newYear) {
		t.Error("only the vendor with an unreadable date should count as deleted")
	}
}

func TestParseRejects(t *testing.T) {
	for want, data := range map[string][]byte{
		"not a vendor list":       listJSON(3, 1)[:150],
		"no vendors":              []byte(`{"vendorListVersion": 1}`),
		"vendorListVersion":       listJSON(3, 4096),
		"gvlSpecificationVersion": listJSON(9, 1),
	} {
		if _, err := parse(data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error = %v, want %s", err, want)
		}
	}
}

func TestFixed(t *testing.T) {
	vendor := Vendor{ID: 1, Name: "One"}
	s := Fixed(NewList(3, 5, vendor), NewList(3, 4, vendor), NewList(2, 200))
	if s.Latest().Version != 5 || s.Get(2, 200) == nil || s.Get(3, 200) != nil || s.Get(1, 5) != nil || s.Get(3, 1<<20) != nil {
		t.Error("a list answered for another series or version")
	}
	if s.Get(3, 4).Vendor(1) != s.Get(3, 5).Vendor(1) {
		t.Error("equal vendors are kept twice")
	}
	var none *Store
	if none.Get(3, 1) != nil || none.Latest().Vendor(1) != nil {
		t.Error("a nil store has lists")
	}
}

func TestOpen(t *testing.T) {
	dir := t.TempDir()
	cache := folder(dir)
	writeFile(t, cache.path(3, 9), listJSON(3, 9))
	writeFile(t, cache.path(3, 10), listJSON(3, 10))
	writeFile(t, cache.path(3, 11), []byte("{"))
	writeFile(t, filepath.Join(dir, "old.json"), listJSON(2, 50))

	s, err := Open(dir)
	if err != nil || s.Latest().Version != 10 || s.Get(3, 9) == nil || s.Get(2, 50) == nil || s.Get(3, 11) != nil {
		t.Errorf("folder: latest %+v, error %v", s.Latest(), err)
	}
	s, err = Open(cache.path(3, 9))
	if err != nil || s.Latest().Version != 9 || s.Get(3, 10) != nil {
		t.Errorf("file: latest %+v, error %v", s.Latest(), err)
	}
	for _, path := range []string{cache.path(3, 11), cache.path(3, 12)} {
		if _, err := Open(path); err == nil || !strings.Contains(err.Error(), path) {
			t.Errorf("error = %v, want one that names %s", err, path)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(listJSON(3, 1))
	f.Fuzz(func(t *testing.T, data []byte) {
		l, err := parse(data)
		if err != nil {
			return
		}
		kept := Fixed(l).Get(l.Spec, l.Version)
		if kept == nil {
			t.Fatalf("list %d/%d does not fit in a store", l.Spec, l.Version)
		}
		for id, v := range kept.vendors {
			if v != nil && v.ID != id {
				t.Fatalf("vendor %d is filed under %d", v.ID, id)
			}
		}
	})
}
