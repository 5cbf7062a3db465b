package server_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/testrig"
)

var reload = testrig.Request{Admin: true, Method: http.MethodPost, Path: "/-/reload"}

func status(rig *testrig.Rig) string { return rig.Do(testrig.Request{Path: "/status"}).Body }

func TestReloadIsAllOrNothing(t *testing.T) {
	for name, c := range map[string]struct {
		spoil func(*testing.T, *testrig.Rig)
		names string
	}{
		"a bad value": {func(_ *testing.T, r *testrig.Rig) { r.Configure("{status_response: new, max_request_size: lots}") }, "max_request_size"},
		"a bad bidder": {func(_ *testing.T, r *testrig.Rig) {
			r.Configure("{status_response: new, adapters: {x: {aliasOf: nobody}}}")
		}, "nobody"},
		"a broken account": {func(_ *testing.T, r *testrig.Rig) { r.Write("accounts/1001.json", `{"disabled": 7}`) }, "1001.json"},
		"a missing file":   {func(t *testing.T, r *testrig.Rig) { must(t, os.Remove(r.Options().ConfigPath)) }, "pbs.yaml"},
	} {
		t.Run(name, func(t *testing.T) {
			rig := testrig.Start(t, testrig.Setup{Config: "status_response: old", Files: map[string]string{"accounts/1001.json": "{}"}})
			rig.Configure("status_response: new")
			c.spoil(t, rig)
			expect(t, rig.Do(reload), http.StatusInternalServerError, c.names)
			expect(t, rig.Auction(auction), http.StatusOK, "")
			if got, ok := status(rig), rig.Metric("config_last_reload_successful"); got != "old" || ok != 0 {
				t.Errorf("after the failure: status %q, gauge %v", got, ok)
			}

			rig.Configure("status_response: new")
			rig.Write("accounts/1001.json", "{}")
			expect(t, rig.Do(reload), http.StatusOK, "Reloaded")
			if got, ok := status(rig), rig.Metric("config_last_reload_successful"); got != "new" || ok != 1 {
				t.Errorf("after the mend: status %q, gauge %v", got, ok)
			}
		})
	}
}

func TestAPanicFailsOnlyTheReload(t *testing.T) {
	buggy := modules.Definition{Code: "acme.buggy", New: func(json.RawMessage, modules.Deps) (modules.Module, error) { panic("a bug") }}
	rig := testrig.Start(t, testrig.Setup{Modules: []modules.Definition{buggy}})
	rig.Configure("hooks: {enabled: true, modules: {acme: {buggy: {enabled: true}}}}")
	expect(t, rig.Do(reload), http.StatusInternalServerError, "the old config stays in force")
	expect(t, rig.Auction(auction), http.StatusOK, "")
}

func TestReloadNamesKeysThatNeedARestart(t *testing.T) {
	rig := testrig.Start(t, testrig.Setup{})
	rig.Configure("{status_response: new, server: {read_timeout_ms: 9000}}")
	for range 2 { // it keeps saying so until the restart
		expect(t, rig.Do(reload), http.StatusOK, "server.read_timeout_ms: has changed, but takes effect only after a restart")
	}
	if got, waiting := status(rig), rig.Metric("config_restart_needed"); got != "new" || waiting != 1 {
		t.Errorf("status %q, gauge %v", got, waiting)
	}
}

func TestReloadKeepsConnectionsAndFetchedData(t *testing.T) {
	rig := testrig.Start(t, testrig.Setup{Answers: map[string]testrig.Answer{"rates.json": {Body: `{"conversions":{"USD":{"EUR":0.875}}}`}}})
	rig.Auction(auction)
	connections := rig.Metric("adapter_connection_created")
	expect(t, rig.Do(reload), http.StatusOK, "")
	rig.Auction(auction)
	expect(t, rig.Do(testrig.Request{Admin: true, Path: "/currency/rates"}), http.StatusOK, "0.875")
	if fetches, dials := len(rig.Mock.Calls("rates.json")), rig.Metric("adapter_connection_created")-connections; fetches != 1 || dials != 0 {
		t.Errorf("%d fetches of rates, %v new connections", fetches, dials)
	}
}

