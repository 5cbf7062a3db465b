package bench

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/adapters/hooks"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/privacy/tcf"
)

type object = map[string]any

// A workload is page views under GDPR as Prebid.js sends them, each from
// another user. Every second bidder bids on each imp, and the account keeps
// user data from one bidder and precise location from another.
type workload struct {
	imps    int
	bidders []bidder
	latency time.Duration // of each bidder
	tmax    time.Duration
}

type bidder struct {
	code    string
	builtIn bool // it runs from its own file, not as an alias of generic
	gzip    bool
	params  json.RawMessage
}

func generic(imps, bidders int, gzip bool) workload {
	w := workload{imps: imps, latency: 10 * time.Millisecond, tmax: 10 * time.Second}
	for i := range bidders {
		w.bidders = append(w.bidders, bidder{code: fmt.Sprint("plain", i), gzip: gzip, params: json.RawMessage(`{"site":"news","zone":48211}`)})
	}
	return w
}

// topBidders are the 32 leading bidders, in alphabetical order. openx stands in
// for teads, which takes only apps.
var topBidders = strings.Fields(`33across adagio adf amx appnexus criteo grid gumgum
	improvedigital ix kargo kueezrtb medianet ogury onetag openx
	pubmatic richaudience rtbhouse rubicon seedtag sharethrough smartadserver smilewanted
	sonobi sovrn openx thetradedesk triplelift unruly vidazoo yieldmo`)

// top is the standard workload with real bidders, or with aliases of generic
// that have the same params and compression.
func top(t testing.TB, codes []string, builtIn bool) workload {
	catalog, _, err := adapters.Load(config.HostAdapters{}, adapters.Server{}, hooks.All())
	if err != nil {
		t.Fatal(err)
	}
	w := generic(3, len(codes), false)
	for i, code := range codes {
		b := catalog.Lookup(code)
		w.bidders[i].gzip, w.bidders[i].params = b.Gzip, b.ExampleParams()
		if builtIn {
			w.bidders[i].code, w.bidders[i].builtIn = code, true
		}
	}
	return w
}

// Two bidders are denied something, and no call to them may hold its mark.
const (
	deniedUser, userMark   = 1, "reader:"
	deniedPlace, placeMark = 2, "48.856613"
)

func vendorID(bidder int) int { return 100 + bidder }

// bids is how many bids an auction must return.
func (w workload) bids() int { return w.imps * ((len(w.bidders) + 1) / 2) }

func (w workload) config(mockURL string) string {
	entries := object{}
	for i, b := range w.bidders {
		entry := object{"endpoint": fmt.Sprint(mockURL, "/", i, "/"), "gvlVendorID": vendorID(i), "disabled": false}
		if !b.builtIn {
			entry["aliasOf"] = "generic"
			if b.gzip {
				entry["endpointCompression"] = "gzip"
			}
		}
		entries[b.code] = entry
	}
	return string(encode(object{"adapters": entries}))
}

func (w workload) account() string {
	deny := func(b bidder) object {
		return object{"rules": []object{{"condition": object{"componentName": []string{b.code}}, "allow": false}}}
	}
	return string(encode(object{"privacy": object{"allowactivities": object{
		"transmitUfpd": deny(w.bidders[deniedUser]), "transmitPreciseGeo": deny(w.bidders[deniedPlace]),
	}}}))
}

func (w workload) vendorList() object {
	vendors := object{}
	for i := range w.bidders {
		vendors[fmt.Sprint(vendorID(i))] = object{"id": vendorID(i), "purposes": []int{1, 2, 3, 4, 7}, "specialFeatures": []int{1}}
	}
	return object{"gvlSpecificationVersion": 3, "vendorListVersion": 1, "tcfPolicyVersion": 5, "vendors": vendors}
}

type pageView struct {
	body   []byte
	cookie string
}

