package adapters_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestPersonalParamsGoFromEveryPlace(t *testing.T) {
	b := compile(t, complete("params: {slot: string, likes: {type: string, personal: true, also: [hobbies]}}"), nil)
	const params = `{"slot": "KEPT", "likes": "MARK-1", "LIKES": "MARK-2", "hobbies": "MARK-3"}`
	for name, exts := range map[string]struct{ imp, request string }{
		"the imp's params":       {`{"bidder": PARAMS}`, `{}`},
		"the request's params":   {`{"bidder": {}}`, `{"prebid": {"bidderparams": PARAMS}}`},
		"under the bidder's key": {`{"bidder": {}, "ACME": PARAMS, "acme": PARAMS}`, `{}`},
		"under an alias's key":   {`{"bidder": {}, "Second": PARAMS}`, `{"prebid": {"aliases": {"second": "acme"}}}`},
	} {
		t.Run(name, func(t *testing.T) {
			text := fmt.Sprintf(`{"site": {}, "imp": [{"id": "1", "banner": {}, "ext": %s}], "ext": %s}`, exts.imp, exts.request)
			req := decodeRequest(t, strings.ReplaceAll(text, "PARAMS", params))
			for _, allowed := range []bool{false, true} { // the denial must leave the shared request whole
				calls, errs, _ := b.Calls(newEnv(), scrubWith(t, "transmitUfpd", allowed, req), "")
				if len(calls) != 1 {
					t.Fatalf("%d calls, and errors %v", len(calls), errs)
				}
				if sent := textOf(calls[0]); strings.Contains(sent, "MARK") != allowed || !strings.Contains(sent, "KEPT") {
					t.Errorf("allowed %t: sent %s", allowed, sent)
				}
			}
		})
	}
}
