package main

import (
	"go/build"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// walk returns the project's paths that keep accepts.
func walk(t *testing.T, keep func(path string, entry fs.DirEntry) bool) (paths []string) {
	err := filepath.WalkDir(".", func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case slices.Contains([]string{".git", "node_modules", "testdata", "dist"}, entry.Name()) && entry.IsDir():
			return filepath.SkipDir
		case keep(path, entry):
			paths = append(paths, filepath.ToSlash(path))
		}
		return nil
	})
	if err != nil || len(paths) == 0 {
		t.Fatalf("found %d paths: %v", len(paths), err)
	}
	return paths
}

func read(t *testing.T, path string) string {
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// layers reads the table of packages in the architecture page: each package's row, from the top.
func layers(t *testing.T) map[string]int {
	_, table, _ := strings.Cut(read(t, "docs/architecture.md"), "| Layer |")
	table, _, _ = strings.Cut(table, "\n\n")
	rows := map[string]int{"testrig": 0, "testdb": 0}
	for row, line := range strings.Split(table, "\n")[2:] {
		for _, name := range regexp.MustCompile("`(\\w+)`").FindAllStringSubmatch(strings.Split(line, "|")[2], -1) {
			rows[name[1]] = row + 1
		}
	}
	return rows
}

func TestImportsPointDown(t *testing.T) {
	rows := layers(t)
	room := func(path string) string { return strings.Split(path, "/")[1] }
	for _, dir := range walk(t, func(path string, entry fs.DirEntry) bool { return entry.IsDir() && path != "." }) {
		pkg, err := build.ImportDir(dir, 0)
		if err != nil || len(pkg.GoFiles) == 0 {
			continue
		}
		if !strings.HasPrefix(dir, "internal/") {
			t.Errorf("%s can be imported by other programs, which would fix its names for good", dir)
			continue
		}
		row, listed := rows[room(dir)]
		if !listed {
			t.Errorf("%s is not in docs/architecture.md", dir)
		}
		for _, path := range pkg.Imports {
			if name, ours := strings.CutPrefix(path, "github.com/bidgate/bidgate/"); ours && rows[room(name)] < row {
				t.Errorf("%s imports %s, which is above it in docs/architecture.md", dir, name)
			}
		}
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	link, heading, punctuation := regexp.MustCompile(`\]\(([^)\s:]+)\)`), regexp.MustCompile(`(?m)^#+ (.*)`), regexp.MustCompile(`[^\w -]`)
	readme := read(t, "README.md")
	for _, page := range walk(t, func(path string, _ fs.DirEntry) bool { return strings.HasSuffix(path, ".md") }) {
		if strings.HasPrefix(page, "docs/") && !strings.Contains(readme, "("+page+")") {
			t.Errorf("the README does not list %s", page)
		}
		for _, found := range link.FindAllStringSubmatch(read(t, page), -1) {
			file, anchor, _ := strings.Cut(found[1], "#")
			target := page
			if file != "" {
				target = filepath.Join(filepath.Dir(page), file)
			}
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s: %v", page, err)
			} else if anchor != "" && !slices.ContainsFunc(heading.FindAllStringSubmatch(read(t, target), -1), func(h []string) bool {
				return strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(h[1]), ""), " ", "-") == anchor
			}) {
				t.Errorf("%s: %s has no heading for #%s", page, target, anchor)
			}
		}
	}
}
