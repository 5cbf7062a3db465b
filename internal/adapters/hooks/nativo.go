package hooks

import (
	"strings"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
)

func init() { register("nativo", adapters.Hook{Bid: nativoBid}) }

// nativoBid asks for Nativo's own renderer, if the app's SDK has it.
func nativoBid(r *adapters.Request, bid adapters.Bid) (err error) {
	renderers := jsonx.Get(r.Ext, "prebid", "sdk", "renderers")
	if renderers == nil {
		return nil
	}
	for renderer := range jsonx.Elements(renderers) {
		if name := adapters.TextAt(renderer, "name"); strings.EqualFold(name, "NativoRenderer") {
			bid.Prebid.Meta, err = jsonx.Marshal(&struct {
				Name    string `json:"rendererName"`
				Version string `json:"rendererVersion,omitempty"`
			}{name, adapters.TextAt(renderer, "version")})
			break
		}
	}
	return err
}
