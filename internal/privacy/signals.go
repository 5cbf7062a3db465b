package privacy

import (
	"encoding/json"
	"strconv"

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
