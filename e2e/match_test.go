package e2e

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"

	"github.com/bidgate/bidgate/internal/testrig"
)

// A pattern checks only what it names in a response or a call.
type pattern struct {
	Status      int
	Method, URL string
	Headers     map[string]any
	Body        any
	Has, Lacks  []string
}

// A matcher's methods return what is wrong, or nothing.
type matcher struct{ expand func(string) string }

func (m matcher) message(want pattern, got testrig.Message) (wrong []string) {
	if want.Status != 0 {
		wrong = append(wrong, m.value("status", want.Status, float64(got.Status))...)
	}
	if want.Method != "" {
		wrong = append(wrong, m.value("method", want.Method, got.Method)...)
	}
	if want.URL != "" {
		wrong = append(wrong, m.value("url", want.URL, got.URL)...)
	}
	for name, value := range want.Headers {
		var header any
		if values := got.Header.Values(name); values != nil {
			header = strings.Join(values, ", ")
		}
		wrong = append(wrong, m.value("header "+name, value, header)...)
	}
	var body any
	if json.Unmarshal([]byte(got.Body), &body) != nil {
		body = got.Body
	}
	if want.Body != nil {
		wrong = append(wrong, m.value("body", want.Body, body)...)
	}
	// The decoded body is searched too, so that no escape hides a text.
	all := fmt.Sprintln(got.URL, got.Header, got.Body, body)
	for _, s := range want.Has {
		if !strings.Contains(all, m.expand(s)) {
			wrong = append(wrong, fmt.Sprintf("%q is missing", s))
		}
	}
	for _, s := range want.Lacks {
		if strings.Contains(all, m.expand(s)) {
			wrong = append(wrong, fmt.Sprintf("%q is there", s))
		}
	}
	return wrong
}

func (m matcher) calls(want []pattern, got []testrig.Message) string {
	if len(got) != len(want) {
		return fmt.Sprintf("got %d, want %d", len(got), len(want))
	}
	if pairOff(want, got, func(w pattern, g testrig.Message) bool { return m.message(w, g) == nil }) {
		return ""
	}
	var report strings.Builder
	for i := range want {
		fmt.Fprintf(&report, "%s\n%s %.3000s\n", strings.Join(m.message(want[i], got[i]), "; "), got[i].URL, got[i].Body)
	}
	return report.String()
}

// value compares a pattern from YAML with a value from JSON.
func (m matcher) value(path string, want, got any) (wrong []string) {
	same := false
	switch want := want.(type) {
	case map[string]any:
		if object, ok := got.(map[string]any); ok {
			for _, key := range slices.Sorted(maps.Keys(want)) {
				wrong = append(wrong, m.value(path+"."+key, want[key], object[key])...)
			}
			return wrong
		}
	case []any:
		if list, ok := got.([]any); ok && len(list) == len(want) {
			return m.list(path, want, list)
		}
	case string:
		s, ok := got.(string)
		part, partial := strings.CutPrefix(m.expand(want), "~")
		same = want == "*" && got != nil || ok && (s == part || partial && strings.Contains(s, part))
	case int:
		same = got == float64(want)
	case nil, bool, float64:
		same = got == want
	}
	if same {
		return nil
	}
	return []string{fmt.Sprintf("%s is %.200s, want %v", path, fmt.Sprint(got), want)}
}

func (m matcher) list(path string, want, got []any) (wrong []string) {
	unordered := strings.HasSuffix(path, ".seatbid") || strings.HasSuffix(path, ".seatnonbid")
	if unordered && pairOff(want, got, func(w, g any) bool { return m.value(path, w, g) == nil }) {
		return nil
	}
	for i := range want {
		wrong = append(wrong, m.value(fmt.Sprintf("%s[%d]", path, i), want[i], got[i])...)
	}
	return wrong
}

// pairOff reports whether each of want matches an element of got of its own.
func pairOff[W, G any](want []W, got []G, match func(W, G) bool) bool {
	if len(want) == 0 {
		return true
	}
	for i := range got {
		if match(want[0], got[i]) && pairOff(want[1:], slices.Concat(got[:i], got[i+1:]), match) {
			return true
		}
	}
	return false
}

// Every case relies on patterns that can fail.
func TestPatterns(t *testing.T) {
	got := testrig.Message{Status: 200, Body: `{"id":"\u0061b","n":1,"list":[1,2],"seatbid":[{"seat":"a"},{"seat":"b"}]}`}
	for holds, patterns := range map[bool][]string{
		true: {
			`{status: 200, body: {id: ab, n: 1, gone: null, list: [1, "*"]}}`, `body: {id: ~b}`, `has: [ab]`,
			`body: {seatbid: [{seat: b}, {seat: a}]}`, `headers: {Vary: null}`,
		},
		false: {
			`status: 204`, `body: {id: a}`, `body: {id: ~c}`, `body: {id: null}`, `body: {n: "1"}`, `body: {gone: "*"}`, `body: {gone: {}}`,
			`body: {list: [2, 1]}`, `body: {list: [1]}`, `body: {seatbid: [{seat: a}, {seat: a}]}`, `lacks: [ab]`, `has: [zz]`, `headers: {Vary: "*"}`,
		},
	} {
		for _, source := range patterns {
			var want pattern
			if err := yaml.Unmarshal([]byte(source), &want); err != nil {
				t.Fatal(err)
			}
			if wrong := (matcher{expand: strings.Clone}).message(want, got); (wrong == nil) != holds {
				t.Errorf("%s: holds should be %v; faults: %v", source, holds, wrong)
			}
		}
	}
}
