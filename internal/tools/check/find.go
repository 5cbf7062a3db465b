package check

import (
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/bidgate/bidgate/internal/config"
)

// A Kind is what a file holds.
type Kind string

// The kinds of file.
const (
	hostKind     Kind = "host"
	accountKind  Kind = "account"
	requestKind  Kind = "request"
	impKind      Kind = "imp"
	responseKind Kind = "response"
	bidderKind   Kind = "bidder"
	testsKind    Kind = "tests"
)

// Kinds lists every kind of file.
var Kinds = []Kind{hostKind, accountKind, requestKind, impKind, responseKind, bidderKind, testsKind}

type file struct {
	path string
	kind Kind
}

// find lists the files at and under paths. A file that is named and cannot be
// told is taken for an account; one that is only found is passed over.
func (c *checker) find(paths []string, kind Kind) ([]file, error) {
	var files []file
	for _, root := range paths {
		info, err := os.Stat(root)
		if err != nil {
			return nil, err
		}
		if !info.IsDir() {
			files = c.appendFile(files, filepath.Clean(root), kind, accountKind)
			continue
		}
		before := len(files) + len(c.Errors)
		// The separator makes the walk enter a root that is a link.
		err = filepath.WalkDir(root+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
			if err != nil || filepath.Clean(path) == filepath.Clean(root) {
				return err
			}
			switch hidden := strings.HasPrefix(entry.Name(), "."); {
			case hidden && entry.IsDir():
				return filepath.SkipDir
			case !hidden && !entry.IsDir() && (isYAML(path) || filepath.Ext(path) == ".json" || entry.Name() == "pbs.toml"):
				files = c.appendFile(files, path, kind, "")
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
		if len(files)+len(c.Errors) == before {
			return nil, fmt.Errorf("%s holds no config, account, stored request or bidder file", root)
		}
	}
	return files, nil
}

func (c *checker) appendFile(files []file, path string, kind, fallback Kind) []file {
	if kind == "" {
		kind = kindByName(path)
	}
	if kind == "" {
		keys, err := topKeys(path)
		if err != nil {
			c.first(path)
			c.fail(err)
			return files
		}
		kind = kindByKeys(keys, fallback)
	}
	if kind == "" {
		return files
	}
	return append(files, file{path, kind})
}

func isYAML(path string) bool { return slices.Contains([]string{".yaml", ".yml"}, filepath.Ext(path)) }

// folderKinds holds the folders of a file store, in which only JSON is read.
var folderKinds = map[string]Kind{"accounts": accountKind, "stored_requests": requestKind, "stored_imps": impKind, "stored_responses": responseKind}

func kindByName(path string) Kind {
	if strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) == "pbs" {
		return hostKind
	}
	folder, _ := filepath.Abs(filepath.Dir(path)) // on an error the keys decide
	if !isYAML(path) {
		return folderKinds[filepath.Base(folder)]
	}
	if filepath.Base(folder) == "bidders" {
		return bidderKind
	}
	return ""
}

func topKeys(path string) (map[string]json.RawMessage, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var document json.RawMessage
	if _, err := config.Decode(path, data, &document); err != nil {
		return nil, err
	}
	var keys map[string]json.RawMessage
	_ = json.Unmarshal(document, &keys) // what is not an object has no keys
	return keys, nil
}

func kindByKeys(keys map[string]json.RawMessage, fallback Kind) Kind {
	has := func(names ...string) bool {
		return slices.ContainsFunc(names, func(name string) bool { return keys[name] != nil })
	}
	hostOnly, account := schemaKeys()
	switch {
	case has("tests"):
		return testsKind
	case has("imp", "site", "app", "dooh", "tmax"):
		return requestKind
	case has(hostOnly...):
		return hostKind
	case has("banner", "video", "audio", "native"):
		return impKind
	case has("endpoint", "capabilities", "platform", "params"):
		return bidderKind
	case has(account...):
		return accountKind
	}
	return fallback
}

// schemaKeys gives the top-level keys that only a host has, and those of an account.
var schemaKeys = sync.OnceValues(func() (hostOnly, account []string) {
	keysOf := func(schema []byte) (keys []string) {
		var doc struct{ Properties map[string]json.RawMessage }
		_ = json.Unmarshal(schema, &doc) // the schemas are generated JSON
		for key := range doc.Properties {
			if key != "$schema" {
				keys = append(keys, key)
			}
		}
		return keys
	}
	account = keysOf(config.AccountSchema())
	return slices.DeleteFunc(keysOf(config.HostSchema()), func(key string) bool { return slices.Contains(account, key) }), account
})
