package check

import (
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/config"
)

// otherDefaults holds what behaves differently from Prebid Server Go for as long
// as a config sets none of the keys. The first key is the one to set.
var otherDefaults = []struct {
	keys    []string
	message string
}{
	{[]string{"ccpa.enforce", "account_defaults.ccpa.enabled"},
		"CCPA is enforced; Prebid Server's default is false"},
	{[]string{"account_defaults.privacy.modules"},
		"the US sections of GPP are enforced; Prebid Server ignores them"},
	{[]string{"gdpr.strict_disclosed_vendors_treatment"},
		"a TCF string from 2026-03-01 on must disclose its vendors; Prebid Server does not check"},
	{[]string{"gdpr.purpose_one_treatment_interpretation", "gdpr.tcf2.purpose_one_treatment"},
		"PurposeOneTreatment is ignored; Prebid Server's default lets it stand for purpose 1"},
	{[]string{"gdpr.vendorlist.cache_dir"},
		"no request waits for a vendor list, so without a cache the first ones after a start get basic enforcement"},
	{[]string{"host_cookie.max_cookie_size_bytes"},
		"the uids cookie is kept under 4000 bytes; Prebid Server's default is no limit"},
	{[]string{"http_client.dialer.timeout_seconds"},
		"a connection may take 5 seconds to open; Prebid Server's default is 30"},
}

// otherMeanings holds the keys that do more, or something else, when they are in use.
var otherMeanings = []struct {
	key     string
	inUse   func(*config.Host) bool
	message string
}{
	{"analytics.file.filename", func(h *config.Host) bool { return h.Analytics.File.Filename != "" },
		"the log has another format, and under GDPR it needs a vendor id or an exception for purpose 7"},
	{"gdpr.non_standard_publishers", func(h *config.Host) bool { return strings.Join(h.GDPR.NonStandardPublishers, "") != "" },
		"these accounts are exempt in syncs as well as auctions"},
	{"hooks.enabled", func(h *config.Host) bool { return h.Hooks.Enabled },
		"the regulations apply to modules too, and modules cannot change privacy signals, the publisher or ext.prebid"},
	{"accounts.http.endpoint", func(h *config.Host) bool { return h.Accounts.HTTP.Endpoint != "" },
		"if the service fails or answers 404, the request gets 503; Prebid Server uses account_defaults"},
	{"stored_requests.cache_events.enabled", func(h *config.Host) bool { return h.StoredRequests.CacheEvents.Enabled },
		"the API is served on the admin port, not the main one"},
}

// differences lists where the config would behave otherwise on Prebid Server.
func differences(cfg *config.Host) config.Problems {
	var found config.Problems
	for _, d := range otherDefaults {
		if !slices.ContainsFunc(d.keys, cfg.Sets) {
			found = append(found, config.Problem{File: cfg.File, Key: d.keys[0], Message: "not set: " + d.message})
		}
	}
	for _, d := range otherMeanings {
		if d.inUse(cfg) {
			found = append(found, cfg.ProblemAt(d.key, d.message))
		}
	}
	return found
}
