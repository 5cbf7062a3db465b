// Package render prints the output of commands. Everything that it prints is escaped first, so text
// from a request, a file or the clipboard cannot drive the terminal.
package render

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/width"
)

// Text is a string and the style to show it in.
type Text struct {
	s     string
	style string // the parameter of an ANSI SGR sequence
}

// Plain is text in no style.
func Plain(s string) Text { return Text{s: s} }

// Bold is text that stands out.
func Bold(s string) Text { return Text{s, "1"} }

// Dim is text that matters less.
func Dim(s string) Text { return Text{s, "2"} }

// Good is green text.
func Good(s string) Text { return Text{s, "32"} }

// Bad is red text.
func Bad(s string) Text { return Text{s, "31"} }

// Warn is yellow text.
func Warn(s string) Text { return Text{s, "33"} }

// Escape writes each character that a terminal would act on or hide as its Go escape: controls
// (line feed too), changes of direction, invisible characters, and bytes that are not UTF-8.
func Escape(s string) string {
	var out strings.Builder
	for len(s) > 0 {
		r, size := utf8.DecodeRuneInString(s)
		if invalid := r == utf8.RuneError && size == 1; invalid || !unicode.IsGraphic(r) {
			out.WriteString(strings.Trim(strconv.QuoteToASCII(s[:size]), `"`))
		} else {
			out.WriteString(s[:size])
		}
		s = s[size:]
	}
	return out.String()
}

// JSON prints v indented. Beyond what JSON requires, it escapes all that Escape does.
func JSON(w io.Writer, v any) error {
	var encoded bytes.Buffer
	encoder := json.NewEncoder(&encoded)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(v); err != nil {
		return err
	}
	out := make([]byte, 0, encoded.Len())
	for _, r := range encoded.String() {
		// The encoder has escaped the line feeds in strings; those that are left are its own.
		if r == '\n' || unicode.IsGraphic(r) {
			out = utf8.AppendRune(out, r)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, r) {
			out = fmt.Appendf(out, `\u%04x`, unit)
		}
	}
	_, err := w.Write(out)
	return err
}

// columns returns how many columns of a terminal an escaped string takes.
func columns(s string) (n int) {
	for _, r := range s {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.In(r, unicode.Mn, unicode.Me):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			n += 2
		default:
			n++
		}
	}
	return n
}
