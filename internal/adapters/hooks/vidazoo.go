package hooks

import (
	"errors"
	"net/url"
	"strings"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("vidazoo", adapters.Hook{Call: vidazooCall}) }

// vidazooCall ends the URL with the connection's id, trimmed and as a single step.
func vidazooCall(r *adapters.Request, c *adapters.Call) error {
	id := strings.TrimSpace(r.Param(&r.Imp[0], "cId"))
	if id == "." || id == ".." {
		return errors.New(`param "cId" cannot be "." or ".."`)
	}
	c.URL += url.QueryEscape(id)
	return nil
}
