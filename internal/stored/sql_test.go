package stored

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/bidgate/bidgate/internal/testdb"
)

func deployed(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile("../../deploy/sql/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// TestDatabases runs the schemas and the config in deploy/sql.
func TestDatabases(t *testing.T) {
	for name, start := range map[string]func(testing.TB) *testdb.Server{"postgres": testdb.Postgres, "mariadb": testdb.MariaDB} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			db := start(t)
			db.Exec(deployed(t, db.Driver+".sql"))
			db.Exec(`INSERT INTO accounts (id, data) VALUES ('1', '{"v":1}'), ('2', '{}');
				INSERT INTO stored_requests (id, data) VALUES ('1', '{"r":1}'), ('unread', '{}');
				INSERT INTO stored_imps (id, data) VALUES ('1', '{"i":1}'), ('ü', '{"i":2}');
				INSERT INTO stored_responses (id, data) VALUES ('1', '[]')`)
			yaml := regexp.MustCompile(`&database \{.*`).ReplaceAllLiteralString(deployed(t, "pbs.yaml"), "&database "+db.Connection())
			yaml = strings.ReplaceAll(yaml, "refresh_rate_seconds: 5", "refresh_rate_seconds: 1")
			if db.Driver == "mysql" {
				db.Exec("SET GLOBAL time_zone = '-08:00'")
				yaml = strings.Replace(yaml, "{driver:", "{query_string: time_zone=%27%2B00%3A00%27, driver:", 1)
			}
			s := open(t, hostOf(t, yaml), nil)

			testQueries(t, s)
			testPolling(t, db, s)
			testCrash(t, db, s, yaml)
			if db.Driver == "postgres" {
				testTypedColumns(t, db)
			}
			testUntypedList(t, db)
			testRefusals(t, db)
			testTLS(t, db)
		})
	}
}

func testQueries(t *testing.T, s *Stores) {
	if _, filled := s.caches[Account].entries.GetIfPresent("2"); !filled {
		t.Error("initialize_caches did not fill the cache")
	}
	want(t, s, Request, "1", `{"r":1}`)
	want(t, s, AMPRequest, "1", `{"r":1}`)
	want(t, s, Response, "1", "[]")
	if imps, err := s.Imps(t.Context(), []string{"ü", "1"}); err != nil || strings.ReplaceAll(fmt.Sprintf("%s", imps), " ", "") != `[{"i":2}{"i":1}]` {
		t.Errorf("imps: %s, %v", imps, err)
	}
	for _, id := range []string{"1') OR ('1'='1", `\'; DROP TABLE accounts; --`, "$IMP_ID_LIST", "?", "1 ", "a\x00", "\xff", "😀"} {
		want(t, s, Account, id, notFound)
		want(t, s, Request, id, notFound)
	}
}

func testPolling(t *testing.T, db *testdb.Server, s *Stores) {
	want(t, s, Account, "3", notFound)
	db.Exec(`UPDATE accounts SET data = '{"v":2}' WHERE id = '1'; UPDATE accounts SET data = NULL WHERE id = '2';
		INSERT INTO accounts (id, data) VALUES ('3', '{}'); UPDATE stored_imps SET data = '{"i":3}' WHERE id = '1'`)
	eventually(t, s, Account, "1", `{"v":2}`)
	eventually(t, s, Account, "2", notFound)
	eventually(t, s, Account, "3", "{}")
	eventually(t, s, Imp, "1", `{"i":3}`)
	want(t, s, Request, "1", `{"r":1}`)
}

func testCrash(t *testing.T, db *testdb.Server, s *Stores, yaml string) {
	db.Kill()
	pass(s, 2*time.Hour)
	for _, environ := range []string{"", "PBS_ACCOUNTS_IN_MEMORY_CACHE_TTL_SECONDS=7000", ""} {
		s = open(t, hostOf(t, yaml, environ), s)
		want(t, s, Account, "1", `{"v":2}`)
		want(t, s, Account, "4", unavailable)
	}
	db.Start()
	db.Exec(`UPDATE accounts SET data = '{"v":3}' WHERE id = '1'`)
	eventually(t, s, Account, "1", `{"v":3}`)
	eventually(t, s, Account, "4", notFound)
}

