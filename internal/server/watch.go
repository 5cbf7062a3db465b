package server

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/fsnotify/fsnotify"
	"github.com/golang/glog"
)

// maxDebounces is how many quiet times a change waits at most, so that files
// that never stop changing are read too.
const maxDebounces = 20

// A watcher reports when files, or the config files in folders, have changed
// and then been quiet. The methods of a nil watcher do nothing.
//
// It watches the folders that hold them, because editors and deployment tools
// replace a file or a link instead of writing to it, which would end a watch on
// the file itself.
type watcher struct {
	notify *fsnotify.Watcher
	done   chan struct{}

	mu      sync.Mutex
	sources []string        // as given to follow
	paths   map[string]bool // the entries whose change would change a source
	folders map[string]bool // where any config file counts
}

func newWatcher(quiet time.Duration, changed func()) (*watcher, error) {
	notify, err := fsnotify.NewWatcher()
	if err != nil {
		return nil, err
	}
	w := &watcher{notify: notify, done: make(chan struct{})}
	go w.run(quiet, changed)
	return w, nil
}

func (w *watcher) run(quiet time.Duration, changed func()) {
	defer close(w.done)
	var settled, overdue <-chan time.Time // nil while no change waits
	note := func() {
		settled = time.After(quiet)
		if overdue == nil {
			overdue = time.After(maxDebounces * quiet)
		}
	}
	report := func() {
		settled, overdue = nil, nil
		changed()
	}
	for {
		select {
		case event, open := <-w.notify.Events:
			if !open {
				return
			}
			if w.matters(event) {
				note()
			}
		case err := <-w.notify.Errors:
			if errors.Is(err, fsnotify.ErrEventOverflow) {
				note()
			}
		case <-settled:
			report()
		case <-overdue:
			report()
		}
	}
}

// matters leaves out logs, caches and editors' scratch files that share a folder with the config.
func (w *watcher) matters(event fsnotify.Event) bool {
	if event.Op == fsnotify.Chmod {
		return false
	}
	path := filepath.Clean(event.Name)
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.paths[path] ||
		filepath.Base(path) == "..data" || // the link that Kubernetes swaps to update a ConfigMap
		w.folders[filepath.Dir(path)] && slices.Contains([]string{".json", ".yaml", ".yml"}, strings.ToLower(filepath.Ext(path)))
}

// follow replaces what is watched. A source need not exist yet.
func (w *watcher) follow(sources []string) {
	if w == nil {
		return
	}
	w.mu.Lock()
	w.sources = sources
	w.mu.Unlock()
	w.refresh()
}

// refresh looks again at where the sources lead, since a change may have replaced a folder or a link.
func (w *watcher) refresh() {
	if w == nil {
		return
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	w.paths, w.folders = map[string]bool{}, map[string]bool{}
	watch := map[string]bool{}
	for _, source := range w.sources {
		for _, path := range pathsTo(source) {
			w.paths[path] = true
			watch[filepath.Dir(path)] = true
		}
		if folder, ok := resolveFolder(source); ok {
			w.folders[folder], watch[folder] = true, true
		}
	}
	for _, folder := range w.notify.WatchList() {
		if !watch[folder] {
			_ = w.notify.Remove(folder) // it may have gone already
		}
	}
	for folder := range watch {
		if err := w.notify.Add(folder); err != nil && !errors.Is(err, fs.ErrNotExist) {
			glog.Warningf("reload.watch: %s cannot be watched: %v", folder, err)
		}
	}
}

// pathsTo lists the entries that decide what source is: itself, its folder, any
// link above it, and its target. Each is named by its real folder, because a
// folder that is reached by two names reports events under only one.
func pathsTo(source string) []string {
	source, err := filepath.Abs(source)
	if err != nil {
		return nil
	}
	var paths []string
	if target, err := filepath.EvalSymlinks(source); err == nil {
		paths = append(paths, target)
	}
	for path, depth := source, 0; path != filepath.Dir(path); path, depth = filepath.Dir(path), depth+1 {
		if info, err := os.Lstat(path); depth > 1 && err == nil && info.Mode().Type() != fs.ModeSymlink {
			continue
		}
		if parent, ok := resolveFolder(filepath.Dir(path)); ok {
			paths = append(paths, filepath.Join(parent, filepath.Base(path)))
		}
	}
	return paths
}

// resolveFolder returns the absolute path, free of links, of a folder that exists.
func resolveFolder(path string) (string, bool) {
	path, err := filepath.Abs(path)
	if err == nil {
		path, err = filepath.EvalSymlinks(path)
	}
	if err != nil {
		return "", false
	}
	info, err := os.Stat(path)
	return path, err == nil && info.IsDir()
}

func (w *watcher) close() {
	if w != nil {
		_ = w.notify.Close()
		<-w.done
	}
}
