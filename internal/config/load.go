package config

import (
	"cmp"
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"slices"

	"github.com/spf13/viper"
)

// Default returns the configuration of a server that is given none.
func Default() *Host {
	host := new(Host)
	reset(reflect.ValueOf(host).Elem(), &field{})
	return host
}

// Load reads the file at path, then the PBS_ variables in environ. If path is
// a folder, the file is its pbs.yaml, pbs.json or the like. If path is empty,
// that file is sought in the working folder and /etc/config, and need not
// exist. Load returns the warnings, and Problems as the error.
func Load(path string, environ []string) (*Host, Problems, error) {
	if path == "" {
		if path = findFile(".", "/etc/config"); path == "" {
			return build("", nil, environ)
		}
	} else if info, err := os.Stat(path); err == nil && info.IsDir() {
		path = cmp.Or(findFile(path), filepath.Join(path, "pbs.yaml"))
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, nil, inFile(path, err)
	}
	return Parse(path, data, environ)
}

// LoadAgain is Load for a server that is running. It refuses a file that has gone
// or has become empty, as it may while being replaced: that would silently put
// every key, and so every account, on the defaults.
func LoadAgain(running *Host, path string, environ []string) (*Host, Problems, error) {
	next, warnings, err := Load(path, environ)
	if err == nil && next.blank && !running.blank {
		return nil, warnings, Problems{{File: running.File, Message: "the file is gone or empty; to run on the defaults, write {} in it"}}
	}
	return next, warnings, err
}

// Parse is Load for a file that has been read. The extension of name gives the
// format, and none means YAML.
func Parse(name string, data []byte, environ []string) (*Host, Problems, error) {
	format := cmp.Or(formatOf(name), "yaml")
	root, err := parseAs(format, name, data)
	if err != nil {
		return nil, nil, err
	}
	return build(name, []*node{root}, environ)
}

// findFile lets viper search as it does for Prebid Server. Its reading of the
// file is of no use here: it folds the case of keys, and splits them at dots.
func findFile(folders ...string) string {
	v := viper.New()
	v.SetConfigName("pbs")
	for _, folder := range folders {
		v.AddConfigPath(folder)
	}
	if _, missing := errors.AsType[viper.ConfigFileNotFoundError](v.ReadInConfig()); missing {
		return ""
	}
	path := v.ConfigFileUsed()
	if here, err := os.Getwd(); err == nil && filepath.Dir(path) == here {
		return filepath.Base(path)
	}
	return path
}

func build(file string, layers []*node, environ []string) (*Host, Problems, error) {
	variables, unknown := readEnviron(environ, layers)
	host := Default()
	host.blank = len(layers) == 0 || layers[0].kind == nullNode
	host.File, host.layers = file, append(layers, variables...)
	d := decoder{weak: true}
	warnings, err := d.apply(host.layers, host)
	warnings = append(warnings, unknown...)
	if err != nil {
		return nil, warnings, err
	}
	return host, warnings, nil
}

// Locate returns a Problem, without a message, at the line or the variable
// that set a key such as "adapters.acme.endpoint".
func (h *Host) Locate(key string) Problem { return locate(h.layers, key) }

// ProblemAt is Locate with a message.
func (h *Host) ProblemAt(key, message string) Problem {
	p := h.Locate(key)
	p.Message = message
	return p
}

// Sets reports whether the file or a variable sets a key, or one below it.
func (h *Host) Sets(key string) bool {
	return slices.ContainsFunc(h.layers, func(layer *node) bool {
		_, left := layer.find(key)
		return left == 0
	})
}

// NeedRestart lists the keys that differ between two configurations and that a
// reload cannot apply.
func NeedRestart(running, next *Host) []string {
	return changedKeys(reflect.ValueOf(running).Elem(), reflect.ValueOf(next).Elem(), "", false)
}

func changedKeys(a, b reflect.Value, key string, restart bool) []string {
	if shapeOf(a.Type()) != structShape {
		if restart && !reflect.DeepEqual(a.Interface(), b.Interface()) {
			return []string{key}
		}
		return nil
	}
	var keys []string
	for _, f := range sectionOf(a.Type()).fields {
		keys = append(keys, changedKeys(a.FieldByIndex(f.index), b.FieldByIndex(f.index), joinKey(key, f.key), restart || f.restart)...)
	}
	return keys
}
