package config

import (
	"path"
	"strings"
)

// A peerOnlyKey is a key of Prebid Server Go that has no effect here. It
// covers the keys below it, and * in it stands for any name.
type peerOnlyKey struct {
	key  string
	note string
}

// peerOnlyKeys lists the keys that are accepted with a warning, so that a
// Prebid Server config loads as it is.
var peerOnlyKeys = []peerOnlyKey{
	{"category_mapping", "long-form video and its categories are not supported"},
	{"stored_video_req", "/openrtb2/video is not served"},
	{"video", "/openrtb2/video is not served"},
	{"video_stored_request_required", "/openrtb2/video is not served"},
	{"stored_amp_req", "AMP requests use the amp_ keys of stored_requests, as they do in Prebid Server"},
	{"stored_requests.directorypath", "use stored_requests.filesystem.directorypath"},
	{"stored_requests.cache_events_api", "use stored_requests.cache_events.enabled"},
	{"experiment", "ads.cert signing is not supported"},
	{"debug.timeout_notification", "bidders are not sent timeout notices"},
	{"default_request.alias_info", "/info/bidders lists the aliases defined under adapters"},
	{"metrics.influxdb", "metrics go to Prometheus only"},
	{"analytics.pubstack", "the Pubstack adapter is not bundled"},
	{"analytics.agma", "the agma adapter is not bundled"},
	{"metrics.disabled_metrics.account_modules_metrics", "the metric does not exist"},
	{"metrics.disabled_metrics.adapter_connections_*", "the metric does not exist"},
	{"http_client.max_idle_connections*", "idle connections are kept until idle_connection_timeout_seconds"},
	{"http_client.expect_continue_timeout_seconds", "no call sends Expect"},
	{"http_client.throttle", "see http_client.circuit_breaker"},
	{"http_client_cache", "calls to the cache use http_client"},
	{"price_floors.fetcher.http_client", "floors are fetched with http_client"},
	{"price_floors.fetcher.max_retries", "a failed fetch is tried again for as long as the floors are in use"},
	{"gdpr.timeouts_ms", "no request waits for a vendor list"},
	{"gdpr.amp_exception", "AMP requests get no exception"},
	{"host_cookie.value", "it has no effect in Prebid Server either"},
	{"validations.max_creative_size", "use max_creative_width and max_creative_height"},
	{"adapters.*.experiment", "ads.cert signing is not supported"},
	{"adapters.*.whiteLabelOnly", "set disabled instead"},
	{"adapters.*.usersync_url", "use userSync.iframe.url or userSync.redirect.url"},
	{"adapters.*.userSync.default", "a sync prefers what the request's filterSettings allow"},
	{"adapters.*.userSync.supportCors", "it has no effect in Prebid Server either"},
	{"adapters.*.userSync.support_cors", "it has no effect in Prebid Server either"},
	{"account_defaults.validations.secure_markup", "only the host's validations.secure_markup counts"},
	{"account_defaults.validations.max_creative_*", "only the host's sizes count"},
	{"account_defaults.price_floors.fetch.accountID", "it has no effect in Prebid Server either"},
	{"account_defaults.events_enabled", "use events.enabled"},
}

// peerOnlyLead starts the warning about such a key.
const peerOnlyLead = "only Prebid Server uses this "

// IsPeerOnly reports whether a warning is about one of peerOnlyKeys.
func IsPeerOnly(warning Problem) bool { return strings.HasPrefix(warning.Message, peerOnlyLead) }

// peerOnly finds the note for a key, whose parts are joined by dot: "." or, in
// a variable, "_".
func peerOnly(key, dot string) (note string, ok bool) {
	key = strings.ToLower(key)
	for _, k := range peerOnlyKeys {
		pattern := strings.ToLower(strings.ReplaceAll(k.key, ".", dot))
		whole, _ := path.Match(pattern, key)
		below, _ := path.Match(pattern+dot+"*", key)
		if whole || below {
			return k.note, true
		}
	}
	return "", false
}
