// Package features compiles an account's settings for the optional steps of the auction.
package features

import (
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/exchange/adjust"
	"github.com/bidgate/bidgate/internal/exchange/checks"
	"github.com/bidgate/bidgate/internal/exchange/floors"
	"github.com/bidgate/bidgate/internal/exchange/formats"
	"github.com/bidgate/bidgate/internal/exchange/targeting"
)

// An Account holds what each step needs of an account. It never changes.
type Account struct {
	Targeting targeting.Account
	Adjust    *adjust.Rules
	Floors    *floors.Account
	Formats   formats.Account
	Checks    checks.Account
}

// Compile reads an account's settings. An error names the key.
func Compile(cfg *config.AccountFeatures, dsa config.AccountDSA) (*Account, error) {
	a := &Account{
		Targeting: targeting.Compile(cfg),
		Adjust:    adjust.Compile(cfg.BidAdjustments),
		Floors:    new(floors.Account(cfg.PriceFloors)),
	}
	var err error
	if a.Formats, err = formats.Compile(cfg.PreferredMediaType); err != nil {
		return nil, err
	}
	if a.Checks, err = checks.Compile(cfg, dsa); err != nil {
		return nil, err
	}
	return a, nil
}
