package hooks

import (
	"cmp"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/prebid/openrtb/v20/adcom1"
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
)

// Huawei Ads has a protocol of its own. This file makes the call; the others
// of its name pick the country, describe the slots, and read the answer.
func init() {
	register("huaweiads", adapters.Hook{
		Settings: huaweiadsCompile,
		Values:   map[string]func(*adapters.Request, *openrtb2.Imp) string{"site": huaweiadsSite, "authorization": huaweiadsAuthorization},
		Body:     huaweiadsBody,
		Response: huaweiadsResponse,
	})
}

// huaweiadsSettings is the host's extra_info.
type huaweiadsSettings struct {
	// OneSite is "1" to send every country's calls to the endpoint.
	OneSite string `json:"closeSiteSelectionByCountry"`
	Renames []struct {
		To       string   `json:"convertedPkgName"`
		Names    []string `json:"unconvertedPkgNames"`
		Keywords []string `json:"unconvertedPkgNameKeyWords"`
		Prefixes []string `json:"unconvertedPkgNamePrefixs"`
		Except   []string `json:"exceptionPkgNames"`
	} `json:"pkgNameConvert"`
}

func huaweiadsCompile(b *adapters.Bidder) (any, error) {
	s, err := extraInfo[huaweiadsSettings](b)
	if err != nil {
		return nil, err
	}
	for i, rename := range s.(*huaweiadsSettings).Renames {
		if rename.To == "" || slices.Contains(rename.Keywords, "") || slices.Contains(rename.Prefixes, "") {
			return nil, fmt.Errorf("extra_info: pkgNameConvert[%d] needs a convertedPkgName, and no keyword or prefix may be empty", i)
		}
	}
	return s, nil
}

// packageName applies the first rename that speaks of the bundle.
func (s *huaweiadsSettings) packageName(bundle string) string {
	for _, rename := range s.Renames {
		switch {
		case slices.Contains(rename.Except, bundle):
			return bundle
		case slices.Contains(rename.Names, bundle), slices.Contains(rename.Names, "*"),
			slices.ContainsFunc(rename.Keywords, func(word string) bool { return strings.Index(bundle, word) > 0 }),
			slices.ContainsFunc(rename.Prefixes, func(prefix string) bool { return strings.HasPrefix(bundle, prefix) }):
			return rename.To
		}
	}
	return bundle
}

// huaweiadsAuthorization signs the call with the keys of its last imp.
func huaweiadsAuthorization(r *adapters.Request, _ *openrtb2.Imp) string {
	const realm, testNonce = "ppsadx/getResult", "1629473330823"
	imp := lastImp(r)
	param := func(name string) string { return strings.TrimSpace(r.Param(imp, name)) }
	nonce := testNonce
	if !huaweiadsIsTest(r, imp) {
		nonce = strconv.FormatInt(time.Now().UnixMilli(), 10)
	}
	mac := hmac.New(sha256.New, []byte(param("publisherid")+":"+realm+":"+param("signkey")))
	mac.Write([]byte(nonce + ":POST:/" + realm))
	return "Digest username=" + param("publisherid") + ",realm=" + realm + ",nonce=" + nonce +
		",response=" + hex.EncodeToString(mac.Sum(nil)) + ",algorithm=HmacSHA256,usertype=1,keyid=" + param("keyid")
}

func huaweiadsIsTest(r *adapters.Request, imp *openrtb2.Imp) bool {
	return r.Param(imp, "isTestAuthorization") == "true"
}

type huaweiadsRequest struct {
	Version string          `json:"version"`
	ID      string          `json:"clientAdRequestId,omitempty"`
	Slots   []huaweiadsSlot `json:"multislot"`
	App     struct {
		Package string `json:"pkgname"`
		Name    string `json:"name,omitempty"`
		Version string `json:"version,omitempty"`
		Lang    string `json:"lang"`
		Country string `json:"country"`
	} `json:"app"`
	Device  huaweiadsDevice  `json:"device"`
	Network huaweiadsNetwork `json:"network"`
	Geo     struct {
		Lon      float32 `json:"lon,omitempty"`
		Lat      float32 `json:"lat,omitempty"`
		Accuracy int64   `json:"accuracy,omitempty"`
		LastFix  int64   `json:"lastfix,omitempty"`
	} `json:"geo"`
	Regs struct {
		COPPA int8 `json:"coppa,omitempty"`
	} `json:"regs"`
	Consent string `json:"consent,omitempty"`
}

