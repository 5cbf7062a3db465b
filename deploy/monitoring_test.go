// Package deploy_test checks the deployment files against the server.
package deploy_test

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"

	"github.com/bidgate/bidgate/internal/metrics"
	_ "github.com/bidgate/bidgate/internal/server" // declares every metric
)

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// decode reads YAML, and so JSON too.
func decode(t *testing.T, path string, into any) {
	t.Helper()
	if err := yaml.Unmarshal([]byte(read(t, path)), into); err != nil {
		t.Fatalf("%s: %v", path, err)
	}
}

func promtool(t *testing.T, args ...string) {
	t.Helper()
	if _, err := exec.LookPath("promtool"); err != nil {
		t.Skip("install promtool: apt-get install prometheus")
	}
	if out, err := exec.CommandContext(t.Context(), "promtool", args...).CombinedOutput(); err != nil {
		t.Errorf("promtool %s: %v\n%s", args, err, out)
	}
}

type rule struct{ Alert, Expr string }

func alerts(t *testing.T) []rule {
	var file struct{ Groups []struct{ Rules []rule } }
	decode(t, "prometheus/alerts.yml", &file)
	var all []rule
	for _, group := range file.Groups {
		all = append(all, group.Rules...)
	}
	return all
}

// dashboardQueries returns the PromQL of each panel and variable.
func dashboardQueries(t *testing.T) []string {
	var dashboard struct {
		Panels     []struct{ Targets []struct{ Expr string } }
		Templating struct {
			List []struct{ Type, Query string }
		}
	}
	decode(t, "grafana/bidgate.json", &dashboard)
	var queries []string
	for _, panel := range dashboard.Panels {
		for _, target := range panel.Targets {
			queries = append(queries, strings.NewReplacer("$__rate_interval", "5m", "$__range", "1h").Replace(target.Expr))
		}
	}
	for _, v := range dashboard.Templating.List {
		if v.Type == "query" {
			queries = append(queries, regexp.MustCompile(`^label_values\((\w+), (\w+)\)$`).ReplaceAllString(v.Query, "count by ($2) ($1)"))
		}
	}
	return queries
}

func TestAlertsFireWhenTheyShould(t *testing.T) {
	promtool(t, "check", "config", "prometheus/prometheus.yml")
	promtool(t, "test", "rules", "prometheus/alerts_test.yml")
}

func TestEachAlertIsTestedAndExplained(t *testing.T) {
	tests, manual := read(t, "prometheus/alerts_test.yml"), read(t, "../docs/deploy.md")
	for _, r := range alerts(t) {
		if !strings.Contains(tests, "alertname: "+r.Alert+"\n") || !strings.Contains(manual, "`"+r.Alert+"`") {
			t.Errorf("%s needs a test in alerts_test.yml and a row in docs/deploy.md", r.Alert)
		}
	}
}

func TestDashboardQueriesParse(t *testing.T) {
	var rules []map[string]string
	for i, query := range dashboardQueries(t) {
		rules = append(rules, map[string]string{"record": fmt.Sprint("query", i), "expr": query})
	}
	text, err := json.Marshal(map[string]any{"groups": []any{map[string]any{"name": "dashboard", "rules": rules}}})
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "rules.yml")
	if err := os.WriteFile(path, text, 0o600); err != nil {
		t.Fatal(err)
	}
	promtool(t, "check", "rules", path)
}

// exported maps each series name that a scrape can hold to its labels.
func exported(t *testing.T) map[string][]string {
	series := map[string][]string{"up": nil}
	families, err := metrics.Gatherer("", "").Gather()
	if err != nil {
		t.Fatal(err)
	}
	for _, family := range families {
		if name := family.GetName(); strings.HasPrefix(name, "process_") || strings.HasPrefix(name, "go_") {
			series[name] = nil
		}
	}
	for _, d := range metrics.Declared() {
		if d.Type != "histogram" {
			series[d.Name] = d.Labels
			continue
		}
		series[d.Name+"_sum"], series[d.Name+"_count"] = d.Labels, d.Labels
		series[d.Name+"_bucket"] = slices.Concat(d.Labels, []string{"le"})
	}
	return series
}

var (
	literals   = regexp.MustCompile(`"[^"]*"|\[\w+\]`)
	labelLists = regexp.MustCompile(`\{[^}]*\}|\b(by|without|on|ignoring) \([^)]*\)`)
	notMetrics = regexp.MustCompile(`\b(or|and|unless)\b|\w+\s*\(`)
	identifier = regexp.MustCompile(`\b[a-zA-Z_]\w*`)
)

// unknownNames returns the metrics and labels in a query that the server does not export.
func unknownNames(query string, series map[string][]string) []string {
	query = literals.ReplaceAllString(query, "")
	labels := []string{"job", "instance"}
	var unknown []string
	for _, name := range identifier.FindAllString(notMetrics.ReplaceAllString(labelLists.ReplaceAllString(query, ""), ""), -1) {
		own, ok := series[name]
		if labels = append(labels, own...); !ok {
			unknown = append(unknown, name)
		}
	}
	for _, list := range labelLists.FindAllString(query, -1) {
		for _, label := range identifier.FindAllString(notMetrics.ReplaceAllString(list, ""), -1) {
			if !slices.Contains(labels, label) {
				unknown = append(unknown, label)
			}
		}
	}
	return unknown
}

func TestEveryMetricAndLabelExists(t *testing.T) {
	series := exported(t)
	wrong := `sum by (colour) (rate(requests{size="1"}[5m])) or requests_typo > 1`
	if got := unknownNames(wrong, series); !slices.Equal(got, []string{"requests_typo", "colour", "size"}) {
		t.Fatalf("the check finds %q in %s", got, wrong)
	}
	queries := dashboardQueries(t)
	for _, r := range alerts(t) {
		queries = append(queries, r.Expr)
	}
	for _, query := range queries {
		if unknown := unknownNames(query, series); unknown != nil {
			t.Errorf("the server does not export %q, in %s", unknown, query)
		}
	}
}
