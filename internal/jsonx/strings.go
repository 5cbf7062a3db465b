package jsonx

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
	"unsafe"
)

// Text is a string in the form it has between JSON's quotes. A creative held
// as Text passes from a bidder to the response without being unescaped.
// Make one with [TextOf], never by conversion.
type Text string

// TextOf escapes s.
func TextOf(s string) Text { return Text(view(appendEscaped(nil, s))) }

// String unescapes t.
func (t Text) String() string {
	if !strings.Contains(string(t), `\`) && utf8.ValidString(string(t)) {
		return string(t)
	}
	return unescape(string(t))
}

// Quote returns s as a JSON string.
func Quote(s string) json.RawMessage { return AppendString(make([]byte, 0, len(s)+2), s) }

// AppendString appends s as a JSON string.
func AppendString(dst []byte, s string) []byte {
	return append(appendEscaped(append(dst, '"'), s), '"')
}

// view returns bytes that will never change as a string, without a copy.
func view(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }

func appendEscaped(dst []byte, s string) []byte {
	const hex = "0123456789abcdef"
	data := unsafe.Slice(unsafe.StringData(s), len(s))
	written := 0
	for i := 0; i < len(data); {
		if i+8 <= len(data) {
			if word := binary.LittleEndian.Uint64(data[i:]); special(word)|word&highBits == 0 {
				i += 8
				continue
			}
		}
		c := data[i]
		if c >= ' ' && c < utf8.RuneSelf && c != '"' && c != '\\' {
			i++
			continue
		}
		if r, size := utf8.DecodeRune(data[i:]); c >= utf8.RuneSelf && (r != utf8.RuneError || size > 1) {
			i += size
			continue
		}
		dst = append(dst, data[written:i]...)
		switch {
		case c == '"' || c == '\\':
			dst = append(dst, '\\', c)
		case c == '\n':
			dst = append(dst, `\n`...)
		case c == '\r':
			dst = append(dst, `\r`...)
		case c == '\t':
			dst = append(dst, `\t`...)
		case c == '\b':
			dst = append(dst, `\b`...)
		case c == '\f':
			dst = append(dst, `\f`...)
		case c < ' ':
			dst = append(dst, '\\', 'u', '0', '0', hex[c>>4], hex[c&15])
		default:
			dst = append(dst, `\ufffd`...)
		}
		i++
		written = i
	}
	return append(dst, data[written:]...)
}

// hexDigit holds the value of each hexadecimal digit, and -1 for other bytes.
var hexDigit = func() (table [256]int8) {
	for c := range table {
		table[c] = int8(max(strings.IndexByte("0123456789abcdef", byte(c)), strings.IndexByte("0123456789ABCDEF", byte(c))))
	}
	return table
}()

// unescape decodes the inside of a JSON string. What is not UTF-8 becomes U+FFFD.
func unescape(s string) string {
	out := make([]byte, 0, len(s))
	for s != "" {
		run, rest, escaped := strings.Cut(s, `\`)
		if !utf8.ValidString(run) {
			run = string([]rune(run))
		}
		out = append(out, run...)
		if !escaped || rest == "" {
			break
		}
		var r rune
		r, s = readEscape(rest)
		out = utf8.AppendRune(out, r)
	}
	return view(out)
}

// readEscape reads what follows a backslash.
func readEscape(s string) (r rune, rest string) {
	if s[0] != 'u' || len(s) < 5 {
		if i := strings.IndexByte("bfnrt", s[0]); i >= 0 {
			return rune("\b\f\n\r\t"[i]), s[1:]
		}
		return rune(s[0]), s[1:]
	}
	r, rest = hex4(s[1:]), s[5:]
	if utf16.IsSurrogate(r) && len(rest) >= 6 && strings.HasPrefix(rest, `\u`) {
		if pair := utf16.DecodeRune(r, hex4(rest[2:])); pair != utf8.RuneError {
			return pair, rest[6:]
		}
	}
	return r, rest
}

func hex4(s string) (r rune) {
	for i := range 4 {
		r = r<<4 | rune(hexDigit[s[i]])
	}
	return r
}

// MarshalJSON keeps encoding/json from escaping a Text twice.
func (t Text) MarshalJSON() ([]byte, error) { return []byte(`"` + t + `"`), nil }

// UnmarshalJSON lets encoding/json read a Text too.
func (t *Text) UnmarshalJSON(data []byte) error { return Unmarshal(bytes.Clone(data), t) }
