// Package testrig runs the real server inside a test, against a mock that
// plays every bidder and service on loopback.
package testrig

import (
	"context"
	"encoding/json"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"

	"github.com/bidgate/bidgate/internal/analytics"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/server"
)

// publicURL is an address for documentation. It passes the address guard, and
// is never dialled: the mock is the proxy for everything beyond loopback.
const publicURL = "http://203.0.113.1"

// baseConfig overrides every default that names a port, a folder or a URL.
const baseConfig = `
host: 127.0.0.1
port: 0
admin_port: 0
reload: {watch: false, debounce_ms: 20}
external_url: https://bidgate.example
accounts: {filesystem: {enabled: true, directorypath: $DIR}}
stored_requests: {filesystem: {enabled: true, directorypath: $DIR}}
stored_responses: {filesystem: {enabled: true, directorypath: $DIR}}
currency_converter: {fetch_url: $MOCK/rates.json}
gdpr: {default_value: "0", vendorlist: {base_url: $MOCK}}
`

// A Setup describes a server. In its texts, $MOCK stands for the mock's URL,
// $PUBLIC for a URL of the mock that passes the address guard, and $DIR for the
// server's folder.
type Setup struct {
	// Config is YAML, merged over the rig's own. That has files as every store,
	// rates at $MOCK/rates.json and vendor lists at $MOCK/v3/.
	Config string
	// Bidders are aliases of generic at $MOCK/CODE, with vendor ids 1, 2 and so
	// on. Nil means alpha and beta.
	Bidders []string
	// Files are written under $DIR, as in "accounts/1001.json".
	Files map[string]string
	// Answers are the mock's from the start, and again after Mock.Reset.
	Answers map[string]Answer

	Modules   []modules.Definition
	Analytics []analytics.Definition
}

// A Rig is a server, its folder and its mock. All are removed when the test ends.
type Rig struct {
	Server *server.Server // nil after Prepare
	Mock   *Mock
	Dir    string

	t      testing.TB
	setup  Setup
	client *http.Client
}

// Start starts a server.
func Start(t testing.TB, setup Setup) *Rig {
	t.Helper()
	r := Prepare(t, setup)
	r.Start()
	return r
}

// Prepare starts the mock and writes the files, for a test that runs a command
// or the binary on them, or has more to do before [Rig.Start].
func Prepare(t testing.TB, setup Setup) *Rig {
	t.Helper()
	if setup.Bidders == nil {
		setup.Bidders = []string{"alpha", "beta"}
	}
	r := &Rig{Mock: NewMock(t, setup.Answers), Dir: t.TempDir(), t: t, setup: setup}
	r.client = &http.Client{
		Transport:     &http.Transport{MaxIdleConnsPerHost: 256, DisableCompression: true},
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
	for name, content := range setup.Files {
		r.Write(name, content)
	}
	r.Configure(setup.Config)
	return r
}

// Options returns what the server is started with.
func (r *Rig) Options() server.Options {
	return server.Options{
		ConfigPath: filepath.Join(r.Dir, "pbs.yaml"),
		Modules:    r.setup.Modules,
		Analytics:  r.setup.Analytics,
		Proxy: func(u *url.URL) (*url.URL, error) {
			if host := u.Hostname(); host == "127.0.0.1" || host == "localhost" {
				return nil, nil
			}
			return url.Parse(r.Mock.URL)
		},
	}
}

// Start starts the server of a prepared rig.
func (r *Rig) Start() {
	r.t.Helper()
	s, err := server.Start(r.Options())
	if err != nil {
		r.t.Fatalf("the server did not start: %v", err)
	}
	r.Server = s
	r.t.Cleanup(func() {
		r.client.CloseIdleConnections()
		_ = s.Shutdown(context.Background()) // a test that cares has called it already
	})
}

// Configure rewrites pbs.yaml with config in place of the Setup's. It does not reload.
func (r *Rig) Configure(config string) {
	r.t.Helper()
	bidders := map[string]any{}
	for i, code := range r.setup.Bidders {
		bidders[code] = map[string]any{
			"aliasOf": "generic", "endpoint": "$MOCK/" + code, "gvlVendorID": i + 1,
			"openrtb": map[string]any{"version": "2.6", "gpp-supported": true},
		}
	}
	merged, err := json.Marshal(map[string]any{"adapters": bidders})
	r.check(err)
	for _, layer := range []string{baseConfig, config} {
		doc := map[string]any{}
		r.check(yaml.Unmarshal([]byte(layer), &doc))
		patch, err := json.Marshal(doc)
		r.check(err)
		merged, err = jsonx.MergePatch(merged, patch)
		r.check(err)
	}
	r.Write("pbs.yaml", string(merged))
}

// Write replaces a file under Dir in one step, as a deployment tool does.
func (r *Rig) Write(name, content string) {
	r.t.Helper()
	path := filepath.Join(r.Dir, name)
	r.check(os.MkdirAll(filepath.Dir(path), 0o755))
	r.check(os.WriteFile(path+".tmp", []byte(r.Expand(content)), 0o644))
	r.check(os.Rename(path+".tmp", path))
}

// Expand fills in $MOCK, $PUBLIC and $DIR.
func (r *Rig) Expand(text string) string {
	return strings.NewReplacer("$MOCK", r.Mock.URL, "$PUBLIC", publicURL, "$DIR", r.Dir).Replace(text)
}

func (r *Rig) check(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
}