func huaweiadsBody(r *adapters.Request) (_ any, err error) {
	settings := r.Bidder.Settings.(*huaweiadsSettings)
	body := &huaweiadsRequest{Version: "3.4", ID: r.ID, Slots: make([]huaweiadsSlot, len(r.Imp))}
	for i := range r.Imp {
		if body.Slots[i], err = huaweiadsSlotOf(r, &r.Imp[i]); err != nil {
			return nil, fmt.Errorf("imp %q: %w", r.Imp[i].ID, err)
		}
	}
	app := &body.App
	app.Package, app.Name, app.Version = settings.packageName(r.App.Bundle), r.App.Name, r.App.Ver
	app.Lang, app.Country = cmp.Or(orZero(r.App.Content).Language, "en"), huaweiadsCountry(r)

	device := orZero(r.Device)
	if body.Device, err = huaweiadsDeviceOf(&device, orZero(r.User).Ext, app.Country); err != nil {
		return nil, err
	}
	body.Network, body.Consent = huaweiadsNetworkOf(&device), consentOf(r)
	if geo := device.Geo; geo != nil {
		body.Geo.Lon, body.Geo.Lat = float32(orZero(geo.Lon)), float32(orZero(geo.Lat))
		body.Geo.Accuracy, body.Geo.LastFix = geo.Accuracy, geo.LastFix
	}
	if r.Regs != nil {
		body.Regs.COPPA = max(r.Regs.COPPA, 0)
	}
	return body, nil
}

type huaweiadsDevice struct {
	Type          adcom1.DeviceType `json:"type,omitempty"`
	UserAgent     string            `json:"useragent,omitempty"`
	OS            string            `json:"os,omitempty"`
	OSVersion     string            `json:"version,omitempty"`
	Maker         string            `json:"maker,omitempty"`
	Model         string            `json:"model"`
	Width         int64             `json:"width,omitempty"`
	Height        int64             `json:"height,omitempty"`
	PxRatio       float32           `json:"pxratio,omitempty"`
	Language      string            `json:"language,omitempty"`
	LocaleCountry string            `json:"localeCountry"`
	BelongCountry string            `json:"belongCountry"`
	IP            string            `json:"ip,omitempty"`
	ClientTime    string            `json:"clientTime"`
	IMEI          string            `json:"imei,omitempty"`
	OAID          string            `json:"oaid,omitempty"`
	GAID          string            `json:"gaid,omitempty"`
	OAIDTracking  string            `json:"isTrackingEnabled,omitempty"`
	GAIDTracking  string            `json:"gaidTrackingEnabled,omitempty"`
}

// huaweiadsDeviceOf needs an id for the device, from device.ifa or the lists in user.ext.data.
func huaweiadsDeviceOf(d *openrtb2.Device, userExt json.RawMessage, country string) (huaweiadsDevice, error) {
	first := func(key string) string {
		var list []string
		if jsonx.Unmarshal(jsonx.Get(userExt, "data", key), &list) != nil || len(list) == 0 {
			return ""
		}
		return list[0]
	}
	out := huaweiadsDevice{
		Type: d.DeviceType, UserAgent: d.UA, OS: d.OS, OSVersion: d.OSV, Maker: d.Make, Model: cmp.Or(d.Model, "HUAWEI"),
		Width: d.W, Height: d.H, PxRatio: float32(d.PxRatio), Language: d.Language, LocaleCountry: country, BelongCountry: country,
		IP: d.IP, ClientTime: huaweiadsClientTime(first("clientTime")), IMEI: first("imei"), OAID: first("oaid"), GAID: cmp.Or(first("gaid"), d.IFA),
	}
	if out.IMEI == "" && out.OAID == "" && out.GAID == "" {
		return out, errors.New("device.ifa, or an oaid, gaid or imei in user.ext.data, is required")
	}
	if d.DNT != nil {
		tracking := strconv.Itoa(1 - int(*d.DNT))
		if out.OAID != "" {
			out.OAIDTracking = tracking
		}
		if out.GAID != "" {
			out.GAIDTracking = tracking
		}
	}
	return out, nil
}

// huaweiadsClientTime completes the client's time with our own zone, or gives ours if there is none to read.
func huaweiadsClientTime(stated string) string {
	const clock, zone = "2006-01-02 15:04:05.000", "-0700"
	if _, err := time.Parse(clock+zone, stated); err == nil {
		return stated
	}
	if _, err := time.Parse(clock, stated); err == nil {
		return stated + time.Now().Format(zone)
	}
	return time.Now().Format(clock + zone)
}

type huaweiadsNetwork struct {
	Type    adcom1.ConnectionType `json:"type"`
	Carrier int                   `json:"carrier,omitempty"`
	Cells   []huaweiadsCell       `json:"cellInfo,omitempty"`
}

type huaweiadsCell struct {
	MCC string `json:"mcc,omitempty"`
	MNC string `json:"mnc,omitempty"`
}

// huaweiadsCarriers numbers the networks of China Unicom, China Mobile and China Telecom.
var huaweiadsCarriers = map[string]int{"46001": 1, "46006": 1, "46000": 2, "46002": 2, "46007": 2, "46003": 3, "46005": 3, "46011": 3}

func huaweiadsNetworkOf(d *openrtb2.Device) huaweiadsNetwork {
	const otherCarrier = 99
	network := huaweiadsNetwork{Type: orZero(d.ConnectionType)}
	if codes := strings.Split(d.MCCMNC, "-"); len(codes) > 1 {
		network.Cells = []huaweiadsCell{{codes[0], codes[1]}}
		network.Carrier = cmp.Or(huaweiadsCarriers[codes[0]+codes[1]], otherCarrier)
	}
	return network
}
