package hooks

import (
	"cmp"
	"errors"
	"strconv"
	"strings"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() { register("adquery", adapters.Hook{Body: adqueryBody, Response: adqueryResponse}) }

type adqueryRequest struct {
	Version        string `json:"v"`
	Bidder         string `json:"bidder"`
	RequestID      string `json:"bidderRequestId"`
	BidID          string `json:"bidId"`
	Placement      string `json:"placementCode"`
	Type           string `json:"type"`
	AdUnit         string `json:"adUnitCode"`
	Sizes          string `json:"sizes"`
	Page           string `json:"bidPageUrl"`
	UserID         string `json:"bidQid"`
	IP             string `json:"bidIp"`
	IPv6           string `json:"bidIpv6"`
	UA             string `json:"bidUa"`
	BidRequests    int    `json:"bidRequestsCount"`
	BidderRequests int    `json:"bidderRequestsCount"`
}

func adqueryBody(r *adapters.Request) (any, error) {
	imp := &r.Imp[0]
	body := &adqueryRequest{
		Version: "server", Bidder: "adquery", RequestID: r.ID, BidID: r.ID + imp.ID, BidRequests: 1, BidderRequests: 1,
		Placement: r.Param(imp, "placementId"), Type: r.Param(imp, "type"), AdUnit: imp.TagID, Sizes: formatsText(bannerFormats(imp.Banner)),
	}
	if r.Site != nil {
		body.Page = r.Site.Page
	}
	if r.User != nil {
		body.UserID = r.User.ID
	}
	if d := r.Device; d != nil {
		body.IP, body.IPv6, body.UA = d.IP, d.IPv6, d.UA
	}
	return body, nil
}

type adqueryAd struct {
	BidID      string   `json:"requestId"`
	CreativeID int64    `json:"creationId"`
	CPM        string   `json:"cpm"`
	Currency   string   `json:"currency"`
	Library    string   `json:"adqLib"`
	Tag        string   `json:"tag"`
	Domains    []string `json:"adDomains"`
	Media      struct {
		Name   string `json:"name"`
		Width  string `json:"width"`
		Height string `json:"height"`
	} `json:"mediaType"`
}

func adqueryResponse(r *adapters.Request, body []byte) (*adapters.Response, error) {
	var answer struct {
		Data *adqueryAd `json:"data"`
	}
	if err := jsonx.Unmarshal(body, &answer); err != nil || answer.Data == nil {
		return nil, err
	}
	ad := answer.Data
	if ad.Media.Name != "banner" {
		return nil, errors.New("data.mediaType.name is not banner")
	}
	price, isPrice := jsonx.Float([]byte(ad.CPM))
	w, errW := strconv.ParseInt(ad.Media.Width, 10, 64)
	h, errH := strconv.ParseInt(ad.Media.Height, 10, 64)
	if !isPrice || errW != nil || errH != nil {
		return nil, errors.New("data.cpm, or the width or height in data.mediaType, is not a number")
	}
	bid := ortb.Bid{
		ID: ad.BidID, ImpID: strings.TrimPrefix(ad.BidID, r.ID), Price: price, W: w, H: h, ADomain: ad.Domains,
		AdM: jsonx.TextOf(`<script src="` + ad.Library + `"></script>` + ad.Tag), CrID: strconv.FormatInt(ad.CreativeID, 10),
	}
	return responseOf(cmp.Or(ad.Currency, "PLN"), bid), nil
}
