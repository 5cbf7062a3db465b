package adapters

import (
	"testing/fstest"
)

// CompileFile compiles one bidder file, acme.yaml, without the cost of loading the built-in ones.
func CompileFile(text string, server Server, hooks Hooks) (*Bidder, error) {
	l := &loader{server: &server, hooks: hooks, entries: map[string]*entry{}}
	l.addFolder(readFolder(fstest.MapFS{"acme.yaml": {Data: []byte(text)}}, "", &l.problems))
	if err := l.problems.Err(); err != nil {
		return nil, err
	}
	b := l.settle(l.entries["acme"])
	return b, l.problems.Err()
}
