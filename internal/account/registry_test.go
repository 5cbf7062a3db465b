package account

import (
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/stored"
)

const denyAcme = `{"privacy": {"allowactivities": {"fetchBids": {"rules": [{"condition": {"componentName": ["acme"]}, "allow": false}]}}}}`

// writeAccounts makes a folder of accounts, and returns the config that reads it.
func writeAccounts(t testing.TB, accounts map[string]string) string {
	t.Helper()
	root := t.TempDir()
	err := os.Mkdir(filepath.Join(root, "accounts"), 0o750)
	for id, text := range accounts {
		err = errors.Join(err, os.WriteFile(filepath.Join(root, "accounts", id+".json"), []byte(text), 0o600))
	}
	if err != nil {
		t.Fatal(err)
	}
	return fmt.Sprintf("accounts: {filesystem: {enabled: true, directorypath: %q}}\n", root)
}

func compilerOf(t testing.TB, yaml string) *Compiler {
	t.Helper()
	host, warnings, err := config.Parse("pbs.yaml", []byte(yaml), []string{"PBS_STORED_REQUESTS_TIMEOUT_MS=30000"})
	if err != nil || len(warnings) > 0 {
		t.Fatal(err, warnings)
	}
	engine, _, err := privacy.NewEngine(host.HostPrivacy, privacy.Options{Bidders: []string{"acme", "other"}, Offline: true})
	if err != nil {
		t.Fatal(err)
	}
	return &Compiler{Host: host, Privacy: engine}
}

func load(t testing.TB, yaml string, previous *Registry) (*Registry, config.Problems, error) {
	t.Helper()
	c := compilerOf(t, yaml)
	var old *stored.Stores
	if previous != nil {
		old = previous.stores
	}
	stores, _, err := stored.Open(c.Host, http.DefaultClient, old)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(stores.Close)
	return NewRegistry(c, stores, previous)
}

