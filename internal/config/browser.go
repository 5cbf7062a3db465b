package config

import (
	"encoding/json"
	"errors"
	"strings"
)

// HostBrowser holds the host's keys for the routes that browsers call.
type HostBrowser struct {
	HostCookie             HostCookie     `json:"host_cookie" doc:"The uids cookie, and the host's own id and opt-out cookies."`
	UserSync               UserSync       `json:"user_sync" doc:"How user syncs are offered."`
	CookieSync             HostCookieSync `json:"cookie_sync" doc:"Sync rules that no account can loosen."`
	Cache                  Cache          `json:"cache" doc:"Where creatives are cached."`
	ExternalCache          ExternalCache  `json:"external_cache" doc:"The address at which clients read cached creatives."`
	VTrack                 VTrack         `json:"vtrack" doc:"The /vtrack route."`
	Event                  Event          `json:"event" doc:"The /event route."`
	RecaptchaSecret        string         `json:"recaptcha_secret" secret:"true" doc:"The reCAPTCHA secret that /optout checks answers with."`
	RecaptchaSiteKey       string         `json:"recaptcha_site_key" doc:"The reCAPTCHA site key that the opt-out page shows its challenge with."`
	RecaptchaURL           string         `json:"recaptcha_url" default:"https://www.google.com/recaptcha/api/siteverify" doc:"Where /optout checks a captcha answer."`
	AMPTimeoutAdjustmentMS int64          `json:"amp_timeout_adjustment_ms" min:"0" doc:"Milliseconds taken off the timeout parameter of an AMP call."`
}

// HostCookie describes the cookies that the server reads and writes.
type HostCookie struct {
	Domain             string       `json:"domain" doc:"The Domain attribute of the uids cookie."`
	Family             string       `json:"family" doc:"The cookie key of the bidder whose id the host's own cookie holds."`
	CookieName         string       `json:"cookie_name" doc:"The name of the host's own id cookie."`
	OptOutURL          string       `json:"opt_out_url" doc:"Where /optout sends a user who has opted out."`
	OptInURL           string       `json:"opt_in_url" doc:"Where /optout sends a user who has opted back in."`
	MaxCookieSizeBytes int          `json:"max_cookie_size_bytes" default:"4000" min:"0" doc:"The largest uids cookie that is written, attributes included; 0 means the default."`
	OptOutCookie       OptOutCookie `json:"optout_cookie" doc:"A cookie of the host's that counts as an opt-out."`
	TTLDays            int          `json:"ttl_days" default:"90" min:"1" max:"36500" doc:"How many days a browser keeps the uids cookie."`
}

// Check refuses a size that leaves no room for an id.
func (c *HostCookie) Check() error {
	if c.MaxCookieSizeBytes > 0 && c.MaxCookieSizeBytes < 500 {
		return errors.New("max_cookie_size_bytes must be at least 500")
	}
	return nil
}

// OptOutCookie names a cookie and the value that makes it an opt-out.
type OptOutCookie struct {
	Name  string `json:"name" doc:"The cookie's name."`
	Value string `json:"value" doc:"The value that means opted out."`
}

// UserSync holds the host's defaults for /cookie_sync.
type UserSync struct {
	CoopSync       CoopSync   `json:"coop_sync" doc:"Cooperative syncing: filling the limit with bidders that the page did not name."`
	ExternalURL    string     `json:"external_url" doc:"The base of the /setuid URL in syncs, if it is not external_url."`
	RedirectURL    string     `json:"redirect_url" default:"{{.ExternalURL}}/setuid?bidder={{.SyncerKey}}&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&gpp={{.GPP}}&gpp_sid={{.GPPSID}}&f={{.SyncType}}&uid={{.UserMacro}}" doc:"The URL that a bidder's sync returns to. The account and any privacy signal that it lacks are added."`
	PriorityGroups [][]string `json:"priority_groups" doc:"Groups of bidders, most wanted first: the order of cooperative syncs, and who stays in a full cookie."`
}

// CoopSync holds the default of a request's coopSync.
type CoopSync struct {
	Default bool `json:"default" doc:"Whether syncs are cooperative when neither the request nor the account says."`
}

// HostCookieSync holds sync rules for every account.
type HostCookieSync struct {
	DisabledIFrameBidders []string `json:"disabled_iframe_bidders" doc:"Bidders that never get an iframe sync, or * for all."`
}

// Cache says where creatives are stored: in a Prebid Cache if Host is set, else
// in Redis if its URL is set, else in memory.
type Cache struct {
	Scheme            string     `json:"scheme" doc:"The scheme of the Prebid Cache: http (the default) or https."`
	Host              string     `json:"host" doc:"The host and port of a Prebid Cache. Without it the server is its own cache."`
	Query             string     `json:"query" doc:"Accepted for Prebid Server's sake; cache URLs always use uuid=."`
	ExpectedMillis    int        `json:"expected_millis" default:"10" min:"0" doc:"Milliseconds of an auction's time that are kept back for caching."`
	DefaultTTLSeconds TTLs       `json:"default_ttl_seconds" doc:"How long creatives stay when the bid, the imp and the account do not say."`
	TTLSeconds        int64      `json:"ttl_seconds" default:"300" min:"1" max:"31536000" doc:"How long the built-in cache keeps an entry that has no lifetime of its own."`
	MaxTTLSeconds     int64      `json:"max_ttl_seconds" default:"3600" min:"1" max:"31536000" doc:"The longest that the built-in cache keeps an entry."`
	MaxValueBytes     int        `json:"max_value_bytes" default:"524288" min:"1" doc:"The largest entry that the built-in cache takes."`
	MaxPuts           int        `json:"max_puts" default:"100" min:"1" doc:"The most entries in one call of POST /cache or /vtrack."`
	MaxMemoryBytes    int64      `json:"max_memory_bytes" default:"134217728" min:"1048576" restart:"true" doc:"The memory that the built-in cache may fill; past it the oldest entries go. What clients write cannot take more than half from auctions."`
	AllowPublicWrite  bool       `json:"allow_public_write" doc:"Whether anyone may store entries in the built-in cache with POST /cache."`
	AllowSettingKeys  bool       `json:"allow_setting_keys" doc:"Whether a client of the built-in cache may choose an entry's key. An entry is never overwritten."`
	Redis             CacheRedis `json:"redis" doc:"A Redis behind the built-in cache, so that any copy of the server can serve what another stored."`
}

