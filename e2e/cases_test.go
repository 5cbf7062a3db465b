// Package e2e tests the whole server through HTTP. README.md describes the case files.
package e2e

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	jsonpatch "github.com/evanphx/json-patch/v5"
	"go.yaml.in/yaml/v3"

	"github.com/bidgate/bidgate/internal/testrig"
)

type caseFile struct {
	Config  map[string]any
	Bidders []string
	Files   map[string]any
	Answers map[string]answer
	Base    map[string]any
	Cases   []testCase
}

type testCase struct {
	Name       string
	Files      map[string]any
	Eventually bool
	Request    request
	Answers    map[string]answer
	Want       struct {
		pattern `yaml:",inline"`
		Calls   map[string][]pattern
		Metrics map[string]float64
	}
}

type request struct {
	Method, Path, Text string
	Admin, Gzip        bool
	Headers            map[string]string
	Body               any
}

type answer struct {
	Status  int
	Headers map[string]string
	Body    any
	Text    string
	Bids    []map[string]any
	Gzip    bool
	DelayMS int `yaml:"delay_ms"`
	Fault   testrig.Fault
}

func TestCases(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.yaml")
	if len(paths) == 0 {
		t.Fatal("there are no case files")
	}
	for _, path := range paths {
		t.Run(strings.TrimSuffix(filepath.Base(path), ".yaml"), func(t *testing.T) {
			file := readCaseFile(t, path)
			rig := testrig.Start(t, file.setup(t))
			for _, c := range file.Cases {
				t.Run(c.Name, func(t *testing.T) { c.run(t, rig, file.Base) })
			}
		})
	}
}

func readCaseFile(t *testing.T, path string) (file caseFile) {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	decoder := yaml.NewDecoder(bytes.NewReader(data))
	decoder.KnownFields(true)
	if err := decoder.Decode(&file); err != nil {
		t.Fatal(err)
	}
	if len(file.Cases) == 0 {
		t.Fatal("the file has no cases")
	}
	return file
}

func (f caseFile) setup(t *testing.T) testrig.Setup {
	setup := testrig.Setup{Config: text(t, f.Config), Bidders: f.Bidders, Files: map[string]string{}, Answers: map[string]testrig.Answer{}}
	if f.Config == nil {
		setup.Config = ""
	}
	for name, content := range f.Files {
		setup.Files[name] = text(t, content)
	}
	for name, a := range f.Answers {
		setup.Answers[name] = a.forMock(t)
	}
	return setup
}

func (a answer) forMock(t *testing.T) testrig.Answer {
	if !slices.Contains([]testrig.Fault{"", testrig.Hang, testrig.Reset, testrig.Endless}, a.Fault) {
		t.Fatalf("unknown fault %q", a.Fault)
	}
	return testrig.Answer{
		Status: a.Status, Headers: a.Headers, Body: cmp.Or(a.Text, text(t, a.Body)), Bids: a.Bids,
		Gzip: a.Gzip, Delay: time.Duration(a.DelayMS) * time.Millisecond, Fault: a.Fault,
	}
}

func (c testCase) run(t *testing.T, rig *testrig.Rig, base map[string]any) {
	for name, content := range c.Files {
		rig.Write(name, text(t, content))
	}
	if c.Files != nil {
		if _, err := rig.Server.Reload(); err != nil {
			t.Fatal(err)
		}
	}
	faults := c.attempt(t, rig, base)
	for deadline := time.Now().Add(10 * time.Second); c.Eventually && faults != nil && time.Now().Before(deadline); {
		time.Sleep(20 * time.Millisecond)
		faults = c.attempt(t, rig, base)
	}
	for _, fault := range faults {
		t.Error(fault)
	}
}

// attempt sends the request once and returns what was not as wanted.
func (c testCase) attempt(t *testing.T, rig *testrig.Rig, base map[string]any) (faults []string) {
	rig.Mock.Reset()
	for name, a := range c.Answers {
		rig.Mock.Answer(name, a.forMock(t))
	}
	before := map[string]float64{}
	for selector := range c.Want.Metrics {
		before[selector] = rig.Metric(selector)
	}

	resp := rig.Do(c.Request.forRig(t, base))

	m := matcher{expand: rig.Expand}
	c.Want.Status = cmp.Or(c.Want.Status, http.StatusOK)
	if wrong := m.message(c.Want.pattern, resp); wrong != nil {
		faults = append(faults, fmt.Sprintf("response: %s\n%.3000s", strings.Join(wrong, "; "), resp.Body))
	}
	for name, patterns := range c.Want.Calls {
		if wrong := m.calls(patterns, rig.Mock.Calls(name)); wrong != "" {
			faults = append(faults, "calls to "+name+": "+wrong)
		}
	}
	for selector, want := range c.Want.Metrics {
		if got := rig.Metric(selector) - before[selector]; got != want {
			faults = append(faults, fmt.Sprintf("%s grew by %v, want %v", selector, got, want))
		}
	}
	return faults
}

func (r request) forRig(t *testing.T, base map[string]any) testrig.Request {
	body := cmp.Or(r.Text, text(t, r.Body))
	if base != nil && r.Path == "" && r.Text == "" {
		merged, err := jsonpatch.MergePatch([]byte(text(t, base)), []byte(cmp.Or(body, "{}")))
		if err != nil {
			t.Fatal(err)
		}
		body = string(merged)
	}
	return testrig.Request{Method: r.Method, Path: r.Path, Admin: r.Admin, Headers: r.Headers, Body: body, Gzip: r.Gzip}
}

// text returns a string as it is, nothing as "", and any other value as JSON.
func text(t *testing.T, value any) string {
	if s, ok := value.(string); ok || value == nil {
		return s
	}
	var out strings.Builder
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(out.String())
}
