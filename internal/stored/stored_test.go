package stored

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"go.uber.org/goleak"

	"github.com/bidgate/bidgate/internal/config"
)

func TestMain(m *testing.M) {
	goleak.VerifyTestMain(m, goleak.IgnoreCurrent(),
		goleak.IgnoreAnyFunction("net/http.(*persistConn).readLoop"), goleak.IgnoreAnyFunction("net/http.(*persistConn).writeLoop"))
}

func hostOf(t testing.TB, yaml string, environ ...string) *config.Host {
	t.Helper()
	// The timeout is long, so that a busy machine does not look like an outage.
	host, warnings, err := config.Parse("pbs.yaml", []byte("stored_requests_timeout_ms: 30000\n"+yaml), environ)
	if err != nil || len(warnings) > 0 {
		t.Fatal(err, warnings)
	}
	return host
}

func open(t testing.TB, host *config.Host, previous *Stores) *Stores {
	t.Helper()
	s, _, err := Open(host, http.DefaultClient, previous)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(s.Close)
	s.Start()
	if previous != nil {
		previous.Close()
	}
	return s
}

const (
	notFound    = "not found"
	broken      = "broken"
	unavailable = "unavailable"
)

// look returns an id's JSON without spaces, or one of the words above.
func look(s *Stores, kind Kind, id string) string {
	data, err := s.one(context.Background(), kind, id)
	switch {
	case errors.Is(err, ErrNotFound):
		return notFound
	case errors.Is(err, ErrBroken):
		return broken
	case errors.Is(err, ErrUnavailable):
		return unavailable
	}
	return strings.Join(strings.Fields(string(data)), "")
}

func want(t *testing.T, s *Stores, kind Kind, id, result string) {
	t.Helper()
	if got := look(s, kind, id); got != result {
		t.Errorf("%s %.40q: got %s, want %s", kind, id, got, result)
	}
}

func eventually(t *testing.T, s *Stores, kind Kind, id, result string) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); look(s, kind, id) != result; time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("%s %q: still %s, want %s", kind, id, look(s, kind, id), result)
		}
	}
}

func writeFiles(t testing.TB, root string, files map[string]string) {
	t.Helper()
	for name, text := range files {
		path := filepath.Join(root, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o750), os.WriteFile(path, []byte(text), 0o600)); err != nil {
			t.Fatal(err)
		}
	}
}

func filesHost(t testing.TB, root string) *config.Host {
	return hostOf(t, fmt.Sprintf("accounts: &files {filesystem: {enabled: true, directorypath: %q}}\nstored_requests: *files\nstored_responses: *files", root))
}

func TestFiles(t *testing.T) {
	root := t.TempDir()
	writeFiles(t, root, map[string]string{
		"secret.json":                   `{"secret":1}`,
		"accounts/a.b.json":             "\ufeff{\r\n\"a\": 1}\r\n",
		"accounts/wide.json":            "\xff\xfe{\x00}\x00",
		"accounts/bad.json":             "{\n\"a\": }",
		"accounts/._a.json":             "\x00\x05",
		"accounts/other.yaml":           "a: 1",
		"stored_requests/..data/r.json": `{"r":1}`,
		"stored_imps/1.json":            `{"i":1}`,
		"stored_imps/2.json":            `{"i":2}`,
	})
	if err := os.Symlink("..data/r.json", filepath.Join(root, "stored_requests/r.json")); err != nil {
		t.Fatal(err)
	}
	s, warnings, err := Open(filesHost(t, root), nil, nil)
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	if got := strings.ReplaceAll(warnings.Error(), root, ""); got != "/accounts/other.yaml: ignored: only files named ID.json are read\n"+
		"/accounts/bad.json:2: not valid JSON: invalid character '}' looking for beginning of value" {
		t.Errorf("warnings:\n%s", got)
	}
	want(t, s, Account, "a.b", `{"a":1}`)
	want(t, s, Account, "wide", `{}`)
	want(t, s, Account, "bad", broken)
	want(t, s, Account, "../secret", notFound)
	want(t, s, Request, "r", `{"r":1}`)
	want(t, s, AMPRequest, "r", `{"r":1}`)
	want(t, s, Response, "r", notFound)
	if imps, err := s.Imps(t.Context(), []string{"2", "1", "2"}); err != nil || fmt.Sprintf("%s", imps) != `[{"i":2} {"i":1} {"i":2}]` {
		t.Errorf("imps: %s, %v", imps, err)
	}
	if _, err := s.Imps(t.Context(), []string{"1", "3"}); err == nil || err.Error() != `Stored Imp with ID="3" not found.` {
		t.Errorf("missing imp: %v", err)
	}
}

