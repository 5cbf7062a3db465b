package stored

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/config"
)

// A folder holds the files of one kind. They are all read at load, so no id
// from a request ever becomes a path.
type folder struct {
	path    string
	entries map[string]*Entry
}

// Folders lists the folders that [Open] reads. Some may not exist.
func Folders(host *config.Host) []string {
	var paths []string
	for _, sec := range sectionsOf(host) {
		for _, kind := range sec.kinds {
			if sec.cfg.Filesystem.Enabled {
				paths = append(paths, sec.folder(kind))
			}
		}
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}

func (sec *section) folder(kind Kind) string {
	return filepath.Join(sec.cfg.Filesystem.Path, names[kind].folder)
}

func (s *Stores) readFolders(host *config.Host, sec section, previous *Stores) (warnings config.Problems, err error) {
	files := sec.cfg.Filesystem
	if !files.Enabled {
		return nil, nil
	}
	if _, err := os.Stat(files.Path); errors.Is(err, fs.ErrNotExist) {
		missing := host.ProblemAt(sec.key+".filesystem.directorypath", "the folder "+files.Path+" does not exist")
		if slices.Contains(sec.kinds, Account) { // every account would run on the defaults
			return nil, config.Problems{missing}
		}
		warnings = append(warnings, missing)
	}
	var refusals config.Problems
	for _, kind := range sec.kinds {
		if kind == AMPRequest {
			s.folders[kind] = s.folders[Request]
			continue
		}
		f := &folder{path: sec.folder(kind), entries: map[string]*Entry{}}
		var old *folder
		if previous != nil {
			old = previous.folders[kind]
		}
		skipped, err := f.read()
		// A folder that vanishes would put all its accounts on the defaults.
		vanished := old != nil && old.path == f.path && len(old.entries) > 0
		if err != nil && (vanished || !errors.Is(err, fs.ErrNotExist)) {
			return warnings, config.Problems{{File: f.path, Message: cause(err)}}
		}
		s.folders[kind], warnings = f, append(warnings, skipped...)
		for id, e := range s.Files(kind) {
			if previous == nil || old.isBroken(id) {
				warnings = append(warnings, e.Problems...)
			} else {
				refusals = append(refusals, e.Problems...)
			}
		}
	}
	return warnings, refusals.Err()
}

func (f *folder) isBroken(id string) bool {
	return f != nil && f.entries[id] != nil && f.entries[id].Problems != nil
}

// read follows links and skips hidden names, which is what a mounted
// Kubernetes ConfigMap needs.
func (f *folder) read() (warnings config.Problems, err error) {
	list, err := os.ReadDir(f.path)
	for _, item := range list {
		name := item.Name()
		path, ext := filepath.Join(f.path, name), filepath.Ext(name)
		switch {
		case item.IsDir() || strings.HasPrefix(name, "."):
		case strings.EqualFold(ext, ".json"):
			f.entries[strings.TrimSuffix(name, ext)] = readEntry(path)
		case slices.Contains([]string{".yaml", ".yml"}, ext) || strings.HasSuffix(name, ".json.txt"):
			warnings = append(warnings, config.Problem{File: path, Message: "ignored: only files named ID.json are read"})
		}
	}
	return warnings, err
}

func readEntry(path string) *Entry {
	data, err := os.ReadFile(path)
	if err != nil {
		return &Entry{Source: path, Problems: config.Problems{{File: path, Message: cause(err)}}}
	}
	return newEntry(path, slices.Clone(data)) // ReadFile's buffer has at least 512 bytes.
}

// cause is a file error without the path.
func cause(err error) string {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return err.Error()
}
