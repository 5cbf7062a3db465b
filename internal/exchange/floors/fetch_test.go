package floors

import (
	"flag"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/currency"
	"github.com/bidgate/bidgate/internal/ortb"
)

func floorsFile(floor float64) string {
	return fmt.Sprintf(`{"modelGroups":[{"modelVersion":"v1","schema":{"fields":["mediaType"]},"values":{"banner":%v}}]}`, floor)
}

// A provider is a floors file on loopback, and an account that uses it.
type provider struct {
	*testing.T
	body    atomic.Value // a string; "" is a 500
	fetches atomic.Int32
	account Account
	fetcher *Fetcher
	now     time.Time
}

func newProvider(t *testing.T, body string) *provider {
	p := &provider{T: t, now: time.Now()}
	p.body.Store(body)
	site := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		p.fetches.Add(1)
		body := p.body.Load().(string)
		if r.URL.Path == "/other" {
			body = floorsFile(8)
		}
		if body == "" {
			w.WriteHeader(http.StatusInternalServerError)
			body = floorsFile(99)
		}
		_, _ = w.Write([]byte(body))
	}))
	t.Cleanup(site.Close)
	p.account = Account{Enabled: true, UseDynamicData: true, Fetch: config.FloorsFetch{
		Enabled: true, URL: site.URL, TimeoutMS: 10000, MaxFileSizeKB: 1, MaxRules: 2, MaxAgeSec: 3600, PeriodSec: 600,
	}}
	p.fetcher = NewFetcher(config.FloorsFetcher{Worker: 2, Capacity: 10, CacheSizeMB: 1}, site.Client())
	p.fetcher.now = func() time.Time { return p.now }
	t.Cleanup(p.fetcher.Close)
	return p
}

// floor holds an auction whose ext.prebid.floors has these members and a floor
// of 1, waits for any fetch that it started, and returns the floor it signalled.
func (p *provider) floor(members string) float64 {
	p.Helper()
	req := decode(p, `{"imp":[{"id":"i","banner":{}}],"ext":{"prebid":{"floors":{`+members+`"data":`+floorsFile(1)+`}}}}`)
	if _, _, err := Parse(req, &p.account, "1001", p.fetcher, currency.Rates{}); err != nil {
		p.Fatal(err)
	}
	p.fetcher.running.Wait()
	return req.Imp[0].BidFloor
}

func (p *provider) want(floor float64, fetches int32) {
	p.Helper()
	if got := p.floor(""); got != floor || p.fetches.Load() != fetches {
		p.Fatalf("floor %v after %d fetches, want %v after %d", got, p.fetches.Load(), floor, fetches)
	}
}

func decode(t interface{ Fatal(...any) }, body string) *ortb.Request {
	req, err := ortb.Decoder{Limits: config.Default().Limits, IsBidder: func(string) bool { return false }}.Decode([]byte(body))
	if err != nil {
		t.Fatal(err)
	}
	return req
}

func TestFetchedFloorsReplaceTheRequestsAndAreRefreshed(t *testing.T) {
	p := newProvider(t, floorsFile(2))
	p.floor("")
	p.want(2, 1)
	p.body.Store(`{"data":` + floorsFile(3) + `}`)
	p.now = p.now.Add(599 * time.Second)
	p.want(2, 1)
	p.now = p.now.Add(time.Second)
	p.floor("")
	p.want(3, 2)
	if got := p.floor(`"floorMin":4,`); got != 4 {
		t.Errorf("floor %v, want the request's floorMin", got)
	}
}

func TestABadFetchKeepsTheLastGoodFloorsUntilTheyExpire(t *testing.T) {
	for name, bad := range map[string]string{
		"status 500":     "",
		"not JSON":       "<html>",
		"no models":      `{}`,
		"no rules":       `{"modelGroups":[{"schema":{"fields":["size"]}}]}`,
		"too many rules": `{"modelGroups":[{"schema":{"fields":["mediaType"]},"values":{"banner":9,"native":9,"*":9}}]}`,
		"negative floor": floorsFile(-1),
		"too large":      floorsFile(9) + strings.Repeat(" ", 1024),
	} {
		t.Run(name, func(t *testing.T) {
			p := newProvider(t, floorsFile(2))
			p.floor("")
			p.body.Store(bad)
			p.now = p.now.Add(10 * time.Minute)
			p.want(2, 2)
			p.want(2, 2)
			p.now = p.now.Add(retryAfter)
			p.want(2, 3)
			p.now = p.now.Add(time.Hour)
			p.want(1, 4)
		})
	}
}

