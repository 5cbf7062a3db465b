package hooks

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"strconv"
	"strings"

	"github.com/google/uuid"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// Flipp takes one placement a call, and answers with "decisions".
func init() { register("flipp", adapters.Hook{Body: flippBody, Response: flippResponse}) }

type flippOptions struct {
	StartCompact bool   `json:"startCompact,omitempty"`
	DwellExpand  bool   `json:"dwellExpand,omitempty"`
	ContentCode  string `json:"contentCode,omitempty"`
}

type flippParams struct {
	Publisher    string       `json:"publisherNameIdentifier"`
	CreativeType string       `json:"creativeType"`
	SiteID       int64        `json:"siteId"`
	ZoneIDs      []int64      `json:"zoneIds"`
	UserKey      string       `json:"userKey"`
	Options      flippOptions `json:"options"`
}

type flippPlacement struct {
	DivName    string       `json:"divName"`
	Count      int          `json:"count"`
	AdTypes    []int        `json:"adTypes"`
	SiteID     int64        `json:"siteId"`
	ZoneIDs    []int64      `json:"zoneIds"`
	Options    flippOptions `json:"options"`
	Properties jsonx.Pairs  `json:"properties"`
	Prebid     struct {
		RequestID    string `json:"requestId"`
		Publisher    string `json:"publisherNameIdentifier"`
		CreativeType string `json:"creativeType"`
		Width        int64  `json:"width"`
		Height       int64  `json:"height"`
	} `json:"prebid"`
}

func flippBody(r *adapters.Request) (any, error) {
	imp := &r.Imp[0]
	if r.Site == nil || imp.Banner == nil {
		return nil, errors.New("the bidder takes only a banner on a site")
	}
	var params flippParams
	if err := r.DecodeParams(imp, &params); err != nil {
		return nil, err
	}
	page, err := url.Parse(r.Site.Page)
	if err != nil {
		return nil, errors.New("site.page is not a URL")
	}
	p := flippPlacement{
		DivName: "inline", Count: 1, AdTypes: []int{4309, 641}, SiteID: params.SiteID, ZoneIDs: params.ZoneIDs, Options: params.Options,
		Properties: jsonx.Pairs{{Key: "contentCode", Value: cmp.Or(params.Options.ContentCode, page.Query().Get("flipp-content-code"))}},
	}
	if params.CreativeType == "DTX" {
		p.AdTypes = []int{5061}
	}
	p.Prebid.RequestID, p.Prebid.Publisher, p.Prebid.CreativeType = imp.ID, params.Publisher, params.CreativeType
	if formats := imp.Banner.Format; len(formats) > 0 {
		p.Prebid.Width, p.Prebid.Height = formats[0].W, formats[0].H
	}
	return &struct {
		Placements []flippPlacement `json:"placements"`
		URL        string           `json:"url,omitempty"`
		Keywords   []string         `json:"keywords"`
		IP         string           `json:"ip"`
		User       jsonx.Pairs      `json:"user"`
	}{
		[]flippPlacement{p}, r.Site.Page, strings.Split(r.Site.Keywords, ","), r.Device.IP,
		jsonx.Pairs{{Key: "key", Value: flippUserKey(r, params.UserKey)}},
	}, nil
}

// flippUserKey returns the user's id, else the publisher's key for the user, else a key for this call only.
func flippUserKey(r *adapters.Request, fromParams string) string {
	switch {
	case r.User != nil && r.User.ID != "":
		return r.User.ID
	case fromParams != "" && flippMayIdentify(r):
		return fromParams
	}
	return uuid.NewString()
}

// flippMayIdentify holds the userKey param to Flipp's own terms, whatever the account enforces.
func flippMayIdentify(r *adapters.Request) bool {
	return (r.Regs == nil || r.Regs.COPPA != 1) && string(jsonx.Get(r.Ext, "transmitEids")) != "false"
}

type flippDecision struct {
	AdID       int64 `json:"adId"`
	CreativeID int64 `json:"creativeId"`
	Prebid     struct {
		RequestID string     `json:"requestId"`
		CPM       float64    `json:"cpm"`
		Creative  jsonx.Text `json:"creative"`
	} `json:"prebid"`
	Contents []struct {
		Data struct {
			Width  int64           `json:"width"`
			Custom json.RawMessage `json:"customData"`
		} `json:"data"`
	} `json:"contents"`
}

func flippResponse(r *adapters.Request, body []byte) (*adapters.Response, error) {
	var answer struct {
		Decisions struct {
			Inline []flippDecision `json:"inline"`
		} `json:"decisions"`
	}
	if err := jsonx.Unmarshal(body, &answer); err != nil {
		return nil, fmt.Errorf("the answer is not a list of decisions: %w", err)
	}
	imp := &r.Imp[0]
	heightKey, height := "standardHeight", int64(2400)
	if string(jsonx.Get(r.Params(imp), "options", "startCompact")) == "true" {
		heightKey, height = "compactHeight", 600
	}
	var bids []ortb.Bid
	for _, d := range answer.Decisions.Inline {
		if d.Prebid.RequestID != imp.ID {
			continue
		}
		bid := ortb.Bid{
			ID: strconv.FormatInt(d.AdID, 10), ImpID: imp.ID, Price: d.Prebid.CPM,
			CrID: strconv.FormatInt(d.CreativeID, 10), AdM: d.Prebid.Creative, H: height,
		}
		if len(d.Contents) > 0 {
			bid.W = d.Contents[0].Data.Width
			if own, ok := jsonx.Float(jsonx.Get(d.Contents[0].Data.Custom, heightKey)); ok {
				bid.H = int64(own)
			}
		}
		bids = append(bids, bid)
	}
	return responseOf("", bids...), nil
}
