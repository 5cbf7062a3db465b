package config

import (
	"cmp"
	"reflect"
	"regexp"
	"strings"
	"testing"
)

func page(t *testing.T, name string) string {
	t.Helper()
	text, err := ReadText("../../docs/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestExamplesInTheDocsLoad(t *testing.T) {
	for _, name := range []string{"configuration.md", "stores.md"} {
		blocks := regexp.MustCompile("(?s)```yaml\n(.*?)```").FindAllStringSubmatch(page(t, name), -1)
		if len(blocks) == 0 {
			t.Errorf("%s has no example", name)
		}
		for _, block := range blocks {
			mustParse(t, block[1])
		}
	}
}

func TestLimitsPageGivesTheDefaults(t *testing.T) {
	text := page(t, "limits.md")
	for _, s := range settingsOf(reflect.TypeFor[Host](), "") {
		row := "| `" + s.key + "` | "
		if (strings.HasPrefix(s.key, "limits.") || strings.Contains(text, row)) && !strings.Contains(text, row+cmp.Or(s.fallback, "0")+" |") {
			t.Errorf("docs/limits.md does not give %s as %s", s.key, s.fallback)
		}
	}
}
