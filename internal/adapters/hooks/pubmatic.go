package hooks

import (
	"cmp"
	"encoding/json"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() {
	register("pubmatic", adapters.Hook{Prepare: pubmaticPrepare, Imp: pubmaticImp, Request: pubmaticRequest, Bid: pubmaticBid})
}

// pubmaticCall gathers, from the request and then from its imps, what is said once for the call.
type pubmaticCall struct {
	publisher       string
	sdk, sdkVersion string
	ext             struct {
		Wrapper     pubmaticWrapper      `json:"wrapper"`
		Categories  []string             `json:"acat,omitempty"`
		Marketplace *pubmaticMarketplace `json:"marketplace,omitempty"`
	}
}

type pubmaticWrapper struct {
	Profile int    `json:"profile,omitempty"`
	Version int    `json:"version,omitempty"`
	Code    string `json:"biddercode"`
}

type pubmaticMarketplace struct {
	Allowed []string `json:"allowedbidders"`
}

type pubmaticSeats struct {
	Enabled bool `json:"enabled"`
	Bidders map[string]struct {
		Enabled bool     `json:"enabled"`
		Allowed []string `json:"allowedbiddercodes"`
	} `json:"bidders"`
}

func pubmaticPrepare(r *adapters.Request) error {
	var given struct {
		Prebid struct {
			Aliases jsonx.Object   `json:"aliases"`
			Seats   *pubmaticSeats `json:"alternatebiddercodes"`
			Params  struct {
				Wrapper    pubmaticWrapper `json:"wrapper"`
				Categories []string        `json:"acat"`
			} `json:"bidderparams"`
		} `json:"prebid"`
	}
	if r.Ext != nil {
		if err := jsonx.Unmarshal(r.Ext, &given); err != nil {
			return jsonx.Under("ext", err)
		}
	}
	call, prebid := &pubmaticCall{}, &given.Prebid
	call.ext.Wrapper, call.ext.Marketplace = prebid.Params.Wrapper, prebid.Seats.marketplace()
	if call.ext.Wrapper.Code = "pubmatic"; len(prebid.Aliases) > 0 {
		call.ext.Wrapper.Code = prebid.Aliases[0].Key
	}
	for _, category := range prebid.Params.Categories {
		call.ext.Categories = append(call.ext.Categories, strings.TrimSpace(category))
	}
	if r.App != nil {
		for _, sdk := range []json.RawMessage{r.App.Ext, jsonx.Get(r.App.Ext, "prebid")} {
			if name, version := adapters.TextAt(sdk, "source"), adapters.TextAt(sdk, "version"); name != "" && version != "" {
				call.sdk, call.sdkVersion = name, version
			}
		}
	}
	r.State = call
	return nil
}

// marketplace names the seats under which PubMatic may bid.
func (s *pubmaticSeats) marketplace() *pubmaticMarketplace {
	if s == nil {
		return nil
	}
	switch own := s.Bidders["pubmatic"]; {
	case !s.Enabled || !own.Enabled:
		return &pubmaticMarketplace{[]string{"pubmatic"}}
	case own.Allowed == nil || slices.Equal(own.Allowed, []string{"*"}):
		return &pubmaticMarketplace{[]string{"all"}}
	default:
		return &pubmaticMarketplace{append([]string{"pubmatic"}, own.Allowed...)}
	}
}

type pubmaticParams struct {
	Publisher string          `json:"publisherId"`
	Slot      string          `json:"adSlot"`
	Targeting string          `json:"dctr"`
	Zone      string          `json:"pmzoneid"`
	Floor     string          `json:"kadfloor"`
	Wrapper   pubmaticWrapper `json:"wrapper"`
	Keywords  []struct {
		Key    string   `json:"key"`
		Values []string `json:"value"`
	} `json:"keywords"`
}

func pubmaticImp(r *adapters.Request, imp *openrtb2.Imp) error {
	var p pubmaticParams
	if err := r.DecodeParams(imp, &p); err != nil {
		return err
	}
	if err := pubmaticSlot(imp, strings.TrimSpace(p.Slot)); err != nil {
		return err
	}
	if b := imp.Banner; b != nil && (b.W == nil || b.H == nil) && len(b.Format) > 0 {
		b = adapters.Own(&imp.Banner)
		b.W, b.H = &b.Format[0].W, &b.Format[0].H
	}
	if p.Floor != "" {
		if floor, err := strconv.ParseFloat(strings.TrimSpace(p.Floor), 64); err == nil && floor > imp.BidFloor && !math.IsInf(floor, 0) {
			imp.BidFloor = floor
		}
	}
	imp.Ext = p.impExt(membersOf(imp.Ext))

	call := r.State.(*pubmaticCall)
	if imp.DisplayManager == "" && imp.DisplayManagerVer == "" {
		imp.DisplayManager, imp.DisplayManagerVer = call.sdk, call.sdkVersion
	}
	call.publisher = cmp.Or(call.publisher, strings.TrimSpace(p.Publisher))
	wrapper := &call.ext.Wrapper
	wrapper.Profile, wrapper.Version = cmp.Or(wrapper.Profile, p.Wrapper.Profile), cmp.Or(wrapper.Version, p.Wrapper.Version)
	return nil
}

// pubmaticSlot reads NAME, or NAME@WxH with perhaps :INDEX after it, into the tag id and the banner's size.
func pubmaticSlot(imp *openrtb2.Imp, slot string) error {
	name, size, sized := strings.Cut(slot, "@")
	if !sized {
		imp.TagID = cmp.Or(slot, imp.TagID)
		return nil
	}
	width, height, _ := strings.Cut(strings.ToLower(size), "x")
	height, index, _ := strings.Cut(height, ":")
	w, badW := strconv.ParseInt(strings.TrimSpace(width), 10, 64)
	h, badH := strconv.ParseInt(strings.TrimSpace(height), 10, 64)
	if name == "" || badW != nil || badH != nil || strings.ContainsAny(index, "@x") {
		return errors.New(`param "adSlot" must be NAME or NAME@WIDTHxHEIGHT`)
	}
	if imp.TagID = strings.TrimSpace(name); imp.Banner != nil {
		banner := adapters.Own(&imp.Banner)
		banner.W, banner.H = &w, &h
	}
	return nil
}

// impExt returns the flat targeting object that PubMatic takes in place of imp.ext.
func (p *pubmaticParams) impExt(given jsonx.Object) json.RawMessage {
	ext := make(jsonx.Object, 0, 8)
	add := func(key, text string) {
		if text != "" {
			ext = append(ext, jsonx.Member{Key: key, Value: jsonx.Quote(text)})
		}
	}
	var targeting, unit string
	for _, keyword := range p.Keywords {
		key, values := keyword.Key, strings.Join(keyword.Values, ",")
		switch key {
		case "pmZoneID":
			key = "pmZoneId"
		case "key_val":
			targeting = values
		case "dfp_ad_unit_code":
			unit = values
		}
		ext = append(ext, jsonx.Member{Key: key, Value: jsonx.Quote(values)})
	}
	data := membersOf(given.Get("data"))
	add("pmZoneId", p.Zone)
	add("dfp_ad_unit_code", cmp.Or(gamAdSlot(data), unit, stringOrNothing(data.Get("pbadslot"))))
	add("key_val", pubmaticTargeting(cmp.Or(p.Targeting, targeting), data))
	add("gpid", stringOrNothing(given.Get("gpid")))
	for _, key := range []string{"ae", "skadn"} {
		if value := given.Get(key); value != nil && string(value) != "0" {
			ext = append(ext, jsonx.Member{Key: key, Value: value})
		}
	}
	return lastOfEachKey(ext).Bytes()
}

// pubmaticTargeting adds an imp's first-party data to text of the form "k=a,b|l=c".
func pubmaticTargeting(given string, data jsonx.Object) string {
	var pairs []string
	if given != "" {
		pairs = append(pairs, given)
	}
	for _, m := range data {
		if m.Key == "pbadslot" || m.Key == "adserver" {
			continue
		}
		if text, ok := pubmaticValue(m.Value); ok {
			pairs = append(pairs, strings.TrimSpace(m.Key)+"="+text)
		}
	}
	if data == nil {
		return given
	}
	return strings.TrimSuffix(strings.Join(pairs, "|"), "|")
}

// pubmaticValue writes a string, a number, a boolean or a list of strings as text.
func pubmaticValue(raw json.RawMessage) (text string, ok bool) {
	switch raw[0] {
	case '"':
		return strings.TrimSpace(stringOrNothing(raw)), true
	case 't', 'f':
		return string(raw), true
	case '[':
		var texts []string
		for item := range jsonx.Elements(raw) {
			if item[0] != '"' {
				return "", false
			}
			texts = append(texts, strings.TrimSpace(stringOrNothing(item)))
		}
		return strings.Join(texts, ","), texts != nil
	}
	number, ok := jsonx.Float(raw)
	return strconv.FormatFloat(number, 'g', -1, 64), ok
}

func pubmaticRequest(r *adapters.Request) (err error) {
	call := r.State.(*pubmaticCall)
	r.OwnPublisher().ID = call.publisher
	r.Ext, err = jsonx.Marshal(&call.ext)
	return err
}

var pubmaticMeta = map[ortb.MediaType]json.RawMessage{
	ortb.Banner: json.RawMessage(`{"mediaType":"banner"}`),
	ortb.Video:  json.RawMessage(`{"mediaType":"video"}`),
	ortb.Native: json.RawMessage(`{"mediaType":"native"}`),
}

// pubmaticBid keeps a bid whose ext or native creative cannot be read, as it came.
func pubmaticBid(_ *adapters.Request, bid adapters.Bid) error {
	var ext struct {
		Seat          string `json:"marketplace"`
		DealPriority  int    `json:"prebiddealpriority"`
		InBannerVideo bool   `json:"ibv"`
		Video         struct {
			Duration int `json:"duration"`
		} `json:"video"`
	}
	bid.Cat, bid.Prebid.Video = bid.Cat[:min(len(bid.Cat), 1)], &ortb.BidVideo{}
	if bid.Ext != nil && jsonx.Unmarshal(bid.Ext, &ext) == nil {
		bid.Seat, bid.Prebid.DealPriority, bid.Prebid.Video.Duration = ext.Seat, max(ext.DealPriority, 0), ext.Video.Duration
		if bid.Prebid.Meta = pubmaticMeta[bid.Prebid.Type]; ext.InBannerVideo {
			bid.Prebid.Meta = pubmaticMeta[ortb.Video]
		}
	}
	if bid.Prebid.Type == ortb.Native {
		if inner := jsonx.Get([]byte(bid.AdM.String()), "native"); inner != nil {
			bid.AdM = jsonx.TextOf(string(inner))
		}
	}
	return nil
}
