package modules_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/modules"
	mt "github.com/bidgate/bidgate/internal/modules/modulestest"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/privacy/privacytest"
)

func planOf(endpoint, stage, module string) string {
	return fmt.Sprintf(`{"endpoints":{%q:{"stages":{%q:{"groups":[{"timeout":60000,"hook_sequence":[{"module_code":%q}]}]}}}}}`, endpoint, stage, module)
}

// signers loads three modules that each add their name to site.page.
func signers(t *testing.T, plans string) (*modules.Registry, []string) {
	t.Helper()
	var defs []modules.Definition
	for _, name := range []string{"a", "b", "c", "off"} {
		defs = append(defs, editor(name, func(r *openrtb2.BidRequest) { r.Site.Page += name }))
	}
	on := `{"enabled":true}`
	host := `{"enabled":true,"modules":{"Test":{"a":` + on + `,"b":` + on + `,"c":` + on + `,"off":{}}},` + plans + `}`
	registry, warnings, err := modules.New(mt.Decode[config.Hooks](t, host), modules.Deps{}, defs)
	if err != nil {
		t.Fatal(err)
	}
	return registry, warnings
}

func TestTheHostsPlanRunsBeforeTheAccounts(t *testing.T) {
	const auction = "/openrtb2/auction"
	registry, warnings := signers(t, `"host_execution_plan":`+planOf(auction, processed, "test.a")+
		`,"default_account_execution_plan":`+planOf(auction, processed, "test.b"))
	if warnings != nil {
		t.Errorf("warnings: %q", warnings)
	}
	for _, c := range []struct {
		account  string
		endpoint modules.Endpoint
		want     string
	}{
		{`{}`, modules.Auction, "pab"},
		{`{}`, modules.AMP, "p"},
		{`{"modules":{"test":{"b":{}}}}`, modules.Auction, "pab"},
		{`{"execution_plan":{"endpoints":{}}}`, modules.Auction, "pa"},
		{`{"execution_plan":` + planOf(auction, processed, "TEST.C") + `}`, modules.Auction, "pac"},
		{`{"execution_plan":` + planOf("/openrtb2/amp", processed, "test.c") + `}`, modules.AMP, "pc"},
	} {
		plan, _, err := registry.Compile(mt.Decode[config.AccountHooks](t, c.account))
		if err != nil {
			t.Fatal(err)
		}
		req := sampleRequest(t)
		run := plan.Join(registry.Start(c.endpoint), c.endpoint, "acct", privacytest.Judge(t, "", privacy.Signals{}))
		if rejection := run.ProcessedAuctionRequest(t.Context(), req); rejection != nil || req.Site.Page != c.want {
			t.Errorf("%s on %s: got %q and %v, want %q", c.account, c.endpoint, req.Site.Page, rejection, c.want)
		}
	}
}

func TestWhatCannotRunIsAWarning(t *testing.T) {
	registry, _ := signers(t, `"host_execution_plan":{}`)
	for want, plan := range map[string]string{
		`endpoint "/openrtb2/video"`: planOf("/openrtb2/video", raw, "test.a"),
		`no stage "exitpoint"`:       planOf("/openrtb2/amp", "exitpoint", "test.a"),
		`module "test.off"`:          planOf("/openrtb2/amp", raw, "test.off"),
		`no hook for stage`:          planOf("/openrtb2/amp", "auction_response", "test.a"),
		`only the host`:              planOf("/openrtb2/amp", "entrypoint", "test.a"),
	} {
		compiled, warnings, err := registry.Compile(mt.Decode[config.AccountHooks](t, `{"execution_plan":`+plan+`}`))
		if compiled != nil || err != nil || len(warnings) != 1 || !strings.Contains(warnings[0], want) {
			t.Errorf("want only a warning about %s, got %v, %q, %v", want, compiled, warnings, err)
		}
	}
}

func TestBadSettingsNameTheirKey(t *testing.T) {
	setup := at(raw, editor("a", nil))
	setup.Host = `{"enabled":true,"vendor_id":"ten"}`
	if _, _, err := setup.Load(t); err == nil || err.Error() != "hooks.modules.test.a: vendor_id: unexpected string" {
		t.Errorf("got %v", err)
	}
}

func TestNoPlanCostsNothing(t *testing.T) {
	registry, _ := signers(t, `"host_execution_plan":{}`)
	plan, _, err := registry.Compile(config.AccountHooks{})
	if err != nil {
		t.Fatal(err)
	}
	req, bids, ctx := sampleRequest(t), sampleBids(), t.Context()
	allocations := testing.AllocsPerRun(10, func() {
		run := registry.Start(modules.Auction)
		_, _ = run.Entrypoint(ctx, nil, nil)
		run = plan.Join(run, modules.Auction, "acct", nil)
		_ = run.RawAuctionRequest(ctx, req)
		_ = run.ProcessedAuctionRequest(ctx, req)
		_ = run.BidderRequest(ctx, "x", &req.BidRequest)
		_, _, _ = run.RawBidderResponse(ctx, "x", bids)
		run.AllProcessedBidResponses(ctx, bids)
		run.AuctionResponse(ctx, bids)
		run.ResponseExt(true, "verbose")
	})
	if allocations != 0 {
		t.Errorf("%v allocations", allocations)
	}
}

// A closing module runs a function when it is closed.
type closing struct {
	modules.Module
	close func() error
}

func (c closing) Close() error { return c.close() }

func TestAPanicInCloseCostsNoOtherModuleItsOwn(t *testing.T) {
	closed := 0
	var defs []modules.Definition
	for _, name := range []string{"a", "b"} {
		def := editor(name, func(*openrtb2.BidRequest) {})
		build := def.New
		def.New = func(settings json.RawMessage, deps modules.Deps) (modules.Module, error) {
			m, err := build(settings, deps)
			return closing{m, func() error { closed++; panic("a bug") }}, err
		}
		defs = append(defs, def)
	}
	host := `{"enabled":true,"modules":{"test":{"a":{"enabled":true},"b":{"enabled":true}}}}`
	registry, _, err := modules.New(mt.Decode[config.Hooks](t, host), modules.Deps{}, defs)
	if err != nil {
		t.Fatal(err)
	}
	if err := registry.Close(); err == nil || closed != 2 {
		t.Errorf("%d modules were closed, with the error %v", closed, err)
	}
}
