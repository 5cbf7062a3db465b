package hooks

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() {
	register("yieldlab", adapters.Hook{
		Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{
			"slots": yieldlabSlots, "sizes": yieldlabSizes, "targeting": yieldlabTargeting,
			"schain": yieldlabChain, "transparency": yieldlabTransparency, "seconds": yieldlabSeconds,
		},
		Body:     noBody,
		Call:     yieldlabCall,
		Response: yieldlabResponse,
	})
}

// yieldlabCall makes the call a GET, with bare commas between the slots in its path.
func yieldlabCall(_ *adapters.Request, c *adapters.Call) error {
	path, query, _ := strings.Cut(c.URL, "?")
	c.Method, c.URL = http.MethodGet, strings.ReplaceAll(path, "%2C", ",")+"?"+query
	return nil
}

func yieldlabSeconds(*adapters.Request, *openrtb2.Imp) string {
	return strconv.FormatInt(time.Now().Unix(), 10)
}

func yieldlabSlots(r *adapters.Request, _ *openrtb2.Imp) string {
	slots := make([]string, len(r.Imp))
	for i := range r.Imp {
		slots[i] = r.Param(&r.Imp[i], "adslotId")
	}
	return strings.Join(slots, ",")
}

// yieldlabSizes writes the sizes of the imps that offer only a banner, as "slot:728x90|800x250,slot:1x1".
func yieldlabSizes(r *adapters.Request, _ *openrtb2.Imp) string {
	var slots []string
	for i := range r.Imp {
		if imp := &r.Imp[i]; imp.Banner != nil && imp.Video == nil {
			slots = append(slots, r.Param(imp, "adslotId")+":"+strings.ReplaceAll(formatsText(imp.Banner.Format), ",", "|"))
		}
	}
	return strings.Join(slots, ",")
}

// yieldlabTargeting writes the targeting of all imps as a query. For each key, the last imp wins.
func yieldlabTargeting(r *adapters.Request, _ *openrtb2.Imp) string {
	targeting := url.Values{}
	for i := range r.Imp {
		for _, m := range membersOf(jsonx.Get(r.Params(&r.Imp[i]), "targeting")) {
			targeting.Set(m.Key, adapters.TextAt(m.Value))
		}
	}
	return targeting.Encode()
}

func yieldlabChain(r *adapters.Request, _ *openrtb2.Imp) string {
	return supplyChainText(supplyChainOf(r), url.QueryEscape)
}

// yieldlabTransparency writes regs.ext.dsa.transparency as "a.example~1_2~~b.example".
func yieldlabTransparency(r *adapters.Request, _ *openrtb2.Imp) string {
	var entries []struct {
		Domain string `json:"domain"`
		Params []int  `json:"dsaparams"`
	}
	if r.Regs == nil || jsonx.Unmarshal(jsonx.Get(r.Regs.Ext, "dsa", "transparency"), &entries) != nil {
		return ""
	}
	parts := make([]string, len(entries))
	for i, entry := range entries {
		if parts[i] = entry.Domain; entry.Domain == "" {
			continue
		}
		separator := "~"
		for _, param := range entry.Params {
			parts[i], separator = parts[i]+separator+strconv.Itoa(param), "_"
		}
	}
	return strings.Join(parts, "~~")
}

type yieldlabOffer struct {
	Slot       int64           `json:"id"`
	Cents      int64           `json:"price"`
	Advertiser string          `json:"advertiser"`
	Size       string          `json:"adsize"`
	Deal       int64           `json:"pid"`
	PageView   string          `json:"pvid"`
	DSA        json.RawMessage `json:"dsa"`
}

// yieldlabResponse gives each offer to the last imp with its slot.
func yieldlabResponse(r *adapters.Request, body []byte) (*adapters.Response, error) {
	var offers []yieldlabOffer
	if err := jsonx.Unmarshal(body, &offers); err != nil {
		return nil, fmt.Errorf("the bidder's answer: %w", err)
	}
	imps := make(map[string]*openrtb2.Imp, len(r.Imp))
	for i := range r.Imp {
		imps[r.Param(&r.Imp[i], "adslotId")] = &r.Imp[i]
	}
	bids := make([]ortb.Bid, len(offers))
	for i := range offers {
		slot := strconv.FormatInt(offers[i].Slot, 10)
		if imps[slot] == nil {
			return nil, fmt.Errorf("the bidder answered for slot %s, which no imp has", slot)
		}
		bids[i] = offers[i].bid(r, imps[slot], slot)
	}
	return responseOf("EUR", bids...), nil
}

func (o *yieldlabOffer) bid(r *adapters.Request, imp *openrtb2.Imp, slot string) ortb.Bid {
	deal := strconv.FormatInt(o.Deal, 10)
	_, week := time.Now().ISOWeek()
	bid := ortb.Bid{
		ID: slot, ImpID: imp.ID, Price: float64(o.Cents) / 100, DealID: deal,
		CrID: slot + deal + strconv.Itoa(week), ADomain: []string{o.Advertiser},
	}
	if width, height, found := strings.Cut(o.Size, "x"); found {
		bid.W, _ = strconv.ParseInt(width, 10, 64) // a size that is no number is left out
		bid.H, _ = strconv.ParseInt(height, 10, 64)
	}
	if dsa := membersOf(o.DSA); dsa != nil {
		bid.Ext = jsonx.Set(nil, membersNamed(dsa, "behalf", "paid", "adrender", "transparency").Append(nil), "dsa")
	}
	source := o.source(r, imp, slot)
	if imp.Video == nil {
		bid.AdM = jsonx.TextOf(`<script src="` + source + `"></script>`)
		return bid
	}
	bid.NURL = source
	bid.AdM = jsonx.TextOf(`<VAST version="2.0"><Ad id="` + slot + `"><Wrapper><AdSystem>Yieldlab</AdSystem><VASTAdTagURI><![CDATA[ ` + source +
		` ]]></VASTAdTagURI><Impression></Impression><Creatives></Creatives></Wrapper></Ad></VAST>`)
	return bid
}

// source returns the URL of the creative, escaped so that it can stand in markup.
func (o *yieldlabOffer) source(r *adapters.Request, imp *openrtb2.Imp, slot string) string {
	query := url.Values{"ts": {yieldlabSeconds(r, imp)}, "id": {r.Param(imp, "extId")}, "pvid": {o.PageView}}
	if r.User != nil {
		query.Set("ids", "ylid:"+r.User.BuyerUID)
	}
	if gdpr, consent := gdprOf(r), consentOf(r); gdpr != "" && consent != "" {
		query.Set("gdpr", gdpr)
		query.Set("gdpr_consent", consent)
	}
	return "https://ad.yieldlab.net/d/" + slot + "/" + url.PathEscape(r.Param(imp, "supplyId")) + "/" + url.PathEscape(o.Size) + "?" + query.Encode()
}
