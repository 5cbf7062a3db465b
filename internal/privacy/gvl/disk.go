package gvl

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// fileName is the name of a list, in the IAB's archive and in the cache.
const fileName = "vendor-list-v%d.json"

// A folder keeps lists as they were published, at v3/vendor-list-v106.json. The empty folder keeps
// nothing.
type folder string

func (f folder) dir(spec int) string { return filepath.Join(string(f), fmt.Sprintf("v%d", spec)) }

func (f folder) path(spec, version int) string {
	return filepath.Join(f.dir(spec), fmt.Sprintf(fileName, version))
}

// versions lists what the folder holds, newest first.
func (f folder) versions(spec int) []int {
	if f == "" {
		return nil
	}
	entries, _ := os.ReadDir(f.dir(spec)) // what cannot be listed is not cached
	var versions []int
	for _, entry := range entries {
		var version int
		if _, err := fmt.Sscanf(entry.Name(), fileName, &version); err == nil {
			versions = append(versions, version)
		}
	}
	slices.Sort(versions)
	slices.Reverse(versions)
	return versions
}

func (f folder) read(spec, version int) (*List, error) {
	if f == "" {
		return nil, fs.ErrNotExist
	}
	l, err := readFile(f.path(spec, version))
	if err != nil {
		return nil, err
	}
	if l.Version != version {
		return nil, fmt.Errorf("%s: it holds version %d", f.path(spec, version), l.Version)
	}
	l.Spec = spec
	return l, nil
}

// write renames the file into place, so that neither a crash nor another server on the same folder
// sees half of it.
func (f folder) write(l *List, data []byte) error {
	if f == "" {
		return nil
	}
	if err := os.MkdirAll(f.dir(l.Spec), 0o755); err != nil { //nolint:gosec // public data, which the tools read as other users
		return err
	}
	tmp, err := os.CreateTemp(f.dir(l.Spec), ".fetch-*")
	if err != nil {
		return err
	}
	_, err = tmp.Write(data)
	if err = errors.Join(err, tmp.Chmod(0o644), tmp.Close()); err == nil {
		err = os.Rename(tmp.Name(), f.path(l.Spec, l.Version))
	}
	if err != nil {
		return errors.Join(err, os.Remove(tmp.Name()))
	}
	return nil
}

func readFile(path string) (*List, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	l, err := parse(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return l, nil
}
