package demo

import (
	"cmp"
	"crypto/rand"
	"encoding/json"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/privacy/gpp"
	"github.com/bidgate/bidgate/internal/privacy/tcf"
)

// A Scenario is one reader's visit to the same article.
type Scenario struct {
	Key   string // in the page's URLs
	Title string
	Story string

	pageOnly bool   // left out of the tour
	account  string // empty means the stored request's
	regs     openrtb2.Regs
	consent  string        // a TCF string
	place    *openrtb2.Geo // nil means the stored request's, in California
}

func scenarios() []Scenario {
	berlin := &openrtb2.Geo{Country: "DEU", Region: "BE", Lat: new(52.52437), Lon: new(13.41053)}
	gdpr := openrtb2.Regs{GDPR: new(int8(1))}
	vendors := []int{1, 2, 3}
	return []Scenario{
		{
			Key: "none", Title: "No signal",
			Story: "A reader in California has made no choice, and the publisher has no rules.",
		},
		{
			Key: "gdpr-partial", Title: "GDPR, partial consent",
			Story: "A reader in Berlin accepts vendors 1 and 2 (acme, globex), but not 3 or precise location.",
			regs:  gdpr, place: berlin,
			consent: tcf.MustEncode(tcf.Signals{PurposeConsents: []int{1, 2, 3, 4, 7}, VendorConsents: []int{1, 2}, DisclosedVendors: vendors}),
		},
		{
			Key: "gdpr-refused", Title: "GDPR, all refused", pageOnly: true,
			Story: "A reader in Berlin refuses every purpose and vendor.",
			regs:  gdpr, place: berlin,
			consent: tcf.MustEncode(tcf.Signals{DisclosedVendors: vendors}),
		},
		{
			Key: "ccpa", Title: "CCPA opt-out",
			Story: "A reader in California opts out of the sale of their data (us_privacy is 1YYN).",
			regs:  openrtb2.Regs{USPrivacy: "1YYN"},
		},
		{
			Key: "gpp", Title: "GPP opt-out", pageOnly: true,
			Story: "A reader opts out of sale in GPP's California section, but does not limit precise location.",
			regs:  openrtb2.Regs{GPP: gpp.MustEncodeUS("usca", map[string]any{"sale_opt_out": true}), GPPSID: []int8{8}},
		},
		{
			Key: "coppa", Title: "COPPA",
			Story: "The article is for children (regs.coppa is 1).",
			regs:  openrtb2.Regs{COPPA: 1},
		},
		{
			Key: "rule", Title: "Publisher's rules", account: "strict",
			Story: "The account keeps user data from acme, and Californians' precise location from initech.",
		},
	}
}

// Tour returns the scenarios that the command line shows, in order.
func Tour() []Scenario {
	var tour []Scenario
	for _, s := range scenarios() {
		if !s.pageOnly {
			tour = append(tour, s)
		}
	}
	return tour
}

// auctionRequest returns the article's request for this reader, with a new id and the trace switched on.
func (s Scenario) auctionRequest() (*openrtb2.BidRequest, error) {
	article, err := hostFiles.ReadFile("host/data/stored_requests/article.json")
	if err != nil {
		return nil, err
	}
	var req openrtb2.BidRequest
	if err := json.Unmarshal(article, &req); err != nil {
		return nil, err
	}
	req.ID = rand.Text()
	req.Site.Publisher.ID = cmp.Or(s.account, req.Site.Publisher.ID)
	req.Device.Geo = cmp.Or(s.place, req.Device.Geo)
	req.Regs, req.User.Consent = &s.regs, s.consent
	req.Ext = json.RawMessage(`{"prebid":{"targeting":{},"debug":true,"trace":"verbose"}}`)
	return &req, nil
}
