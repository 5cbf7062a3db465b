package config

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestMigrationPageListsTheIgnoredKeys(t *testing.T) {
	page, err := ReadText(filepath.Join("..", "..", "docs", "migrating.md"))
	if err != nil {
		t.Fatal(err)
	}
	code := regexp.MustCompile("`([^`]+)`")
	var listed, ignored []string
	for row := range strings.Lines(string(page)) {
		if cells := strings.Split(row, "|"); len(cells) > 2 && strings.Trim(cells[1], " *") == "Ignored key" {
			for _, match := range code.FindAllStringSubmatch(cells[2], -1) {
				listed = append(listed, match[1])
			}
		}
	}
	for _, k := range peerOnlyKeys {
		ignored = append(ignored, k.key)
	}
	slices.Sort(listed)
	slices.Sort(ignored)
	if diff := cmp.Diff(ignored, listed); diff != "" {
		t.Errorf("the \"Ignored key\" rows of docs/migrating.md differ from peerOnlyKeys (-code +page):\n%s", diff)
	}
}
