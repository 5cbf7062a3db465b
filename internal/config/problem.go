package config

import (
	"errors"
	"strconv"
	"strings"
)

// A Problem is an error or a warning about one place in a file.
type Problem struct {
	// File is a path, or the name of an environment variable.
	File string `json:"file,omitempty"`
	// Line counts from 1. It is 0 if not known.
	Line    int    `json:"line,omitempty"`
	Key     string `json:"key,omitempty"`
	Message string `json:"message"`
}

// String gives "file:line: key: message", without the parts that are missing.
func (p Problem) String() string {
	var b strings.Builder
	if p.File != "" {
		b.WriteString(printable(p.File))
		if p.Line > 0 {
			b.WriteString(":" + strconv.Itoa(p.Line))
		}
		b.WriteString(": ")
	}
	if p.Key != "" {
		b.WriteString(printable(p.Key) + ": ")
	}
	b.WriteString(printable(p.Message))
	return b.String()
}

func (p Problem) Error() string { return p.String() }

// printable escapes text that could forge a log line or drive a terminal.
func printable(s string) string {
	if strings.ContainsFunc(s, func(r rune) bool { return !strconv.IsPrint(r) }) {
		return strconv.Quote(s)
	}
	return s
}

// Problems is a list of warnings or, as an error, all that is wrong with a file.
type Problems []Problem

func (ps Problems) Error() string {
	lines := make([]string, len(ps))
	for i, p := range ps {
		lines[i] = p.String()
	}
	return strings.Join(lines, "\n")
}

// Err returns the list as an error, or nil if it is empty.
func (ps Problems) Err() error {
	if len(ps) == 0 {
		return nil
	}
	return ps
}

// ProblemsOf returns the problems that err holds. Any other error becomes a
// problem with only a message.
func ProblemsOf(err error) Problems {
	if err == nil {
		return nil
	}
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		var all Problems
		for _, part := range joined.Unwrap() {
			all = append(all, ProblemsOf(part)...)
		}
		return all
	}
	if many, ok := errors.AsType[Problems](err); ok {
		return many
	}
	if one, ok := errors.AsType[Problem](err); ok {
		return Problems{one}
	}
	return Problems{{Message: err.Error()}}
}