// Each config marks a bidder's URL and a stored request alike, and those are read far apart in an auction.
func TestNoAuctionSeesTwoConfigs(t *testing.T) {
	rig := testrig.Prepare(t, testrig.Setup{Answers: map[string]testrig.Answer{"alpha": testrig.Bid(1)}})
	deploy := func(n int) {
		rig.Configure(fmt.Sprintf(`adapters: {alpha: {endpoint: "$MOCK/alpha/config-%d-"}}`, n))
		rig.Write("stored_requests/page.json", fmt.Sprintf(`{"bcat":["/alpha/config-%d-"]}`, n))
	}
	deploy(0)
	rig.Start()

	body := strings.Replace(auction, "{", `{"ext":{"prebid":{"storedrequest":{"id":"page"}}},`, 1)
	var done atomic.Bool
	var load sync.WaitGroup
	for range 4 {
		load.Go(func() {
			for !done.Load() {
				expect(t, rig.Auction(body), http.StatusOK, `"seat":"alpha"`)
			}
		})
	}
	for n := range 100 {
		deploy(n + 1)
		expect(t, rig.Do(reload), http.StatusOK, "")
	}
	done.Store(true)
	load.Wait()

	seen := map[string]bool{}
	for _, call := range rig.Mock.Calls("alpha") {
		seen[call.URL] = true
		if !strings.Contains(call.Body, call.URL) {
			t.Fatalf("%s got %s", call.URL, call.Body)
		}
	}
	if len(seen) < 2 {
		t.Errorf("the load met only %d configs", len(seen))
	}
}

func TestWatchedFiles(t *testing.T) {
	rig := testrig.Start(t, testrig.Setup{Config: "reload: {watch: true}"})
	rig.Configure("{reload: {watch: true}, status_response: new}")
	testrig.Eventually(t, "pbs.yaml is read again", func() bool { return status(rig) == "new" })

	rig.Write("accounts/1001.json", `{"disabled": true}`)
	testrig.Eventually(t, "a new folder is read", func() bool { return rig.Auction(auction).Status == http.StatusServiceUnavailable })

	must(t, os.WriteFile(filepath.Join(rig.Dir, "accounts/1001.json"), []byte("{}"), 0o644))
	testrig.Eventually(t, "a file in it is read again", func() bool { return rig.Auction(auction).Status == http.StatusOK })
}

func TestMendingANewlyNamedFolderReloads(t *testing.T) {
	rig := testrig.Start(t, testrig.Setup{Config: "reload: {watch: true}", Files: map[string]string{"new/accounts/1001.json": "{"}})
	rig.Configure("{reload: {watch: true}, status_response: new, accounts: {filesystem: {directorypath: $DIR/new}}}")
	testrig.Eventually(t, "the reload fails", func() bool { return rig.Metric("config_last_reload_successful") == 0 })
	rig.Write("new/accounts/1001.json", "{}")
	testrig.Eventually(t, "the mended file is read", func() bool { return status(rig) == "new" })
}

// The kubelet writes a new folder, then renames a link to it over ..data. The file's own entry never changes.
func TestWatchedConfigMap(t *testing.T) {
	rig := testrig.Prepare(t, testrig.Setup{})
	in := func(name string) string { return filepath.Join(rig.Dir, name) }
	publish := func(name string) {
		staged := testrig.Prepare(t, testrig.Setup{Config: "{reload: {watch: true}, status_response: " + name + "}"})
		must(t, os.Mkdir(in(".."+name), 0o755))
		must(t, os.Rename(staged.Options().ConfigPath, in(".."+name+"/pbs.yaml")))
		must(t, os.Symlink(".."+name, in("..data_tmp")))
		must(t, os.Rename(in("..data_tmp"), in("..data")))
	}
	publish("first")
	must(t, os.Remove(in("pbs.yaml")))
	must(t, os.Symlink("..data/pbs.yaml", in("pbs.yaml")))
	rig.Start()
	for _, name := range []string{"second", "third"} {
		publish(name)
		testrig.Eventually(t, "the "+name+" version is read", func() bool { return status(rig) == name })
	}
}