func TestReloadRefusesNewDamage(t *testing.T) {
	root := t.TempDir()
	host := filesHost(t, root)
	writeFiles(t, root, map[string]string{"accounts/old.json": "{", "accounts/1.json": "{}"})
	s := open(t, host, nil)

	writeFiles(t, root, map[string]string{"accounts/1.json": `{"v":2}`})
	s = open(t, host, s)
	want(t, s, Account, "1", `{"v":2}`)

	writeFiles(t, root, map[string]string{"accounts/1.json": "{"})
	if _, _, err := Open(host, nil, s); err == nil || !strings.Contains(err.Error(), "1.json:1") || strings.Contains(err.Error(), "old.json") {
		t.Errorf("a newly broken file: %v", err)
	}
	if err := os.RemoveAll(filepath.Join(root, "accounts")); err != nil {
		t.Fatal(err)
	}
	if _, _, err := Open(host, nil, s); err == nil {
		t.Error("a reload dropped every account because their folder was gone")
	}
	want(t, s, Account, "1", `{"v":2}`)
}

func TestAMissingAccountsFolderStopsTheStart(t *testing.T) {
	host := hostOf(t, fmt.Sprintf("accounts: {filesystem: {enabled: true, directorypath: %q}}", filepath.Join(t.TempDir(), "unmounted")))
	if _, _, err := Open(host, nil, nil); err == nil || !strings.Contains(err.Error(), "accounts.filesystem.directorypath") {
		t.Errorf("got %v", err)
	}
}

type panickingTransport struct{}

func (panickingTransport) RoundTrip(*http.Request) (*http.Response, error) { panic("a bug") }

func TestAPanicInALookUpFailsOnlyThatLookUp(t *testing.T) {
	host := hostOf(t, "accounts: {http: {endpoint: 'http://127.0.0.1/never-dialled'}}")
	s, _, err := Open(host, &http.Client{Transport: panickingTransport{}}, nil)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(s.Close)
	s.Start()
	if got := look(s, Account, "1001"); got != unavailable {
		t.Errorf("the account is %s", got)
	}
}

func TestAPanicOverAFetchedEntryBreaksOnlyThatEntry(t *testing.T) {
	s := newService(t, map[string]string{"account/1": "{}", "account/2": "{}"}).open(t, "", nil)
	checkJSON = func(string, []byte) error { panic("a bug") }
	want(t, s, Account, "1", broken)
	checkJSON = config.CheckJSON
	want(t, s, Account, "2", "{}")
}

// A flakyTransport panics on its first call, and then lists one account.
type flakyTransport struct{ called bool }

func (f *flakyTransport) RoundTrip(*http.Request) (*http.Response, error) {
	if !f.called {
		f.called = true
		panic("a bug")
	}
	return &http.Response{StatusCode: http.StatusOK, Body: io.NopCloser(strings.NewReader(`{"accounts": {"1001": {}}}`))}, nil
}

func TestAPanicInAFeedCostsOneAttempt(t *testing.T) {
	host := hostOf(t, "accounts: {http_events: {endpoint: 'http://127.0.0.1/never-dialled'}}")
	s, _, err := Open(host, &http.Client{Transport: &flakyTransport{}}, nil)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(s.Close)
	s.Start()
	eventually(t, s, Account, "1001", "{}")
}

// wantFailure asks the first source of accounts, and checks what the log would say. It wants none if text is empty.
func wantFailure(t *testing.T, yaml, text string) {
	t.Helper()
	s := open(t, hostOf(t, yaml), nil)
	defer s.Close()
	_, err := s.caches[Account].sources[0].fetch(t.Context(), Account, []string{"1"})
	got := ""
	if err != nil {
		got = redact(err).Error()
	}
	if !strings.Contains(got, text) || (err == nil) != (text == "") || private.MatchString(got) {
		t.Errorf("%s:\ngot %q (%v), want %q", yaml, got, err, text)
	}
}

// private matches the addresses, users and passwords of these tests.
var private = regexp.MustCompile(`127\.0|::1|localhost|hunter2|p@ss|tester_`)

func TestAFailureNamesNoAddressOrSecret(t *testing.T) {
	closed := newService(t, nil)
	closed.Close()
	_, port, _ := net.SplitHostPort(closed.Listener.Addr().String())
	wantFailure(t, "accounts: {http: {endpoint: 'http://u:hunter2@127.0.0.1:"+port+"/?key=hunter2'}}", "connection refused")
	for _, driver := range []string{"postgres", "mysql"} {
		wantFailure(t, accountsFrom("{host: 127.0.0.1, port: "+port+", dbname: a, user: tester_a, password: hunter2, driver: "+driver+"}", anyAccount), "connection refused")
	}
}