func mustLoad(t testing.TB, yaml string, previous *Registry) *Registry {
	t.Helper()
	r, _, err := load(t, yaml, previous)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func mayBid(t *testing.T, a *Account, bidder string) bool {
	t.Helper()
	judge, _, err := a.Privacy.Read(privacy.Signals{Channel: privacy.Web, GDPR: privacy.No})
	if err != nil {
		t.Fatal(err)
	}
	return judge.Decide(privacy.FetchBids, privacy.Component{Type: privacy.Bidder, Name: bidder}).Allowed
}

func TestLookup(t *testing.T) {
	files := writeAccounts(t, map[string]string{
		"plain": "{}", "on": `{"disabled": false}`, "off": `{"disabled": true}`, "named": `{"id": "other"}`,
		"syntax": "{", "type": `{"debug_allow": 1}`, "rule": `{"privacy": {"allowactivities": {"fetchBids": {"default": []}}}}`,
	})
	const required, closed = "account_required: true\n", "account_defaults: {disabled: true}\n"
	for _, c := range []struct {
		host, id, wantID string
		known            bool
		err              error
	}{
		{id: "plain", wantID: "plain", known: true},
		{id: "named", wantID: "other", known: true},
		{id: "stranger", wantID: "stranger"},
		{id: ""},
		{id: "off", err: ErrDisabled},
		{id: "syntax", err: ErrBroken},
		{id: "type", err: ErrBroken},
		{id: "rule", err: ErrBroken},
		{host: required, id: "", err: ErrRequired},
		{host: required, id: "unknown", err: ErrRequired},
		{host: required, id: "stranger", wantID: "stranger"},
		{host: closed, id: "stranger", err: ErrDisabled},
		{host: required + closed, id: "stranger", err: ErrRequired},
		{host: required + closed, id: "plain", err: ErrDisabled},
		{host: required + closed, id: "on", wantID: "on", known: true},
	} {
		a, err := mustLoad(t, files+c.host, nil).Lookup(t.Context(), c.id)
		if !errors.Is(err, c.err) || (a == nil) != (err != nil) || a != nil && (a.ID != c.wantID || a.Known != c.known) {
			t.Errorf("%q under %q: got %+v, %v", c.id, c.host, a, err)
		}
	}
}

func TestRequestWithoutAnIDUsesTheAccountNamedUnknown(t *testing.T) {
	a, err := mustLoad(t, writeAccounts(t, map[string]string{"unknown": denyAcme}), nil).Lookup(t.Context(), "")
	if err != nil || mayBid(t, a, "acme") {
		t.Errorf("got %+v, %v", a, err)
	}
}

func TestPolicyIsMergedOverTheDefaults(t *testing.T) {
	r := mustLoad(t, writeAccounts(t, map[string]string{
		"inherits": "{}",
		"replaces": `{"privacy": {"allow-activities": {"fetch_bids": {"rules": [{"condition": {"componentName": ["other"]}, "allow": false}]}}}}`,
	})+"account_defaults: "+denyAcme, nil)
	for id, want := range map[string][2]bool{"inherits": {false, true}, "stranger": {false, true}, "replaces": {true, false}} {
		a, err := r.Lookup(t.Context(), id)
		if err != nil {
			t.Fatal(err)
		}
		if got := [2]bool{mayBid(t, a, "acme"), mayBid(t, a, "other")}; got != want {
			t.Errorf("%s lets acme and other bid: %v, want %v", id, got, want)
		}
	}
}

func TestProblemsNameTheLine(t *testing.T) {
	for text, want := range map[string]string{
		"{\"privacy\": {\"allowactivities\": {\n\"fetchBids\": {\"rules\": [\n{},\n{\"allow\": []}]}}}}": "a/1.json:4: privacy.allowactivities.fetchBids.rules[1].allow: ",
		"{\n\"preferredmediatype\": {\"acme\": \"smell\"}}":                                              "a/1.json:2: preferredmediatype",
	} {
		if _, _, err := compilerOf(t, "").Compile("a/1.json", []byte(text)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	_, _, err := load(t, "account_defaults:\n  ccpa:\n    enabled: [1]", nil)
	if want := "pbs.yaml:3: account_defaults.ccpa.enabled: "; err == nil || !strings.HasPrefix(err.Error(), want) {
		t.Errorf("got %v, want %s", err, want)
	}
}

func TestReloadRefusesANewlyBrokenAccount(t *testing.T) {
	const bad = `{"disabled": "no"}`
	running, warnings, err := load(t, writeAccounts(t, map[string]string{"1": "{}", "2": bad}), nil)
	if err != nil || len(warnings) != 1 || running.BrokenFiles() != 1 {
		t.Fatal(err, warnings)
	}
	running = mustLoad(t, writeAccounts(t, map[string]string{"1": denyAcme, "2": bad}), running)
	_, _, err = load(t, writeAccounts(t, map[string]string{"1": bad, "2": bad}), running)
	if problems := config.ProblemsOf(err); len(problems) != 1 || filepath.Base(problems[0].File) != "1.json" {
		t.Errorf("got %v", err)
	}
}

func TestReloadDuringAnOutage(t *testing.T) {
	service := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		_, _ = w.Write([]byte(`{"accounts": {"1": ` + denyAcme + `}}`))
	}))
	defer service.Close()
	store := fmt.Sprintf("accounts: {http: {endpoint: %q}, in_memory_cache: {type: lru}}\n", service.URL)
	r := mustLoad(t, store, nil)
	first, _ := r.Lookup(t.Context(), "1")
	if second, err := r.Lookup(t.Context(), "1"); err != nil || first != second {
		t.Fatalf("the account was compiled twice, or not at all: %v", err)
	}

	service.Close()
	r = mustLoad(t, store+"account_defaults: {default_integration: new}", r)
	if a, err := r.Lookup(t.Context(), "1"); err != nil || mayBid(t, a, "acme") || a.Config.DefaultIntegration != "new" {
		t.Errorf("want the account's own rules over the new defaults, got %+v, %v", a, err)
	}
	if _, err := r.Lookup(t.Context(), "2"); !errors.Is(err, ErrUnavailable) {
		t.Errorf("got %v, want ErrUnavailable", err)
	}
}

func BenchmarkLookup(b *testing.B) {
	r := mustLoad(b, writeAccounts(b, map[string]string{"1": denyAcme}), nil)
	b.ReportAllocs()
	for b.Loop() {
		if _, err := r.Lookup(b.Context(), "1"); err != nil {
			b.Fatal(err)
		}
	}
}

// BenchmarkLoad reads and compiles folders of accounts that each have a rule of their own.
func BenchmarkLoad(b *testing.B) {
	for _, n := range []int{1000, 10_000, 100_000} {
		b.Run(strconv.Itoa(n), func(b *testing.B) {
			accounts := map[string]string{}
			for i := range n {
				accounts[strconv.Itoa(i)] = strings.Replace(denyAcme, `"allow": false}`, fmt.Sprintf(`"allow": false}, {"condition": {"geo": ["USA.%d"]}}`, i), 1)
			}
			yaml := writeAccounts(b, accounts)
			before, start := heap(), cpuTime(b)
			var r *Registry
			for b.Loop() {
				r = mustLoad(b, yaml, nil)
			}
			b.ReportMetric(float64((cpuTime(b)-start).Microseconds())/float64(b.N*n), "cpu-us/account")
			b.ReportMetric((heap()-before)/float64(b.N*n), "B/account")
			runtime.KeepAlive(r)
			runtime.KeepAlive(accounts)
		})
	}
}

func cpuTime(b *testing.B) time.Duration {
	var usage syscall.Rusage
	if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
		b.Fatal(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

func heap() float64 {
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc)
}
