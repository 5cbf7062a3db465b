// Package gvl holds the IAB's Global Vendor Lists, which say what each TCF vendor has declared.
//
// A Store answers from memory without a lock, and fetches what it lacks in the background: no
// caller ever waits for the network.
package gvl

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"github.com/bidgate/bidgate/internal/privacy/tcf"
)

// What a TC string can name.
const (
	maxVersion  = 1<<12 - 1
	maxVendorID = 1<<16 - 1
)

// The series of lists. Numbering started again at 1 with the third.
const (
	oldSpec     = 2
	currentSpec = 3
)

// A List is one version of the vendor list, reduced to what enforcement needs. It is read-only.
type List struct {
	Spec, Version int
	Updated       time.Time

	vendors []*Vendor // by id
}

// A Vendor is one entry of a list. It is read-only, and may be shared between lists.
type Vendor struct {
	ID   int
	Name string
	// The purposes declared for consent, for legitimate interest, and for either.
	Purposes, Interests, Flexible tcf.Flags
	SpecialFeatures               tcf.Flags
	DeletedAt                     time.Time // zero if the vendor is not deleted
}

// NewList makes a list. It leaves out a vendor whose id no TC string can name.
func NewList(spec, version int, vendors ...Vendor) *List {
	l := &List{Spec: spec, Version: version}
	for _, v := range vendors {
		if v.ID < 1 || v.ID > maxVendorID {
			continue
		}
		if missing := v.ID + 1 - len(l.vendors); missing > 0 {
			l.vendors = append(l.vendors, make([]*Vendor, missing)...)
		}
		l.vendors[v.ID] = &v
	}
	return l
}

// Vendor returns the vendor with that id, deleted or not. It is nil if l is nil or lacks it.
func (l *List) Vendor(id int) *Vendor {
	if l == nil || id < 0 || id >= len(l.vendors) {
		return nil
	}
	return l.vendors[id]
}

// Deleted reports whether the vendor has left the framework by now. A nil vendor has not.
func (v *Vendor) Deleted(now time.Time) bool {
	return v != nil && !v.DeletedAt.IsZero() && !now.Before(v.DeletedAt)
}

// document is the part of the published JSON that we read.
type document struct {
	Spec    int    `json:"gvlSpecificationVersion"`
	Version int    `json:"vendorListVersion"`
	Updated string `json:"lastUpdated"`
	Vendors map[string]struct {
		ID              int    `json:"id"`
		Name            string `json:"name"`
		Purposes        []int  `json:"purposes"`
		Interests       []int  `json:"legIntPurposes"`
		Flexible        []int  `json:"flexiblePurposes"`
		SpecialFeatures []int  `json:"specialFeatures"`
		Deleted         string `json:"deletedDate"`
	} `json:"vendors"`
}

// parse reads a list as the IAB publishes it.
func parse(data []byte) (*List, error) {
	var doc document
	if err := json.Unmarshal(data, &doc); err != nil {
		return nil, fmt.Errorf("not a vendor list: %w", err)
	}
	doc.Spec = cmp.Or(doc.Spec, currentSpec)
	switch {
	case doc.Vendors == nil:
		return nil, errors.New("not a vendor list: it has no vendors")
	case doc.Version < 1 || doc.Version > maxVersion:
		return nil, fmt.Errorf("vendorListVersion must be between 1 and %d", maxVersion)
	case doc.Spec != oldSpec && doc.Spec != currentSpec:
		return nil, fmt.Errorf("gvlSpecificationVersion must be %d or %d", oldSpec, currentSpec)
	}
	vendors := make([]Vendor, 0, len(doc.Vendors))
	for _, v := range doc.Vendors {
		vendors = append(vendors, Vendor{
			ID:              v.ID,
			Name:            v.Name,
			Purposes:        tcf.FlagsOf(v.Purposes...),
			Interests:       tcf.FlagsOf(v.Interests...),
			Flexible:        tcf.FlagsOf(v.Flexible...),
			SpecialFeatures: tcf.FlagsOf(v.SpecialFeatures...),
			DeletedAt:       deletionTime(v.Deleted),
		})
	}
	l := NewList(doc.Spec, doc.Version, vendors...)
	l.Updated, _ = time.Parse(time.RFC3339, doc.Updated) // only ever shown
	return l, nil
}

// deletionTime takes an unreadable date as long past. Refusing the list over it would put every
// vendor on basic enforcement, and ignoring it would keep a deleted one in the auction.
func deletionTime(date string) time.Time {
	if date == "" {
		return time.Time{}
	}
	t, err := time.Parse(time.RFC3339, date)
	if err != nil || t.IsZero() {
		t = time.Unix(0, 0)
	}
	return t.UTC()
}