// In PostgreSQL, an id that does not fit its column is an error. So is data
// that does not fit a cast, which must not pass for a missing account.
func testTypedColumns(t *testing.T, db *testdb.Server) {
	const id = "5f0c8c6e-0000-4000-8000-000000000001"
	db.Exec(`CREATE TABLE typed (id uuid, number int, data text); INSERT INTO typed VALUES ('` + id + `', 1, '{}'), (NULL, 2, '{')`)
	s := open(t, hostOf(t, fmt.Sprintf(`
stored_requests:
  database: {connection: &db %s, fetcher: {query: "SELECT id, data, 'imp' FROM typed WHERE id IN $IMP_ID_LIST"}}
  in_memory_cache: {type: lru}
stored_responses:
  database: {connection: *db, fetcher: {query: "SELECT number, data FROM typed WHERE number IN $ID_LIST"}}
accounts:
  database: {connection: *db, fetcher: {query: "SELECT number, data::json FROM typed WHERE number IN $ACCOUNT_ID_LIST"}}`, db.Connection())), nil)
	if _, err := s.Imps(t.Context(), []string{id, "nonsense"}); err == nil || err.Error() != `Stored Imp with ID="nonsense" not found.` {
		t.Errorf("imps: %v", err)
	}
	want(t, s, Imp, id, "{}")
	want(t, s, Response, "2", broken)
	want(t, s, Account, "1", "{}")
	want(t, s, Account, "x", notFound)
	want(t, s, Account, "99999999999999", notFound)
	want(t, s, Account, "2", unavailable)
}

// Rows that could be requests or imps cannot be filed, so the list is not known to lack an id.
func testUntypedList(t *testing.T, db *testdb.Server) {
	s := open(t, hostOf(t, `stored_requests:
  database: {connection: `+db.Connection()+`, initialize_caches: {query: "SELECT id, data FROM stored_requests"}}
  in_memory_cache: {type: lru}`), nil)
	defer s.Close()
	want(t, s, Request, "1", unavailable)
}

const anyAccount = "SELECT '1', '{}' WHERE '1' IN $ACCOUNT_ID_LIST"

func accountsFrom(connection, query string) string {
	return fmt.Sprintf("accounts: {database: {connection: %s, fetcher: {query: %q}}}", connection, query)
}

// connectionWith is the server's connection, with some keys replaced.
func connectionWith(db *testdb.Server, keys string) string {
	return "{<<: " + db.Connection() + ", " + keys + "}"
}

func testRefusals(t *testing.T, db *testdb.Server) {
	wantFailure(t, accountsFrom(connectionWith(db, "user: tester_nobody"), anyAccount), "the login is refused")
	wantFailure(t, accountsFrom(connectionWith(db, "dbname: tester_none"), anyAccount), "the login is refused")
	wantFailure(t, accountsFrom(db.Connection(), "SELECT id, data FROM acounts WHERE id IN $ACCOUNT_ID_LIST"), "acounts")
}

func testTLS(t *testing.T, db *testdb.Server) {
	const refused, badCertificate = "the login is refused", "its TLS certificate is not valid"
	files := db.EnableTLS()
	encrypted, certified := "user: "+testdb.EncryptedUser+", ", "user: "+testdb.CertifiedUser+", "
	root := "tls: {root_cert: " + files.Root + "}"
	mutual := fmt.Sprintf("tls: {root_cert: %s, client_cert: %s, client_key: %s}", files.Root, files.ClientCert, files.ClientKey)
	unchecked, wrongName := "query_string: tls=skip-verify", ""
	if db.Driver == "postgres" {
		unchecked, wrongName = "query_string: sslmode=require", badCertificate
	}
	for keys, failure := range map[string]string{
		encrypted:             refused,
		encrypted + root:      "",
		encrypted + unchecked: "",
		encrypted + unchecked + ", tls: {root_cert: " + files.OtherRoot + "}": badCertificate,
		encrypted + "tls: {root_cert: " + files.OtherRoot + "}":               badCertificate,
		encrypted + root + ", host: localhost":                                "",
		certified + root:                                                      refused,
		certified + mutual:                                                    "",
		certified + mutual + ", host: localhost":                              wrongName,
	} {
		wantFailure(t, accountsFrom(connectionWith(db, keys), anyAccount), failure)
	}
}

func TestBadDatabaseConfig(t *testing.T) {
	for database, message := range map[string]string{
		"{connection: {driver: mysql, dbname: a}}":                             "pbs.yaml:2: accounts.database.fetcher.query: is needed",
		"{connection: {driver: mysql, dbname: a}, fetcher: {query: SELECT 1}}": "pbs.yaml:2: accounts.database.fetcher.query: must use $ACCOUNT_ID_LIST",
		"{connection: {driver: postgres, host: 127.0.0.1, dbname: a, password: hunter2, query_string: sslmode=no}, fetcher: {query: $ACCOUNT_ID_LIST}}": "accounts.database.connection: the driver does not accept",
		"{connection: {driver: mysql, dbname: a, tls: {root_cert: /missing.pem}}, fetcher: {query: $ACCOUNT_ID_LIST}}":                                  "tls.root_cert: open /missing.pem",
	} {
		_, _, err := Open(hostOf(t, "accounts: {database: "+database+"}"), nil, nil)
		if err == nil || !strings.Contains(err.Error(), message) || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("%s: got %v, want %s", database, err, message)
		}
	}
}
