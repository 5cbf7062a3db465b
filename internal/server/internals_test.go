package server

import (
	"os"
	"path/filepath"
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
	for live, want := range map[int64]int{0: 1700, 16 << 20: 500, 64 << 20: 200, 32 << 30: 100} {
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
