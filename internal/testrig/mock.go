package testrig

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"
)

// A Fault is a way for the mock to fail.
type Fault string

// The faults.
const (
	Hang    Fault = "hang"    // never answer
	Reset   Fault = "reset"   // close the connection without a word
	Endless Fault = "endless" // send a body that never ends
)

// An Answer is what the mock says. The zero value is a 204.
type Answer struct {
	Status  int // 0 means 200, or 204 without a body
	Headers map[string]string
	Body    string
	// Bids make the body a bid response in USD. Each is laid over a valid 300x250
	// banner bid of 1.0 on the call's first imp; a nil value removes a field.
	Bids  []map[string]any
	Gzip  bool
	Delay time.Duration
	Until <-chan struct{} // hold the answer until this is closed
	Fault Fault
}

// Bid returns an answer with one banner bid.
func Bid(price float64) Answer {
	return Answer{Bids: []map[string]any{{"price": price}}}
}

// A Mock plays every bidder and service. Each has a name: a whole path without
// its first slash, such as "v3/vendor-list.json", or else a path's first segment.
type Mock struct {
	URL string

	initial map[string]Answer
	mu      sync.Mutex
	answers map[string]Answer
	calls   map[string][]Message
}

// NewMock starts a mock with the given answers. It stops when the test ends.
func NewMock(t testing.TB, answers map[string]Answer) *Mock {
	m := &Mock{initial: answers}
	m.Reset()
	server := httptest.NewServer(m)
	t.Cleanup(func() {
		server.CloseClientConnections()
		server.Close()
	})
	m.URL = server.URL
	return m
}

// Answer sets what name says from now on.
func (m *Mock) Answer(name string, a Answer) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.answers[name] = a
}

// Calls returns what name has received, in order of arrival.
func (m *Mock) Calls(name string) []Message {
	m.mu.Lock()
	defer m.mu.Unlock()
	return slices.Clone(m.calls[name])
}

// Reset forgets the calls, and the answers set since the start.
func (m *Mock) Reset() {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.answers, m.calls = map[string]Answer{}, map[string][]Message{}
	maps.Copy(m.answers, m.initial)
}

func (m *Mock) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	body, err := readBody(r.Header, r.Body)
	if err != nil || r.Method == http.MethodConnect {
		http.Error(w, "the mock takes plain HTTP with a readable body", http.StatusBadGateway)
		return
	}
	a := m.record(strings.TrimPrefix(r.URL.Path, "/"), Message{Method: r.Method, URL: r.URL.RequestURI(), Header: r.Header, Body: body})
	if !a.wait(r.Context().Done()) {
		return
	}
	switch a.Fault {
	case Hang:
		<-r.Context().Done()
	case Reset:
		panic(http.ErrAbortHandler)
	case Endless:
		for filler := make([]byte, 32<<10); err == nil; {
			_, err = w.Write(filler)
		}
	default:
		a.write(w, body)
	}
}

func (m *Mock) record(path string, call Message) Answer {
	m.mu.Lock()
	defer m.mu.Unlock()
	name := path
	if _, ok := m.answers[path]; !ok {
		name, _, _ = strings.Cut(path, "/")
	}
	m.calls[name] = append(m.calls[name], call)
	return m.answers[name]
}

// wait reports whether the caller is still there when the answer is due.
func (a Answer) wait(gone <-chan struct{}) bool {
	if a.Until != nil {
		select {
		case <-a.Until:
		case <-gone:
			return false
		}
	}
	select {
	case <-time.After(a.Delay):
		return true
	case <-gone:
		return false
	}
}

func (a Answer) write(w http.ResponseWriter, call string) {
	body, status := []byte(a.Body), http.StatusOK
	if a.Bids != nil {
		body = bidResponse(call, a.Bids)
	}
	if len(body) == 0 {
		status = http.StatusNoContent
	}
	if a.Gzip {
		body = compress(body)
		w.Header().Set("Content-Encoding", "gzip")
	}
	for name, value := range a.Headers {
		w.Header().Set(name, value)
	}
	w.WriteHeader(cmp.Or(a.Status, status))
	_, _ = w.Write(body)
}

func bidResponse(call string, overlays []map[string]any) []byte {
	var req struct {
		ID  string
		Imp []struct{ ID string }
	}
	_ = json.Unmarshal([]byte(call), &req) // a call that is not OpenRTB gets bids without an impid
	var bids []any
	for i, overlay := range overlays {
		bid := map[string]any{"id": fmt.Sprint("bid", i+1), "price": 1, "adm": "<p>ad</p>", "crid": "creative", "w": 300, "h": 250, "mtype": 1}
		if len(req.Imp) > 0 {
			bid["impid"] = req.Imp[0].ID
		}
		maps.Copy(bid, overlay)
		maps.DeleteFunc(bid, func(_ string, value any) bool { return value == nil })
		bids = append(bids, bid)
	}
	body, err := json.Marshal(map[string]any{"id": req.ID, "cur": "USD", "seatbid": []any{map[string]any{"bid": bids}}})
	if err != nil {
		panic(err)
	}
	return body
}
