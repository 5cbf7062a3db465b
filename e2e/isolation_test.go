package e2e

import (
	"encoding/base64"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"regexp"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/valyala/fasthttp"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/testrig"
)

var userMark = regexp.MustCompile(`mark-\d+-`)

func usersIn(text string) []string {
	marks := userMark.FindAllString(text, -1)
	slices.Sort(marks)
	return slices.Compact(marks)
}

// echoBidder checks that each call is about one user, and bids with the call as its creative.
func echoBidder(t *testing.T, delay time.Duration) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		call, err := io.ReadAll(r.Body)
		if err == nil && r.Header.Get("Content-Encoding") == "gzip" {
			call, err = fasthttp.AppendGunzipBytes(nil, call)
		}
		if users := usersIn(fmt.Sprint(r.Header, string(call))); err != nil || len(users) != 1 {
			t.Errorf("a call holds %v (%v)", users, err)
		}
		time.Sleep(delay)
		_, _ = fmt.Fprintf(w, `{"seatbid":[{"bid":[{"id":"b","impid":"top","price":1,"crid":"c","mtype":1,"adm":%s}]}]}`, jsonx.Quote(string(call)))
	}))
	t.Cleanup(server.Close)
	return server.URL
}

// Buffers and connections are pooled. This holds many auctions at once, each of
// a marked user and of its own length, while one bidder answers after half of
// them have ended. CI runs it under the race detector too.
func TestPooledMemoryNeverMixesUsers(t *testing.T) {
	const clients, each = 16, 10
	rig := testrig.Start(t, testrig.Setup{
		Bidders: []string{"plain", "zipped", "older", "late"},
		Config: fmt.Sprintf(`
compression: {request: {enable_gzip: true}, response: {enable_gzip: true}}
analytics: {file: {filename: $DIR/analytics.jsonl}}
adapters:
  plain: {endpoint: %[1]q}
  zipped: {endpoint: %[1]q, endpointCompression: gzip}
  older: {endpoint: %[1]q, openrtb: {version: "2.5"}}
  late: {endpoint: %[2]q}`, echoBidder(t, 0), echoBidder(t, 150*time.Millisecond)),
	})
	var (
		group    sync.WaitGroup
		lateBids atomic.Int64
	)
	for client := range clients {
		group.Go(func() {
			for i := range each {
				mark := fmt.Sprintf("mark-%d-", client*each+i)
				resp := rig.Do(auctionOfUser(mark, i, 100+i%2*9000))
				if users := usersIn(resp.Body); !slices.Equal(users, []string{mark}) {
					t.Errorf("the response for %s holds %v", mark, users)
				}
				lateBids.Add(int64(strings.Count(resp.Body, `"seat":"late"`)))
			}
		})
	}
	group.Wait()
	if n := lateBids.Load(); n == 0 || n == clients*each {
		t.Errorf("the late bidder was in time for %d auctions, want some and not all", n)
	}
}

func auctionOfUser(mark string, size, tmax int) testrig.Request {
	cookie := fmt.Sprintf(`{"tempUIDs":{"plain":{"uid":%q,"expires":"2099-01-01T00:00:00Z"}}}`, mark)
	return testrig.Request{
		Gzip:    size%3 == 0,
		Headers: map[string]string{"Accept-Encoding": "gzip", "Cookie": "uids=" + base64.URLEncoding.EncodeToString([]byte(cookie))},
		Body: fmt.Sprintf(`{"id":%[1]q,"tmax":%[3]d,"site":{"page":%[1]q,"keywords":%[2]q},"device":{"ua":%[1]q},
			"user":{"id":%[1]q,"eids":[{"source":"ids.example","uids":[{"id":%[1]q}]}]},
			"imp":[{"id":"top","banner":{"w":300,"h":250},"ext":{"plain":{},"zipped":{},"older":{},"late":{}}}]}`,
			mark, strings.Repeat(mark, size*size*5), tmax),
	}
}
