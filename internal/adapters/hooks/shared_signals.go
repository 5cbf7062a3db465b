package hooks

import (
	"bytes"
	"cmp"
	"encoding/json"
	"strconv"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
)

// The fields here are in an ext in OpenRTB 2.5, and a host may set either version
// for any bidder. So a hook reads them through these functions, which look in both places.

// gdprOf returns "1" or "0" for whether the GDPR applies, or "" if the request does not say.
func gdprOf(r *adapters.Request) string {
	regs := orZero(r.Regs)
	if regs.GDPR != nil {
		return strconv.Itoa(int(*regs.GDPR))
	}
	return adapters.TextAt(regs.Ext, "gdpr")
}

// consentOf returns the TCF string.
func consentOf(r *adapters.Request) string {
	if r.User == nil {
		return ""
	}
	return cmp.Or(r.User.Consent, adapters.TextAt(r.User.Ext, "consent"))
}

// eidsOf returns the user's extended ids as JSON, or nil.
func eidsOf(r *adapters.Request) json.RawMessage {
	switch {
	case r.User == nil:
		return nil
	case len(r.User.EIDs) == 0:
		return jsonx.Get(r.User.Ext, "eids")
	}
	eids, _ := jsonx.Marshal(&r.User.EIDs) // they were decoded from JSON
	return eids
}

// supplyChainOf returns the supply chain, which is empty if there is none to read.
func supplyChainOf(r *adapters.Request) (chain openrtb2.SupplyChain) {
	source := orZero(r.Source)
	if source.SChain != nil {
		return *source.SChain
	}
	if jsonx.Unmarshal(jsonx.Get(source.Ext, "schain"), &chain) != nil {
		return openrtb2.SupplyChain{}
	}
	return chain
}

func isRewarded(imp *openrtb2.Imp) bool {
	return imp.Rwdd == 1 || adapters.NumberAt(imp.Ext, "prebid", "is_rewarded_inventory") == 1
}

// supplyChainText writes a chain in the IAB's form for URLs. It is "" if there is no node.
func supplyChainText(chain openrtb2.SupplyChain, escape func(string) string) string {
	if len(chain.Nodes) == 0 {
		return ""
	}
	parts := []string{escape(chain.Ver) + "," + strconv.Itoa(int(chain.Complete))}
	for _, node := range chain.Nodes {
		var paid string
		if node.HP != nil {
			paid = strconv.Itoa(int(*node.HP))
		}
		var ext bytes.Buffer
		_ = json.Compact(&ext, node.Ext) // it fails only where there is no ext, and then writes nothing
		fields := []string{node.ASI, node.SID, paid, node.RID, node.Name, node.Domain, ext.String()}
		for i, field := range fields {
			fields[i] = escape(field)
		}
		parts = append(parts, strings.Join(fields, ","))
	}
	return strings.Join(parts, "!")
}
