package adapters

import (
	"encoding/json"
	"errors"
	"strconv"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters/internal/source"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// mediaAction compiles one of the words that know about floors and creatives.
func (c compiler) mediaAction(word source.Pair) func(*Request) error {
	switch {
	case word.Name == "native":
		return c.native(word.Value)
	case word.Name == "price_macro" && c.inResponse():
		return priceMacro(word.Value)
	case word.Name == "price_macro":
		word.Key.Failf("price_macro is a response edit")
	case c.inResponse():
		word.Key.Failf("%s is a request edit", word.Name)
	case word.Name == "banner_size":
		return bannerSize(word.Value.Choice("fill", "set", "take"))
	default:
		currency := c.value(word.Value)
		return func(r *Request) error { return r.ConvertFloor(r.at.imp, currency.read(r).String()) }
	}
	return nil
}

// ConvertFloor converts a positive floor that names another currency.
func (r *Request) ConvertFloor(imp *openrtb2.Imp, currency string) error {
	if imp.BidFloor <= 0 || imp.BidFloorCur == "" || currency == "" || strings.EqualFold(imp.BidFloorCur, currency) {
		return nil
	}
	floor, err := r.Convert(imp.BidFloor, imp.BidFloorCur, currency)
	if err == nil {
		imp.BidFloor, imp.BidFloorCur = floor, currency
	}
	return err
}

func bannerSize(mode string) func(*Request) error {
	return func(r *Request) error {
		b := r.at.imp.Banner
		if b == nil || len(b.Format) == 0 || mode != "set" && valueOr(b.W, 0) != 0 && valueOr(b.H, 0) != 0 {
			return nil
		}
		b = Own(&r.at.imp.Banner)
		b.W, b.H = &b.Format[0].W, &b.Format[0].H
		if mode == "take" {
			b.Format = b.Format[1:]
		}
		return nil
	}
}

// PriceMacro is the text that stands for the clearing price in a bid.
const PriceMacro = "${AUCTION_PRICE}"

// FillPrice puts a price in place of each [PriceMacro] in text.
func FillPrice(text string, price float64) string {
	if !strings.Contains(text, PriceMacro) {
		return text
	}
	return strings.ReplaceAll(text, PriceMacro, strconv.FormatFloat(price, 'f', -1, 64))
}

func priceMacro(n source.Node) func(*Request) error {
	var fields []string
	for _, item := range n.Items() {
		fields = append(fields, item.Choice("adm", "nurl", "burl", "lurl"))
	}
	return func(r *Request) error {
		bid := r.at.bid
		for _, name := range fields {
			switch name {
			case "nurl":
				bid.NURL = FillPrice(bid.NURL, bid.Price)
			case "burl":
				bid.BURL = FillPrice(bid.BURL, bid.Price)
			case "lurl":
				bid.LURL = FillPrice(bid.LURL, bid.Price)
			case "adm":
				if strings.Contains(string(bid.AdM), "AUCTION_PRICE") { // else it stays escaped
					bid.AdM = jsonx.TextOf(FillPrice(bid.AdM.String(), bid.Price))
				}
			}
		}
		return nil
	}
}

func (c compiler) native(n source.Node) func(*Request) error {
	wrap := n.Choice("wrap", "unwrap") == "wrap"
	if c.inResponse() {
		return func(r *Request) error {
			bid := r.at.bid
			if bid.Prebid.Type != ortb.Native || bid.AdM == "" {
				return nil
			}
			adm, ok := rewrapNative(bid.AdM.String(), wrap)
			if !ok {
				return errors.New("bid.adm is not a JSON object")
			}
			bid.AdM = jsonx.TextOf(adm)
			return nil
		}
	}
	return func(r *Request) error {
		if r.at.imp.Native == nil {
			return nil
		}
		request, ok := rewrapNative(r.at.imp.Native.Request, wrap)
		if !ok {
			return errors.New("imp.native.request is not a JSON object")
		}
		Own(&r.at.imp.Native).Request = request
		return nil
	}
}

// rewrapNative puts a JSON object inside {"native": ...}, or takes it out, unless it is so already.
func rewrapNative(text string, wrap bool) (result string, ok bool) {
	members, err := jsonx.ParseObject([]byte(text))
	if err != nil || !strings.HasPrefix(strings.TrimSpace(text), "{") {
		return "", false
	}
	switch inner := members.Get("native"); {
	case wrap && inner == nil:
		return wrapSorted(text)
	case !wrap && inner != nil:
		return string(inner), inner[0] == '{'
	}
	return text, true
}

// wrapSorted wraps an object with its keys sorted at every depth. The result is sent as a
// string, and this is the string that Prebid Server gives the bidders that ask for a wrap.
func wrapSorted(text string) (result string, ok bool) {
	var object any
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	if decoder.Decode(&object) != nil {
		return "", false
	}
	sorted, err := json.Marshal(object)
	return `{"native":` + string(sorted) + "}", err == nil
}
