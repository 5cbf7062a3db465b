package cli

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"
)

// A toolCase is a command line, run in a folder that holds the suite's files and its own.
type toolCase struct {
	Name, Run, Stdin string
	Files            map[string]string
	Exit             int
	Has, Lacks       []string // in standard output and error together
}

func must[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

func writeFiles(t *testing.T, files map[string]string) {
	t.Helper()
	for name, text := range files {
		if err := os.MkdirAll(filepath.Dir(name), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func TestTools(t *testing.T) {
	var suite struct {
		Files map[string]string
		Cases []toolCase
	}
	decoder := yaml.NewDecoder(bytes.NewReader(must(os.ReadFile("testdata/tools.yaml"))(t)))
	decoder.KnownFields(true)
	if err := decoder.Decode(&suite); err != nil || len(suite.Cases) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for _, c := range suite.Cases {
		t.Run(c.Name, func(t *testing.T) {
			t.Chdir(t.TempDir())
			writeFiles(t, suite.Files)
			writeFiles(t, c.Files)
			c.run(t)
		})
	}
}

func (c *toolCase) run(t *testing.T) {
	var stdout, stderr strings.Builder
	code := Run(splitArguments(c.Run), strings.NewReader(c.Stdin), &stdout, &stderr)
	all := stdout.String() + stderr.String()
	if code != c.Exit {
		t.Errorf("exit %d, want %d", code, c.Exit)
	}
	if strings.Contains(c.Run, "--json") && !json.Valid([]byte(stdout.String())) {
		t.Error("the output is not JSON")
	}
	squeezed := strings.Join(strings.Fields(all), " ") // columns may be of any width
	for _, text := range c.Has {
		if !strings.Contains(squeezed, text) {
			t.Errorf("the output lacks %q", text)
		}
	}
	for _, text := range append(c.Lacks, "\x1b", "\u202e") {
		if strings.Contains(squeezed, text) {
			t.Errorf("the output has %q", text)
		}
	}
	if t.Failed() {
		t.Logf("%.3000s", all)
	}
}

// Each example in a tool's help must succeed, given files of the names that it uses.
func TestExamplesInTheHelpRun(t *testing.T) {
	enterCopyOfExamples(t)
	read := func(path string) string { return string(must(os.ReadFile(path))(t)) }
	request, account := read("requests/california.json"), read("data/accounts/1001.json")
	line := strings.ReplaceAll(request, "\n", "")
	policyTest := regexp.MustCompile(`(?s)  account: .*?\n\n`).FindString(newTestCommand().Long)
	writeFiles(t, map[string]string{
		"request.json": request, "requests.jsonl": line, "analytics.log.gz": line,
		"accounts/1001.json": account, "draft.json": account, "policy.test.yaml": policyTest,
		"vendor-list.json": `{"vendorListVersion": 7, "vendors": {"1": {"id": 1, "name": "Acme"}}}`,
	})
	for _, command := range []string{"check", "consent", "explain", "test", "diff", "bidders", "bidders try"} {
		var help strings.Builder
		Run(splitArguments(command+" --help"), strings.NewReader(""), &help, &help)
		// A line with a pipe or a wildcard needs a shell.
		examples := regexp.MustCompile(`(?m)^  bidgate (`+command+`[^|*\[\n]*)$`).FindAllStringSubmatch(help.String(), -1)
		if len(examples) == 0 || !strings.Contains(help.String(), "--json") {
			t.Errorf("%s lacks an example or --json:\n%s", command, &help)
		}
		for _, example := range examples {
			var out strings.Builder
			if code := Run(splitArguments(example[1]), strings.NewReader(""), &out, &out); code != exitOK {
				t.Errorf("%s: exit %d:\n%s", example[1], code, &out)
			}
		}
	}
}
