package gpp

import (
	"fmt"
	"strings"
)

// A Field is one field of a US section, for a person to read.
type Field struct {
	Name    string `json:"name"`   // as EncodeUS takes it
	Values  []int  `json:"values"` // one, unless the field is a list
	Meaning string `json:"meaning,omitempty"`
}

const (
	versionName = "version"
	gpcName     = "gpc"
)

// Fields lists what the section holds, in its own order and under its own names.
func (u *US) Fields() []Field {
	if u.layout == nil {
		return nil
	}
	fields := []Field{{Name: versionName, Values: []int{u.Version}}}
	if u.Version != u.layout.version {
		fields[0].Meaning = fmt.Sprintf("written in the layout of version %d", u.layout.version)
	}
	for _, f := range u.layout.fields() {
		if u.values[f.slot] == absent {
			continue
		}
		values := make([]int, f.count)
		for i := range values {
			values[i] = int(u.values[f.slot:][i])
		}
		fields = append(fields, Field{f.name, values, u.meaning(f, values)})
	}
	switch {
	case u.gpc:
		fields = append(fields, Field{gpcName, []int{1}, "on"})
	case u.hasGPC:
		fields = append(fields, Field{gpcName, []int{0}, "off"})
	}
	return fields
}

func (u *US) meaning(f field, values []int) string {
	switch {
	case f.kind.meanings == nil:
		return ""
	case f.count == 1:
		return f.kind.meanings[values[0]]
	}
	var said []string
	for i, v := range values {
		if v != notApplicable {
			said = append(said, u.itemName(f, i)+": "+f.kind.meanings[v])
		}
	}
	if len(said) == 0 {
		return f.kind.meanings[notApplicable]
	}
	return strings.Join(said, "; ")
}

func (u *US) itemName(f field, i int) string {
	switch {
	case f.slot == sensitive:
		var names []string
		for bit, name := range categoryNames {
			if u.layout.sensitive[i]&(1<<bit) != 0 {
				names = append(names, name)
			}
		}
		return strings.Join(names, " or ")
	case u.ID == sectionNational:
		return [...]string{"aged 13 to 16", "under 13", "aged 16 to 17"}[i]
	}
	return fmt.Sprintf("item %d", i+1)
}