func TestAnAuctionDoesNotWaitForTheFetch(t *testing.T) {
	p := newProvider(t, "")
	slow := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }))
	defer slow.Close()
	p.account.Fetch.URL = slow.URL
	for range 3 {
		if got := p.fetcher.get(p.account.Fetch, "1001", ""); got != nil {
			t.Fatal("got floors from a site that has not answered")
		}
	}
	if running := len(p.fetcher.accountSlots); running != 1 {
		t.Errorf("%d fetches are running, want 1", running)
	}
	p.fetcher.Close()
}

func TestFetchedFloorsCanBeTurnedOff(t *testing.T) {
	p := newProvider(t, `{"useFetchDataRate":0,`+floorsFile(2)[1:])
	p.account.UseDynamicData = false
	p.want(1, 0)
	p.account.UseDynamicData, p.account.Fetch.Enabled = true, false
	p.want(1, 0)
	p.account.Fetch.Enabled = true
	p.floor("")
	p.want(1, 1)
}

func TestARequestMayNameItsOwnFile(t *testing.T) {
	p := newProvider(t, floorsFile(2))
	own := `"floorEndpoint":{"url":"` + p.account.Fetch.URL + `/other"},`
	p.floor(own)
	p.floor("")
	if got := p.floor(own); got != 8 {
		t.Errorf("floor %v, want that of the request's file", got)
	}
	p.want(2, 2)
}

func TestTheNumberOfFilesIsBounded(t *testing.T) {
	p := newProvider(t, floorsFile(2))
	for i := range 40 {
		p.floor(fmt.Sprintf(`"floorEndpoint":{"url":"%s/%d"},`, p.account.Fetch.URL, i))
	}
	p.fetcher.files.CleanUp()
	if kept := p.fetcher.files.EstimatedSize(); kept > 10 {
		t.Errorf("%d files are kept, above the capacity of 10", kept)
	}
}

type panickingTransport struct{}

func (panickingTransport) RoundTrip(*http.Request) (*http.Response, error) { panic("a bug") }

func TestAPanicInAFetchLeavesTheRequestsFloors(t *testing.T) {
	p := newProvider(t, floorsFile(5))
	p.fetcher.client = &http.Client{Transport: panickingTransport{}}
	p.floor("")
	if got := p.floor(""); got != 1 {
		t.Errorf("the floor is %v, want the request's", got)
	}
}

// logOf returns what is logged while work runs.
func logOf(t *testing.T, work func()) string {
	t.Helper()
	log, err := os.Create(filepath.Join(t.TempDir(), "log"))
	if err != nil {
		t.Fatal(err)
	}
	defer log.Close()
	if err := flag.Set("logtostderr", "true"); err != nil {
		t.Fatal(err)
	}
	defer func(stderr *os.File) { os.Stderr = stderr }(os.Stderr)
	os.Stderr = log
	work()
	text, err := os.ReadFile(log.Name())
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestAFailureIsLoggedByAccountAndNotByURL(t *testing.T) {
	p := newProvider(t, "")
	site := p.account.Fetch.URL
	for _, address := range []string{
		site + "/1.json?key=secret",
		site + "/secret/1.json",
		site + "/1.json#secret",
		strings.Replace(site, "//", "//user:secret@", 1),
		strings.Replace(site, "http://", "user:secret@", 1),
	} {
		p.account.Fetch.URL = address
		log := logOf(t, func() { p.floor("") })
		if !strings.Contains(log, `account "1001"`) || strings.Contains(log, "secret") || strings.Contains(log, "127.0.0.1") {
			t.Errorf("%s is logged as %s", address, log)
		}
	}
}
