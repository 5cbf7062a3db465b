package server

import (
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/fsnotify/fsnotify"
)

func TestFilesThatKeepChangingAreStillRead(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const quiet = time.Second
		events := make(chan fsnotify.Event)
		defer close(events)
		w := &watcher{notify: &fsnotify.Watcher{Events: events}, done: make(chan struct{}), paths: map[string]bool{"/pbs.yaml": true}}
		var reloads atomic.Int32
		go w.run(quiet, func() { reloads.Add(1) })

		const gap = quiet * 7 / 10
		for range maxDebounces * quiet * 5 / 2 / gap {
			events <- fsnotify.Event{Name: "/pbs.yaml", Op: fsnotify.Write}
			time.Sleep(gap)
		}
		if n := reloads.Load(); n != 2 {
			t.Errorf("%d reloads in two and a half of the longest waits, want 2", n)
		}
		time.Sleep(time.Hour)
		if n := reloads.Load(); n != 3 {
			t.Errorf("%d reloads once the files are quiet, want 3", n)
		}
	})
}
