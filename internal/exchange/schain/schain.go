// Package schain gives each bidder its supply chain.
package schain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

const everyone = "*"

// HostNode returns the host's node, or nil if it has none.
func HostNode(cfg config.SChainNode) *openrtb2.SupplyChainNode {
	if cfg.ASI == "" {
		return nil
	}
	return &openrtb2.SupplyChainNode{
		ASI: cfg.ASI, SID: cfg.SID, RID: cfg.RID, Name: cfg.Name, Domain: cfg.Domain, HP: cfg.HP, Ext: cfg.Ext,
	}
}

// A Plan holds the chains that replace the request's own. A nil Plan leaves it.
type Plan struct {
	chains map[string]*openrtb2.SupplyChain // by lower-case bidder, or everyone
}

// Parse reads ext.prebid.schains. host, if not nil, ends every chain: those
// given there, and the request's own for the bidders that have none.
func Parse(req *ortb.Request, host *openrtb2.SupplyChainNode) (*Plan, error) {
	if req.Prebid.SChains == nil && host == nil {
		return nil, nil
	}
	var entries []struct {
		Bidders []string             `json:"bidders"`
		SChain  openrtb2.SupplyChain `json:"schain"`
	}
	if req.Prebid.SChains != nil {
		if err := jsonx.Unmarshal(req.Prebid.SChains, &entries); err != nil {
			return nil, jsonx.Under("request.ext.prebid.schains", err)
		}
	}
	p := &Plan{chains: make(map[string]*openrtb2.SupplyChain)}
	for _, entry := range entries {
		chain := ending(entry.SChain, host)
		for _, bidder := range entry.Bidders {
			key := strings.ToLower(bidder)
			if p.chains[key] != nil {
				return nil, fmt.Errorf("request.ext.prebid.schains has more than one chain for bidder %s", bidder)
			}
			p.chains[key] = chain
		}
	}
	if host != nil && p.chains[everyone] == nil {
		own := openrtb2.SupplyChain{Ver: "1.0"}
		if req.Source != nil && req.Source.SChain != nil {
			own = *req.Source.SChain
		}
		p.chains[everyone] = ending(own, host)
	}
	return p, nil
}

func ending(chain openrtb2.SupplyChain, host *openrtb2.SupplyChainNode) *openrtb2.SupplyChain {
	if host != nil {
		chain.Nodes = append(slices.Clip(chain.Nodes), *host)
	}
	return &chain
}

// Apply sets source.schain in a bidder's copy of the request.
func (p *Plan) Apply(bidder string, r *openrtb2.BidRequest) {
	if p == nil {
		return
	}
	chain := p.chains[strings.ToLower(bidder)]
	if chain == nil {
		if chain = p.chains[everyone]; chain == nil {
			return
		}
	}
	var source openrtb2.Source
	if r.Source != nil {
		source = *r.Source
	}
	source.SChain = chain
	r.Source = &source
}
