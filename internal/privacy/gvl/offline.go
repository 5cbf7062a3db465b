package gvl

import (
	"os"
	"path/filepath"
	"sync"
)

// Open returns a store that never uses the network, for tools. The path is one list, a server's
// cache folder, or a folder of lists named *.json. With "" the store is empty.
//
// As in the server, a list answers only for its own version.
func Open(path string) (*Store, error) {
	s := Fixed()
	if path == "" {
		return s, nil
	}
	files, err := listFiles(path)
	if err != nil {
		return nil, err
	}
	for _, file := range files {
		l, err := readFile(file)
		if err != nil {
			return nil, err
		}
		s.add(l)
	}
	s.offline = &offline{store: s, cache: folder(path)}
	for _, version := range folder(path).versions(currentSpec) {
		if s.Peek(currentSpec, version) != nil {
			break // Latest has its answer
		}
	}
	return s, nil
}

// listFiles returns path if it is a file, or else the JSON files directly in it.
func listFiles(path string) ([]string, error) {
	info, err := os.Stat(path)
	if err != nil || !info.IsDir() {
		return []string{path}, err
	}
	entries, err := os.ReadDir(path)
	var files []string
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) == ".json" {
			files = append(files, filepath.Join(path, entry.Name()))
		}
	}
	return files, err
}

// offline reads a cache folder on demand. A tool can wait for the disk, and its answers must not
// depend on timing.
type offline struct {
	store *Store
	cache folder
	tried [currentSpec + 1][maxVersion + 1]sync.Once
}

// load reads a list into the store, the first time that it is asked for and not there.
func (o *offline) load(spec, version int) {
	o.tried[spec][version].Do(func() {
		if o.store.series(spec).lists[version].Load() != nil {
			return
		}
		// A damaged file is a list that is not at hand, as it is for the server.
		if l, err := o.cache.read(spec, version); err == nil {
			o.store.add(l)
		}
	})
}
