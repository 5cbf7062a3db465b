package server_test

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/bidgate/bidgate/internal/metrics"
)

var update = flag.Bool("update", false, "rewrite the table in docs/metrics.md")

// This package links every other that counts, so here the registry is complete.
func TestMetricsPageListsEveryMetric(t *testing.T) {
	const (
		path = "../../docs/metrics.md"
		head = "| Metric | Type | Labels | Meaning |\n|---|---|---|---|\n"
	)
	page, err := os.ReadFile(path)
	must(t, err)
	intro, got, found := strings.Cut(string(page), head)
	if !found {
		t.Fatalf("%s has no table", path)
	}
	var want strings.Builder
	for _, m := range metrics.Declared() {
		var labels []string
		for _, label := range m.Labels {
			labels = append(labels, "`"+label+"`")
		}
		fmt.Fprintf(&want, "| `%s` | %s | %s | %s |\n", m.Name, m.Type, strings.Join(labels, ", "), strings.ReplaceAll(m.Help, "|", `\|`))
	}
	if *update {
		must(t, os.WriteFile(path, []byte(intro+head+want.String()), 0o644))
	} else if diff := cmp.Diff(want.String(), got); diff != "" {
		t.Errorf("%s is stale: run go test ./internal/server -run MetricsPage -update\n%s", path, diff)
	}
}
