package console

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strings"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/tools/explain"
)

// maxQuestion bounds the three editors' texts together.
const maxQuestion = 4 << 20

// The editors, by the names that problems carry as their file.
const (
	requestEditor = "request"
	headersEditor = "headers"
	policyEditor  = "account.json"
)

// A question is what the editors hold.
type question struct {
	Request string  `json:"request"`
	Headers string  `json:"headers"`
	Policy  *string `json:"policy"` // nil asks about the deployed account
}

// An answer has a report or errors. A problem with no editor as its file is the
// reason why the server would refuse the request.
type answer struct {
	Report *explain.Report `json:"report,omitempty"`
	// Baseline is the report under the deployed account, if a policy was tried in its place.
	Baseline *explain.Report `json:"baseline,omitempty"`
	// Deployed is the text of the stored account that judged the request.
	Deployed string          `json:"deployed,omitempty"`
	Errors   config.Problems `json:"errors,omitempty"`
	Warnings config.Problems `json:"warnings,omitempty"`
}

func (c *console) serveExplain(w http.ResponseWriter, r *http.Request) {
	var q question
	err := json.NewDecoder(http.MaxBytesReader(w, r.Body, maxQuestion)).Decode(&q)
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		http.Error(w, fmt.Sprintf("The request and the policy are over %d MiB together.", maxQuestion>>20), http.StatusRequestEntityTooLarge)
		return
	} else if err != nil {
		http.Error(w, "The body is not a JSON object of request, headers and policy.", http.StatusBadRequest)
		return
	}
	respond(w, c.answer(r.Context(), q))
}

func (c *console) answer(ctx context.Context, q question) (a answer) {
	in := explain.Input{Text: []byte(q.Request), Name: requestEditor}
	in.Header, a.Errors = parseHeaders(q.Headers)
	if q.Policy != nil {
		var err error
		in.Trial, a.Warnings, err = c.Trial(policyEditor, []byte(*q.Policy))
		a.Errors = append(a.Errors, config.ProblemsOf(err)...)
	}
	if len(a.Errors) > 0 {
		return a
	}
	report, err := explain.Explain(ctx, c.State, in)
	if err != nil {
		a.Errors = config.ProblemsOf(err)
		return a
	}
	a.Report = report

	switch report.Account.Source {
	case explain.Trial:
		in.Trial = nil
		a.Baseline, _ = explain.Explain(ctx, c.State, in) // a refusal leaves nothing to compare with
	case explain.Stored:
		a.Deployed = c.accountText(ctx, report.Account.ID)
		_, a.Warnings, _ = c.Trial(policyEditor, []byte(a.Deployed)) // it has just judged the request, so it compiles
	}
	return a
}

// accountText keeps a file's own layout, so that lines match, and indents what a database holds on one line.
func (c *console) accountText(ctx context.Context, id string) string {
	if id == "" {
		id = "unknown" // the account of requests that name none
	}
	entry, err := c.Stores.Account(ctx, id)
	if err != nil || entry == nil {
		return ""
	}
	var indented bytes.Buffer
	if bytes.ContainsRune(bytes.TrimSpace(entry.Data), '\n') || json.Indent(&indented, entry.Data, "", "  ") != nil {
		return string(entry.Data)
	}
	return indented.String()
}

// parseHeaders reads lines of "Name: value".
func parseHeaders(text string) (http.Header, config.Problems) {
	header := http.Header{}
	var problems config.Problems
	for i, line := range strings.Split(text, "\n") {
		if strings.TrimSpace(line) != "" && !explain.AddHeader(header, line) {
			problems = append(problems, config.Problem{File: headersEditor, Line: i + 1, Message: `want a header, as in "Sec-GPC: 1"`})
		}
	}
	return header, problems
}
