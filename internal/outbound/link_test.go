package outbound

import (
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"sync/atomic"
	"testing"
)

func answerOf(body string) string {
	return fmt.Sprintf("HTTP/1.1 200 OK\r\nContent-Length: %d\r\n\r\n%s", len(body), body)
}

func expectBody(t *testing.T, client *Client, req *Request, want string) {
	t.Helper()
	if resp, err := client.Do(req, ample()); err != nil || string(resp.Body) != want {
		t.Fatalf("got %d bytes %.20q, %v; want %d bytes %.20q", len(resp.Body), resp.Body, err, len(want), want)
	}
}

func TestMessagesOfAnySizeShareAConnection(t *testing.T) {
	large := strings.Repeat("0123456789", 3*readBufferBytes/10)
	writes := map[string][]string{
		"/large":   {answerOf(large)},
		"/chunked": {"HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n", fmt.Sprintf("%x\r\n", len(large)), large, "\r\n0\r\n\r\n"},
		"/bytes":   strings.Split(okAnswer, ""),
	}
	eachTransport(t, func(t *testing.T, start starter) {
		server, client := start(t, func(conn net.Conn, r *http.Request) bool {
			for _, text := range writes[r.URL.Path] {
				say(conn, text)
			}
			return true
		})
		expectBody(t, client, &Request{URL: server.url + "/large"}, large)
		expectBody(t, client, &Request{URL: server.url + "/chunked"}, large)
		expectBody(t, client, &Request{URL: server.url + "/bytes", Body: make([]byte, 8<<20)}, "ok") // more than a socket holds
		expectBody(t, client, &Request{URL: server.url + "/large"}, large)
		if n := server.accepted.Load(); n != 1 {
			t.Errorf("%d connections", n)
		}
	})
}

func TestACallThatIsSentAgainIsWhole(t *testing.T) {
	var calls atomic.Int64
	server := serve(t, func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		if calls.Add(1) == 2 {
			panic(http.ErrAbortHandler)
		}
		text, _ := gunzip(body, 100)
		_, _ = w.Write(text)
	})
	client, memory := newClient(t, Options{}), []byte("other calls")
	for _, body := range []string{"first", "second"} {
		req := &Request{URL: server.URL, Body: []byte(body), Gzip: true}
		memory = req.Compress(memory)
		expectBody(t, client, req, body)
	}
	if n := calls.Load(); n != 3 {
		t.Errorf("the bidder saw %d calls", n)
	}
}

// Through SOCKS, the socket cannot be looked at.
func TestALinkWithNoDescriptor(t *testing.T) {
	near, far := net.Pipe()
	defer near.Close()
	go func() { _, _ = io.CopyN(far, far, 4); _ = far.Close() }()
	reader, err := newLink(newSocket(near)).ask(new([]byte("echo")))
	if err != nil {
		t.Fatal(err)
	}
	if got, err := io.ReadAll(reader); string(got) != "echo" {
		t.Errorf("got %q, %v", got, err)
	}
}
