package adapters

import (
	"embed"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/adapters/internal/source"
)

//go:embed bidders
var builtIn embed.FS

// A folder holds parsed bidder files, and the platforms that they may share.
type folder struct {
	codes     []string // in order of name
	bidders   map[string]source.Node
	platforms map[string]source.Node
	fallback  *folder // where else a platform may be
}

func builtInFolder(problems *source.Problems) *folder {
	files, _ := fs.Sub(builtIn, "bidders") // the name is valid
	return readFolder(files, "bidders", problems)
}

func hostFolder(dir string, fallback *folder, problems *source.Problems) *folder {
	if _, err := os.ReadDir(dir); err != nil {
		problems.Add(fmt.Errorf("bidders_dir: %w", err))
	}
	f := readFolder(os.DirFS(dir), dir, problems)
	f.fallback = fallback
	return f
}

func readFolder(files fs.FS, dir string, problems *source.Problems) *folder {
	f := &folder{}
	f.codes, f.bidders = readFiles(files, dir, ".", problems)
	_, f.platforms = readFiles(files, dir, "platforms", problems)
	return f
}

func readFiles(files fs.FS, dir, sub string, problems *source.Problems) (names []string, nodes map[string]source.Node) {
	nodes = map[string]source.Node{}
	entries, _ := fs.ReadDir(files, sub) // a folder need not have platforms
	for _, entry := range entries {
		ext := path.Ext(entry.Name())
		if ext != ".yaml" && ext != ".yml" || strings.HasPrefix(entry.Name(), ".") {
			continue
		}
		name, shown := strings.TrimSuffix(entry.Name(), ext), path.Join(dir, sub, entry.Name())
		data, err := fs.ReadFile(files, path.Join(sub, entry.Name()))
		if err != nil {
			problems.Add(fmt.Errorf("%s: %w", shown, err))
		} else if twin := nodes[name]; twin.Exists() {
			problems.Add(fmt.Errorf("%s: %s is also defined at %s", shown, name, twin.Place()))
		} else if n := problems.Parse(shown, data); n.Exists() {
			names, nodes[name] = append(names, name), n
		}
	}
	return names, nodes
}

// platformKeys are the keys that a file may take from its platform. They leave
// out all that says who the bidder is and where it is called.
var platformKeys = append([]string{"capabilities"}, programKeys...)

// platform returns the definition that a file's platform key names.
func (f *folder) platform(key source.Node) source.Node {
	name := key.Text()
	var known []string
	for in := f; in != nil; in = in.fallback {
		if n, ok := in.platforms[name]; ok {
			n.Allow(platformKeys...)
			return n
		}
		if n, ok := in.bidders[name]; ok {
			if n.Get("platform").Exists() {
				key.Failf("%s has a platform itself; name that one", name)
			}
			return n
		}
		known = slices.Concat(known, slices.Sorted(maps.Keys(in.platforms)), in.codes)
	}
	key.Unknown("platform", name, known)
	return source.Node{}
}

// A file is one bidder's YAML over that of its platform.
type file struct{ own, platform source.Node }

func (f file) get(key string) source.Node {
	from := f.platform
	// A choice among params means nothing without the params that it names.
	replaced := (key == "oneOf" || key == "anyOf") && f.own.Get("params").Exists()
	if replaced || f.own.Get(key).Exists() {
		from = f.own
	}
	return from.Get(key)
}

var fileKeys = slices.Concat(programKeys, []string{"platform", "whiteLabelOnly", "aliases"})
