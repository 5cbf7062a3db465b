package privacy

// Fields is a set of the groups of fields that a scrub can remove.
type Fields uint8

// The groups of fields.
const (
	UserData    Fields = 1 << iota // ids, demographics, data and geo under user
	DeviceIDs                      // the advertising id and the hashed hardware ids
	plainEIDs                      // extended ids, but for the excepted sources
	exceptEIDs                     // extended ids from the sources in purpose4.eid.exceptions
	PreciseGeo                     // position and address are made coarse
	Coordinates                    // with PreciseGeo: lat and lon go altogether
	TIDs                           // transaction ids

	EIDs = plainEIDs | exceptEIDs // all extended ids
)

// removes holds what the denial of each activity takes out of a request.
var removes = [numActivities]Fields{
	TransmitUFPD:       UserData | DeviceIDs,
	TransmitEIDs:       EIDs,
	TransmitPreciseGeo: PreciseGeo,
	TransmitTID:        TIDs,
}

// names lists the request's fields that f removes or makes coarse.
func (f Fields) names() []string {
	var list []string
	add := func(when bool, fields ...string) {
		if when {
			list = append(list, fields...)
		}
	}
	add(f&UserData != 0, "user.id", "user.buyeruid", "user.yob", "user.gender", "user.keywords",
		"user.kwarray", "user.customdata", "user.data", "user.geo", "user.ext.data")
	add(f&DeviceIDs != 0, "device.ifa", "device.macsha1", "device.macmd5", "device.dpidsha1",
		"device.dpidmd5", "device.didsha1", "device.didmd5")
	add(f&EIDs == EIDs, "user.eids")
	add(f&EIDs == plainEIDs, "user.eids (but for the excepted sources)")
	add(f&EIDs == exceptEIDs, "user.eids (the excepted sources)")
	add(f&Coordinates != 0, "geo.lat", "geo.lon")
	add(f&(PreciseGeo|Coordinates) == PreciseGeo, "geo.lat (truncated)", "geo.lon (truncated)")
	add(f&PreciseGeo != 0, "geo.metro", "geo.city", "geo.zip", "geo.accuracy", "geo.ipservice",
		"geo.ext", "device.ip (masked)", "device.ipv6 (masked)")
	add(f&TIDs != 0, "source.tid", "imp.ext.tid")
	return list
}
