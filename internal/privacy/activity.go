// Package privacy makes every privacy decision, says why, and removes from a
// request what a recipient may not have.
//
// An [Engine] holds the host's settings and compiles each account into a
// [Policy]. A Policy reads one request's [Signals] into a [Judge], which gives
// a [Verdict] for each [Activity] of each [Component], and is the only maker
// of [Scrubbed], the type that recipients take.
//
// Activity controls are asked first and regulations after, and any deny wins.
// An error never loosens a decision.
package privacy

import "strings"

// An Activity is something that a component may be allowed to do.
type Activity uint8

// The activities of Prebid's Activity Controls.
const (
	SyncUser Activity = iota
	FetchBids
	EnrichUFPD
	ReportAnalytics
	TransmitUFPD
	TransmitEIDs
	TransmitPreciseGeo
	TransmitTID

	numActivities
)

// Activities lists every activity.
var Activities = [numActivities]Activity{
	SyncUser, FetchBids, EnrichUFPD, ReportAnalytics,
	TransmitUFPD, TransmitEIDs, TransmitPreciseGeo, TransmitTID,
}

var activityNames = [numActivities]string{
	"syncUser", "fetchBids", "enrichUfpd", "reportAnalytics",
	"transmitUfpd", "transmitEids", "transmitPreciseGeo", "transmitTid",
}

// String returns the name that accounts, traces and metrics use.
func (a Activity) String() string { return activityNames[a] }

// ParseActivity finds an activity by name, ignoring case, "-" and "_".
func ParseActivity(name string) (Activity, bool) {
	for _, a := range Activities {
		if fold(name) == fold(a.String()) {
			return a, true
		}
	}
	return 0, false
}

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
