// Package policytest runs a publisher's tests of a privacy policy. A test gives
// an account, signals and the verdicts that it wants, and the server's own
// engine answers.
package policytest

import (
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/bidgate/bidgate/internal/account"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/tools/dryrun"
)

// document is a test file as it is written.
type document struct {
	Account json.RawMessage `json:"account"` // a path, or the account itself
	Tests   []written       `json:"tests"`
}

type written struct {
	Name    string                       `json:"name"`
	Account json.RawMessage              `json:"account"`
	Signals signals                      `json:"signals"`
	Want    map[string]map[string]string `json:"want"` // by component and activity
}

// A Suite is a test file that is ready to run.
type Suite struct {
	// Warnings are those of its accounts.
	Warnings config.Problems

	path  string
	data  []byte
	tests []test
}

type test struct {
	name  string
	judge *privacy.Judge
	notes []string // what a response would warn of
	wants []want
}

// Read compiles a test file. The error is config.Problems. An unknown key is an
// error, since a test with a misspelt signal would prove nothing.
func Read(state *dryrun.State, path string, data []byte) (*Suite, error) {
	var doc document
	unknown, err := config.Decode(path, data, &doc)
	for i := range unknown {
		unknown[i].Message = strings.Replace(unknown[i].Message, ", ignored", "", 1)
	}
	if problems := append(config.ProblemsOf(err), unknown...); len(problems) > 0 {
		return nil, problems
	}
	r := &reader{state: state, Suite: &Suite{path: path, data: data}}
	if len(doc.Tests) == 0 {
		r.fail("tests", "the file has no test")
	}
	shared := r.account("account", doc.Account, state.Accounts.Defaults())
	for i := range doc.Tests {
		key := fmt.Sprintf("tests[%d]", i)
		if acct := r.account(key+".account", doc.Tests[i].Account, shared); acct != nil {
			r.test(key, &doc.Tests[i], acct)
		}
	}
	if len(r.problems) > 0 {
		return nil, r.problems
	}
	return r.Suite, nil
}

type reader struct {
	*Suite
	state    *dryrun.State
	problems config.Problems
}

func (s *Suite) at(key, message string) config.Problem {
	p := config.Locate(s.path, s.data, key)
	p.Message = message
	return p
}

func (r *reader) fail(key, message string) { r.problems = append(r.problems, r.at(key, message)) }

func under(parent, key string) string { return strings.TrimSuffix(parent+"."+key, ".") }

// account returns nil for one that is broken.
func (r *reader) account(key string, raw json.RawMessage, fallback *account.Account) *account.Account {
	if raw == nil {
		return fallback
	}
	path, inFile := jsonx.String(raw)
	if !inFile {
		acct, warnings, err := r.state.Trial("", raw)
		for _, p := range warnings {
			r.Warnings = append(r.Warnings, r.at(under(key, p.Key), p.Message))
		}
		for _, p := range config.ProblemsOf(err) {
			r.fail(under(key, p.Key), p.Message)
		}
		return acct
	}
	if !filepath.IsAbs(path) {
		path = filepath.Join(filepath.Dir(r.path), path)
	}
	data, err := os.ReadFile(path)
	if err != nil {
		r.fail(key, err.Error())
		return nil
	}
	acct, warnings, err := r.state.Trial(path, data)
	r.Warnings, r.problems = append(r.Warnings, warnings...), append(r.problems, config.ProblemsOf(err)...)
	return acct
}

func (r *reader) test(key string, w *written, acct *account.Account) {
	t := test{name: cmp.Or(w.Name, key), wants: r.wants(key+".want", w, acct)}
	signals, err := w.Signals.compile(r.state.Lists.Latest())
	if err == nil {
		signals.Publisher = cmp.Or(signals.Publisher, acct.ID)
		err = t.read(acct, signals)
	}
	for _, p := range config.ProblemsOf(err) {
		r.fail(under(key+".signals", p.Key), p.Message)
	}
	r.tests = append(r.tests, t)
}

func (t *test) read(acct *account.Account, signals privacy.Signals) error {
	judge, warnings, err := acct.Privacy.Read(signals)
	for _, w := range warnings {
		t.notes = append(t.notes, w.Message)
	}
	t.judge = judge
	return err
}
