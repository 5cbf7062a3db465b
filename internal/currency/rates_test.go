package currency

import "testing"

func TestOnlyARealCurrencyConvertsToItself(t *testing.T) {
	for code, known := range map[string]bool{"USD": true, "": true, "eur": true, "VES": true, "QQZ": false, "euro": false} {
		if rate, err := (Rates{}).Rate(code, code); (err == nil) != known || known && rate != 1 {
			t.Errorf("%q to itself: got %v, %v", code, rate, err)
		}
	}
}
