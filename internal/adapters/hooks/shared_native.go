package hooks

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// Some bidders take a native request, and give a native creative, as a JSON
// object beside the string that OpenRTB has for it.

// bodyWithNativeObjects returns the request with each imp's native object replaced by
// what edit makes of its members. A request with no native imp costs nothing more.
func bodyWithNativeObjects(r *adapters.Request, edit func(*openrtb2.Native, jsonx.Object) jsonx.Object) (any, error) {
	if !slices.ContainsFunc(r.Imp, func(imp openrtb2.Imp) bool { return imp.Native != nil }) {
		return &r.BidRequest, nil
	}
	imps := make([]json.RawMessage, len(r.Imp))
	for i, imp := range r.Imp {
		native := imp.Native
		imp.Native = nil
		rest, err := r.Env.Memo.Append(nil, &imp)
		if imps[i] = rest; native != nil && err == nil {
			var plain []byte
			plain, err = r.Env.Memo.Append(nil, native)
			imps[i] = slices.Concat(rest[:len(rest)-1], []byte(`,"native":`), edit(native, membersOf(plain)).Append(nil), []byte("}"))
		}
		if err != nil {
			return nil, err
		}
	}
	rest := r.BidRequest
	rest.Imp = nil
	body, err := r.Env.Memo.Append(nil, &rest)
	if err != nil {
		return nil, err
	}
	// Only the id comes before imp, and a string holds no bare quote.
	before, after, _ := bytes.Cut(body, []byte(`"imp":null`))
	body, err = jsonx.Append(append(slices.Clip(before), `"imp":`...), &imps)
	return json.RawMessage(append(body, after...)), err
}

// nativeRequestObject returns a native request as raw JSON, or nil if it is not an object.
func nativeRequestObject(native *openrtb2.Native) json.RawMessage {
	raw := bytes.TrimSpace([]byte(native.Request))
	if len(raw) == 0 || raw[0] != '{' || jsonx.Check(raw) != nil {
		return nil
	}
	return raw
}

// A nativeObjectBid is a bid whose creative may be at adm_native.
type nativeObjectBid struct {
	ortb.Bid
	Native      json.RawMessage `json:"adm_native"`
	ContentType ortb.MediaType  `json:"content_type"`
}

type nativeObjectSeat struct {
	Bid   []nativeObjectBid `json:"bid"`
	Seat  string            `json:"seat"`
	Buyer json.RawMessage   `json:"buyer"`
}

// readNativeObjects reads an answer, fills each empty adm from adm_native, and lets finish edit each bid.
func readNativeObjects(body []byte, finish func(*nativeObjectSeat, *nativeObjectBid)) (*adapters.Response, error) {
	var answer struct {
		SeatBid []nativeObjectSeat `json:"seatbid"`
		BidID   string             `json:"bidid"`
		Cur     string             `json:"cur"`
	}
	if err := jsonx.Unmarshal(body, &answer); err != nil {
		return nil, fmt.Errorf("the bidder's answer is not OpenRTB: %w", err)
	}
	seats := make([]adapters.SeatBid, len(answer.SeatBid))
	for i := range seats {
		seat := &answer.SeatBid[i]
		seats[i] = adapters.SeatBid{Seat: seat.Seat, Bid: make([]ortb.Bid, len(seat.Bid))}
		for j := range seat.Bid {
			bid := &seat.Bid[j]
			if bid.AdM == "" && bid.Native != nil {
				compact, _ := json.Marshal(bid.Native) // it has just been decoded
				bid.AdM = jsonx.TextOf(string(compact))
			}
			finish(seat, bid)
			seats[i].Bid[j] = bid.Bid
		}
	}
	return &adapters.Response{SeatBid: seats, BidID: answer.BidID, Cur: answer.Cur}, nil
}
