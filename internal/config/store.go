package config

import "strings"

// Store says where one kind of stored data comes from. Files are tried first,
// then the database, then HTTP.
type Store struct {
	Filesystem  StoreFiles       `json:"filesystem" doc:"JSON files, read at start and on reload."`
	Database    StoreDatabase    `json:"database" doc:"PostgreSQL, MySQL or MariaDB."`
	HTTP        StoreHTTP        `json:"http" doc:"An HTTP service."`
	Cache       StoreCache       `json:"in_memory_cache" doc:"The cache in front of the database and the HTTP service."`
	CacheEvents StoreCacheEvents `json:"cache_events" doc:"An API on the admin port that saves and invalidates cached entries."`
	HTTPEvents  StoreHTTPEvents  `json:"http_events" doc:"An HTTP service that is polled for changes."`
}

// StoreFiles locates the folder that holds accounts/, stored_requests/,
// stored_imps/ and stored_responses/.
type StoreFiles struct {
	Enabled bool   `json:"enabled" doc:"Read files."`
	Path    string `json:"directorypath" default:"./stored_requests/data/by_id" doc:"The folder that holds accounts/, stored_requests/, stored_imps/ or stored_responses/."`
}

// StoreDatabase is used when its connection names a database.
type StoreDatabase struct {
	Connection DatabaseConnection `json:"connection" doc:"How to reach the database."`
	Fetcher    DatabaseFetcher    `json:"fetcher" doc:"Queries for entries that are not cached."`
	Initialize DatabaseInitialize `json:"initialize_caches" doc:"Queries that fill the cache at start."`
	Poll       DatabasePoll       `json:"poll_for_updates" doc:"Queries that find changed entries."`
}

// DatabaseConnection locates a database.
type DatabaseConnection struct {
	Driver         string      `json:"driver" doc:"postgres, or mysql for MySQL and MariaDB."`
	Database       string      `json:"dbname" doc:"The database's name. If empty, no database is used."`
	Host           string      `json:"host" doc:"The server's name or address."`
	Port           int         `json:"port" min:"0" max:"65535" doc:"The server's port. 0 means the driver's usual one."`
	User           string      `json:"user" doc:"The user to log in as."`
	Password       string      `json:"password" secret:"true" doc:"The user's password."`
	QueryString    string      `json:"query_string" secret:"true" doc:"More driver options, as in sslmode=require&connect_timeout=2."`
	TLS            DatabaseTLS `json:"tls" doc:"Certificates for the connection."`
	MaxConnections int         `json:"max_connections" default:"16" min:"1" doc:"The most connections open at once."`
}

// DatabaseTLS locates PEM files.
type DatabaseTLS struct {
	RootCert   string `json:"root_cert" doc:"The path of the CA certificate that signs the server's."`
	ClientCert string `json:"client_cert" doc:"The path of the client's certificate."`
	ClientKey  string `json:"client_key" doc:"The path of the client's key."`
}

// DatabaseFetcher holds query templates. Each selects id, data and type.
type DatabaseFetcher struct {
	Query    string `json:"query" doc:"Selects id, data and type for the ids in $REQUEST_ID_LIST, $IMP_ID_LIST, $ID_LIST (responses) or $ACCOUNT_ID_LIST."`
	AMPQuery string `json:"amp_query" doc:"The same for AMP requests. Only stored_requests uses it."`
}

// DatabaseInitialize holds the queries that select every entry.
type DatabaseInitialize struct {
	TimeoutMS int    `json:"timeout_ms" min:"0" doc:"How long the query may take. 0 means 30 seconds."`
	Query     string `json:"query" doc:"Selects id, data and type of every entry."`
	AMPQuery  string `json:"amp_query" doc:"The same for AMP requests. Only stored_requests uses it."`
}

// DatabasePoll holds the queries that select changed entries.
type DatabasePoll struct {
	RefreshRateSeconds int    `json:"refresh_rate_seconds" min:"0" doc:"The time between polls."`
	TimeoutMS          int    `json:"timeout_ms" min:"0" doc:"How long the query may take. 0 means 30 seconds."`
	Query              string `json:"query" doc:"Selects id, data and type of the entries changed since $LAST_UPDATED. Null data deletes an entry."`
	AMPQuery           string `json:"amp_query" doc:"The same for AMP requests. Only stored_requests uses it."`
}

// StoreHTTP locates a service that is asked for entries by id.
type StoreHTTP struct {
	Endpoint    string `json:"endpoint" secret:"true" doc:"The URL to ask. If empty, no service is used."`
	AMPEndpoint string `json:"amp_endpoint" secret:"true" doc:"The same for AMP requests. Only stored_requests uses it."`
	RepeatIDs   bool   `json:"use_rfc3986_compliant_request_builder" default:"true" doc:"Send ids as imp-id=a&imp-id=b. If false, they are sent as imp-ids=[\"a\",\"b\"]."`
}

