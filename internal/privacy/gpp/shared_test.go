//go:build shared

package gpp

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/bidgate/bidgate/internal/privacy/internal/reference"
	"github.com/bidgate/bidgate/internal/privacy/tcf"
)

// decoded is a string as the IAB's decoder reports it.
type decoded struct {
	SectionIDs []int
	Sections   []struct {
		ID            int
		Name, Encoded string
		Fields        map[string]any
	}
}

type vector struct {
	ID, String          string
	Expected, Reference *decoded
	Intent              map[string]any
}

func ours(u *US) map[string][]int {
	fields := map[string][]int{}
	for _, f := range u.Fields() {
		fields[strings.ReplaceAll(f.Name, "_", "")] = f.Values
	}
	return fields
}

// theirs puts the reference's fields in the form of ours. It fills in sub-sections that are absent.
func theirs(fields map[string]any) map[string][]int {
	out := map[string][]int{}
	for name, value := range fields {
		if strings.Contains(name, "Segment") ||
			name == "Gpc" && fields["GpcSegmentIncluded"] == false ||
			name == "SensitiveDataProcessing" && fields["SensitiveDataConsentSegmentIncluded"] == false {
			continue
		}
		list, isList := value.([]any)
		if !isList {
			list = []any{value}
		}
		for _, item := range list {
			n, _ := whole(item)
			if item == true {
				n = 1
			}
			out[strings.ToLower(name)] = append(out[strings.ToLower(name)], n)
		}
	}
	return out
}

func agree(t *testing.T, id, s string, want *decoded) {
	t.Helper()
	g, err := Parse(s)
	if err != nil || !slices.Equal(g.IDs(), want.SectionIDs) {
		t.Errorf("%s: ids %v, error %v; want %v", id, g.IDs(), err, want.SectionIDs)
		return
	}
	for _, section := range want.Sections {
		if text, _ := g.Section(section.ID); Name(section.ID) != section.Name || section.Name != "" && text != section.Encoded {
			t.Errorf("%s: section %d is %s %q", id, section.ID, Name(section.ID), text)
		}
		if section.ID == SectionTCF {
			if c, err := tcf.Decode(section.Encoded); err != nil || float64(c.CMPID) != section.Fields["CmpId"] {
				t.Errorf("%s: TCF section is %+v, error %v", id, c, err)
			}
		}
		if !IsUS(section.ID) {
			continue
		}
		u, err := g.US(section.ID)
		got := ours(&u)
		if section.Fields["Version"] == nil {
			delete(got, versionName)
		}
		if diff := cmp.Diff(theirs(section.Fields), got); err != nil || diff != "" {
			t.Errorf("%s: error %v (-reference +ours):\n%s", id, err, diff)
		}
	}
}

func TestReferenceVectors(t *testing.T) {
	var file struct{ Vectors []vector }
	reference.Read(t, "gpp-vectors.json", &file)
	if len(file.Vectors) == 0 {
		t.Fatal("no vectors")
	}
	for _, v := range file.Vectors {
		agree(t, v.ID, v.String, v.Expected)
	}
}

func TestReferenceEdgeCases(t *testing.T) {
	// The reference guesses at these. We refuse them, and so they deny.
	refused := map[string]bool{"usnat2-cut-to-eleven": true, "usnat-version-9": true, "bad-gpc-type": true}

	var file struct{ GPP []vector }
	reference.Read(t, "edge-cases.json", &file)
	if len(file.GPP) == 0 {
		t.Fatal("no cases")
	}
	for _, v := range file.GPP {
		var u US
		g, err := Parse(v.String)
		if err == nil {
			u, err = g.US(g.IDs()[0])
		}
		switch {
		case v.Intent != nil:
			for name, want := range theirs(v.Intent) {
				if got := ours(&u)[name]; !slices.Equal(got, want) {
					t.Errorf("%s: %s = %v (error %v), want %v", v.ID, name, got, err, want)
				}
			}
		case v.Reference != nil && !refused[v.ID]:
			agree(t, v.ID, v.String, v.Reference)
		case err == nil:
			t.Errorf("%s: read as %v, want an error", v.ID, u.Fields())
		}
	}
}
