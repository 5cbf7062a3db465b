package config

import (
	"fmt"
	"regexp"
)

// HostServer holds the keys of the process: its listeners, its outbound
// connections, and how it meets overload, reload and shutdown.
type HostServer struct {
	Host             string `json:"host" restart:"true" doc:"Address that the main and metrics ports bind to. Empty means every interface."`
	Port             int    `json:"port" default:"8000" min:"0" max:"65535" restart:"true" doc:"Main port. 0 picks a free one."`
	UnixSocketEnable bool   `json:"unix_socket_enable" restart:"true" doc:"Serve the main routes on a Unix socket instead of the main port."`
	UnixSocketName   string `json:"unix_socket_name" default:"prebid-server.sock" restart:"true" doc:"Path of the Unix socket."`
	AdminPort        int    `json:"admin_port" default:"6060" min:"0" max:"65535" restart:"true" doc:"Admin port. 0 picks a free one."`

	Admin      Admin      `json:"admin" doc:"The admin port."`
	Metrics    Metrics    `json:"metrics" doc:"Metrics."`
	Server     Server     `json:"server" doc:"Timeouts, overload and shutdown."`
	Reload     Reload     `json:"reload" doc:"Reloading when files change."`
	HTTPClient HTTPClient `json:"http_client" restart:"true" doc:"Connections to bidders and other services."`

	CertificatesFile          string `json:"certificates_file" restart:"true" doc:"PEM file of certificate authorities to trust beside the system's."`
	GarbageCollectorThreshold int64  `json:"garbage_collector_threshold" min:"0" restart:"true" doc:"Bytes of garbage that may pile up between collections, beyond the size of the live heap. 0 means 64 MiB. Ignored when GOGC is set."`
}

// Admin configures the admin port.
type Admin struct {
	Enabled bool   `json:"enabled" default:"true" restart:"true" doc:"Open the admin port."`
	Host    string `json:"host" default:"127.0.0.1" restart:"true" doc:"Address that the admin port binds to. Use 0.0.0.0 for every interface, and set a token."`
	Token   string `json:"token" secret:"true" doc:"When set, every admin request must carry it, as a bearer token or as the password of basic authentication."`
}

// Metrics configures what is counted and where it is served.
type Metrics struct {
	Prometheus Prometheus      `json:"prometheus" restart:"true" doc:"The Prometheus port."`
	Disabled   DisabledMetrics `json:"disabled_metrics" doc:"Metrics to leave out."`

	PrivacyByAccount bool `json:"privacy_by_account" doc:"Also count privacy denials for each stored account. Mind the number of series if there are thousands."`
}

// Prometheus configures the metrics port.
type Prometheus struct {
	Port      int    `json:"port" min:"0" max:"65535" restart:"true" doc:"Metrics port. With 0 there is none; the admin port always serves /metrics."`
	Namespace string `json:"namespace" restart:"true" doc:"First part of the prefix of every metric's name."`
	Subsystem string `json:"subsystem" restart:"true" doc:"Second part of the prefix of every metric's name."`
	TimeoutMS int    `json:"timeout_ms" default:"10000" min:"1" restart:"true" doc:"Time allowed for one scrape."`
}

var metricPrefix = regexp.MustCompile(`^([a-zA-Z_][a-zA-Z0-9_]*)?$`)

// Check refuses a prefix that would make every metric's name invalid.
func (p *Prometheus) Check() error {
	for _, part := range []struct{ key, value string }{{"namespace", p.Namespace}, {"subsystem", p.Subsystem}} {
		if !metricPrefix.MatchString(part.value) {
			return fmt.Errorf("%s %q may hold only letters, digits and underscores, and may not start with a digit", part.key, part.value)
		}
	}
	return nil
}

