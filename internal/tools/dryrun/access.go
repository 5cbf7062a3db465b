package dryrun

import "github.com/bidgate/bidgate/internal/privacy"

// ActivitiesOf lists what the server asks about a type of component, in the order of [privacy.Activities].
func ActivitiesOf(t privacy.ComponentType) []privacy.Activity {
	switch t {
	case privacy.Bidder:
		return bidderActivities
	case privacy.Analytics:
		return analyticsActivities
	default:
		return moduleActivities
	}
}

var (
	transmits           = []privacy.Activity{privacy.TransmitUFPD, privacy.TransmitEIDs, privacy.TransmitPreciseGeo, privacy.TransmitTID}
	bidderActivities    = append([]privacy.Activity{privacy.SyncUser, privacy.FetchBids}, transmits...)
	analyticsActivities = append([]privacy.Activity{privacy.ReportAnalytics}, transmits...)
	moduleActivities    = append([]privacy.Activity{privacy.EnrichUFPD}, transmits...)
)

// An Access says in a word how much of an activity a component gets.
type Access string

// The degrees of access.
const (
	Allow   Access = "allow"
	Partial Access = "partial" // user data without an app's device ids, or the extended ids of some sources
	Deny    Access = "deny"
)

// AccessOf sums up the verdict on an activity.
func AccessOf(a privacy.Activity, v privacy.Verdict) Access {
	switch {
	case v.Allowed && v.Remove == 0:
		return Allow
	case v.Allowed, a == privacy.TransmitEIDs && v.Remove != privacy.EIDs:
		return Partial
	default:
		return Deny
	}
}
