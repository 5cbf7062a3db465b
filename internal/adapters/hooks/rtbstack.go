package hooks

import (
	"cmp"
	"encoding/json"
	"errors"
	"net/url"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
)

func init() {
	register("rtbstack", adapters.Hook{
		Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{
			"region": rtbstackPart("region"), "ssp": rtbstackPart("ssp"),
			"endpoint": rtbstackPart("endpoint"), "client": rtbstackPart("client"),
		},
		Prepare: rtbstackDomain,
		Imp:     rtbstackImp,
		Request: rtbstackRoute,
	})
}

// rtbstackDomain fills a site's empty domain from its page.
func rtbstackDomain(r *adapters.Request) error {
	if r.Site == nil || r.Site.Domain != "" {
		return nil
	}
	site := adapters.Own(&r.Site)
	site.Domain = site.Page
	if page, err := url.Parse(site.Page); err == nil {
		site.Domain = cmp.Or(page.Hostname(), site.Page)
	}
	return nil
}

// rtbstackImp leaves only the custom params in the imp's ext, and only if there are any.
func rtbstackImp(r *adapters.Request, imp *openrtb2.Imp) error {
	custom := jsonx.Get(r.Params(imp), "customParams")
	if imp.Ext = json.RawMessage("{}"); len(membersOf(custom)) > 0 {
		imp.Ext = jsonx.Set(nil, custom, "customParams")
	}
	return nil
}

// rtbstackRoute takes the call's route apart. The route is never called itself: its parts fill the endpoint.
func rtbstackRoute(r *adapters.Request) error {
	route, err := url.Parse(r.Param(&r.Imp[0], "route"))
	if err != nil {
		return errors.New("the param route is not a URL")
	}
	parts := route.Query()
	if parts.Get("client") == "" || parts.Get("endpoint") == "" || parts.Get("ssp") == "" {
		return errors.New("the param route needs client, endpoint and ssp in its query")
	}
	for label := range strings.SplitSeq(route.Hostname(), ".") {
		region, found := strings.CutSuffix(label, "-adx-admixer")
		if region = strings.ToLower(region); found && (region == "us" || region == "eu" || region == "sg") {
			parts.Set("region", region)
			r.State = parts
			return nil
		}
	}
	return errors.New("the host in the param route must name a region: us-adx-admixer, eu-adx-admixer or sg-adx-admixer")
}

func rtbstackPart(name string) func(*adapters.Request, *openrtb2.Imp) string {
	return func(r *adapters.Request, _ *openrtb2.Imp) string {
		parts, _ := r.State.(url.Values)
		return parts.Get(name)
	}
}
