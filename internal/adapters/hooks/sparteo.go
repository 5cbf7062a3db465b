package hooks

import (
	"net/url"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	register("sparteo", adapters.Hook{
		Values:  map[string]func(*adapters.Request, *openrtb2.Imp) string{"domain": sparteoDomain, "bundle": sparteoBundle},
		Prepare: sparteoWarn,
	})
}

func sparteoWarn(r *adapters.Request) error {
	switch {
	case r.Site != nil && sparteoDomain(r, nil) == "":
		r.Warnf("sparteo needs site.domain or site.page to tell which site this is")
	case r.App != nil && sparteoBundle(r, nil) == "":
		r.Warnf("sparteo needs app.bundle to tell which app this is")
	}
	return nil
}

func sparteoDomain(r *adapters.Request, _ *openrtb2.Imp) string {
	switch {
	case r.App != nil:
		return sparteoHost(r.App.Domain)
	case r.Site == nil:
		return ""
	}
	if host := sparteoHost(r.Site.Domain); host != "" {
		return host
	}
	return sparteoHost(r.Site.Page)
}

func sparteoBundle(r *adapters.Request, _ *openrtb2.Imp) string {
	if r.App == nil || strings.EqualFold(strings.TrimSpace(r.App.Bundle), "null") {
		return ""
	}
	return strings.TrimSpace(r.App.Bundle)
}

// sparteoHost returns the host of a URL or a bare domain, in lower case and without "www.".
func sparteoHost(address string) string {
	host := strings.TrimSpace(address)
	if u, err := url.Parse(host); err == nil && u.Hostname() != "" {
		host = u.Hostname()
	} else if end := strings.IndexAny(host, ":/"); end >= 0 {
		host = host[:end]
	}
	host = strings.TrimPrefix(strings.TrimSuffix(strings.ToLower(host), "."), "www.")
	if host == "null" {
		return ""
	}
	return host
}
