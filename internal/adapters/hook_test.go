package adapters_test

import (
	"errors"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/ortb"
)

const threeImps = `{"site": {"publisher": {"id": "own"}}, "imp": [
	{"id": "a", "banner": {}, "ext": {"bidder": {"n": 1}}},
	{"id": "b", "banner": {}, "ext": {"bidder": {"n": 2}}},
	{"id": "c", "banner": {}, "ext": {"bidder": {"n": 3}}}]}`

func TestHookSteps(t *testing.T) {
	hook := adapters.Hook{
		Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{
			"twice": func(r *adapters.Request, imp *openrtb2.Imp) string { return strings.Repeat(r.Param(imp, "n"), 2) },
		},
		Prepare: func(r *adapters.Request) error { slices.Reverse(r.Imp); r.State = "kept"; return nil },
		Split:   func(r *adapters.Request) [][]openrtb2.Imp { return [][]openrtb2.Imp{r.Imp[:2], r.Imp[2:]} },
		Imp: func(r *adapters.Request, imp *openrtb2.Imp) error {
			var params struct{ N int }
			if err := r.DecodeParams(imp, &params); err != nil || params.N == 1 {
				return errors.Join(err, adapters.ErrSkip)
			}
			return adapters.SetAt(&imp.Ext, params.N, "n")
		},
		Request: func(r *adapters.Request) error { r.OwnPublisher().ID = r.Param(&r.Imp[1], "n"); return nil },
		Body: func(r *adapters.Request) (any, error) {
			return map[string]any{"ortb": &r.BidRequest, "state": r.State}, nil
		},
		Call: func(_ *adapters.Request, c *adapters.Call) error {
			c.AddQuery("x", "a&b")
			c.SetHeader("Accept", "text/plain")
			return nil
		},
		Response: func(r *adapters.Request, body []byte) (*adapters.Response, error) {
			bid := ortb.Bid{ImpID: r.Imp[0].ID, Price: adapters.NumberAt(body, "cpm")}
			return &adapters.Response{SeatBid: []adapters.SeatBid{{Bid: []ortb.Bid{bid}}}}, nil
		},
		Bid: func(r *adapters.Request, bid adapters.Bid) error { bid.CrID = r.Param(bid.Imp, "n"); return nil },
	}
	b := compile(t, complete("hook: acme\nquery: {n: $hook.twice}\nrequest: [{set: {imp.ext: {}, imp.tagid: $hook.twice}}]"), adapters.Hooks{"acme": hook})
	env := newEnv()
	calls, errs, _ := callsOf(t, b, env, decodeRequest(t, threeImps))
	if len(calls) != 1 || errs != nil || !slices.Equal(calls[0].ImpIDs(), []string{"c", "b"}) {
		t.Fatalf("calls %v, errors %v", calls, errs)
	}
	wantedCall{
		URL: "https://rtb.example.com/bid?n=33&x=a%26b", Headers: map[string]string{"Accept": "text/plain"},
		At: map[string]any{"state": "kept", "ortb.imp.0.tagid": "33", "ortb.imp.1.ext.n": 2, "ortb.site.publisher.id": "2"},
	}.check(t, calls[0])

	bids, errs := calls[0].Bids(http.StatusCreated, []byte(`{"cpm": "1.5"}`))
	if len(bids) != 1 || bids[0].Price != 1.5 || bids[0].CrID != "3" || bids[0].Prebid.Type != ortb.Banner {
		t.Errorf("bids %+v, errors %v", bids, errs)
	}
	others, _, _ := callsOf(t, compile(t, complete(""), nil), env, decodeRequest(t, threeImps))
	if accept := header(others[0], "Accept"); accept != "application/json" {
		t.Errorf("the hook changed another bidder's Accept to %q", accept)
	}
}

func TestSettingsAreCompiledOnceAtLoad(t *testing.T) {
	compiled := 0
	b := compile(t, complete("hook: acme\nextra_info: seat\nquery: {s: $hook.seat}"), adapters.Hooks{"acme": {
		Settings: func(b *adapters.Bidder) (any, error) { compiled++; return strings.ToUpper(b.Config.ExtraInfo), nil },
		Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{
			"seat": func(r *adapters.Request, _ *openrtb2.Imp) string { return r.Bidder.Settings.(string) },
		},
	}})
	calls, errs, _ := callsOf(t, b, newEnv(), decodeRequest(t, threeImps))
	if len(calls) != 1 || compiled != 1 {
		t.Fatalf("%d calls after %d compilations; errors: %v", len(calls), compiled, errs)
	}
	wantedCall{URL: "https://rtb.example.com/bid?s=SEAT"}.check(t, calls[0])
}

func TestAHookCannotMoveACallOrEndTheAuction(t *testing.T) {
	for want, step := range map[string]func(*adapters.Request, *adapters.Call) error{
		"another host": func(_ *adapters.Request, c *adapters.Call) error {
			c.URL = "https://rtb.example.com.example.org/bid"
			return nil
		},
		"adapter failed": func(r *adapters.Request, _ *adapters.Call) error { return errors.New(r.App.ID) },
	} {
		b := compile(t, complete("hook: acme"), adapters.Hooks{"acme": {Call: step}})
		calls, errs, _ := callsOf(t, b, newEnv(), decodeRequest(t, threeImps))
		if len(calls) != 0 {
			t.Errorf("%s: a call was made", want)
		}
		checkMessages(t, "errors", errs, []string{want}, error.Error)
	}
}

func TestAStoredResponseIsForItsImp(t *testing.T) {
	imp := &decodeRequest(t, threeImps).Imp[0]
	bids, errs := compile(t, complete(""), nil).StoredBids(newEnv(), imp, []byte(`{"seatbid": [{"bid": [{"impid": "other"}]}]}`))
	if len(bids) != 1 || bids[0].Prebid.Type != ortb.Banner {
		t.Errorf("bids %+v, errors %v", bids, errs)
	}
}
