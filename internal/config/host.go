// Package config turns pbs.yaml, PBS_ variables and account files into checked
// values. The keys are those of Prebid Server Go.
//
// A setting is a struct field. Its tags are the only source for decoding, for
// the JSON Schemas and for the reference page:
//
//	json     the key
//	default  the value when the key is absent
//	doc      one sentence for the reference
//	enum     the values allowed, separated by commas
//	min, max the range of a number
//	restart  "true" if a reload cannot apply a change
//	secret   "true" if messages must never show the value
//	spelling "any" if "-" and "_" do not count in the keys at and below it
//
// A struct with a method Check() error is checked once it is decoded.
package config

import (
	"fmt"
	"net/netip"
)

// Host is the server's whole configuration. It is read-only once loaded.
type Host struct {
	ExternalURL    string `json:"external_url" default:"http://localhost:8000" doc:"The URL at which browsers reach this server."`
	DataCenter     string `json:"datacenter" doc:"The name of this site, sent to bidders in ext.prebid.server."`
	StatusResponse string `json:"status_response" doc:"The body of /status. If empty, the answer is 204."`

	MaxRequestSize int         `json:"max_request_size" default:"262144" min:"0" doc:"The largest request body in bytes, as sent. 0 leaves only limits.max_decoded_bytes."`
	Limits         Limits      `json:"limits" doc:"Bounds on the work that one request can cause."`
	Compression    Compression `json:"compression" doc:"Gzip between clients and this server."`

	AuctionTimeouts       AuctionTimeouts       `json:"auction_timeouts_ms" doc:"How long an auction may run."`
	TmaxDefault           int                   `json:"tmax_default" min:"0" doc:"The tmax, in milliseconds, given to a request that has none."`
	RequestTimeoutHeaders RequestTimeoutHeaders `json:"request_timeout_headers" doc:"Headers in which a proxy reports how long it queued a request."`

	AutoGenSourceTID  bool              `json:"auto_gen_source_tid" default:"true" doc:"Generate source.tid and imp.ext.tid where they are missing and allowed."`
	GenerateRequestID bool              `json:"generate_request_id" doc:"Give app and AMP requests that use a stored request a fresh id."`
	GenerateBidID     bool              `json:"generate_bid_id" doc:"Give each bid a fresh id in ext.prebid.bidid."`
	BlockedApps       []string          `json:"blocked_apps" doc:"Values of app.id whose requests are refused."`
	DefaultRequest    DefaultRequest    `json:"default_request" doc:"A request that every auction is merged over."`
	RequestValidation RequestValidation `json:"request_validation" doc:"Which addresses are never taken as a user's."`
	Geolocation       Geolocation       `json:"geolocation" restart:"true" doc:"Look-up of country and region by IP address."`
	Debug             Debug             `json:"debug" doc:"Debug output in responses."`

	HostServer
	HostPrivacy `spelling:"any"`
	HostAdapters
	HostBrowser
	HostPlugins
	HostFeatures

	StoredRequestsTimeoutMS int   `json:"stored_requests_timeout_ms" default:"50" min:"1" doc:"How long a request waits for stored data or an account that is not cached."`
	Accounts                Store `json:"accounts" doc:"Where accounts come from."`
	StoredRequests          Store `json:"stored_requests" doc:"Where stored requests, imps and AMP requests come from."`
	StoredResponses         Store `json:"stored_responses" doc:"Where stored responses come from."`

	AccountRequired bool    `json:"account_required" doc:"Refuse requests that name no account."`
	AccountDefaults Account `json:"account_defaults" doc:"The settings that every account is merged over."`

	// File is the path that was read, or empty if there was none.
	File string `json:"-"`

	// blank says that there was no file, or nothing in it.
	blank bool
	// layers are the file and the variables, in the order applied.
	layers []*node
}

