package adapters

import (
	"embed"
	"fmt"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/adapters/internal/source"
	"github.com/bidgate/bidgate/internal/config"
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
	}
	key.Unknown("platform", name, f.codes)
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

// readFacts reads the facts of a file or an alias, whose other keys may be those in others.
func readFacts(n source.Node, others ...string) (facts config.Adapter) {
	n.Decode(&facts, others...)
	if key, err := checkFacts(facts); err != nil {
		n.Get(key).Failf("%v", err)
	}
	return facts
}

// A code goes into URLs, cookies, targeting keys and metric labels.
var validCode = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9_.-]{0,63}$`)

// reservedCodes are keys that stand beside bidders' codes in imp.ext or ext.errors.
var reservedCodes = []string{"ae", "all", "bidder", "context", "data", "general", "gpid", "igs", "prebid", "skadn", "tid"}

func checkCode(code string) error {
	if !validCode.MatchString(code) {
		return fmt.Errorf("%q cannot be a bidder's code: use letters, digits, _, . and -", code)
	}
	if slices.Contains(reservedCodes, strings.ToLower(code)) {
		return fmt.Errorf("%q cannot be a bidder's code: requests use it for something else", code)
	}
	return nil
}
