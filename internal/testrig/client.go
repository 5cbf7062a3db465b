package testrig

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"io"
	"net/http"
	"strconv"
	"strings"
	"testing"
	"time"
)

// A Request is sent to the server.
type Request struct {
	Method  string // empty means POST with a body, and GET without
	Path    string // empty means /openrtb2/auction
	Admin   bool   // to the admin port
	Headers map[string]string
	Body    string
	Gzip    bool // compress Body
}

// A Message is the server's response, or a call that the mock received. Its body is decompressed.
type Message struct {
	Status int    // of a response
	Method string // of a call
	URL    string // of a call: its path and query
	Header http.Header
	Body   string
}

// Auction posts an auction request.
func (r *Rig) Auction(body string) Message {
	r.t.Helper()
	return r.Do(Request{Body: body})
}

// Do sends a request. If no response comes, it fails the test and returns
// status 0, so any goroutine may call it.
func (r *Rig) Do(req Request) Message {
	r.t.Helper()
	return r.send(r.Server.URL(), r.Server.AdminURL(), req)
}

func (r *Rig) send(base, admin string, req Request) Message {
	r.t.Helper()
	if req.Admin {
		base = admin
	}
	req.Path, req.Body = r.Expand(req.Path), r.Expand(req.Body)
	resp, err := Send(r.client, base, req)
	if err != nil {
		r.t.Errorf("no response: %v", err)
	}
	return resp
}

// Send sends a request to the server at base.
func Send(client *http.Client, base string, req Request) (Message, error) {
	method, body := http.MethodGet, []byte(req.Body)
	if req.Body != "" {
		method = http.MethodPost
	}
	if req.Gzip {
		body = compress(body)
	}
	out, err := http.NewRequest(cmp.Or(req.Method, method), base+cmp.Or(req.Path, "/openrtb2/auction"), bytes.NewReader(body))
	if err != nil {
		return Message{}, err
	}
	if req.Gzip {
		out.Header.Set("Content-Encoding", "gzip")
	}
	for name, value := range req.Headers {
		out.Header.Set(name, value)
	}
	out.Host = cmp.Or(out.Header.Get("Host"), out.Host) // net/http ignores the header
	resp, err := client.Do(out)
	if err != nil {
		return Message{}, err
	}
	defer resp.Body.Close()
	text, err := readBody(resp.Header, resp.Body)
	return Message{Status: resp.StatusCode, Header: resp.Header, Body: text}, err
}

// Metric returns the sum of the series that selector picks, as in `requests_total`
// or `adapter_requests{adapter="alpha"}`. Counters belong to the process, not to
// the rig, so compare a value before and after.
func (r *Rig) Metric(selector string) float64 {
	r.t.Helper()
	return r.sumSeries(r.Do(scrape).Body, selector)
}

var scrape = Request{Admin: true, Path: "/metrics"}

func (r *Rig) sumSeries(exposition, selector string) float64 {
	name, labels, _ := strings.Cut(strings.TrimSuffix(selector, "}"), "{")
	var sum float64
	for line := range strings.Lines(exposition) {
		space := strings.LastIndexByte(line, ' ')
		gotName, gotLabels, _ := strings.Cut(line[:max(space, 0)], "{")
		if gotName != name || !hasLabels(gotLabels, labels) {
			continue
		}
		value, err := strconv.ParseFloat(strings.TrimSpace(line[space:]), 64)
		r.check(err)
		sum += value
	}
	return sum
}

func hasLabels(got, want string) bool {
	for label := range strings.SplitSeq(want, ",") {
		if !strings.Contains(","+got, ","+strings.TrimSpace(label)) {
			return false
		}
	}
	return true
}

// Eventually fails the test unless done becomes true. It is for effects that follow in the background.
func Eventually(t testing.TB, what string, done func() bool) {
	t.Helper()
	for deadline := time.Now().Add(20 * time.Second); !done(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}

func compress(data []byte) []byte {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	_, _ = w.Write(data) // writes to memory cannot fail
	_ = w.Close()
	return out.Bytes()
}

func readBody(header http.Header, body io.Reader) (_ string, err error) {
	if header.Get("Content-Encoding") == "gzip" {
		if body, err = gzip.NewReader(body); err != nil {
			return "", err
		}
	}
	text, err := io.ReadAll(body)
	return string(text), err
}
