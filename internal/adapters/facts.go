package adapters

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/adapters/internal/source"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/ortb"
)

// overlay returns base with every fact that over sets, but for its user sync.
func overlay(base, over config.Adapter) config.Adapter {
	base.Disabled = cmp.Or(over.Disabled, base.Disabled)
	base.Endpoint = cmp.Or(over.Endpoint, base.Endpoint)
	base.EndpointCompression = cmp.Or(over.EndpointCompression, base.EndpointCompression)
	base.ExtraInfo = cmp.Or(over.ExtraInfo, base.ExtraInfo)
	base.GVLVendorID = cmp.Or(over.GVLVendorID, base.GVLVendorID)
	base.ModifyingVASTXMLAllowed = cmp.Or(over.ModifyingVASTXMLAllowed, base.ModifyingVASTXMLAllowed)
	base.OpenRTB.Version = cmp.Or(over.OpenRTB.Version, base.OpenRTB.Version)
	base.OpenRTB.GPPSupported = cmp.Or(over.OpenRTB.GPPSupported, base.OpenRTB.GPPSupported)
	base.OpenRTB.MultiformatSupported = cmp.Or(over.OpenRTB.MultiformatSupported, base.OpenRTB.MultiformatSupported)
	base.Capabilities = cmp.Or(over.Capabilities, base.Capabilities)
	base.Maintainer = cmp.Or(over.Maintainer, base.Maintainer)
	base.Debug = cmp.Or(over.Debug, base.Debug)
	base.XAPI.Username = cmp.Or(over.XAPI.Username, base.XAPI.Username)
	base.XAPI.Password = cmp.Or(over.XAPI.Password, base.XAPI.Password)
	base.XAPI.Tracker = cmp.Or(over.XAPI.Tracker, base.XAPI.Tracker)
	base.PlatformID = cmp.Or(over.PlatformID, base.PlatformID)
	base.AppSecret = cmp.Or(over.AppSecret, base.AppSecret)
	if len(over.Geoscope) > 0 {
		base.Geoscope = over.Geoscope
	}
	return base
}

// inherit returns an alias's facts. The vendor id is never inherited: consent
// given to one company is not consent for another.
func inherit(parent, own config.Adapter) config.Adapter {
	parent.GVLVendorID = 0
	parent.UserSync = own.UserSync
	return overlay(parent, own)
}

// overlaySync returns a new sync of base with all that over sets, in one spelling.
func overlaySync(code string, base, over *config.BidderSync) *config.BidderSync {
	if base == nil && over == nil {
		return nil
	}
	b, o := valueOr(base, config.BidderSync{}), valueOr(over, config.BidderSync{})
	if len(o.Supports) > 0 {
		b.Supports = o.Supports
	}
	return &config.BidderSync{
		Key:            cmp.Or(o.Key, b.Key, code),
		Supports:       b.Supports,
		IFrame:         overlaySyncEndpoint(b.IFrame, o.IFrame),
		Redirect:       overlaySyncEndpoint(b.Redirect, o.Redirect),
		ExternalURL:    cmp.Or(o.ExternalURL, o.AltExternalURL, b.ExternalURL),
		FormatOverride: cmp.Or(o.FormatOverride, o.AltFormatOverride, b.FormatOverride),
		Enabled:        cmp.Or(o.Enabled, b.Enabled),
		SkipWhen:       cmp.Or(o.SkipWhen, b.SkipWhen),
	}
}

func overlaySyncEndpoint(base, over *config.SyncEndpoint) *config.SyncEndpoint {
	if over == nil {
		return base
	}
	b := valueOr(base, config.SyncEndpoint{})
	return &config.SyncEndpoint{
		URL:         cmp.Or(over.URL, b.URL),
		RedirectURL: cmp.Or(over.RedirectURL, over.AltRedirectURL, b.RedirectURL),
		ExternalURL: cmp.Or(over.ExternalURL, over.AltExternalURL, b.ExternalURL),
		UserMacro:   cmp.Or(over.UserMacro, over.AltUserMacro, b.UserMacro),
	}
}

// readFacts reads the facts of a file or an alias, whose other keys may be those in others.
func readFacts(n source.Node, others ...string) (facts config.Adapter) {
	n.Decode(&facts, others...)
	failOnBadFact(n, facts)
	return facts
}

// failOnBadFact records the first bad one of the facts that were read from n.
func failOnBadFact(n source.Node, facts config.Adapter) {
	if key, err := checkFacts(facts); err != nil {
		n.Get(key).Failf("%v", err)
	}
}

// checkFacts returns the first bad fact, as its top-level key and an error that starts with that key.
func checkFacts(c config.Adapter) (key string, err error) {
	if !slices.Contains([]string{"", "none", "gzip"}, strings.ToLower(c.EndpointCompression)) {
		return "endpointCompression", fmt.Errorf("endpointCompression: %q is not gzip or none", c.EndpointCompression)
	}
	if !slices.Contains([]string{"", "2.5", "2.6"}, c.OpenRTB.Version) {
		return "openrtb", fmt.Errorf("openrtb.version: %q is not 2.5 or 2.6", c.OpenRTB.Version)
	}
	capabilities := valueOr(c.Capabilities, config.Capabilities{})
	for _, inventory := range []*config.Inventory{capabilities.Site, capabilities.App, capabilities.DOOH} {
		for _, name := range valueOr(inventory, config.Inventory{}).MediaTypes {
			if mediaBit(ortb.MediaType(name)) == 0 {
				return "capabilities", fmt.Errorf("capabilities: %q is not banner, video, audio or native", name)
			}
		}
	}
	return "", nil
}
