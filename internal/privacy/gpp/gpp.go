// Package gpp reads and writes strings of the IAB's Global Privacy Platform: the header, and the US
// sections 7 to 27 with the rule that says what each denies. Sections 2 (a TC string) and 6 (a US
// privacy string) are handed over as text.
//
// Reading allocates nothing, and takes time linear in the length of the string whatever ids its
// header claims. Errors do not quote the string.
package gpp

import (
	"errors"
	"fmt"
	"strings"

	"github.com/bidgate/bidgate/internal/privacy/sixbit"
)

// MaxLength is the length of the longest string that Parse reads.
const MaxLength = 32 << 10

// Section ids.
const (
	SectionTCF       = 2
	SectionUSPrivacy = 6
	FirstUS          = 7
	LastUS           = 27

	sectionNational = FirstUS
)

const (
	headerType    = 3
	headerVersion = 1
)

var (
	errEmpty         = errors.New("the string is empty")
	errTooLong       = fmt.Errorf("the string is longer than %d characters", MaxLength)
	errNoHeader      = errors.New("the string does not start with a GPP header")
	errHeaderVersion = errors.New("the header has an unknown version")
	errHeaderIDs     = errors.New("the header's list of sections is unreadable, or does not match the sections that follow")
)

// A String is a GPP string, split into sections that are not yet decoded. The zero value has none.
type String struct {
	text     string
	sections [LastUS + 1]struct{ from, to uint16 } // offsets in text; zero if absent
}

// Parse reads the header and finds each section. A fault inside a section is not an error here, and
// does not affect the others.
func Parse(s string) (String, error) {
	switch {
	case s == "":
		return String{}, errEmpty
	case len(s) > MaxLength:
		return String{}, errTooLong
	}
	g := String{text: s}
	end := strings.IndexByte(s, '~')
	err := readHeader(s, func(id int) {
		from := end + 1
		section, _, _ := strings.Cut(s[from:], "~")
		end = from + len(section)
		if id <= LastUS {
			g.sections[id].from, g.sections[id].to = uint16(from), uint16(end)
		}
	})
	if err != nil {
		return String{}, err
	}
	return g, nil
}

// readHeader calls visit with the id of each section of s, in order.
func readHeader(s string, visit func(id int)) error {
	header, _, _ := strings.Cut(s, "~")
	r := sixbit.NewReader(header)
	switch {
	case !sixbit.Valid(header) || r.Int(6) != headerType:
		return errNoHeader
	case r.Int(6) != headerVersion:
		return errHeaderVersion
	}
	// With too few sections or too many, there is no telling which id belongs to which.
	sections := strings.Count(s, "~")
	if n, ok := readIDs(&r, sections, visit); !ok || n != sections {
		return errHeaderIDs
	}
	return nil
}

// Section returns the text of a section that this package knows by name.
func (g String) Section(id int) (text string, ok bool) {
	if id < 0 || id > LastUS || g.sections[id].from == 0 {
		return "", false
	}
	return g.text[g.sections[id].from:g.sections[id].to], true
}

// IDs lists the ids of all sections, known or not, in ascending order.
func (g String) IDs() []int {
	var ids []int
	if err := readHeader(g.text, func(id int) { ids = append(ids, id) }); err != nil {
		return nil // the zero String
	}
	return ids
}

// IsUS reports whether id is the US national section or a state's.
func IsUS(id int) bool { return id >= FirstUS && id <= LastUS }

// Name returns a section's name in the specification, such as "usca", or "" if the id is unknown.
func Name(id int) string { return sectionOf(id).name }

// Title returns what a section covers, such as "California", or "" if the id is unknown.
func Title(id int) string { return sectionOf(id).title }

// idOf returns the id of the section with that name, in any case.
func idOf(name string) (int, bool) {
	for id := range sections {
		if name != "" && strings.EqualFold(sections[id].name, name) {
			return id, true
		}
	}
	return 0, false
}

func sectionOf(id int) *section {
	if id < 0 || id > LastUS {
		id = 0
	}
	return &sections[id]
}
