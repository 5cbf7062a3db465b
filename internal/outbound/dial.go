package outbound

import (
	"bufio"
	"context"
	"crypto/tls"
	"crypto/x509"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"os"
	"time"

	"golang.org/x/net/http/httpproxy"
	"golang.org/x/net/proxy"

	"github.com/bidgate/bidgate/internal/contain"
)

// A dialer opens connections, directly or through a proxy.
type dialer struct {
	ctx    context.Context // ends when the client is closed
	cancel context.CancelFunc

	plain, guarded   *net.Dialer
	proxy            func(*url.URL) (*url.URL, error)
	lookup           lookupFunc
	tls              *tls.Config
	handshakeTimeout time.Duration
}

func newDialer(opts Options) (*dialer, error) {
	roots, err := loadRoots(opts.CertificatesFile)
	if err != nil {
		return nil, fmt.Errorf("certificates_file: %w", err)
	}
	d := &dialer{
		plain:   &net.Dialer{Timeout: opts.DialTimeout, KeepAlive: opts.KeepAlive},
		guarded: &net.Dialer{Timeout: opts.DialTimeout, KeepAlive: opts.KeepAlive, Control: guardSocket},
		proxy:   opts.Proxy,
		lookup:  net.DefaultResolver.LookupNetIP,
		tls: &tls.Config{
			RootCAs:    roots,
			MinVersion: tls.VersionTLS12,
			// Every timeout costs a connection, so handshakes are frequent and worth resuming.
			ClientSessionCache: tls.NewLRUClientSessionCache(1024),
			// Small first records suit pages. For us they would mean several writes a call.
			DynamicRecordSizingDisabled: true,
		},
		handshakeTimeout: opts.TLSHandshakeTimeout,
	}
	if d.proxy == nil {
		d.proxy = httpproxy.FromEnvironment().ProxyFunc()
	}
	d.ctx, d.cancel = context.WithCancel(context.Background())
	return d, nil
}

// loadRoots returns the system's roots with those in file, or nil, which means the system's, for no file.
func loadRoots(file string) (*x509.CertPool, error) {
	if file == "" {
		return nil, nil
	}
	pem, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	roots, err := x509.SystemCertPool()
	if err != nil {
		return nil, err
	}
	if !roots.AppendCertsFromPEM(pem) {
		return nil, fmt.Errorf("%s holds no PEM certificate", file)
	}
	return roots, nil
}

// connect returns a socket, or TLS over one, on which a request for r can be written.
func (d *dialer) connect(r *route) (conn net.Conn, err error) {
	defer contain.Panic(&err) // it runs on a goroutine of its own, and reads what a bidder sends
	ctx, cancel := context.WithTimeout(d.ctx, d.plain.Timeout+d.handshakeTimeout)
	defer cancel()
	switch {
	case r.proxy != nil:
		conn, err = d.throughProxy(ctx, r)
	case r.key.guarded:
		conn, err = dialSocket(ctx, d.guarded, r.address)
	default:
		conn, err = dialSocket(ctx, d.plain, r.address)
	}
	if err != nil || !r.tls {
		return conn, err
	}
	return d.handshake(ctx, conn, r.host)
}

func dialSocket(ctx context.Context, with proxy.ContextDialer, address string) (net.Conn, error) {
	conn, err := with.DialContext(ctx, "tcp", address)
	if err != nil {
		return nil, err
	}
	return newSocket(conn), nil
}

// handshake closes conn if it fails.
func (d *dialer) handshake(ctx context.Context, conn net.Conn, host string) (net.Conn, error) {
	ctx, cancel := context.WithTimeout(ctx, d.handshakeTimeout)
	defer cancel()
	config := d.tls.Clone()
	config.ServerName = host
	secured := tls.Client(conn, config)
	if err := secured.HandshakeContext(ctx); err != nil {
		discard(conn)
		return nil, err
	}
	return secured, nil
}

func (d *dialer) throughProxy(ctx context.Context, r *route) (net.Conn, error) {
	if r.key.guarded {
		if err := guardProxied(ctx, d.lookup, r.host); err != nil {
			return nil, err
		}
	}
	if isSOCKS(r.proxy) {
		socks, err := proxy.FromURL(r.proxy, d.plain)
		if err != nil {
			return nil, err
		}
		return dialSocket(ctx, socks.(proxy.ContextDialer), r.address)
	}
	conn, err := dialSocket(ctx, d.plain, addressOf(r.proxy))
	if err == nil && r.proxy.Scheme == "https" {
		conn, err = d.handshake(ctx, conn, r.proxy.Hostname())
	}
	if err != nil || !r.tls {
		return conn, err
	}
	if err := openTunnel(ctx, conn, r); err != nil {
		discard(conn)
		return nil, err
	}
	return conn, nil
}

// openTunnel asks the proxy on conn to relay bytes to r's address.
func openTunnel(ctx context.Context, conn net.Conn, r *route) error {
	defer context.AfterFunc(ctx, func() { discard(conn) })()
	request := "CONNECT " + r.address + " HTTP/1.1\r\nHost: " + r.address + "\r\n" +
		basicAuthLine("Proxy-Authorization", r.proxy.User) + "\r\n"
	if _, err := io.WriteString(conn, request); err != nil {
		return err
	}
	// The reader cannot take bytes of the tunnel: a TLS server says nothing until it is greeted.
	reader := bufio.NewReader(io.LimitReader(conn, readBufferBytes))
	resp, err := http.ReadResponse(reader, &http.Request{Method: http.MethodConnect}) //nolint:bodyclose // the body is the tunnel
	if err != nil {
		return err
	}
	if resp.StatusCode != http.StatusOK {
		return errProxyRefused
	}
	return nil
}
