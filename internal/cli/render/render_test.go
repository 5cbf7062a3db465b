package render

import (
	"encoding/json"
	"errors"
	"io"
	"strings"
	"testing"
)

const awkward = "a\x1b[2J\r\n\u009b\u202e\U000e0041\x7f"

func TestEscape(t *testing.T) {
	for s, want := range map[string]string{
		awkward:          `a\x1b[2J\r\n\u009b\u202e\U000e0041\x7f`,
		"\xff":           `\xff`,
		`Zürich "東京" \n`: `Zürich "東京" \n`,
	} {
		if got := Escape(s); got != want {
			t.Errorf("Escape(%q) = %s, want %s", s, got, want)
		}
	}
}

func TestJSONIsSafeAndKeepsItsMeaning(t *testing.T) {
	var out strings.Builder
	var back string
	if err := errors.Join(JSON(&out, awkward+"<é>"), json.Unmarshal([]byte(out.String()), &back)); err != nil || back != awkward+"<é>" {
		t.Fatalf("read back %q, error %v", back, err)
	}
	if line := strings.TrimSuffix(out.String(), "\n"); Escape(line) != line || !strings.Contains(line, "<é>") {
		t.Errorf("printed %q", line)
	}
}

func printSample(p *Printer) {
	p.Heading("Title")
	p.Table([]string{"who", "why"}, [][]Text{
		{Bad("東京都"), Plain("one two three four five six seven")},
		{Plain("a\tb"), Plain("")},
	})
	p.Heading("Next")
}

func TestAPipeGetsPlainLines(t *testing.T) {
	var out strings.Builder
	printSample(New(&out))
	want := "Title\n  who     why\n  東京都  one two three four five six seven\n  a\\tb\n\nNext\n"
	if out.String() != want {
		t.Errorf("got:\n%s\nwant:\n%s", &out, want)
	}
}

func TestATerminalGetsColourAndWrapping(t *testing.T) {
	var out strings.Builder
	printSample(&Printer{w: &out, colour: true, width: 36})
	want := "  \x1b[31m東京都\x1b[0m  one two three four five\n          six seven\n"
	if !strings.Contains(out.String(), want) {
		t.Errorf("got %q, want it to hold %q", &out, want)
	}
}

func TestErrReportsAFailedWrite(t *testing.T) {
	r, w := io.Pipe()
	_ = r.Close()
	p := New(w)
	if printSample(p); !errors.Is(p.Err(), io.ErrClosedPipe) {
		t.Errorf("error = %v", p.Err())
	}
}
