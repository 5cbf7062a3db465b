package hooks

import (
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("sspBC", adapters.Hook{Body: sspBCBody}) }

type sspBCEnvelope struct {
	Request *openrtb2.BidRequest `json:"bidRequest"`
	Info    struct {
		EntryPoint string `json:"PbsEntryPoint"`
	} `json:"requestInfo"`
}

// sspBCBody sends the request beside the way that it came in.
func sspBCBody(r *adapters.Request) (any, error) {
	body := &sspBCEnvelope{Request: &r.BidRequest}
	switch {
	case r.Env.EntryPoint == "amp":
		body.Info.EntryPoint = "amp"
	case r.App != nil:
		body.Info.EntryPoint = "openrtb2-app"
	case r.DOOH != nil:
		body.Info.EntryPoint = "openrtb2-dooh"
	default:
		body.Info.EntryPoint = "openrtb2-web"
	}
	return body, nil
}
