package bench

import (
	"net/http"
	"os"
	"sync"
	"testing"
	"time"

	"github.com/valyala/fasthttp"

	"github.com/bidgate/bidgate/internal/testrig"
)

// BenchmarkProfile writes default.pgo, from one server with both real and generic bidders.
func BenchmarkProfile(b *testing.B) {
	w := top(b, true)
	w.bidders = append(w.bidders, generic(0, 16, false).bidders...)
	s := w.start(b, testrig.Build(b), oneCore)
	var (
		load sync.WaitGroup
		done = make(chan struct{})
	)
	load.Go(func() {
		for {
			select {
			case <-done:
				return
			default:
				s.run(1000, w.clients())
			}
		}
	})
	status, profile, err := fasthttp.GetTimeout(nil, s.adminURL+"/debug/pprof/profile?seconds=20", time.Minute)
	close(done)
	load.Wait()
	if err != nil || status != http.StatusOK {
		b.Fatalf("status %d: %v", status, err)
	}
	if err := os.WriteFile("../default.pgo", profile, 0o644); err != nil {
		b.Fatal(err)
	}
}
