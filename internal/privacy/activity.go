package privacy

import "github.com/bidgate/bidgate/internal/typo"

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
		if typo.Fold(name) == typo.Fold(a.String()) {
			return a, true
		}
	}
	return 0, false
}

type activitySet uint8

func (s activitySet) has(a Activity) bool { return s&(1<<a) != 0 }
