// Package check finds what is wrong, or probably wrong, in a host's config,
// accounts, stored requests and bidder files. It loads them as the server does.
package check

import (
	"cmp"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/server"
	"github.com/bidgate/bidgate/internal/tools/dryrun"
	"github.com/bidgate/bidgate/internal/tools/policytest"
)

// A Report lists findings in the order of their files and lines.
type Report struct {
	Files int `json:"files"` // how many were checked
	// Errors stop the start, or fail the requests that use the file.
	Errors config.Problems `json:"errors"`
	// Warnings are legal and probably wrong.
	Warnings config.Problems `json:"warnings"`
	// Differences are where a host's config means something else to Prebid Server.
	Differences config.Problems `json:"differences"`
}

// Run checks files, and the files under folders. With no path it checks the
// config that opts leads to, with all that it names. Other files are checked
// against the first host config among the paths, or else that of opts.
//
// kind says what the files are; if it is empty, each is told by its name, folder
// and keys. The error is a path that cannot be read or that holds nothing to check.
func Run(opts server.Options, paths []string, kind Kind) (*Report, error) {
	c := &checker{seen: map[string]bool{}, folders: map[string]*bidderFolder{}}
	files, err := c.find(paths, kind)
	if err != nil {
		return nil, err
	}
	if len(paths) == 0 {
		files = []file{{opts.ConfigPath, hostKind}}
	}
	if base := c.hosts(opts, files); base != nil {
		defer base.Close()
		c.state = base.DryRun()
		for _, f := range files {
			c.file(f)
		}
	}
	return c.finish(), nil
}

// A checker gathers findings.
type checker struct {
	Report
	state   *dryrun.State
	seen    map[string]bool          // by absolute path
	folders map[string]*bidderFolder // by path
}

// first counts a file, and reports whether it has not been checked yet.
func (c *checker) first(path string) bool {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if c.seen[path] {
		return false
	}
	c.seen[path] = true
	c.Files++
	return true
}

func (c *checker) file(f file) {
	if f.kind == hostKind || !c.first(f.path) {
		return
	}
	if f.kind == bidderKind {
		c.bidderFile(f.path)
		return
	}
	data, err := os.ReadFile(f.path)
	if err != nil {
		c.fail(err)
		return
	}
	switch f.kind {
	case accountKind:
		c.account(f.path, data)
	case testsKind:
		suite, err := policytest.Read(c.state, f.path, data)
		if c.fail(err); err == nil {
			c.Warnings = append(c.Warnings, suite.Warnings...)
		}
	default:
		c.storedFile(f.kind, f.path, data)
	}
}

func (c *checker) fail(err error) {
	for _, p := range config.ProblemsOf(err) {
		c.Errors = append(c.Errors, placed(p))
	}
}

func (c *checker) warn(at config.Problem, message string) {
	at.Message = message
	c.Warnings = append(c.Warnings, at)
}

var fileAndLine = regexp.MustCompile(`(?s)^(.+?\.ya?ml):(\d+): (.*)$`)

// placed takes apart a problem of a bidder file, which comes as one text.
func placed(p config.Problem) config.Problem {
	if parts := fileAndLine.FindStringSubmatch(p.Message); p.File == "" && parts != nil {
		p.File, p.Message = parts[1], parts[3]
		p.Line, _ = strconv.Atoi(parts[2])
	}
	return p
}

// finish puts the findings in order. The loader goes on after a broken account
// or stored file, and so warns of what is an error here.
func (c *checker) finish() *Report {
	isError := map[config.Problem]bool{}
	for _, p := range c.Errors {
		isError[p] = true
	}
	c.Warnings = slices.DeleteFunc(c.Warnings, func(p config.Problem) bool { return isError[p] })
	return &Report{c.Files, tidy(c.Errors), tidy(c.Warnings), tidy(c.Differences)}
}

func tidy(list config.Problems) config.Problems {
	list = append(config.Problems{}, list...)
	slices.SortFunc(list, func(a, b config.Problem) int {
		return cmp.Or(strings.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), strings.Compare(a.Key, b.Key), strings.Compare(a.Message, b.Message))
	})
	return slices.Compact(list)
}
