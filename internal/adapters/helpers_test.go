package adapters_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/adapters/hooks"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/privacy/privacytest"
)

var server = adapters.Server{Version: "1.2.3", ExternalURL: "https://pbs.example", GVLVendorID: 7}

// rates knows euros and dollars, at two dollars a euro.
type rates struct{}

func (rates) Rate(from, to string) (float64, error) {
	rate, ok := map[string]float64{"EURUSD": 2, "USDEUR": 0.5, "USDUSD": 1, "EUREUR": 1}[strings.ToUpper(from+to)]
	if !ok {
		return 0, errors.New("no rate")
	}
	return rate, nil
}

func newEnv() *adapters.Env {
	return &adapters.Env{Memo: &jsonx.Memo{}, Rates: rates{}, EntryPoint: "auction"}
}

// load loads the built-in bidders and a host's folder of files, under the host's adapters in JSON.
func load(t testing.TB, files map[string]string, settings string) (*adapters.Catalog, []string, error) {
	t.Helper()
	cfg := config.HostAdapters{BiddersDir: t.TempDir()}
	for name, text := range files {
		path := filepath.Join(cfg.BiddersDir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o750), os.WriteFile(path, []byte(text), 0o600)); err != nil {
			t.Fatal(err)
		}
	}
	if settings != "" {
		if err := json.Unmarshal([]byte(settings), &cfg.Adapters); err != nil {
			t.Fatal(err)
		}
	}
	return adapters.Load(cfg, server, hooks.All())
}

func mustLoad(t testing.TB, files map[string]string, settings string) *adapters.Catalog {
	t.Helper()
	catalog, _, err := load(t, files, settings)
	if err != nil {
		t.Fatal(err)
	}
	return catalog
}

// compile compiles one bidder file by itself.
func compile(t testing.TB, file string, hooks adapters.Hooks) *adapters.Bidder {
	t.Helper()
	b, err := adapters.CompileFile(file, server, hooks)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

// complete adds an endpoint and capabilities to the end of a bidder file that lacks them.
func complete(file string) string {
	if !strings.Contains("\n"+file, "\nendpoint:") {
		file += "\nendpoint: https://rtb.example.com/bid"
	}
	if !strings.Contains("\n"+file, "\ncapabilities:") {
		file += "\ncapabilities: {site: &any {mediaTypes: [banner, video, audio, native]}, app: *any, dooh: *any}"
	}
	return file
}

func decodeRequest(t testing.TB, text string) *openrtb2.BidRequest {
	t.Helper()
	req := &openrtb2.BidRequest{}
	if err := jsonx.Unmarshal([]byte(text), req); err != nil {
		t.Fatal(err)
	}
	return req
}

func encode(t testing.TB, v any) string {
	t.Helper()
	out, err := json.Marshal(v)
	if err != nil {
		t.Fatal(err)
	}
	return string(out)
}

// ownImps returns what the exchange gives a bidder: its own Imp, and all else shared.
func ownImps(shared *openrtb2.BidRequest) *openrtb2.BidRequest {
	own := *shared
	own.Imp = append([]openrtb2.Imp(nil), shared.Imp...)
	return &own
}

// allowAll returns the scrub of a bidder that is denied nothing.
func allowAll(t testing.TB) func(*openrtb2.BidRequest) privacy.Scrubbed {
	judge := privacytest.Judge(t, "", privacy.Signals{GDPR: privacy.No})
	return func(req *openrtb2.BidRequest) privacy.Scrubbed {
		return judge.Scrub(req, privacy.Component{Name: "test"})
	}
}

// callsOf runs a bidder that is denied nothing, and fails if it changes what it shares.
func callsOf(t testing.TB, b *adapters.Bidder, env *adapters.Env, shared *openrtb2.BidRequest) ([]*adapters.Call, []error, []notice.Warning) {
	t.Helper()
	return callsPreferring(t, b, env, shared, "")
}

func callsPreferring(t testing.TB, b *adapters.Bidder, env *adapters.Env, shared *openrtb2.BidRequest, preferred ortb.MediaType) ([]*adapters.Call, []error, []notice.Warning) {
	t.Helper()
	before, _ := jsonx.Marshal(shared)
	calls, errs, warnings := b.Calls(env, allowAll(t)(ownImps(shared)), preferred)
	if after, _ := jsonx.Marshal(shared); !bytes.Equal(after, before) {
		t.Errorf("the shared request was changed\nfrom %s\n  to %s", before, after)
	}
	return calls, errs, warnings
}

func messageOf(w notice.Warning) string { return w.Message }