// Check refuses settings that contradict each other.
func (c *Cache) Check() error {
	if scheme := strings.ToLower(c.Scheme); scheme != "" && !strings.HasPrefix(scheme, "http") {
		return errors.New("scheme must be http or https")
	}
	if c.Host != "" && c.Redis.URL != "" {
		return errors.New("host and redis.url name two different caches: set only one")
	}
	return nil
}

// CacheRedis locates the Redis of the built-in cache.
type CacheRedis struct {
	URL       string `json:"url" secret:"true" restart:"true" doc:"As redis://user:password@host:6379/0, or rediss:// for TLS."`
	Cluster   bool   `json:"cluster" restart:"true" doc:"Whether the URL names a node of a Redis Cluster."`
	KeyPrefix string `json:"key_prefix" default:"bidgate:cache:" restart:"true" doc:"Put before every key."`
	TimeoutMS int    `json:"timeout_ms" default:"250" min:"1" restart:"true" doc:"The longest wait for Redis."`
}

// TTLs holds a lifetime in seconds for each media type. Zero leaves it to the cache.
type TTLs struct {
	Banner int64 `json:"banner" min:"0" doc:"Seconds for a banner."`
	Video  int64 `json:"video" min:"0" doc:"Seconds for a video."`
	Native int64 `json:"native" min:"0" doc:"Seconds for a native ad."`
	Audio  int64 `json:"audio" min:"0" doc:"Seconds for an audio ad."`
}

// ExternalCache is the cache's address as clients see it.
type ExternalCache struct {
	Scheme string `json:"scheme" doc:"http or https."`
	Host   string `json:"host" doc:"The host for hb_cache_host. The built-in cache defaults to that of external_url."`
	Path   string `json:"path" doc:"The path for hb_cache_path. The built-in cache defaults to /cache."`
}

// Check refuses parts that would not join into a URL.
func (c *ExternalCache) Check() error {
	switch {
	case c.Scheme != "" && c.Scheme != "http" && c.Scheme != "https":
		return errors.New("scheme must be http or https")
	case strings.ContainsAny(c.Host, "/?# "):
		return errors.New("host must be a host name, without a scheme or a path")
	case (c.Host == "") != (c.Path == ""):
		return errors.New("host and path must be set together")
	}
	return nil
}

// VTrack configures POST /vtrack.
type VTrack struct {
	Enabled            bool  `json:"enabled" default:"true" doc:"Whether the route is served."`
	TimeoutMS          int64 `json:"timeout_ms" default:"2000" min:"1" doc:"The longest wait for the account and the cache."`
	AllowUnknownBidder bool  `json:"allow_unknown_bidder" default:"true" doc:"Whether VAST of a bidder that the server does not know gets a tracker."`
}

// Event configures GET /event.
type Event struct {
	TimeoutMS int64 `json:"timeout_ms" default:"1000" min:"0" doc:"The longest wait for the account; 0 leaves it to the account's store."`
}

// AccountBrowser holds an account's keys for syncs, events and caching.
type AccountBrowser struct {
	CookieSync AccountCookieSync `json:"cookie_sync" doc:"The account's defaults and limits for /cookie_sync."`
	Events     AccountEvents     `json:"events" doc:"Win and impression events."`
	CacheTTL   TTLs              `json:"cache_ttl" doc:"How long creatives stay cached when neither the bid nor the imp says."`
}

// AccountCookieSync holds an account's defaults and limits for /cookie_sync.
type AccountCookieSync struct {
	DefaultLimit          int        `json:"default_limit" doc:"The number of syncs when the request has no limit; 0 means all."`
	MaxLimit              int        `json:"max_limit" doc:"The most syncs that a request may ask for; 0 means all."`
	DefaultCoopSync       *bool      `json:"default_coop_sync" doc:"Whether syncs are cooperative when the request does not say."`
	PriorityGroups        [][]string `json:"priority_groups" doc:"The order of cooperative syncs, in place of the host's."`
	PriorityGroupsOnly    bool       `json:"priority_groups_only" doc:"Whether cooperative syncs stop at the priority groups."`
	DisabledIFrameBidders []string   `json:"disabled_iframe_bidders" doc:"Bidders that never get an iframe sync, or * for all."`
}

// AccountEvents switches events on for an account.
type AccountEvents struct {
	Enabled    bool            `json:"enabled" doc:"Whether bids carry event URLs and /event accepts the account."`
	DefaultURL string          `json:"default_url" doc:"Accepted for Prebid Server's sake; it has no effect there or here."`
	VASTEvents json.RawMessage `json:"vast_events" doc:"Accepted for Prebid Server's sake; it has no effect there or here."`
}
