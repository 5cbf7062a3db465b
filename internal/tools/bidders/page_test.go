package bidders

import (
	"bytes"
	"flag"
	"os"
	"testing"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/adapters/hooks"
	"github.com/bidgate/bidgate/internal/config"
)

var update = flag.Bool("update", false, "rewrite docs/bidders.md")

func TestPageIsCurrent(t *testing.T) {
	const path = "../../../docs/bidders.md"
	catalog, _, err := adapters.Load(config.HostAdapters{}, adapters.Server{}, hooks.All())
	if err != nil {
		t.Fatal(err)
	}
	want := Describe(catalog).Page()
	if *update {
		if err := os.WriteFile(path, want, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if got, err := os.ReadFile(path); err != nil || !bytes.Equal(got, want) {
		t.Errorf("docs/bidders.md is stale (%v); run: go test ./internal/tools/bidders -update", err)
	}
}
