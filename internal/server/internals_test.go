package server

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"
	"time"

	"github.com/fsnotify/fsnotify"
)

func TestOnlyConfigFilesCauseAReload(t *testing.T) {
	dir, _ := resolveFolder(t.TempDir())
	if err := os.Mkdir(filepath.Join(dir, "accounts"), 0o755); err != nil {
		t.Fatal(err)
	}
	w, err := newWatcher(time.Hour, func() {})
	if err != nil {
		t.Fatal(err)
	}
	defer w.close()
	w.follow([]string{filepath.Join(dir, "pbs.yaml"), filepath.Join(dir, "accounts")})
	for name, want := range map[string]bool{
		"pbs.yaml": true, "accounts": true, "accounts/1.json": true, "..data": true,
		"records.log": false, "vendor-list.json": false, "accounts/.1.json.swp": false,
	} {
		if got := w.matters(fsnotify.Event{Name: filepath.Join(dir, name), Op: fsnotify.Write}); got != want {
			t.Errorf("%s: got %v", name, got)
		}
	}
}

func TestHeadroomShrinksAsAShareOfTheHeap(t *testing.T) {
	for live, want := range map[int64]int{0: 2000, 16 << 20: 500, 40 << 20: 200, 32 << 30: 100} {
		if got := gcPercent(live, defaultHeadroomBytes); got != want {
			t.Errorf("%d live bytes: GOGC %d, want %d", live, got, want)
		}
	}
}

func TestClientAddressesAreKeptOutOfTheLog(t *testing.T) {
	const line = "http: panic serving 203.0.113.7:5123 and [2001:db8::7]:5123: at gate.go:12"
	if got := clientAddress.ReplaceAllString(line, "-"); got != "http: panic serving - and -: at gate.go:12" {
		t.Error(got)
	}
}

func TestOnlyALastingDelayIsOverload(t *testing.T) {
	history, start := delayHistory{max: millis(100)}, time.Now()
	for _, step := range []struct {
		atMS, delayMS int
		want          bool
		why           string
	}{
		{0, 900, false, "one pause"},
		{100, 5, false, "a low delay"},
		{200, 150, false, "a burst begins"},
		{600, 150, false, "still a burst"},
		{700, 150, true, "it has lasted"},
		{800, 50, false, "shedding worked"},
		{900, 150, true, "the load is still there"},
		{1000, 5, false, "it has gone"},
		{9000, 150, false, "a new burst"},
	} {
		if got := history.observe(start.Add(millis(step.atMS)), millis(step.delayMS)); got != step.want {
			t.Errorf("%s: got %v", step.why, got)
		}
	}
}

// Clients that each wait for their answer slow down with the server, however busy it is.
func TestOrdinaryLoadOnOneBusyCoreIsNotShed(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	s, g := &Server{probe: &congestionProbe{}}, &generation{maxAuctions: int64(defaultMaxAuctions())}
	s.probe.congested.Store(true)
	if why := s.overloaded(g, 256); why != "" {
		t.Error(why)
	}
}

func TestCongestionLowersTheBound(t *testing.T) {
	s, g := &Server{probe: &congestionProbe{}}, &generation{maxAuctions: int64(defaultMaxAuctions())}
	bound := int64(congestedMaxAuctions())
	if why := s.overloaded(g, bound+1); why != "" {
		t.Errorf("with CPU to spare: %s", why)
	}
	s.probe.congested.Store(true)
	if at, past := s.overloaded(g, bound), s.overloaded(g, bound+1); at != "" || past == "" {
		t.Errorf("at the bound: %q; past it: %q", at, past)
	}
}
