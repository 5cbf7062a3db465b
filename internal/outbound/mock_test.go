package outbound

import (
	"bufio"
	"crypto/tls"
	"encoding/pem"
	"io"
	"log"
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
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

// An answerer is called for each request, until it returns false or the client closes the connection.
type answerer func(conn net.Conn, r *http.Request) bool

func serveRaw(t testing.TB, answer answerer) *rawServer { return serveRawOver(t, nil, answer) }

// serveRawOver speaks TLS, unless secure is nil.
func serveRawOver(t testing.TB, secure *tls.Config, answer answerer) *rawServer {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = listener.Close() })
	s := &rawServer{url: "http://" + listener.Addr().String()}
	if secure != nil {
		s.url = "https://" + listener.Addr().String()
	}
	go func() {
		for {
			conn, err := listener.Accept()
			if err != nil {
				return
			}
			s.open.Add(1) // first, so that a test that has seen it accepted can wait for it
			s.accepted.Add(1)
			if secure != nil {
				conn = tls.Server(conn, secure)
			}
			go func() {
				defer s.open.Done()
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
			}()
		}
	}()
	return s
}

func say(conn net.Conn, text string) bool {
	_, err := io.WriteString(conn, text)
	return err == nil
}

const okAnswer = "HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok"

// serveTLS starts a server whose certificate, for example.com and loopback, is in the file returned.
func serveTLS(t *testing.T) (server *httptest.Server, certificatesFile string) {
	server = httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, "secure") }))
	server.Config.ErrorLog = log.New(io.Discard, "", 0)
	server.StartTLS()
	t.Cleanup(server.Close)
	certificatesFile = filepath.Join(t.TempDir(), "roots.pem")
	if err := os.WriteFile(certificatesFile, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: server.Certificate().Raw}), 0o600); err != nil {
		t.Fatal(err)
	}
	return server, certificatesFile
}

// tunnel grants a CONNECT, and relays it to address.
func tunnel(t *testing.T, w http.ResponseWriter, address string) {
	upstream, err := net.Dial("tcp", address)
	if err != nil {
		t.Error(err)
		return
	}
	conn, _, _ := http.NewResponseController(w).Hijack()
	say(conn, "HTTP/1.1 200 OK\r\n\r\n")
	go func() { _, _ = io.Copy(upstream, conn); _ = upstream.Close() }()
	_, _ = io.Copy(conn, upstream)
	_ = conn.Close()
}

// A starter returns a bidder and a client that reaches it.
type starter func(t *testing.T, answer answerer) (*rawServer, *Client)

// eachTransport runs test for each stack of connections that an answer can come through.
func eachTransport(t *testing.T, test func(*testing.T, starter)) {
	certified, roots := serveTLS(t)
	secure := func(version uint16) *tls.Config {
		return &tls.Config{Certificates: certified.TLS.Certificates, MaxVersion: version}
	}
	for name, c := range map[string]struct {
		bidder *tls.Config
		proxy  func(http.Handler) *httptest.Server
	}{
		"plain":          {},
		"TLS 1.2":        {bidder: secure(tls.VersionTLS12)},
		"TLS 1.3":        {bidder: secure(tls.VersionTLS13)},
		"proxy":          {secure(tls.VersionTLS13), httptest.NewServer},
		"proxy with TLS": {secure(tls.VersionTLS13), httptest.NewTLSServer},
	} {
		t.Run(name, func(t *testing.T) {
			test(t, func(t *testing.T, answer answerer) (*rawServer, *Client) {
				opts := Options{CertificatesFile: roots}
				if c.proxy != nil {
					proxy := c.proxy(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { tunnel(t, w, r.Host) }))
					t.Cleanup(proxy.Close)
					opts.Proxy = func(*url.URL) (*url.URL, error) { return url.Parse(proxy.URL) }
				}
				return serveRawOver(t, c.bidder, answer), newClient(t, opts)
			})
		})
	}
}
