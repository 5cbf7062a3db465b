package modules_test

import (
	"context"
	"encoding/json"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/modules"
)

// Denylist refuses auctions for the domains that an account lists.
func Denylist() modules.Definition {
	return modules.Definition{
		Code: "acme.denylist",
		New: func(json.RawMessage, modules.Deps) (modules.Module, error) {
			return denylist{}, nil
		},
	}
}

type denylist struct{}

// Hooks runs once for each account, so parse here and not in the hook.
func (denylist) Hooks(settings json.RawMessage) (modules.Hooks, error) {
	var account struct {
		Domains []string `json:"domains"`
	}
	if err := modules.DecodeSettings(settings, &account); err != nil {
		return modules.Hooks{}, err
	}
	check := func(_ context.Context, _ *modules.Call, req *openrtb2.BidRequest) error {
		if req.Site != nil && slices.Contains(account.Domains, req.Site.Domain) {
			return modules.Reject(7, "the domain is listed")
		}
		return nil
	}
	return modules.Hooks{ProcessedAuctionRequest: check}, nil
}
