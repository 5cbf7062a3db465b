// Package bidders describes the bidders of a host, and tries one on a request.
package bidders

import (
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/ortb"
)

// A List is every code that a host has, and the Prebid codes that it lacks.
type List struct {
	Bidders []Bidder `json:"bidders"`
	Missing []string `json:"missing"`
}

// A Bidder is the facts of one code.
type Bidder struct {
	Code         string              `json:"code"`
	AliasOf      string              `json:"alias_of,omitempty"`
	Status       string              `json:"status"` // Enabled, Disabled or AliasesOnly
	VendorID     uint16              `json:"vendor_id,omitempty"`
	Capabilities config.Capabilities `json:"capabilities"`
	Params       []Param             `json:"params"`
	OneOf        [][]string          `json:"one_of,omitempty"` // exactly one of these sets of params is needed
	AnyOf        [][]string          `json:"any_of,omitempty"` // at least one is
}

// Whether a bidder can be called.
const (
	Enabled     = "enabled"
	Disabled    = "disabled"
	AliasesOnly = "aliases only"
)

// A Param is one of a bidder's params.
type Param struct {
	Name     string   `json:"name"`
	Types    []string `json:"types,omitempty"`
	Required bool     `json:"required,omitempty"`
}

// Describe lists a catalog in the order of its codes.
func Describe(catalog *adapters.Catalog) *List {
	list := &List{Missing: append([]string{}, catalog.Missing()...)}
	for _, b := range catalog.All() {
		params := b.Params()
		one := Bidder{
			Code: b.Code, AliasOf: b.AliasOf, Status: statusOf(b), VendorID: b.GVLVendorID,
			Capabilities: b.Capabilities, Params: []Param{}, OneOf: params.OneOf, AnyOf: params.AnyOf,
		}
		for _, p := range params.Params {
			one.Params = append(one.Params, Param{p.Name, p.Types, p.Required})
		}
		list.Bidders = append(list.Bidders, one)
	}
	return list
}

func statusOf(b *adapters.Bidder) string {
	switch {
	case b.Enabled:
		return Enabled
	case b.WhiteLabelOnly:
		return AliasesOnly
	default:
		return Disabled
	}
}

// Media gives the media types for each kind of inventory, as in "site, app: banner, video; dooh: banner".
func (b *Bidder) Media() string {
	var types []string
	inventories := map[string][]string{} // by types
	add := func(name string, inventory *config.Inventory) {
		if inventory == nil {
			return
		}
		var taken []string
		for _, t := range ortb.MediaTypes {
			if slices.Contains(inventory.MediaTypes, string(t)) {
				taken = append(taken, string(t))
			}
		}
		text := strings.Join(taken, ", ")
		if inventories[text] == nil {
			types = append(types, text)
		}
		inventories[text] = append(inventories[text], name)
	}
	add("site", b.Capabilities.Site)
	add("app", b.Capabilities.App)
	add("dooh", b.Capabilities.DOOH)
	for i, text := range types {
		types[i] = strings.Join(inventories[text], ", ") + ": " + text
	}
	return strings.Join(types, "; ")
}
