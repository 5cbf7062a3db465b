package formats

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/prebid/openrtb/v20/adcom1"
	"github.com/prebid/openrtb/v20/native1"
	"github.com/prebid/openrtb/v20/native1/request"
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
)

// ownValues is where each list of OpenRTB Native leaves the values to exchanges.
const ownValues = 500

// listed reports whether v is in a list that runs from 1 to last, or an exchange's own.
func listed[T ~int8 | ~int64](v, last T) bool {
	return (v >= 1 && v <= last) || int64(v) >= ownValues
}

// lastSubtypes holds each context's last subtype. Its first is ten times the context.
var lastSubtypes = map[native1.ContextType]native1.ContextSubType{
	native1.ContextTypeContent: native1.ContextSubTypeUserGenerated,
	native1.ContextTypeSocial:  native1.ContextSubTypeChat,
	native1.ContextTypeProduct: native1.ContextSubTypeProductReview,
}

// CheckNative validates a native request. If no asset has an id, each gets its
// index. An error's message starts with "native.request".
func CheckNative(n *openrtb2.Native) error {
	if n.Request == "" {
		return errors.New("native.request is required")
	}
	var payload request.Request
	if err := jsonx.Unmarshal([]byte(n.Request), &payload); err != nil {
		return jsonx.Under("native.request", err)
	}
	if err := checkPayload(&payload); err != nil {
		return fmt.Errorf("native.request.%w", err)
	}
	if !slices.ContainsFunc(payload.Assets, func(a request.Asset) bool { return a.ID != 0 }) {
		n.Request = string(editAssets([]byte(n.Request), func(i int, asset json.RawMessage) json.RawMessage {
			return jsonx.Set(asset, strconv.AppendInt(nil, int64(i), 10), "id")
		}))
		return nil
	}
	seen := make(map[int64]bool, len(payload.Assets))
	for i, asset := range payload.Assets {
		if seen[asset.ID] {
			return fmt.Errorf("native.request.assets[%d].id is that of an earlier asset", i)
		}
		seen[asset.ID] = true
	}
	return nil
}

func checkPayload(p *request.Request) error {
	switch {
	case p.Context != 0 && !listed(p.Context, native1.ContextTypeProduct):
		return errors.New("context is not a known value")
	case p.Context != 0 && !subtypeFits(p.Context, p.ContextSubType):
		return errors.New("contextsubtype is not one of its context")
	case p.PlcmtType != 0 && !listed(p.PlcmtType, native1.PlacementTypeRecommendationWidget):
		return errors.New("plcmttype is not a known value")
	case len(p.Assets) == 0:
		return errors.New("assets must hold at least one asset")
	}
	for i := range p.Assets {
		if problem := assetProblem(&p.Assets[i]); problem != "" {
			return fmt.Errorf("assets[%d]%s", i, problem)
		}
	}
	for i, tracker := range p.EventTrackers {
		if !listed(tracker.Event, native1.EventTypeViewableVideo50) {
			return fmt.Errorf("eventtrackers[%d].event is not a known value", i)
		}
		unknown := func(m native1.EventTrackingMethod) bool { return !listed(m, native1.EventTrackingMethodJS) }
		if len(tracker.Methods) == 0 || slices.ContainsFunc(tracker.Methods, unknown) {
			return fmt.Errorf("eventtrackers[%d].methods must hold one or more known values", i)
		}
	}
	return nil
}

func subtypeFits(context native1.ContextType, subtype native1.ContextSubType) bool {
	if subtype == 0 || subtype >= ownValues {
		return true
	}
	parent := native1.ContextType(subtype / 10)
	return subtype > 0 && subtype <= lastSubtypes[parent] && (context == parent || context >= ownValues)
}

// assetProblem returns the rest of a message that starts with the asset's path, or "".
func assetProblem(a *request.Asset) string {
	kinds := 0
	for _, has := range [...]bool{a.Title != nil, a.Img != nil, a.Video != nil, a.Data != nil} {
		if has {
			kinds++
		}
	}
	unknown := func(p adcom1.MediaCreativeSubtype) bool {
		return p < adcom1.CreativeVAST10 || p > adcom1.CreativeVAST42Wrapper
	}
	switch {
	case kinds != 1:
		return " must have exactly one of title, img, video and data"
	case a.Title != nil && a.Title.Len < 1:
		return ".title.len must be a positive number"
	case a.Img != nil && min(a.Img.W, a.Img.H, a.Img.WMin, a.Img.HMin) < 0:
		return ".img.w, h, wmin and hmin must not be negative"
	case a.Data != nil && !listed(a.Data.Type, native1.DataAssetTypeCTAText):
		return ".data.type is not a known value"
	case a.Video == nil:
		return ""
	case len(a.Video.MIMEs) == 0:
		return ".video.mimes must hold at least one MIME type"
	case a.Video.MinDuration < 1 || a.Video.MaxDuration < 1:
		return ".video.minduration and maxduration must be positive numbers"
	case len(a.Video.Protocols) == 0 || slices.ContainsFunc(a.Video.Protocols, unknown):
		return ".video.protocols must hold one or more known values"
	}
	return ""
}

// editAssets replaces each of a native document's assets with what edit
// returns. It works on the text, so fields that it does not know are kept.
func editAssets(document []byte, edit func(i int, asset json.RawMessage) json.RawMessage) []byte {
	var assets []json.RawMessage
	if jsonx.Unmarshal(jsonx.Get(document, "assets"), &assets) != nil {
		return document
	}
	for i, asset := range assets {
		assets[i] = edit(i, asset)
	}
	edited, err := jsonx.Marshal(assets)
	if err != nil {
		return document
	}
	return jsonx.Set(document, edited, "assets")
}
