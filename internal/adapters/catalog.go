// Package adapters speaks to bidders. A bidder is one YAML file, compiled at
// load, and perhaps a [Hook]. The engine does no I/O: it turns a scrubbed
// request into HTTP calls, and their answers into bids.
//
// docs/bidder-files.md is the reference for the files.
package adapters

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// A Catalog is every bidder of one configuration. It never changes.
type Catalog struct {
	byCode map[string]*Bidder // under the proper code and in lower case
	all    []*Bidder
}

func newCatalog(byLowerCode map[string]*Bidder) *Catalog {
	c := &Catalog{byCode: maps.Clone(byLowerCode)}
	for i, key := range slices.Sorted(maps.Keys(byLowerCode)) {
		b := byLowerCode[key]
		b.Index = i
		c.byCode[b.Code] = b
		c.all = append(c.all, b)
	}
	return c
}

// Lookup returns the bidder with this code in any case, enabled or not, or nil.
func (c *Catalog) Lookup(code string) *Bidder {
	if b, ok := c.byCode[code]; ok {
		return b
	}
	return c.byCode[lowerASCII(code)]
}

// lowerASCII folds only A to Z, the letters that a code may hold. Unicode's rules
// would make "İx" a spelling of "ix" that no rule about ix matches.
func lowerASCII(code string) string {
	return strings.Map(func(r rune) rune {
		if 'A' <= r && r <= 'Z' {
			return r + 'a' - 'A'
		}
		return r
	}, code)
}

// IsCode reports whether code, in any case, is a bidder's: one of ours, or one
// that Prebid Server has or had.
func (c *Catalog) IsCode(code string) bool {
	if c.byCode[code] != nil {
		return true
	}
	lower := lowerASCII(code)
	_, wasOnce := retired[lower]
	return wasOnce || c.byCode[lower] != nil || prebidCodesByLower[lower] != ""
}

// All returns every bidder, enabled or not, in order of code. The caller must not change the list.
func (c *Catalog) All() []*Bidder { return c.all }

// Unavailable says why a code that publishers may well use cannot be called.
// It reports false for an enabled bidder, and for a code that is nobody's.
func (c *Catalog) Unavailable(code string) (why string, known bool) {
	if b := c.Lookup(code); b != nil {
		switch {
		case b.Enabled:
			return "", false
		case b.WhiteLabelOnly:
			return fmt.Sprintf("Bidder %q can be called only through its aliases.", b.Code), true
		}
		return fmt.Sprintf("Bidder %q is disabled on this server. Ask its host to enable it.", b.Code), true
	}
	lower := lowerASCII(code)
	if proper, ok := prebidCodesByLower[lower]; ok {
		return fmt.Sprintf("Bidder %q is not supported by this server.", proper), true
	}
	successor, known := retired[lower]
	switch {
	case !known:
		return "", false
	case successor == "":
		return fmt.Sprintf("Bidder %q is no longer available.", lower), true
	}
	return fmt.Sprintf("Bidder %q is no longer available. Its new code is %q.", lower, successor), true
}

// Missing returns the codes of Prebid Server Go that this catalog lacks.
func (c *Catalog) Missing() []string {
	return slices.DeleteFunc(slices.Clone(prebidCodes), func(code string) bool { return c.Lookup(code) != nil })
}
