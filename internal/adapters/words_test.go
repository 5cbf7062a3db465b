package adapters_test

import (
	"cmp"
	"encoding/json"
	"net/http"
	"os"
	"strconv"
	"strings"
	"testing"

	"go.yaml.in/yaml/v3"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/outbound"
)

type wordCase struct {
	Name          string
	File          string
	Bidder        string // a built-in bidder, in place of File
	Preferred     ortb.MediaType
	Request       map[string]any
	Calls         []wantedCall
	Status        int
	Answer        any
	AnswerHeaders http.Header `yaml:"answer_headers"`
	Bids          []map[string]any
	Errors        []string
	Warnings      []string
}

type wantedCall struct {
	URL     string
	URLHas  string `yaml:"url_has"` // for a URL that holds the time
	Headers map[string]string
	At      map[string]any
}

func readCases[T any](t *testing.T, name string) (cases []T) {
	f, err := os.Open(name)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = f.Close() }()
	decoder := yaml.NewDecoder(f)
	decoder.KnownFields(true)
	if err := decoder.Decode(&cases); err != nil || len(cases) == 0 {
		t.Fatalf("%s: no cases: %v", name, err)
	}
	return cases
}

func TestWords(t *testing.T) {
	cases := readCases[wordCase](t, "testdata/words.yaml")
	builtIn := mustLoad(t, nil, "")
	for _, c := range cases {
		t.Run(c.Name, func(t *testing.T) {
			b := compile(t, complete(c.File), nil)
			if c.Bidder != "" {
				b = builtIn.Lookup(c.Bidder)
			}
			c.run(t, b)
		})
	}
}

func (c *wordCase) run(t *testing.T, b *adapters.Bidder) {
	if c.Request["app"] == nil && c.Request["dooh"] == nil {
		c.Request["site"] = map[string]any{"page": "https://news.example/"}
	}
	calls, errs, warnings := callsPreferring(t, b, newEnv(), decodeRequest(t, encode(t, c.Request)), c.Preferred)
	if len(calls) != len(c.Calls) {
		t.Fatalf("%d calls, want %d; errors: %v", len(calls), len(c.Calls), errs)
	}
	var bids []*ortb.Bid
	for i, call := range calls {
		c.Calls[i].check(t, call)
		if c.Answer != nil || c.Status != 0 {
			more, moreErrs := call.Read(&outbound.Response{
				Status: cmp.Or(c.Status, http.StatusOK), Headers: c.AnswerHeaders, Body: []byte(encode(t, c.Answer)),
			})
			bids, errs = append(bids, more...), append(errs, moreErrs...)
		}
	}
	checkMessages(t, "errors", errs, c.Errors, error.Error)
	checkMessages(t, "warnings", warnings, c.Warnings, messageOf)
	if len(bids) != len(c.Bids) {
		t.Fatalf("%d bids, want %d", len(bids), len(c.Bids))
	}
	for i, bid := range bids {
		checkAt(t, encode(t, struct {
			*ortb.Bid
			*ortb.BidPrebid
			Seat     string `json:"seat"`
			Currency string `json:"currency"`
		}{bid, &bid.Prebid, bid.Seat, bid.Currency}), c.Bids[i])
	}
}

func (want wantedCall) check(t *testing.T, call *adapters.Call) {
	if want.URL != "" && call.URL != want.URL {
		t.Errorf("URL %s, want %s", call.URL, want.URL)
	}
	if !strings.Contains(call.URL, want.URLHas) {
		t.Errorf("URL %s, want %s in it", call.URL, want.URLHas)
	}
	for name, value := range want.Headers {
		if got := header(call, name); got != value {
			t.Errorf("header %s is %q, want %q", name, got, value)
		}
	}
	if want.At != nil {
		checkAt(t, string(call.Body), want.At)
	}
}

func header(call *adapters.Call, name string) string {
	var values []string
	for _, h := range call.Headers {
		if strings.EqualFold(h.Name, name) {
			values = append(values, h.Value)
		}
	}
	return strings.Join(values, ", ")
}

func checkMessages[T any](t *testing.T, kind string, got []T, want []string, text func(T) string) {
	t.Helper()
	if len(got) != len(want) {
		t.Fatalf("%s: got %v, want %q", kind, got, want)
	}
	for i := range got {
		if !strings.Contains(text(got[i]), want[i]) {
			t.Errorf("%s: got %q, want %q in it", kind, text(got[i]), want[i])
		}
	}
}

func checkAt(t *testing.T, document string, want map[string]any) {
	t.Helper()
	var root any
	if err := json.Unmarshal([]byte(document), &root); err != nil {
		t.Fatalf("%v in %s", err, document)
	}
	for path, value := range want {
		if got := encode(t, find(root, path)); got != encode(t, value) {
			t.Errorf("%s is %s, want %s", path, got, encode(t, value))
		}
	}
}

func find(node any, path string) any {
	for step := range strings.SplitSeq(path, ".") {
		list, _ := node.([]any)
		object, _ := node.(map[string]any)
		if i, err := strconv.Atoi(step); err == nil && i < len(list) {
			node = list[i]
		} else {
			node = object[step]
		}
	}
	return node
}
