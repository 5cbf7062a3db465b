package country

import "testing"

func TestAlpha3(t *testing.T) {
	for code, want := range map[string]string{
		"US": "USA", "us": "USA", "usa": "USA", "Gb": "GBR", "DEU": "DEU", "XK": "XKX",
		"": "", "U": "", "ZZ": "", "USAA": "", "US ": "", "US\x00": "", "é": "",
	} {
		if got := Alpha3(code); got != want {
			t.Errorf("Alpha3(%q) = %q, want %q", code, got, want)
		}
	}
}
