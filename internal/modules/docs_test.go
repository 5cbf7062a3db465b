package modules_test

import (
	"os"
	"strings"
	"testing"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/modules/bundled"
)

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// blocks returns the manual's code blocks in one language.
func blocks(t *testing.T, language string) []string {
	t.Helper()
	found := strings.Split(read(t, "../../docs/modules.md"), "```"+language+"\n")[1:]
	if len(found) == 0 {
		t.Fatalf("the manual has no %s", language)
	}
	for i := range found {
		found[i], _, _ = strings.Cut(found[i], "```")
	}
	return found
}

func TestTheGuidesModuleWorks(t *testing.T) {
	for _, block := range blocks(t, "go") {
		if !strings.Contains(read(t, "example_test.go"), block) {
			t.Errorf("this is not in example_test.go:\n%s", block)
		}
	}
	setup := at(processed, Denylist())
	setup.Account = `{"domains":["bad.example"]}`
	for domain, want := range map[string]bool{"bad.example": true, "good.example": false} {
		req := sampleRequest(t)
		req.Site.Domain = domain
		if rejection := setup.Runner(t).ProcessedAuctionRequest(t.Context(), req); (rejection != nil) != want {
			t.Errorf("%s: the rejection is %v", domain, rejection)
		}
	}
}

func TestTheManualsConfigLoads(t *testing.T) {
	host, problems, err := config.Parse("pbs.yaml", []byte(blocks(t, "yaml")[0]), nil)
	if err != nil || len(problems) > 0 {
		t.Fatal(problems, err)
	}
	registry, warnings, err := modules.New(host.Hooks, modules.Deps{}, bundled.Modules())
	if err != nil || warnings != nil {
		t.Fatal(warnings, err)
	}
	account, problems, err := host.ParseAccount("a.json", []byte(blocks(t, "json")[0]))
	if err != nil || len(problems) > 0 {
		t.Fatal(problems, err)
	}
	if plan, warnings, err := registry.Compile(account.Hooks); plan == nil || err != nil || warnings != nil {
		t.Fatal(plan, warnings, err)
	}
}
