package privacy

import (
	"encoding/json"
	"math"
	"strconv"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// A Channel is a kind of request. The empty channel counts as Web.
type Channel string

// The channels for which an account can switch GDPR and CCPA.
const (
	Web  Channel = "web"
	App  Channel = "app"
	AMP  Channel = "amp"
	DOOH Channel = "dooh"
)

var channels = [...]Channel{Web, App, AMP, DOOH}

func (c Channel) index() int {
	for i, known := range channels {
		if c == known {
			return i
		}
	}
	return 0
}

// ChannelOf returns the channel of a request to the auction route.
func ChannelOf(req *openrtb2.BidRequest) Channel {
	switch {
	case req.App != nil:
		return App
	case req.DOOH != nil:
		return DOOH
	default:
		return Web
	}
}

// A Flag is a signal that may be left out.
type Flag uint8

// The values of a Flag.
const (
	Unset Flag = iota
	No
	Yes
)

// MarshalJSON writes the flag as OpenRTB does: null, 0 or 1.
func (f Flag) MarshalJSON() ([]byte, error) { return []byte([...]string{"null", "0", "1"}[f]), nil }

// UnmarshalJSON reads what MarshalJSON writes.
func (f *Flag) UnmarshalJSON(data []byte) error {
	var value *int8
	err := json.Unmarshal(data, &value)
	*f = flagOf(value)
	return err
}

// Signals holds all that a request says about privacy, as it says it.
type Signals struct {
	Channel   Channel `json:"channel,omitempty"`
	Publisher string  `json:"publisher,omitempty"` // the account id that the request gives

	GDPR      Flag   `json:"gdpr,omitempty"`
	Consent   string `json:"consent,omitempty"` // the TCF string
	USPrivacy string `json:"us_privacy,omitempty"`
	GPP       string `json:"gpp,omitempty"`
	GPPSID    []int8 `json:"gpp_sid,omitempty"`
	GPC       string `json:"gpc,omitempty"`     // regs.ext.gpc
	SecGPC    string `json:"sec_gpc,omitempty"` // the Sec-GPC header
	COPPA     bool   `json:"coppa,omitempty"`
	LMT       bool   `json:"lmt,omitempty"`

	Country       string `json:"country,omitempty"` // device.geo.country, or that of the IP lookup
	Region        string `json:"region,omitempty"`
	CountryFromIP bool   `json:"country_from_ip,omitempty"` // Country is the lookup's, so UserCountry goes before it
	UserCountry   string `json:"user_country,omitempty"`    // user.geo.country

	NoTIDs         bool              `json:"no_tids,omitempty"`     // ext.prebid.createtids is false
	NoSale         []string          `json:"nosale,omitempty"`      // ext.prebid.nosale
	Aliases        map[string]string `json:"aliases,omitempty"`     // ext.prebid.aliases
	AliasVendorIDs map[string]uint16 `json:"aliasgvlids,omitempty"` // ext.prebid.aliasgvlids
}

// SignalsOf collects the signals of a bid request. A caller that filled
// device.geo from an IP lookup sets CountryFromIP afterwards.
func SignalsOf(req *ortb.Request, channel Channel, secGPC string) Signals {
	s := Signals{
		Channel:        channel,
		SecGPC:         secGPC,
		NoTIDs:         req.Prebid.CreateTIDs != nil && !*req.Prebid.CreateTIDs,
		NoSale:         req.Prebid.NoSale,
		Aliases:        req.Prebid.Aliases,
		AliasVendorIDs: req.Prebid.AliasGVLIDs,
	}
	if publisher := ortb.Publisher(&req.BidRequest); publisher != nil {
		s.Publisher = publisher.ID
	}
	if regs := req.Regs; regs != nil {
		s.GDPR = flagOf(regs.GDPR)
		s.USPrivacy, s.GPP, s.GPPSID = regs.USPrivacy, regs.GPP, regs.GPPSID
		s.COPPA = regs.COPPA != 0
		s.GPC = gpcOf(regs.Ext)
	}
	if user := req.User; user != nil {
		s.Consent = user.Consent
		if user.Geo != nil {
			s.UserCountry = user.Geo.Country
		}
	}
	if device := req.Device; device != nil {
		s.LMT = flagOf(device.Lmt) == Yes
		if device.Geo != nil {
			s.Country, s.Region = device.Geo.Country, device.Geo.Region
		}
	}
	return s
}

func flagOf(value *int8) Flag {
	switch {
	case value == nil:
		return Unset
	case *value == 0:
		return No
	default:
		return Yes
	}
}

// gpcOf reads regs.ext.gpc, which clients send as a string, a number or a boolean.
func gpcOf(regsExt []byte) string {
	if len(regsExt) == 0 {
		return ""
	}
	raw := jsonx.Get(regsExt, "gpc")
	if text, ok := jsonx.String(raw); ok {
		return text
	}
	if number, ok := jsonx.Float(raw); ok {
		return strconv.FormatFloat(number, 'f', -1, 64)
	}
	if string(raw) == "true" {
		return "1"
	}
	return ""
}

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

// A sectionSet is a set of GPP section ids.
type sectionSet [4]uint64

func sectionsOf(ids []int8) (set sectionSet) {
	for _, id := range ids {
		set[uint8(id)/64] |= 1 << (uint8(id) % 64)
	}
	return set
}

func (s sectionSet) has(id int) bool { return s[uint8(id)/64]&(1<<(uint8(id)%64)) != 0 }

// anyPositive reports whether a real section is listed. Clients send 0 and -1 for none.
func (s sectionSet) anyPositive() bool { return s[0]&^1|s[1] != 0 }

func (s sectionSet) meets(other sectionSet) bool {
	return s[0]&other[0]|s[1]&other[1]|s[2]&other[2]|s[3]&other[3] != 0
}

func (s sectionSet) ids() []int8 {
	var ids []int8
	for id := math.MinInt8; id <= math.MaxInt8; id++ {
		if s.has(id) {
			ids = append(ids, int8(id))
		}
	}
	return ids
}
