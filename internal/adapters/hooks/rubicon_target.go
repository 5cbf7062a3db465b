package hooks

import (
	"bytes"
	"cmp"
	"encoding/json"
	"math"
	"slices"
	"strconv"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
)

// Magnite takes first-party data as "targets": objects whose values are lists of strings.

// The IAB taxonomies whose segments go into a target.
var (
	rubiconContentTaxonomies  = []float64{1, 2, 5, 6}
	rubiconAudienceTaxonomies = []float64{4}
)

func rubiconPlaceTarget(r *adapters.Request) jsonx.Object {
	var ext json.RawMessage
	var page string
	if r.Site != nil {
		ext, page = r.Site.Ext, r.Site.Page
	} else if r.App != nil {
		ext = r.App.Ext
	}
	target := rubiconAddData(nil, membersOf(jsonx.Get(ext, "data")))
	if page != "" {
		target = rubiconAdd(target, "page", page)
	}
	return target
}

// impTarget merges all that describes an imp. What is added later wins.
func (c *rubiconCommon) impTarget(ext jsonx.Object, p *rubiconParams) jsonx.Object {
	data := membersOf(ext.Get("data"))
	target := append(make(jsonx.Object, 0, 12), membersOf(jsonx.Get(ext.Get("rp"), "target"))...)
	target = rubiconAddData(target, membersOf(p.Inventory))
	target = rubiconAddData(append(target, c.placeTarget...), data)
	if slot := data.Get("pbadslot"); stringOrNothing(slot) != "" {
		target = append(target, jsonx.Member{Key: "pbadslot", Value: slot})
	} else if unit := gamAdSlot(data); unit != "" {
		target = append(target, jsonx.Member{Key: "dfp_ad_unit_code", Value: jsonx.Quote(unit)})
	}
	target = rubiconAdd(target, "keywords", p.Keywords...)
	return lastOfEachKey(append(target, c.hostTarget...))
}

// setPlace gives the call a site or app that holds Magnite's ids in place of the publisher and the ext.
func (c *rubiconCommon) setPlace(r *adapters.Request, account, siteID int64) error {
	if (c.site != nil || c.app != nil) && c.account == account && c.siteID == siteID {
		r.Site, r.App = c.site, c.app
		return nil
	}
	var ext rubiconExt[struct {
		Site   int64           `json:"site_id"`
		Target json.RawMessage `json:"target,omitempty"`
	}]
	if ext.RP.Site = siteID; r.Site != nil && r.Site.Content != nil {
		ext.RP.Target = rubiconAddSegments(nil, r.Site.Content.Data, rubiconContentTaxonomies).Bytes()
	}
	encoded, err := jsonx.Marshal(&ext)
	publisher := &openrtb2.Publisher{Ext: append(strconv.AppendInt([]byte(`{"rp":{"account_id":`), account, 10), "}}"...)}
	if r.Site != nil {
		site := adapters.Own(&r.Site)
		site.Publisher, site.Ext = publisher, encoded
	} else if r.App != nil {
		app := adapters.Own(&r.App)
		app.Publisher, app.Ext = publisher, encoded
	}
	c.account, c.siteID, c.site, c.app = account, siteID, r.Site, r.App
	return err
}

// setUser gives the call a user with no demographics, whose ext holds its target, ids and consent.
func (c *rubiconCommon) setUser(r *adapters.Request, visitor json.RawMessage) (err error) {
	if r.User == nil {
		return nil
	}
	if c.user != nil && bytes.Equal(c.visitor, visitor) {
		r.User = c.user
		return nil
	}
	user := adapters.Own(&r.User)
	given := membersOf(user.Ext)
	target := rubiconAddData(membersOf(jsonx.Get(given.Get("rp"), "target")), membersOf(visitor))
	target = rubiconAddData(target, membersOf(given.Get("data")))
	target = rubiconAddSegments(target, user.Data, rubiconAudienceTaxonomies)

	var ext struct {
		RP struct {
			Target jsonx.Object `json:"target"`
		} `json:"rp"`
		EIDs    []openrtb2.EID `json:"eids,omitempty"`
		Consent string         `json:"consent,omitempty"`
	}
	ext.RP.Target, ext.EIDs, ext.Consent = lastOfEachKey(target), user.EIDs, cmp.Or(user.Consent, adapters.TextAt(given.Get("consent")))
	user.Ext, err = r.Env.Memo.Append(make([]byte, 0, 512), &ext)
	user.EIDs, user.Consent, user.Geo, user.Yob, user.Gender = nil, "", nil, 0, ""
	c.visitor, c.user = visitor, user
	return err
}

// rubiconAdd adds a list of strings, unless it is empty.
func rubiconAdd(target jsonx.Object, key string, texts ...string) jsonx.Object {
	if len(texts) == 0 {
		return target
	}
	list := make([]byte, 0, len(texts[0])+16)
	for _, text := range texts {
		list = jsonx.AppendString(append(list, ','), text)
	}
	list[0] = '['
	return append(target, jsonx.Member{Key: key, Value: append(list, ']')})
}

// rubiconAddData adds the strings, whole numbers, booleans, and lists of strings or of booleans in data.
func rubiconAddData(target, data jsonx.Object) jsonx.Object {
	for _, m := range data {
		switch m.Value[0] {
		case '"', 't', 'f':
			target = rubiconAdd(target, m.Key, adapters.TextAt(m.Value))
		case '[':
			target = rubiconAddList(target, m)
		case '{', 'n':
		default:
			if number, _ := jsonx.Float(m.Value); number == math.Trunc(number) && math.Abs(number) < math.MaxInt64 {
				target = rubiconAdd(target, m.Key, strconv.FormatInt(int64(number), 10))
			}
		}
	}
	return target
}

func rubiconAddList(target jsonx.Object, list jsonx.Member) jsonx.Object {
	var booleans []string
	hasStrings := false
	for item := range jsonx.Elements(list.Value) {
		switch item[0] {
		case '"':
			hasStrings = true
		case 't', 'f':
			booleans = append(booleans, string(item))
		default:
			return target
		}
	}
	switch {
	case hasStrings && booleans != nil:
		return target
	case hasStrings:
		return append(target, list)
	case booleans == nil:
		return append(target, jsonx.Member{Key: list.Key, Value: json.RawMessage("null")})
	}
	return rubiconAdd(target, list.Key, booleans...)
}

// rubiconAddSegments adds, as "iab", the ids of the segments in these taxonomies.
func rubiconAddSegments(target jsonx.Object, data []openrtb2.Data, taxonomies []float64) jsonx.Object {
	var ids []string
	for i := range data {
		if taxonomy, _ := jsonx.Float(jsonx.Get(data[i].Ext, "segtax")); slices.Contains(taxonomies, taxonomy) {
			for j := range data[i].Segment {
				ids = append(ids, data[i].Segment[j].ID)
			}
		}
	}
	return rubiconAdd(target, "iab", ids...)
}
