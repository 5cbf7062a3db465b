package prebidjs_test

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"os/exec"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/bidgate/bidgate/internal/testrig"
	"github.com/bidgate/bidgate/internal/testrig/chromium"
)

const config = `
external_url: %[1]s
adapters:
  alpha: {userSync: {key: alpha, redirect: {url: "%[2]s/sync/alpha?next={{.RedirectURL}}", userMacro: $UID}}}
  beta: {userSync: {key: beta, redirect: {url: "%[2]s/sync/beta?next={{.RedirectURL}}", userMacro: $UID}}}
`

const vendorList = `{"gvlSpecificationVersion": 3, "vendorListVersion": 1, "vendors": {
	"1": {"id": 1, "purposes": [1, 2, 3, 4]}, "2": {"id": 2, "purposes": [1, 2, 3, 4]}}}`

const page = `<!doctype html><title>News</title><link rel="icon" href="data:,">
<iframe width="300" height="250"></iframe><script src="publisher.js"></script>`

// A world is a browser, a publisher's site, the binary and two bidders.
type world struct {
	tab     context.Context
	pageURL string
	door    *door
	server  *testrig.Process
	bidders *testrig.Mock
}

func newWorld(t *testing.T) *world {
	script := bundle(t)
	w := &world{tab: chromium.Start(t), door: &door{}}
	chromium.FailOnErrors(w.tab, t)

	site := httptest.NewServer(siteRoutes(script))
	t.Cleanup(site.Close)
	// To the browser this is another site than the server's 127.0.0.1, so uids is a third-party cookie.
	w.pageURL = strings.Replace(site.URL, "127.0.0.1", "localhost", 1)
	front := httptest.NewUnstartedServer(w.door)
	t.Cleanup(front.Close)
	w.door.url = "http://" + front.Listener.Addr().String()

	rig := testrig.Prepare(t, testrig.Setup{
		Config:  fmt.Sprintf(config, w.door.url, site.URL),
		Files:   map[string]string{"accounts/1001.json": `{"id": "1001"}`},
		Answers: map[string]testrig.Answer{"alpha": bid("alpha", 2), "beta": bid("beta", 1), "v3": {Body: vendorList}},
	})
	w.server, w.bidders = rig.Exec(testrig.Build(t)), rig.Mock
	target, err := url.Parse(w.server.URL)
	if err != nil {
		t.Fatal(err)
	}
	w.door.next = httputil.NewSingleHostReverseProxy(target)
	front.Start()
	return w
}

// bundle returns the page's script with Prebid.js in it.
func bundle(t *testing.T) []byte {
	const esbuild = "../../node_modules/.bin/esbuild"
	if _, err := exec.LookPath("node"); err != nil {
		chromium.Missing(t, "Node.js", "apt-get install npm, then run npm ci in the project's root")
	}
	for _, path := range []string{esbuild, "../../node_modules/prebid.js/package.json", "testdata/publisher.js"} {
		if _, err := os.Stat(path); err != nil { // this also tells go test's cache what the result depends on
			chromium.Missing(t, path, "run npm ci in the project's root")
		}
	}
	var problems bytes.Buffer
	cmd := exec.Command(esbuild, "--bundle", "--log-level=error", "testdata/publisher.js")
	cmd.Stderr = &problems
	script, err := cmd.Output()
	if err != nil {
		t.Fatalf("esbuild: %v\n%s", err, &problems)
	}
	return script
}

// bid has a creative that tells the page when it runs.
func bid(bidder string, price float64) testrig.Answer {
	markup := `<p>An ad</p><script>top.postMessage({creative: "` + bidder + `"}, "*")</script>`
	return testrig.Answer{Bids: []map[string]any{{"price": price, "adm": markup}}}
}

// siteRoutes serves the page, and the bidders' sync pixels.
func siteRoutes(script []byte) http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, page) })
	mux.HandleFunc("GET /publisher.js", func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/javascript")
		_, _ = w.Write(script)
	})
	mux.HandleFunc("GET /sync/{bidder}", func(w http.ResponseWriter, r *http.Request) {
		http.Redirect(w, r, strings.Replace(r.FormValue("next"), "$UID", r.PathValue("bidder")+"-42", 1), http.StatusFound)
	})
	return mux
}

// visit loads the page, and waits for its ad and for the answer to its sync request.
func (w *world) visit(t *testing.T, c consent, bidders ...string) visit {
	t.Helper()
	w.bidders.Reset()
	w.door.forget()
	options, err := json.Marshal(map[string]any{"server": w.door.url, "bidders": bidders, "consent": c})
	if err != nil {
		t.Fatal(err)
	}
	chromium.Do(w.tab, t, chromedp.Navigate(w.pageURL))
	ad := chromium.Eval[string](w.tab, t, "visit("+string(options)+")")

	v := visit{ad: ad, auction: w.door.await(t, "/openrtb2/auction"), sync: w.door.await(t, "/cookie_sync")}
	v.calls = map[string][]testrig.Message{"alpha": w.bidders.Calls("alpha"), "beta": w.bidders.Calls("beta")}
	return v
}

// awaitCookie waits until the browser sends the server a cookie with the bidder's id.
func (w *world) awaitCookie(t *testing.T, bidder string) {
	t.Helper()
	w.door.await(t, "/setuid")
	testrig.Eventually(t, "the browser has "+bidder+"'s id", func() bool {
		ids := chromium.Eval[string](w.tab, t, `fetch("`+w.door.url+`/getuids", {credentials: "include"}).then(r => r.text())`)
		return strings.Contains(ids, bidder+"-42")
	})
}

// idsIn returns what the server reads from a Cookie header.
func (w *world) idsIn(cookie string) string {
	return w.server.Do(testrig.Request{Path: "/getuids", Headers: map[string]string{"Cookie": cookie}}).Body
}

// A door stands before the server, as a load balancer would, and notes what passes.
type door struct {
	url  string
	next http.Handler

	passed sync.Map // the last exchange of each path
}

type exchange struct{ cookie, request, response string }

func (d *door) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	request, _ := io.ReadAll(r.Body) // a cut body fails at the server
	r.Body = io.NopCloser(bytes.NewReader(request))
	answer := httptest.NewRecorder()
	d.next.ServeHTTP(answer, r)
	d.passed.Store(r.URL.Path, exchange{r.Header.Get("Cookie"), string(request), answer.Body.String()})

	maps.Copy(w.Header(), answer.Header())
	w.WriteHeader(answer.Code)
	_, _ = answer.Body.WriteTo(w)
}

func (d *door) forget() { d.passed.Clear() }

func (d *door) await(t *testing.T, path string) exchange {
	t.Helper()
	var found any
	testrig.Eventually(t, "the browser calls "+path, func() (ok bool) {
		found, ok = d.passed.Load(path)
		return ok
	})
	return found.(exchange)
}
