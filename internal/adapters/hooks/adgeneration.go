package hooks

import (
	"encoding/json"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
	"text/template"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() {
	register("adgeneration", adapters.Hook{
		Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{
			"currency": adgenerationCurrency,
			"sizes":    func(_ *adapters.Request, imp *openrtb2.Imp) string { return formatsText(orZero(imp.Banner).Format) },
		},
		Prepare:  func(r *adapters.Request) error { r.State = r.Imp; return nil },
		Body:     noBody,
		Call:     callByGET,
		Response: adgenerationResponse,
	})
}

// adgenerationCurrency is yen wherever the request allows it.
func adgenerationCurrency(r *adapters.Request, _ *openrtb2.Imp) string {
	if len(r.Cur) == 0 || slices.Contains(r.Cur, "JPY") {
		return "JPY"
	}
	return r.Cur[0]
}

type adgenerationAnswer struct {
	LocationID string            `json:"locationid"`
	DealID     string            `json:"dealid"`
	CreativeID string            `json:"creativeid"`
	CPM        float64           `json:"cpm"`
	W          int64             `json:"w"`
	H          int64             `json:"h"`
	Ad         string            `json:"ad"`
	VAST       string            `json:"vastxml"`
	Beacon     string            `json:"beacon"`
	Results    []json.RawMessage `json:"results"`
}

// adgenerationResponse gives the one bid to the bidder's first imp with the answer's location.
func adgenerationResponse(r *adapters.Request, body []byte) (*adapters.Response, error) {
	var answer adgenerationAnswer
	if err := jsonx.Unmarshal(body, &answer); err != nil || len(answer.Results) == 0 {
		return nil, err
	}
	imps, ok := r.State.([]openrtb2.Imp)
	if !ok {
		imps = r.Imp
	}
	for i := range imps {
		if imp := &imps[i]; r.Param(imp, "id") == answer.LocationID {
			bid := ortb.Bid{
				ID: answer.LocationID, ImpID: imp.ID, Price: answer.CPM, W: answer.W, H: answer.H,
				AdM: jsonx.TextOf(answer.markup(imp.ID)), CrID: answer.CreativeID, DealID: answer.DealID,
			}
			return responseOf(adgenerationCurrency(r, imp), bid), nil
		}
	}
	return nil, nil
}

const adgenerationPlayer = `<body><div id="apvad-%s"></div>` +
	`<script type="text/javascript" id="apv" src="https://cdn.apvdr.com/js/VideoAd.min.js"></script>` +
	`<script type="text/javascript"> (function(){ new APV.VideoAd({s:"%s"}).load('%s'); })(); </script></body>`

var (
	adgenerationBodyEnd = regexp.MustCompile(`</\s?body>`)
	adgenerationOneLine = strings.NewReplacer("\r\n", "", "\n", "")
)

// markup returns what is inside the creative's body, with the beacon last. VAST is put in a player.
func (a *adgenerationAnswer) markup(impID string) string {
	page := a.Ad
	if a.VAST != "" {
		page = fmt.Sprintf(adgenerationPlayer, html.EscapeString(impID), template.JSEscapeString(impID), adgenerationOneLine.Replace(a.VAST))
	}
	page = adgenerationBodyEnd.ReplaceAllLiteralString(page, a.Beacon+"</body>")
	_, inside, _ := strings.Cut(page, "<body>")
	inside = inside[:max(0, strings.LastIndex(inside, "</body>"))]
	if inside = strings.TrimSpace(strings.Replace(inside, "</body>", "", 1)); inside != "" {
		return inside
	}
	return page
}