func (w workload) pageView() pageView {
	var eids, segments []object
	for i := range 6 {
		eids = append(eids, object{"source": fmt.Sprintf("ids%d.example", i), "uids": []object{{"id": uuid.NewString() + uuid.NewString(), "atype": 1}}})
		segments = append(segments, object{"id": fmt.Sprint(rand.IntN(1000))}, object{"id": fmt.Sprint(rand.IntN(1000))})
	}
	uids := object{}
	for _, b := range w.bidders {
		uids[b.code] = object{"uid": uuid.NewString(), "expires": time.Now().Add(time.Hour).UTC()}
	}
	return pageView{
		cookie: "uids=" + base64.URLEncoding.EncodeToString(encode(object{"tempUIDs": uids})),
		body: encode(object{
			"id": uuid.NewString(), "tmax": w.tmax.Milliseconds(), "imp": w.impList(),
			"site": object{
				"page": "https://daily.example/sport/" + uuid.NewString(), "domain": "daily.example", "cat": []string{"IAB17"},
				"publisher": object{"id": "1001", "domain": "daily.example"}, "ext": object{"data": object{"section": "sport"}},
			},
			"device": object{
				"ua": "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/141.0.0.0 Safari/537.36",
				"ip": fmt.Sprint("198.51.100.", 1+rand.IntN(250)), "w": 1440, "h": 900, "language": "fr",
				"geo": object{"country": "FRA", "region": "IDF", "city": "Paris", "lat": json.Number(placeMark), "lon": 2.352222},
				"sua": object{"platform": object{"brand": "Linux"}, "browsers": []object{{"brand": "Chromium", "version": []string{"141"}}}},
			},
			"user": object{
				"id": userMark + uuid.NewString(), "data": []object{{"name": "daily.example", "segment": segments}},
				"ext": object{"consent": w.consent(), "eids": eids},
			},
			"regs":   object{"ext": object{"gdpr": 1}},
			"source": object{"tid": uuid.NewString(), "ext": object{"schain": object{"ver": "1.0", "complete": 1, "nodes": []object{{"asi": "host.example", "sid": "1001", "hp": 1}}}}},
			"ext":    object{"prebid": object{"channel": object{"name": "pbjs", "version": "v10"}, "targeting": object{"includewinners": true, "includebidderkeys": true}}},
		}),
	}
}

func impID(i int) string { return fmt.Sprintf("slot-%d-id", i) }

func (w workload) impList() (imps []object) {
	params := object{}
	for _, b := range w.bidders {
		params[b.code] = b.params
	}
	for i := range w.imps {
		slot := fmt.Sprint("/1001/sport/", i)
		imps = append(imps, object{
			"id": impID(i), "bidfloor": 0.1, "bidfloorcur": "USD",
			"banner": object{"format": []object{{"w": 300, "h": 250}, {"w": 336, "h": 280}, {"w": 970, "h": 250}}},
			"ext": object{
				"tid": uuid.NewString(), "gpid": slot, "data": object{"adserver": object{"name": "gam", "adslot": slot}},
				"prebid": object{"bidder": params},
			},
		})
	}
	return imps
}

// consent grants every bidder, and a random half of a thousand other vendors.
func (w workload) consent() string {
	var vendors []int
	for id := 1; id <= 1000; id++ {
		if id >= vendorID(0) && id < vendorID(len(w.bidders)) || rand.IntN(2) == 0 {
			vendors = append(vendors, id)
		}
	}
	return tcf.MustEncode(tcf.Signals{VendorListVersion: 1, PurposeConsents: []int{1, 2, 3, 4, 7}, SpecialFeatures: []int{1}, VendorConsents: vendors})
}

// bid is a banner of 1.5 kB, with what each of the top bidders needs to tell its type.
func bid(bidder, imp int) []byte {
	return encode(object{
		"id": fmt.Sprint("bid-", imp), "impid": impID(imp), "price": 0.8 + float64(bidder*imp)/10, "crid": "creative", "w": 300, "h": 250, "mtype": 1,
		"adm":     strings.Repeat(`<a href="https://ads.example/click?campaign=81&slot=2"><img src="https://ads.example/banner.png" alt=""></a>`+"\n", 14),
		"adomain": []string{"shop.example"}, "ext": object{"prebid": object{"type": "banner"}, "appnexus": object{"bid_ad_type": 0}},
	})
}

func encode(v any) []byte {
	data, err := json.Marshal(v)
	if err != nil {
		panic(err)
	}
	return data
}