// Limits bounds one request. Each default is well above what publishers send.
type Limits struct {
	MaxDecodedBytes        int `json:"max_decoded_bytes" default:"2097152" min:"1" doc:"The largest request body in bytes, after gunzip."`
	MaxJSONDepth           int `json:"max_json_depth" default:"64" min:"8" doc:"The deepest nesting of objects and arrays in a request."`
	MaxImps                int `json:"max_imps" default:"250" min:"1" doc:"The most imps in a request."`
	MaxBidderCalls         int `json:"max_bidder_calls" default:"1000" min:"1" doc:"The most HTTP calls to bidders in one auction."`
	MaxAliases             int `json:"max_aliases" default:"200" min:"1" doc:"The most entries in ext.prebid.aliases."`
	MaxEIDs                int `json:"max_eids" default:"200" min:"1" doc:"The most entries in user.eids and user.ext.eids together."`
	MaxBidderResponseBytes int `json:"max_bidder_response_bytes" default:"4194304" min:"1" doc:"The largest answer from a bidder in bytes, after gunzip."`
}

// Compression says in which directions gzip is used.
type Compression struct {
	Request  Gzip `json:"request" doc:"Request bodies."`
	Response Gzip `json:"response" doc:"Response bodies, for clients that accept gzip."`
}

// Gzip switches gzip on for one direction.
type Gzip struct {
	EnableGzip bool `json:"enable_gzip" doc:"Use gzip in this direction."`
}

// AuctionTimeouts bounds a request's tmax, in milliseconds.
type AuctionTimeouts struct {
	Default int `json:"default" min:"0" doc:"The time given to a request without tmax. 0 means max."`
	Max     int `json:"max" min:"0" doc:"The cap on tmax. 0 means no cap."`
}

// Check refuses a default above the cap.
func (t *AuctionTimeouts) Check() error {
	if t.Max != 0 && t.Default > t.Max {
		return Problem{Key: "default", Message: fmt.Sprintf("%d is above max, which is %d", t.Default, t.Max)}
	}
	return nil
}

// RequestTimeoutHeaders names two headers that hold seconds. A request that
// has been queued for as long as it may be is refused.
type RequestTimeoutHeaders struct {
	RequestTimeInQueue    string `json:"request_time_in_queue" doc:"The header that holds the seconds spent in the queue."`
	RequestTimeoutInQueue string `json:"request_timeout_in_queue" doc:"The header that holds the seconds allowed in the queue."`
}

// DefaultRequest locates the request that all others are merged over.
type DefaultRequest struct {
	Type string             `json:"type" doc:"Where the request is kept. Only \"file\" exists."`
	File DefaultRequestFile `json:"file" doc:"The file that holds the request."`
}

// DefaultRequestFile names a JSON file.
type DefaultRequestFile struct {
	Name string `json:"name" doc:"The path of the file. If empty, there is no default request."`
}

// RequestValidation lists the networks that are skipped when the user's
// address is read from headers.
type RequestValidation struct {
	IPv4PrivateNetworks []netip.Prefix `json:"ipv4_private_networks" default:"10.0.0.0/8,172.16.0.0/12,192.168.0.0/16,169.254.0.0/16,127.0.0.0/8" doc:"Private IPv4 networks, in CIDR form."`
	IPv6PrivateNetworks []netip.Prefix `json:"ipv6_private_networks" default:"::1/128,fc00::/7,fe80::/10,ff00::/8,2001:db8::/32" doc:"Private IPv6 networks, in CIDR form."`
}

// Geolocation configures look-up by IP address.
type Geolocation struct {
	MaxMind MaxMind `json:"maxmind" doc:"A database in MaxMind's format."`
}

// MaxMind locates a database file.
type MaxMind struct {
	Path string `json:"path" doc:"The path of a City or Country .mmdb file. If empty, there is no look-up."`
}

// Debug configures debug output.
type Debug struct {
	OverrideToken string `json:"override_token" secret:"true" doc:"A request with this value in x-pbs-debug-override gets debug output even where accounts or bidders forbid it."`
}
