package gpp

import (
	"errors"
	"strings"

	"github.com/bidgate/bidgate/internal/privacy/sixbit"
)

var (
	errNotUS       = errors.New("the section is not a US section")
	errMissing     = errors.New("the section is not in the string")
	errAlphabet    = errors.New("the section has a character that is not URL-safe base64")
	errVersion     = errors.New("the section has an unknown version")
	errShort       = errors.New("the section is cut short")
	errSubsections = errors.New("the section's sub-sections are not the ones that it should have")
)

// absent is the value of a field that a section lacks. It equals no real value, not even "not
// applicable", so no test in the rule fires on it.
const absent = -1

// US is a decoded US section, national or state.
type US struct {
	ID      int
	Version int

	layout      *layout
	values      [slots]int16
	gpc, hasGPC bool
}

// US decodes a US section. A caller must take an error as a denial: the section might have held one.
func (g String) US(id int) (US, error) {
	if !IsUS(id) {
		return US{}, errNotUS
	}
	text, ok := g.Section(id)
	if !ok {
		return US{}, errMissing
	}
	for part := range strings.SplitSeq(text, ".") {
		if !sixbit.Valid(part) {
			return US{}, errAlphabet
		}
	}
	u := US{ID: id, layout: sections[id].layout}
	for i := range u.values {
		u.values[i] = absent
	}
	if err := u.decode(&parts{rest: text, left: strings.Count(text, ".") + 1}); err != nil {
		return US{}, err
	}
	return u, nil
}

// parts hands out the pieces of a section between its dots.
type parts struct {
	rest string
	left int
}

// next returns a reader of the next part. After the last, the reader is empty.
func (p *parts) next() sixbit.Reader {
	var part string
	part, p.rest, _ = strings.Cut(p.rest, ".")
	p.left--
	return sixbit.NewReader(part)
}

func (u *US) decode(p *parts) error {
	r := p.next()
	peek := r
	lead := peek.Int(6)
	switch {
	case peek.Short():
		return errShort
	case lead == u.ID && (u.ID == sectionNational || u.layout.opening == optionalHeader):
		// Read as a core, a header would pass for a user who has opted out of nothing.
		return u.decodeWithHeader(peek, p)
	case u.layout.opening == optionalHeader:
		u.Version = u.layout.version
	case lead == 1 && u.ID == sectionNational:
		u.Version, u.layout, r = lead, nationalLabelled1(r.Text()), peek
	case lead == u.layout.version:
		u.Version, r = lead, peek
	default:
		return errVersion
	}
	if err := u.read(&r, u.layout.core...); err != nil {
		return err
	}
	for p.left > 0 && u.layout.sub != noSubsection {
		if err := u.readSubsection(p.next()); err != nil {
			return err
		}
	}
	return nil
}

// nationalLabelled1 picks the layout of a national core that says it is version 1. For over a year
// the reference encoder wrote that label on the longer layout of version 2. A true version 1 ends
// after ten characters, and anything more is zero padding; version 2 cannot be zero there, since
// that would make its covered-transaction field 0.
func nationalLabelled1(core string) *layout {
	if len(core) >= 12 && core[10:12] != "AA" {
		return national2
	}
	return national1
}

// decodeWithHeader reads a section whose id r has just passed.
func (u *US) decodeWithHeader(r sixbit.Reader, p *parts) error {
	if u.ID == sectionNational {
		u.layout = national3
	}
	if u.Version = r.Int(6); u.Version != u.layout.version {
		return errVersion
	}
	// Ids ascend from 1, so the one sub-section that we know comes first if it is there.
	known := false
	listed, ok := readIDs(&r, p.left, func(id int) { known = known || id == subsectionID })
	if !ok {
		return errSubsections
	}
	// The core is a part of its own, unless there is more after the header than padding could be.
	if r.Left() < u.layout.coreBits() {
		r = p.next()
	}
	if err := u.read(&r, u.layout.core...); err != nil {
		return err
	}
	if required := u.layout == national3; listed != p.left || required && !known {
		return errSubsections
	}
	if !known {
		return nil
	}
	return u.readSubsection(p.next())
}

func (u *US) readSubsection(r sixbit.Reader) error {
	if u.layout.sub == sensitiveData {
		if u.values[sensitive] != absent {
			return errSubsections
		}
		return u.read(&r, fSensitive(len(u.layout.sensitive)))
	}
	if r.Int(2) != gpcType || u.hasGPC {
		return errSubsections
	}
	u.gpc, u.hasGPC = r.Bool(), true
	return nil
}

func (u *US) read(r *sixbit.Reader, fields ...field) error {
	for _, f := range fields {
		values := u.values[f.slot:][:f.count]
		for i := range values {
			values[i] = int16(r.Int(f.kind.width))
		}
	}
	if r.Short() {
		return errShort
	}
	return nil
}
