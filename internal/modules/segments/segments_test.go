package segments_test

import (
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/modules"
	mt "github.com/bidgate/bidgate/internal/modules/modulestest"
	"github.com/bidgate/bidgate/internal/modules/segments"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/outbound"
)

const (
	ownData = `{"name":"own"}`
	segment = `{"name":"seg.example","segment":[{"id":"7"}],"ext":{"segtax":4}}`
)

// service starts a segment service, and returns its URL and what it is asked.
func service(t *testing.T, status int, answer string) (string, <-chan string) {
	asked := make(chan string, 1)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		asked <- r.Header.Get("Authorization") + " " + string(body)
		w.WriteHeader(status)
		_, _ = io.WriteString(w, answer)
	}))
	t.Cleanup(server.Close)
	return server.URL, asked
}

func enrich(t *testing.T, setup mt.Setup, hostURL string) (data []openrtb2.Data, report string) {
	t.Helper()
	client, err := outbound.New(outbound.Options{})
	if err != nil {
		t.Fatal(err)
	}
	defer client.Close()
	setup.Modules, setup.Stages = []modules.Definition{segments.Definition()}, []string{"processed_auction_request"}
	setup.Host = `{"enabled":true,"authorization":"Bearer host","endpoint":"` + hostURL + `"}`
	if setup.Deps.Client = client.HTTP(); setup.Deps.Guarded == nil {
		setup.Deps.Guarded = client.GuardedHTTP()
	}
	req := &ortb.Request{
		BidRequest: mt.Decode[openrtb2.BidRequest](t, `{"id":"r","imp":[{"id":"1"}],"site":{"page":"p"},"user":{"id":"u","data":[`+ownData+`]}}`),
		ImpPrebid:  make([]ortb.ImpPrebid, 1),
	}
	run := setup.Runner(t)
	if rejection := run.ProcessedAuctionRequest(t.Context(), req); rejection != nil {
		t.Fatal(rejection)
	}
	return req.User.Data, string(run.ResponseExt(true, ""))
}

func TestSegmentsAreAdded(t *testing.T) {
	url, asked := service(t, http.StatusOK, `{"data":[`+segment+`,{"name":"empty"}]}`)
	data, _ := enrich(t, mt.Setup{}, url)
	mt.WantJSON(t, data, "["+ownData+","+segment+"]")
	if got, want := <-asked, `Bearer host {"id":"r","account":"acct","site":{"page":"p"},"user":{"id":"u","data":[`+ownData+`]}}`; got != want {
		t.Errorf("the service was asked %s, want %s", got, want)
	}
}

func TestABadAnswerAddsNothing(t *testing.T) {
	for _, c := range []struct {
		status       int
		answer, want string
	}{
		{http.StatusNoContent, "", ""},
		{http.StatusBadGateway, `{"data":[` + segment + `]}`, "status 502"},
		{http.StatusOK, `{"data":[` + segment + `,3]}`, "data[1]"},
		{http.StatusOK, `{"data":[` + segment + `]}` + strings.Repeat(" ", 70_000), outbound.ErrTooLarge.Error()},
	} {
		url, _ := service(t, c.status, c.answer)
		data, report := enrich(t, mt.Setup{}, url)
		if mt.WantJSON(t, data, "["+ownData+"]"); !strings.Contains(report, c.want) || (c.want == "") != (report == "") {
			t.Errorf("the report is %q, want %q in it", report, c.want)
		}
	}
}

func TestAnAccountsServiceIsGuarded(t *testing.T) {
	url, asked := service(t, http.StatusNoContent, "")
	setup := mt.Setup{Account: `{"endpoint":"` + url + `"}`}
	if _, report := enrich(t, setup, url); len(asked) != 0 || !strings.Contains(report, outbound.ErrForbiddenAddress.Error()) {
		t.Fatalf("an account reached a loopback address: %s", report)
	}

	setup.Deps.Guarded = http.DefaultClient
	enrich(t, setup, url)
	if got := <-asked; strings.Contains(got, "Bearer") {
		t.Errorf("an account's service got the host's authorization: %s", got)
	}
}
