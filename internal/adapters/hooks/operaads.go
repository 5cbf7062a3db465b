package hooks

import (
	"encoding/json"
	"errors"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() { register("operaads", adapters.Hook{Imp: operaadsImp, Bid: operaadsBid}) }

// operaadsImp puts a native request inside {"native": ...}, with its keys sorted.
func operaadsImp(_ *adapters.Request, imp *openrtb2.Imp) error {
	if imp.Native == nil || imp.Native.Request == "" {
		return nil
	}
	var request map[string]any
	if json.Unmarshal([]byte(imp.Native.Request), &request) != nil {
		return errors.New("native.request is not a JSON object")
	}
	if _, wrapped := request["native"]; wrapped {
		return nil
	}
	sorted, err := json.Marshal(request)
	adapters.Own(&imp.Native).Request = `{"native":` + string(sorted) + "}"
	return err
}

// operaadsBid takes apart the id that the imp was sent with, "ID:opa:TYPE".
func operaadsBid(_ *adapters.Request, bid adapters.Bid) error {
	if bid.Price == 0 {
		return adapters.ErrSkip
	}
	const mark = ":opa:"
	if at := strings.LastIndex(bid.ImpID, mark); at >= 0 {
		bid.ImpID, bid.Prebid.Type = bid.ImpID[:at], ortb.MediaType(bid.ImpID[at+len(mark):])
	}
	return nil
}
