package gpp

import (
	"strings"
	"testing"
)

func TestParseSIDs(t *testing.T) {
	for _, c := range []struct {
		text, want string
		bad        bool
	}{
		{"", "", false},
		{"2, 6", "2,6", false},
		{"-1", "-1", false},
		{"7,x,300,,8", "7,8", true},
		{strings.Repeat("7,", 200) + "7", strings.Repeat("7,", 127) + "7", true},
	} {
		if sids, err := ParseSIDs(c.text); FormatSIDs(sids) != c.want || (err != nil) != c.bad {
			t.Errorf("%q: got %v, %v", c.text, sids, err)
		}
	}
}
