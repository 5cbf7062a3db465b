package outbound

import (
	"context"
	"io"
	"net/http"
	"net/url"
	"strconv"
)

// HTTP returns the client for URLs in the host's own config. It has no overall
// timeout: give each request a context with a deadline.
func (c *Client) HTTP() *http.Client { return c.plain }

// GuardedHTTP is like HTTP, for URLs that a request or an account can
// influence. It reaches public addresses only.
func (c *Client) GuardedHTTP() *http.Client { return c.guarded }

func newHTTPClients(d *dialer, opts Options) (plain, guarded *http.Client) {
	transport := &http.Transport{
		Proxy:               func(r *http.Request) (*url.URL, error) { return d.proxy(r.URL) },
		DialContext:         d.plain.DialContext,
		TLSClientConfig:     d.tls.Clone(),
		TLSHandshakeTimeout: opts.TLSHandshakeTimeout,
		IdleConnTimeout:     opts.IdleTimeout,
		MaxIdleConns:        1024,
		MaxIdleConnsPerHost: 256, // Prebid Cache is called once an auction
	}
	direct := transport.Clone()
	direct.Proxy, direct.DialContext = nil, d.guarded.DialContext
	return withoutRedirects(transport), withoutRedirects(&guardedTransport{dialer: d, direct: direct, proxied: transport})
}

func withoutRedirects(transport http.RoundTripper) *http.Client {
	return &http.Client{
		Transport:     transport,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
}

// A guardedTransport guards the socket of a direct call, and the host of one
// that goes through the proxy, whose own address is usually private.
type guardedTransport struct {
	dialer          *dialer
	direct, proxied *http.Transport
}

func (t *guardedTransport) RoundTrip(r *http.Request) (*http.Response, error) {
	proxy, err := t.dialer.proxy(r.URL)
	if err == nil && proxy == nil {
		return t.direct.RoundTrip(r)
	}
	if err == nil {
		err = guardProxied(r.Context(), t.dialer.lookup, r.URL.Hostname())
	}
	if err != nil {
		if r.Body != nil {
			_ = r.Body.Close()
		}
		return nil, err
	}
	return t.proxied.RoundTrip(r)
}

func (t *guardedTransport) CloseIdleConnections() { t.direct.CloseIdleConnections() }

// A StatusError is the status of an answer that is not 200.
type StatusError int

func (s StatusError) Error() string { return "status " + strconv.Itoa(int(s)) }

// Get is [Send] for a plain GET.
func Get(ctx context.Context, client *http.Client, url string, limit int64) ([]byte, error) {
	req, err := http.NewRequestWithContext(ctx, http.MethodGet, url, nil)
	if err != nil {
		return nil, ErrBadRequest // err quotes the URL
	}
	return Send(client, req, limit)
}

// Send returns the body of a 200 answer of at most limit bytes. Any other status
// is a [StatusError]. No error holds the URL or an address, so each may be logged.
func Send(client *http.Client, req *http.Request, limit int64) ([]byte, error) {
	resp, err := client.Do(req) //nolint:bodyclose,gosec // readBody closes it, and a URL from outside comes with GuardedHTTP
	if err != nil {
		return nil, Redact(err)
	}
	if resp.StatusCode != http.StatusOK {
		_, _ = readBody(resp, 4<<10) // so that the connection can be reused
		return nil, StatusError(resp.StatusCode)
	}
	return readBody(resp, limit)
}

// readBody reads and closes an answer's body. Past limit bytes it fails with ErrTooLarge.
func readBody(resp *http.Response, limit int64) ([]byte, error) {
	defer func() { _ = resp.Body.Close() }()
	body, err := io.ReadAll(io.LimitReader(resp.Body, limit+1))
	if err != nil {
		return nil, classify(err, ErrBadResponse)
	}
	if int64(len(body)) > limit {
		return nil, ErrTooLarge
	}
	return body, nil
}
