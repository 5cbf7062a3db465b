package adapters_test

import (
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
func load(t testing.TB, files map[string]string, settings string, extra adapters.Hooks) (*adapters.Catalog, []string, error) {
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
	all := hooks.All()
	for name, hook := range extra {
		all[name] = hook
	}
	return adapters.Load(cfg, server, all)
}

func mustLoad(t testing.TB, files map[string]string, settings string, extra adapters.Hooks) *adapters.Catalog {
	t.Helper()
	catalog, _, err := load(t, files, settings, extra)
	if err != nil {
		t.Fatal(err)
	}
	return catalog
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

// callsOf runs a bidder that is denied nothing, and fails if it changes what it shares.
func callsOf(t testing.TB, b *adapters.Bidder, env *adapters.Env, shared *openrtb2.BidRequest) ([]*adapters.Call, []error, []notice.Warning) {
	t.Helper()
	before := encode(t, shared)
	calls, errs, warnings := b.Calls(env, privacytest.Scrubbed(t, ownImps(shared)), "")
	if after := encode(t, shared); after != before {
		t.Errorf("the shared request was changed\nfrom %s\n  to %s", before, after)
	}
	return calls, errs, warnings
}
