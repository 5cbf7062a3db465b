package hooks

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() {
	register("invibes", adapters.Hook{
		Values:   map[string]func(*adapters.Request, *openrtb2.Imp) string{"subdomain": invibesSubdomain},
		Body:     invibesBody,
		Response: invibesResponse,
	})
}

// invibesSubdomain names the server for the last imp's domainId, which may count from 1 or from 1001.
func invibesSubdomain(r *adapters.Request, _ *openrtb2.Imp) string {
	id := int(adapters.NumberAt(r.Params(lastImp(r)), "domainId"))
	if id > 1000 {
		id -= 1000
	}
	if id == 0 || id == 1 {
		return "bid"
	}
	return "bid" + strconv.Itoa(id)
}

type invibesRequest struct {
	Placements string `json:"BidParamsJson"`
	Page       string `json:"Location"`
	BuyerUID   string `json:"Lid"`
	Test       bool   `json:"IsTestBid"`
	Keywords   string `json:"Kw"`
	AMP        bool   `json:"IsAmp"`
	Width      string `json:"Width"`
	Height     string `json:"Height"`
	Consent    string `json:"GdprConsent"`
	GDPR       bool   `json:"Gdpr"`
	TestAd     string `json:"Bvid"`
	Log        bool   `json:"InvibBVLog"`
	VideoLog   bool   `json:"VideoAdDebug"`
}

func invibesBody(r *adapters.Request) (any, error) {
	if r.Site == nil {
		return nil, errors.New("site is required")
	}
	body := &invibesRequest{
		Page: r.Site.Page, Keywords: r.Site.Keywords, AMP: r.Env.EntryPoint == "amp",
		BuyerUID: orZero(r.User).BuyerUID, Consent: consentOf(r), GDPR: cmp.Or(gdprOf(r), "1") == "1",
	}
	if r.Device != nil && r.Device.W > 0 {
		body.Width = strconv.FormatInt(r.Device.W, 10)
	}
	if r.Device != nil && r.Device.H > 0 {
		body.Height = strconv.FormatInt(r.Device.H, 10)
	}
	for i := range r.Imp {
		debug := jsonx.Get(r.Params(&r.Imp[i]), "debug")
		body.TestAd = cmp.Or(adapters.TextAt(debug, "testBvid"), body.TestAd)
		body.Log = string(jsonx.Get(debug, "testLog")) == "true"
	}
	body.Test, body.VideoLog = body.TestAd != "", body.Log
	var err error
	body.Placements, err = invibesPlacements(r)
	return body, err
}

// invibesPlacements describes the imps as JSON text. Of imps that share a placement, the last is described.
func invibesPlacements(r *adapters.Request) (string, error) {
	ids, slots := make([]string, len(r.Imp)), make(jsonx.Object, len(r.Imp))
	for i := range r.Imp {
		imp := &r.Imp[i]
		if imp.Banner == nil {
			return "", errors.New("every imp needs a banner")
		}
		slot, err := jsonx.Marshal(&struct {
			Formats []openrtb2.Format `json:"Formats"`
			ImpID   string            `json:"ImpId"`
		}{bannerFormats(imp.Banner), imp.ID})
		if err != nil {
			return "", err
		}
		id := r.Param(imp, "placementId")
		ids[i], slots[i] = strings.TrimSpace(id), jsonx.Member{Key: id, Value: slot}
	}
	text, err := jsonx.Marshal(&struct {
		IDs     []string        `json:"PlacementIds"`
		Version string          `json:"BidVersion"`
		Slots   json.RawMessage `json:"Properties"`
	}{ids, "4", lastOfEachKey(slots).Bytes()})
	return string(text), err
}

func invibesResponse(_ *adapters.Request, body []byte) (*adapters.Response, error) {
	var answer struct {
		Currency string `json:"currency"`
		Error    string `json:"error"`
		Bids     []struct {
			Bid          ortb.Bid `json:"bid"`
			DealPriority int      `json:"dealPriority"`
		} `json:"typedBids"`
	}
	if err := jsonx.Unmarshal(body, &answer); err != nil {
		return nil, fmt.Errorf("the bidder's answer: %w", err)
	}
	if answer.Error != "" {
		return nil, errors.New("the bidder reported an error; set ext.prebid.debug to see it")
	}
	bids := make([]ortb.Bid, len(answer.Bids))
	for i := range bids {
		bids[i] = answer.Bids[i].Bid
		bids[i].Prebid.DealPriority = answer.Bids[i].DealPriority
	}
	return responseOf(answer.Currency, bids...), nil
}
