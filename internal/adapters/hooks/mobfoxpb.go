package hooks

import (
	"net/url"
	"strings"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("mobfoxpb", adapters.Hook{Prepare: mobfoxpbPrepare, Call: mobfoxpbCall}) }

// mobfoxpbPrepare keeps the first imp, since Mobfox takes only one.
func mobfoxpbPrepare(r *adapters.Request) error {
	r.Imp = r.Imp[:1]
	return nil
}

// mobfoxpbCall fills the endpoint's placeholders, which are plain words and so cannot be macros.
// The route for a TagID leaves __key__ as it is.
func mobfoxpbCall(r *adapters.Request, c *adapters.Call) error {
	route, method, key := "o", "ortb", r.Param(&r.Imp[0], "key")
	if key != "" {
		route, method = "rtb", "req"
	}
	address := strings.Replace(strings.Replace(c.URL, "__route__", route, 1), "__method__", method, 1)
	if path, query, found := strings.Cut(address, "?"); found && key != "" {
		address = path + "?" + strings.Replace(query, "__key__", url.QueryEscape(key), 1)
	}
	c.URL = address
	return nil
}
