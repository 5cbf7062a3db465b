package e2e

import (
	"context"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/bidgate/bidgate/internal/server"
	"github.com/bidgate/bidgate/internal/testrig"
)

func TestAPanicCostsOneBidder(t *testing.T) {
	rig := testrig.Prepare(t, testrig.Setup{
		Config:  `adapters: {beta: {endpoint: $PUBLIC/beta}}`,
		Answers: map[string]testrig.Answer{"alpha": testrig.Bid(1)},
	})
	opts := rig.Options()
	proxy := opts.Proxy
	opts.Proxy = func(u *url.URL) (*url.URL, error) {
		if strings.HasPrefix(rig.Expand("$PUBLIC"), u.Scheme+"://"+u.Host) {
			panic("a bug on the way to beta")
		}
		return proxy(u)
	}
	var err error
	if rig.Server, err = server.Start(opts); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = rig.Server.Shutdown(context.Background()) })

	const counter = `adapter_panics{adapter="beta"}`
	before := rig.Metric(counter)
	for range 2 { // the second shows that the first left nothing locked
		resp := rig.Auction(`{"id": "r", "site": {"page": "https://news.example"},
			"imp": [{"id": "top", "banner": {"w": 300, "h": 250}, "ext": {"alpha": {}, "beta": {}}}]}`)
		if resp.Status != http.StatusOK || !strings.Contains(resp.Body, `"seat":"alpha"`) || !strings.Contains(resp.Body, "the server failed") {
			t.Fatalf("got %d %s", resp.Status, resp.Body)
		}
	}
	if n := rig.Metric(counter) - before; n != 2 {
		t.Errorf("%s grew by %v, want 2", counter, n)
	}
}