// StoreCache sizes the cache. A size of 0 means 256 MiB.
type StoreCache struct {
	Type           string `json:"type" default:"none" enum:"none,lru,unbounded" doc:"none asks the source on each use, and keeps a copy only for outages. lru is bounded by the sizes below. unbounded has no bound."`
	TTLSeconds     int    `json:"ttl_seconds" max:"1000000000" doc:"The age at which an entry is fetched again. 0 means never."`
	MissTTLSeconds int    `json:"miss_ttl_seconds" default:"30" min:"0" max:"1000000000" doc:"How long an id that the source does not know is remembered."`
	SizeBytes      int    `json:"size_bytes" min:"0" doc:"The room for accounts. 0 means 256 MiB."`
	RequestBytes   int    `json:"request_cache_size_bytes" min:"0" doc:"The room for stored requests. 0 means 256 MiB."`
	ImpBytes       int    `json:"imp_cache_size_bytes" min:"0" doc:"The room for stored imps. 0 means 256 MiB."`
	ResponseBytes  int    `json:"resp_cache_size_bytes" min:"0" doc:"The room for stored responses. 0 means 256 MiB."`
}

// StoreCacheEvents switches the invalidation API on.
type StoreCacheEvents struct {
	Enabled  bool   `json:"enabled" doc:"Serve the API."`
	Endpoint string `json:"endpoint" doc:"Its path, by default /storedrequests/accounts or /storedrequests/responses. Stored requests always use /storedrequests/openrtb2 and /storedrequests/amp."`
}

// StoreHTTPEvents locates a service that lists all entries, and changed ones.
type StoreHTTPEvents struct {
	Endpoint           string `json:"endpoint" secret:"true" doc:"The URL to poll. If empty, there is no polling."`
	AMPEndpoint        string `json:"amp_endpoint" secret:"true" doc:"The same for AMP requests. Only stored_requests uses it."`
	RefreshRateSeconds int    `json:"refresh_rate_seconds" min:"0" doc:"The time between polls. 0 means once, at start."`
	TimeoutMS          int    `json:"timeout_ms" min:"0" doc:"How long a poll may take. 0 means 30 seconds."`
}

// Check refuses settings that contradict each other.
func (s *Store) Check() error {
	var problems Problems
	refuse := func(bad bool, key, message string) {
		if bad {
			problems = append(problems, Problem{Key: key, Message: message})
		}
	}
	const needsCache, needsURL = "needs in_memory_cache.type to be lru or unbounded", "want an http or https URL"
	uncached, db := s.Cache.Type == "none", &s.Database
	refuse(uncached && s.CacheEvents.Enabled, "cache_events.enabled", needsCache)
	refuse(uncached && s.HTTPEvents.RefreshRateSeconds > 0, "http_events.refresh_rate_seconds", needsCache)
	refuse(uncached && db.Poll.Query != "", "database.poll_for_updates.query", needsCache)
	refuse(uncached && db.Initialize.Query != "", "database.initialize_caches.query", needsCache)
	refuse(badURL(s.HTTP.Endpoint), "http.endpoint", needsURL)
	refuse(badURL(s.HTTP.AMPEndpoint), "http.amp_endpoint", needsURL)
	refuse(badURL(s.HTTPEvents.Endpoint), "http_events.endpoint", needsURL)
	refuse(badURL(s.HTTPEvents.AMPEndpoint), "http_events.amp_endpoint", needsURL)
	path := s.CacheEvents.Endpoint
	refuse(s.CacheEvents.Enabled && path != "" && path[0] != '/', "cache_events.endpoint", "want a path that starts with /")
	if db.Connection.Database == "" {
		return problems.Err()
	}

	driver := db.Connection.Driver
	refuse(driver != "postgres" && driver != "mysql", "database.connection.driver", "want postgres or mysql")
	for _, q := range []struct{ key, initialize, poll string }{
		{"query", db.Initialize.Query, db.Poll.Query},
		{"amp_query", db.Initialize.AMPQuery, db.Poll.AMPQuery},
	} {
		refuse(strings.Contains(q.initialize, "$LAST_UPDATED") || strings.Contains(q.initialize, "ID_LIST"),
			"database.initialize_caches."+q.key, "takes no parameters")
		refuse(q.poll != "" && !strings.Contains(q.poll, "$LAST_UPDATED"), "database.poll_for_updates."+q.key, "must use $LAST_UPDATED")
	}
	refuse(db.Poll.Query+db.Poll.AMPQuery != "" && db.Poll.RefreshRateSeconds == 0,
		"database.poll_for_updates.refresh_rate_seconds", "must be above 0 when there is a query")
	return problems.Err()
}
