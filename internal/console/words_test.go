package console_test

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/bidgate/bidgate/internal/privacy"
)

func namesOf[T fmt.Stringer](values []T) (names []string) {
	for _, v := range values {
		names = append(names, v.String())
	}
	return names
}

func TestThePageKnowsEachActivityAndReason(t *testing.T) {
	activities, reasons := namesOf(privacy.Activities[:]), namesOf(privacy.DenialReasons())
	for _, list := range []struct {
		file, from, to, entry string
		want                  []string
	}{
		{"words.js", "const ACTIVITIES", "]);", `\["(\w+)",`, activities},
		{"words.js", "const REASONS", "]);", `\["(\w+)",`, reasons},
		{"denials.css", ":is(#chart, #by-reason) {", "\n}", `data-value="(\w+)"`, reasons},
	} {
		data, err := os.ReadFile("assets/" + list.file)
		if err != nil {
			t.Fatal(err)
		}
		_, text, _ := strings.Cut(string(data), list.from)
		text, _, _ = strings.Cut(text, list.to)
		var got []string
		for _, found := range regexp.MustCompile(list.entry).FindAllStringSubmatch(text, -1) {
			got = append(got, found[1])
		}
		if diff := cmp.Diff(list.want, got); diff != "" {
			t.Errorf("%s, at %s (-server +page):\n%s", list.file, list.from, diff)
		}
	}
}
