package privacy

import "strings"

// A ComponentType is a kind of recipient.
type ComponentType uint8

// The types of component. A module is RTD if its tags say so, else General.
const (
	Bidder ComponentType = iota
	Analytics
	RTD
	General
)

var componentTypeNames = [...]string{"bidder", "analytics", "rtd", "general"}

// String returns the name that rules, traces and metrics use.
func (t ComponentType) String() string { return componentTypeNames[t] }

// ParseComponentType finds a type by name, ignoring case.
func ParseComponentType(name string) (ComponentType, bool) {
	for t, known := range componentTypeNames {
		if strings.EqualFold(name, known) {
			return ComponentType(t), true
		}
	}
	return 0, false
}

// A Component is a bidder, an analytics adapter or a module.
type Component struct {
	Type ComponentType

	// Name is the code that the request uses, in any case. Unless AliasOf is
	// set it becomes a metric label, so it must be a configured name.
	Name string

	// AliasOf is the configured bidder behind an alias of ext.prebid.aliases.
	AliasOf string

	// Label is a second name that only deny rules catch. Prebid Server Go names
	// a module by its hook_impl_code, and a rule written for it must keep holding.
	Label string

	// VendorID is the configured component's own id in the Global Vendor List,
	// or 0. The judge applies aliasgvlids and gvl_mapping over it.
	VendorID uint16
}

// names is a list of component names, matched without case.
type names []string

func (n names) has(name string) bool {
	if name == "" {
		return false
	}
	for _, listed := range n {
		if len(listed) == len(name) && strings.EqualFold(listed, name) {
			return true
		}
	}
	return false
}
