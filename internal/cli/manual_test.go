package cli

import (
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/testrig"
)

var update = flag.Bool("update", false, "rewrite the output of the commands in the manual")

var (
	// A block whose lead ends in "`NAME`:" is a file.
	block    = regexp.MustCompile("(?s)(?:`([\\w./]+)`:\n\n)?```(\\w+)\n(.*?)```\n")
	argument = regexp.MustCompile(`'[^']*'|\S+`)
)

// followPage writes a page's files in the working folder and runs its commands,
// which must print what the page shows.
func followPage(t *testing.T, path string) {
	page := string(must(os.ReadFile(path))(t))
	commands := 0
	got := block.ReplaceAllStringFunc(page, func(whole string) string {
		parts := block.FindStringSubmatch(whole)
		name, language, text := parts[1], parts[2], parts[3]
		if language != "console" {
			if name != "" {
				writeFiles(t, map[string]string{name: text})
			}
			return whole
		}
		var session strings.Builder
		for line := range strings.Lines(text) {
			if command, ok := strings.CutPrefix(line, "$ bidgate "); ok {
				session.WriteString(line)
				Run(splitArguments(command), strings.NewReader(""), &session, &session)
				commands++
			}
		}
		return strings.Replace(whole, text, buildVersion.ReplaceAllString(session.String(), "bidgate/VERSION"), 1)
	})
	switch {
	case commands == 0:
		t.Errorf("%s has no command", path)
	case *update:
		if err := os.WriteFile(path, []byte(got), 0o644); err != nil {
			t.Fatal(err)
		}
	case got != page:
		t.Errorf("the commands print something else; if that is right, run go test ./internal/cli -run Manual -update\n%s", got)
	}
}

var buildVersion = regexp.MustCompile(`bidgate/\S+`)

func splitArguments(command string) []string {
	args := argument.FindAllString(command, -1)
	for i := range args {
		args[i] = strings.Trim(args[i], "'")
	}
	return args
}

func inRepository(t *testing.T, path string) string { return must(filepath.Abs("../../" + path))(t) }

func enterCopyOfExamples(t *testing.T) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS(inRepository(t, "examples"))); err != nil {
		t.Fatal(err)
	}
	t.Chdir(dir)
}

func TestManualOfThePolicyTools(t *testing.T) {
	page := inRepository(t, "docs/policy-tools.md")
	enterCopyOfExamples(t)
	followPage(t, page)
}

func TestManualOfAddingABidder(t *testing.T) {
	page := inRepository(t, "docs/adding-a-bidder.md")
	t.Chdir(t.TempDir())
	followPage(t, page)

	rig := testrig.Start(t, testrig.Setup{
		Config:  "{bidders_dir: $DIR/bidders, adapters: {acme: {endpoint: '$MOCK/acme?seat={{.AccountID}}'}}}",
		Files:   map[string]string{"bidders/acme.yaml": string(must(os.ReadFile("bidders/acme.yaml"))(t))},
		Answers: map[string]testrig.Answer{"acme": testrig.Bid(1.5)},
	})
	if response := rig.Auction(string(must(os.ReadFile("request.json"))(t))); !strings.Contains(response.Body, `"seat":"acme"`) {
		t.Errorf("the new bidder has no bid: %s", response.Body)
	}
}

func TestManualOfConsentStrings(t *testing.T) {
	page := inRepository(t, "docs/consent-strings.md")
	t.Chdir(t.TempDir())
	followPage(t, page)
}

// The other pages that show a config are tested by the packages that they describe.
func TestConfigsInTheManualParse(t *testing.T) {
	for _, name := range []string{"browser", "cache", "geolocation", "metrics", "vendor-lists"} {
		page, configs := must(os.ReadFile(inRepository(t, "docs/"+name+".md")))(t), 0
		for _, parts := range block.FindAllSubmatch(page, -1) {
			if string(parts[2]) != "yaml" {
				continue
			}
			configs++
			if _, warnings, err := config.Parse("pbs.yaml", parts[3], nil); err != nil || len(warnings) > 0 {
				t.Errorf("docs/%s.md: %v %v", name, err, warnings)
			}
		}
		if configs == 0 {
			t.Errorf("docs/%s.md shows no config", name)
		}
	}
}

func TestExamplesAreCleanAndTheirTestsPass(t *testing.T) {
	enterCopyOfExamples(t)
	commands := [][]string{{"check", "."}, append([]string{"test"}, must(filepath.Glob("recipes/*.test.yaml"))(t)...)}
	for _, request := range must(filepath.Glob("requests/*.json"))(t) {
		commands = append(commands, []string{"explain", request})
	}
	for _, args := range commands {
		var out strings.Builder
		if code := Run(args, strings.NewReader(""), &out, &out); code != exitOK {
			t.Errorf("%v: exit %d:\n%s", args, code, out.String())
		}
	}
	for _, recipe := range must(filepath.Glob("recipes/*.json"))(t) {
		if _, err := os.Stat(strings.TrimSuffix(recipe, ".json") + ".test.yaml"); err != nil {
			t.Errorf("%s has no tests: %v", recipe, err)
		}
	}
}
