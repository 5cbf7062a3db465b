package policytest

import (
	"os"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/tools/dryrun"
)

// A Report is the outcome of some test files.
type Report struct {
	Passed int      `json:"passed"`
	Failed int      `json:"failed"`
	Tests  []Result `json:"tests"`
	// Errors are faults in the files. A file that has one runs no test.
	Errors   config.Problems `json:"errors"`
	Warnings config.Problems `json:"warnings"`
}

// A Result is the outcome of one test.
type Result struct {
	File     string    `json:"file"`
	Name     string    `json:"name"`
	Passed   bool      `json:"passed"`
	Failures []Failure `json:"failures,omitempty"`
	// Warnings are what a response would say of the signals.
	Warnings []string `json:"warnings,omitempty"`
	// BasicEnforcement says that the TCF string's vendor list was not at hand.
	BasicEnforcement bool `json:"basic_enforcement"`
}

// A Failure is a verdict that is not the one wanted.
type Failure struct {
	Line      int           `json:"line"`
	Component string        `json:"component"`
	Activity  string        `json:"activity"`
	Want      string        `json:"want"`
	Got       dryrun.Access `json:"got"`
	Reason    string        `json:"reason"`
	Why       string        `json:"why"`
}

// Run runs the tests in the files. The error is a file that cannot be read.
func Run(state *dryrun.State, paths []string) (*Report, error) {
	report := &Report{Tests: []Result{}, Errors: config.Problems{}, Warnings: config.Problems{}}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		suite, err := Read(state, path, data)
		if err != nil {
			report.Errors = append(report.Errors, config.ProblemsOf(err)...)
			continue
		}
		report.Warnings = append(report.Warnings, suite.Warnings...)
		for i := range suite.tests {
			result := suite.run(&suite.tests[i])
			if report.Tests = append(report.Tests, result); result.Passed {
				report.Passed++
			} else {
				report.Failed++
			}
		}
	}
	return report, nil
}

func (s *Suite) run(t *test) Result {
	result := Result{File: s.path, Name: t.name, Warnings: t.notes, BasicEnforcement: t.judge.Consent().BasicFallback}
	for _, w := range t.wants {
		verdict := t.judge.Decide(w.activity, w.who)
		if got := dryrun.AccessOf(w.activity, verdict); w.verdict != string(got) && w.verdict != verdict.Reason.String() {
			result.Failures = append(result.Failures, Failure{
				Line: s.at(w.key, "").Line, Component: w.who.Name, Activity: w.activity.String(),
				Want: w.verdict, Got: got, Reason: verdict.Reason.String(), Why: verdict.Why(),
			})
		}
	}
	result.Passed = len(result.Failures) == 0
	return result
}
