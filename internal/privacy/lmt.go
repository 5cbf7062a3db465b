package privacy

import (
	"strconv"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
)

const zeroIFA = "00000000-0000-0000-0000-000000000000"

// DeriveLMT sets device.lmt for an iOS app from what iOS reports in its place:
// the advertising id on 14.0 and 14.1, and device.ext.atts from 14.2 on. It
// edits req, so the caller must own it.
func DeriveLMT(req *openrtb2.BidRequest) {
	device := req.Device
	if req.App == nil || device == nil || !strings.EqualFold(device.OS, "ios") {
		return
	}
	major, minor, ok := iosVersion(device.OSV)
	if !ok || major < 14 {
		return
	}
	limited := device.IFA == "" || device.IFA == zeroIFA
	if major > 14 || minor >= 2 {
		// 0 is not determined, 1 restricted, 2 denied and 3 authorised.
		status, ok := jsonx.Float(jsonx.Get(device.Ext, "atts"))
		if !ok || status < 0 || status > 3 {
			return
		}
		limited = status != 3
	}
	device.Lmt = new(int8)
	if limited {
		*device.Lmt = 1
	}
}

// iosVersion reads "17", "14.2" and "14.2.1".
func iosVersion(osv string) (major, minor int, ok bool) {
	first, rest, dotted := strings.Cut(osv, ".")
	major, err := strconv.Atoi(first)
	if err != nil || !dotted {
		return major, 0, err == nil
	}
	second, _, _ := strings.Cut(rest, ".")
	minor, err = strconv.Atoi(second)
	return major, minor, err == nil
}
