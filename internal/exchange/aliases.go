package exchange

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// bidderBehind returns the bidder that a request alias stands for, or else the code itself.
func (a *auction) bidderBehind(code string) string {
	if len(a.Request.Prebid.Aliases) == 0 {
		return code
	}
	return cmp.Or(a.Request.Prebid.Alias(code), code)
}

// knowsCode reports whether a code is a bidder's, a Prebid bidder's that is not
// available here, or a request alias.
func (a *auction) knowsCode(code string) bool {
	return a.ex.deps.Bidders.IsCode(code) || a.Request.Prebid.Alias(code) != ""
}

// checkCodes checks the request's aliases, and the codes that it gives ids for.
func (a *auction) checkCodes() error {
	prebid := &a.Request.Prebid
	aliases := sortedKeys(prebid.Aliases)
	for _, alias := range aliases {
		target := prebid.Aliases[alias]
		switch found := a.ex.deps.Bidders.Lookup(target); {
		case !a.ex.deps.Bidders.IsCode(target):
			return fmt.Errorf("request.ext.prebid.aliases.%s refers to the unknown bidder %q", alias, target)
		case found == nil: // a Prebid bidder that we lack: a warning where an imp names it
		case !found.Enabled:
			return fmt.Errorf("request.ext.prebid.aliases.%s refers to the disabled bidder %q", alias, target)
		case alias == found.Code:
			return fmt.Errorf("request.ext.prebid.aliases.%s refers to itself", alias)
		}
	}
	if err := checkAliasSpellings(aliases, prebid.Aliases); err != nil {
		return err
	}
	for alias, vendor := range prebid.AliasGVLIDs {
		if prebid.Alias(alias) == "" {
			return fmt.Errorf("request.ext.prebid.aliasgvlids.%s is not in request.ext.prebid.aliases", alias)
		}
		if vendor == 0 {
			return fmt.Errorf("request.ext.prebid.aliasgvlids.%s must be a vendor id above 0", alias)
		}
	}
	for code := range a.Request.BuyerUIDs {
		if !a.knowsCode(code) {
			return fmt.Errorf("request.user.ext.prebid.buyeruids.%s is neither a known bidder nor an alias", code)
		}
	}
	return nil
}

// checkAliasSpellings refuses one alias for two bidders. Codes match in any
// case, so each would get the other's params, ids and first-party data.
func checkAliasSpellings(aliases []string, bidderOf map[string]string) error {
	for i, alias := range aliases {
		for _, other := range aliases[:i] {
			if strings.EqualFold(alias, other) && !strings.EqualFold(bidderOf[alias], bidderOf[other]) {
				return fmt.Errorf("request.ext.prebid.aliases.%s and .%s differ only in case, and refer to different bidders", other, alias)
			}
		}
	}
	return nil
}

func sortedKeys[V any](m map[string]V) []string {
	if len(m) == 0 {
		return nil
	}
	return slices.Sorted(maps.Keys(m))
}