// DisabledMetrics switches off metrics that have a series for each bidder or account.
type DisabledMetrics struct {
	AccountAdapterDetails     bool `json:"account_adapter_details" doc:"Leave out the account_response_validation metrics."`
	AccountDebug              bool `json:"account_debug" default:"true" doc:"Leave out account_debug_requests."`
	AccountStoredResponses    bool `json:"account_stored_responses" default:"true" doc:"Leave out account_stored_responses."`
	AdapterBuyerUIDScrubbed   bool `json:"adapter_buyeruid_scrubbed" default:"true" doc:"Leave out adapter_buyeruids_scrubbed."`
	AdapterGDPRRequestBlocked bool `json:"adapter_gdpr_request_blocked" doc:"Leave out adapter_gdpr_requests_blocked."`
}

// Server bounds the time and the work that clients can take.
type Server struct {
	MaxAuctionsInFlight int `json:"max_auctions_in_flight" default:"0" min:"0" doc:"Auctions that may run at once. Past it the answer is 503. 0 means 2048 for each core."`
	MaxQueueDelayMS     int `json:"max_queue_delay_ms" default:"100" min:"10" restart:"true" doc:"An auction that has waited longer than this for the CPU gets a 503, if more than 256 for each core are running. If that lasts, a quarter of this is the bound for all."`
	ReadTimeoutMS       int `json:"read_timeout_ms" default:"15000" min:"1" restart:"true" doc:"Time allowed to read a request."`
	WriteTimeoutMS      int `json:"write_timeout_ms" default:"15000" min:"1" restart:"true" doc:"Time allowed from a request's headers to the end of its response."`
	IdleTimeoutMS       int `json:"idle_timeout_ms" default:"620000" min:"1" restart:"true" doc:"How long an idle client connection is kept. Keep it above the load balancer's."`
	DrainDelayMS        int `json:"drain_delay_ms" min:"0" doc:"On shutdown, how long /status fails while requests are still accepted, so that load balancers notice."`
	ShutdownTimeoutMS   int `json:"shutdown_timeout_ms" default:"10000" min:"1" doc:"On shutdown, how long requests in flight get to finish after the drain delay."`
}

// Reload configures reloading when files change. SIGHUP and POST /-/reload always work.
type Reload struct {
	Watch      bool `json:"watch" default:"true" restart:"true" doc:"Reload when the config file, or a file or folder that it names, changes."`
	DebounceMS int  `json:"debounce_ms" default:"250" min:"1" restart:"true" doc:"How long files must stay unchanged before they are read. Files that keep changing are read after 20 times this."`
}

// HTTPClient configures outbound connections.
type HTTPClient struct {
	MaxConnectionsPerHost        int            `json:"max_connections_per_host" min:"0" doc:"Calls in flight to one bidder. Past it a call fails at once. 0 means 2048 for each core, and at least 4096."`
	IdleConnectionTimeoutSeconds int            `json:"idle_connection_timeout_seconds" default:"60" min:"0" doc:"How long an idle connection is kept. 0 means 60."`
	TLSHandshakeTimeoutSeconds   int            `json:"tls_handshake_timeout_seconds" default:"10" min:"0" doc:"Time allowed for a TLS handshake. 0 means 10."`
	Dialer                       Dialer         `json:"dialer" doc:"Opening connections."`
	CircuitBreaker               CircuitBreaker `json:"circuit_breaker" doc:"Pausing calls to a bidder that keeps failing."`
}

// Dialer configures how connections are opened.
type Dialer struct {
	TimeoutSeconds   int `json:"timeout_seconds" default:"5" min:"0" doc:"Time allowed to resolve a name and connect. 0 means 5."`
	KeepAliveSeconds int `json:"keep_alive_seconds" default:"15" doc:"Interval of TCP keep-alive probes. A negative value turns them off."`
}

// CircuitBreaker configures the breaker that each bidder has for each of its hosts.
type CircuitBreaker struct {
	Enabled      bool `json:"enabled" default:"true" doc:"Use circuit breakers."`
	Failures     int  `json:"failures" default:"100" min:"1" max:"1000000" doc:"Failures in a row that open the breaker."`
	OpenMS       int  `json:"open_ms" default:"2000" min:"1" doc:"How long an open breaker refuses calls before it tries the bidder again."`
	MinTimeoutMS int  `json:"min_timeout_ms" default:"500" min:"1" doc:"A timeout counts as a failure only if the bidder was given at least this long."`
}
