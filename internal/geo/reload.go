package geo

import (
	"context"
	"fmt"
	"os"
	"time"

	"github.com/golang/glog"

	"github.com/bidgate/bidgate/internal/metrics"
)

// pollEvery is how often the file is looked at. Polling, unlike file events, also sees the swapped
// symbolic links of a Kubernetes volume and changes on a network file system.
const pollEvery = 500 * time.Millisecond

var reloadsTotal = metrics.NewCounter("geolocation_reloads_total",
	"Reloads of the geolocation database after its file changed, by result (ok, error).", "result")

// Open loads a database, and until Close loads it again whenever the file changes. If the new file
// is bad or gone, the old data stays in use.
func Open(path string) (*DB, error) {
	loaded := stat(path)
	reader, err := load(path)
	if err != nil {
		return nil, fmt.Errorf("geolocation database: %w", err)
	}
	ctx, stop := context.WithCancel(context.Background())
	d := &DB{path: path, stop: stop, stopped: make(chan struct{})}
	d.reader.Store(reader)
	go d.watch(ctx, loaded)
	return d, nil
}

// Close stops following the file. Look-ups still work, so requests in flight can finish.
func (d *DB) Close() {
	if d != nil {
		d.stop()
		<-d.stopped
	}
}

func (d *DB) watch(ctx context.Context, tried os.FileInfo) {
	defer close(d.stopped)
	ticker := time.NewTicker(pollEvery)
	defer ticker.Stop()
	for previous := tried; ; {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
		// A file that differs from one look to the next is still being written.
		current := stat(d.path)
		if !same(current, tried) && same(current, previous) && d.reload(current) {
			tried = current
		}
		previous = current
	}
}

// reload reports whether this version of the file has been dealt with, well or badly.
func (d *DB) reload(version os.FileInfo) bool {
	reader, err := load(d.path)
	switch {
	case !same(stat(d.path), version):
		return false
	case err != nil:
		reloadsTotal.WithLabelValues("error").Inc()
		glog.Errorf("Keeping the old geolocation database: %v", err)
	default:
		d.reader.Store(reader)
		reloadsTotal.WithLabelValues("ok").Inc()
		glog.Infof("Reloaded the geolocation database %s", d.path)
	}
	return true
}

// stat returns nil for a file that cannot be seen; load then says why.
func stat(path string) os.FileInfo {
	info, err := os.Stat(path)
	if err != nil {
		return nil
	}
	return info
}

func same(a, b os.FileInfo) bool {
	if a == nil || b == nil {
		return a == nil && b == nil
	}
	return os.SameFile(a, b) && a.Size() == b.Size() && a.ModTime().Equal(b.ModTime()) && a.Mode() == b.Mode()
}
