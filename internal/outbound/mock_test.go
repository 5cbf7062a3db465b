package outbound

import (
	"bufio"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"go.uber.org/goleak"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m, goleak.IgnoreCurrent()) }

func newClient(t testing.TB, opts Options) *Client {
	t.Helper()
	if opts.Proxy == nil {
		opts.Proxy = func(*url.URL) (*url.URL, error) { return nil, nil }
	}
	c, err := New(opts)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(c.Close)
	return c
}

// ample is a deadline that only a hung test meets.
func ample() time.Time { return time.Now().Add(30 * time.Second) }

func serve(t testing.TB, handler http.HandlerFunc) *httptest.Server {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return server
}

// A rawServer lets a test say exactly which bytes a bidder sends.
type rawServer struct {
	url      string
	accepted atomic.Int64
	open     sync.WaitGroup // connections that neither side has closed
}

// serveRaw calls answer for each request, until it returns false or the client closes the connection.
func serveRaw(t testing.TB, answer func(conn net.Conn, r *http.Request) bool) *rawServer {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = listener.Close() })
	s := &rawServer{url: "http://" + listener.Addr().String()}
	go func() {
		for {
			conn, err := listener.Accept()
			if err != nil {
				return
			}
			s.accepted.Add(1)
			s.open.Go(func() {
				defer conn.Close()
				for reader := bufio.NewReader(conn); ; {
					r, err := http.ReadRequest(reader)
					if err != nil {
						return
					}
					_, _ = io.Copy(io.Discard, r.Body)
					if !answer(conn, r) {
						return
					}
				}
			})
		}
	}()
	return s
}

func say(conn net.Conn, text string) bool {
	_, err := io.WriteString(conn, text)
	return err == nil
}

const okAnswer = "HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok"
