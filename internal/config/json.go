package config

import (
	"bytes"
	"encoding/json"
	"errors"
	"strings"
)

// CheckJSON reports, with the line, why data is not JSON.
func CheckJSON(name string, data []byte) error {
	if json.Valid(data) {
		return nil
	}
	problem := Problem{File: name, Line: 1, Message: "the file is empty; want JSON"}
	if syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(data, new(json.RawMessage))); ok && len(bytes.TrimSpace(data)) > 0 {
		problem.Line += bytes.Count(data[:max(syntax.Offset-1, 0)], []byte("\n"))
		problem.Message = "not valid JSON: " + syntax.Error()
	}
	return Problems{problem}
}

func parseJSON(name string, data []byte) (*node, error) {
	if err := CheckJSON(name, data); err != nil {
		return nil, err
	}
	r := jsonReader{rest: string(data), file: name, line: 1}
	return r.value(), nil
}

// jsonReader splits valid JSON into nodes. encoding/json's tokenizer gives no
// lines, and is several times slower over a folder of 100,000 accounts.
type jsonReader struct {
	rest string
	file string
	line int
}

// next skips to the next token, and returns its first byte.
func (r *jsonReader) next() byte {
	for ; ; r.rest = r.rest[1:] {
		switch c := r.rest[0]; c {
		case '\n':
			r.line++
		case ' ', '\t', '\r', ',', ':':
		default:
			return c
		}
	}
}

func (r *jsonReader) value() *node {
	first := r.next()
	n := &node{file: r.file, line: r.line}
	switch first {
	case '"':
		n.kind, n.text = stringNode, r.quoted()
	case '[':
		n.kind = listNode
		for r.rest = r.rest[1:]; r.next() != ']'; {
			n.children = append(n.children, r.value())
		}
		r.rest = r.rest[1:]
	case '{':
		n.kind = objectNode
		for r.rest = r.rest[1:]; r.next() != '}'; {
			line, key := r.line, r.quoted()
			member := r.value()
			member.key, member.line = key, line
			n.children = append(n.children, member)
		}
		r.rest = r.rest[1:]
	default:
		end := strings.IndexAny(r.rest, ",]} \t\r\n")
		if end < 0 {
			end = len(r.rest)
		}
		n.text, r.rest = r.rest[:end], r.rest[end:]
		if first == 't' || first == 'f' {
			n.kind = boolNode
		} else if first != 'n' {
			n.kind = numberNode
		}
	}
	return n
}

func (r *jsonReader) quoted() string {
	end, escaped := 1, false
	for ; r.rest[end] != '"'; end++ {
		if r.rest[end] == '\\' {
			end, escaped = end+1, true
		}
	}
	token, text := r.rest[:end+1], r.rest[1:end]
	r.rest = r.rest[end+1:]
	if escaped {
		_ = json.Unmarshal([]byte(token), &text) // The document is valid.
	}
	return text
}
