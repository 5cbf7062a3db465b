package typo

import "testing"

func TestHint(t *testing.T) {
	known := []string{"enabled", "max_imps", "ix", "alpha", "alphb"}
	for word, want := range map[string]string{
		"enabeld":  `; did you mean "enabled"?`,
		"MAX-IMPS": `; did you mean "max_imps"?`,
		"alphc":    `; did you mean "alpha"?`,
		"iy":       `; did you mean "ix"?`,
		"ab":       "",
		"timeout":  "",
		"":         "",
	} {
		if got := Hint(word, known); got != want {
			t.Errorf("%q: got %q, want %q", word, got, want)
		}
	}
}
