package hooks

import (
	"errors"
	"strconv"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
)

func init() {
	register("smartadserver", adapters.Hook{
		Values:  map[string]func(*adapters.Request, *openrtb2.Imp) string{"guaranteed": smartadserverGuaranteed},
		Prepare: smartadserverPrepare,
		Imp:     smartadserverImp,
		Request: smartadserverRequest,
	})
}

type smartadserverCall struct {
	guaranteed bool // one imp is a guaranteed deal, which sends the whole call to another endpoint
	network    int64
}

func smartadserverPrepare(r *adapters.Request) error {
	call := &smartadserverCall{}
	for i := range r.Imp {
		call.guaranteed = call.guaranteed || r.Param(&r.Imp[i], "programmaticGuaranteed") == "true"
	}
	r.State = call
	return nil
}

func smartadserverGuaranteed(r *adapters.Request, _ *openrtb2.Imp) string {
	if r.State.(*smartadserverCall).guaranteed {
		return "true"
	}
	return ""
}

// smartadserverImp sends the four ids and no other param, with 0 for those left out.
func smartadserverImp(r *adapters.Request, imp *openrtb2.Imp) error {
	var ids struct {
		Site    int64 `json:"siteId"`
		Page    int64 `json:"pageId"`
		Format  int64 `json:"formatId"`
		Network int64 `json:"networkId"`
	}
	if err := r.DecodeParams(imp, &ids); err != nil {
		return err
	}
	if (ids.Site == 0) != (ids.Page == 0) || (ids.Site == 0) != (ids.Format == 0) {
		return errors.New("params must have all of siteId, pageId and formatId, or none")
	}
	call, key := r.State.(*smartadserverCall), "bidder"
	if call.network = ids.Network; call.guaranteed {
		imp.Ext, key = jsonx.Delete(imp.Ext, "bidder"), "smartadserver"
	}
	return adapters.SetAt(&imp.Ext, &ids, key)
}

// smartadserverRequest names the last imp's network at site.publisher.id, where it is read even for an app.
func smartadserverRequest(r *adapters.Request) error {
	adapters.Own(&adapters.Own(&r.Site).Publisher).ID = strconv.FormatInt(r.State.(*smartadserverCall).network, 10)
	return nil
}
