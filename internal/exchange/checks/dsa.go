package checks

import (
	"encoding/json"
	"fmt"
	"unicode/utf8"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// Values of the IAB's DSA Transparency extension.
const (
	dsaRequired           = 2
	dsaRequiredOnPlatform = 3
	publisherCannotRender = 0
	publisherWillRender   = 2
	advertiserWillRender  = 1
	longestDSAName        = 100
)

// dsaRequest is what the checks need of regs.ext.dsa.
type dsaRequest struct {
	Required  int  `json:"dsarequired"`
	PubRender *int `json:"pubrender"`
}

// defaultDSA is an account's regs.ext.dsa for requests without one.
type defaultDSA struct {
	raw      json.RawMessage
	gdprOnly bool
}

func compileDSA(cfg config.AccountDSA) (defaultDSA, error) {
	if cfg.Default == "" {
		return defaultDSA{}, nil
	}
	if err := jsonx.Unmarshal([]byte(cfg.Default), new(dsaRequest)); err != nil {
		return defaultDSA{}, fmt.Errorf("privacy.dsa.default: %w", err)
	}
	return defaultDSA{json.RawMessage(cfg.Default), cfg.GDPROnly}, nil
}

// resolve returns the request's regs.ext.dsa, after giving it the default if it has none.
func (d defaultDSA) resolve(req *ortb.Request, gdprApplies bool) json.RawMessage {
	var ext json.RawMessage
	if req.Regs != nil {
		ext = req.Regs.Ext
	}
	if own := jsonx.Get(ext, "dsa"); own != nil || d.raw == nil || (d.gdprOnly && !gdprApplies) {
		return own
	}
	var regs openrtb2.Regs
	if req.Regs != nil {
		regs = *req.Regs
	}
	regs.Ext = jsonx.Set(ext, d.raw, "dsa")
	req.Regs = &regs
	return d.raw
}

// problemOf says why a bid's ext.dsa does not do, or returns "".
func (r *dsaRequest) problemOf(bid *ortb.Bid) string {
	if raw := jsonx.Get(bid.Ext, "dsa"); raw != nil {
		return r.problemIn(raw)
	}
	if r.required() {
		return "the request requires ext.dsa"
	}
	return ""
}

func (r *dsaRequest) required() bool {
	return r.Required == dsaRequired || r.Required == dsaRequiredOnPlatform
}

func (r *dsaRequest) problemIn(raw json.RawMessage) string {
	var dsa struct {
		Behalf   string `json:"behalf"`
		Paid     string `json:"paid"`
		AdRender *int   `json:"adrender"`
	}
	if err := jsonx.Unmarshal(raw, &dsa); err != nil {
		if r.required() {
			return jsonx.Under("ext.dsa", err).Error()
		}
		return ""
	}
	switch {
	case max(utf8.RuneCountInString(dsa.Behalf), utf8.RuneCountInString(dsa.Paid)) > longestDSAName:
		return "ext.dsa.behalf and paid may have at most 100 characters"
	case r.PubRender == nil || dsa.AdRender == nil:
		return ""
	case *r.PubRender == publisherCannotRender && *dsa.AdRender != advertiserWillRender:
		return "neither publisher nor advertiser will render the DSA information"
	case *r.PubRender == publisherWillRender && *dsa.AdRender == advertiserWillRender:
		return "both publisher and advertiser will render the DSA information"
	}
	return ""
}
