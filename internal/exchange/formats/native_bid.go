package formats

import (
	"encoding/json"
	"slices"
	"strconv"

	"github.com/prebid/openrtb/v20/native1/request"
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
)

// TypeAssets gives the image and data assets in a native bid the type of the
// asset that they answer, which the mobile SDKs need. Markup that is not an
// OpenRTB native response is left alone.
func TypeAssets(bid *ortb.Bid, imp *openrtb2.Imp) (warnings []notice.Warning) {
	if bid.Prebid.Type != ortb.Native || imp.Native == nil {
		return nil
	}
	var asked request.Request
	if jsonx.Unmarshal([]byte(imp.Native.Request), &asked) != nil {
		return nil
	}
	changed := false
	markup := editAssets([]byte(bid.AdM.String()), func(i int, asset json.RawMessage) json.RawMessage {
		for _, kind := range [...]string{"img", "data"} {
			if jsonx.Get(asset, kind) == nil {
				continue
			}
			assetType, ok := typeAsked(asked.Assets, jsonx.Get(asset, "id"), kind)
			if !ok && warnings == nil {
				warnings = append(warnings, notice.Warnf(notice.UnknownWarning,
					"bid %q: assets[%d] answers no %s asset of the request", bid.ID, i, kind))
			}
			if assetType != 0 {
				asset, changed = jsonx.Set(asset, strconv.AppendInt(nil, assetType, 10), kind, "type"), true
			}
		}
		return asset
	})
	if changed {
		bid.AdM = jsonx.TextOf(string(markup))
	}
	return warnings
}

// typeAsked returns the type of the asset of this id and kind, if there is one.
func typeAsked(assets []request.Asset, rawID json.RawMessage, kind string) (int64, bool) {
	id, ok := jsonx.Float(rawID)
	i := slices.IndexFunc(assets, func(a request.Asset) bool { return float64(a.ID) == id })
	switch {
	case !ok || i < 0:
		return 0, false
	case kind == "img" && assets[i].Img != nil:
		return int64(assets[i].Img.Type), true
	case kind == "data" && assets[i].Data != nil:
		return int64(assets[i].Data.Type), true
	}
	return 0, false
}
