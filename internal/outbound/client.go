// Package outbound makes every HTTP call that leaves the process.
//
// [Client.Do] calls bidders. It runs several times an auction, so it keeps its
// own connections, writes a request with one system call, and has fasthttp
// parse the answer. [Client.HTTP] and [Client.GuardedHTTP] serve everything
// else. All three honour HTTP(S)_PROXY and the system's roots, and none
// follows a redirect.
package outbound

import (
	"cmp"
	"net/http"
	"net/url"
	"sync"
	"time"
)

// The bounds that hold when none is given.
const (
	defaultMaxResponseBytes  = 4 << 20
	DefaultMaxCallsPerBidder = 4096
)

// Options configure a Client. The zero value of each field means its default.
type Options struct {
	MaxCallsPerBidder   int // calls in flight; also the number of idle connections kept
	IdleTimeout         time.Duration
	DialTimeout         time.Duration
	KeepAlive           time.Duration // of TCP probes; negative turns them off
	TLSHandshakeTimeout time.Duration
	CertificatesFile    string // PEM roots to trust beside the system's
	Breaker             BreakerOptions

	// Proxy picks the proxy for a URL, or nil for none. The default reads the environment.
	Proxy func(*url.URL) (*url.URL, error)
}

// A Header is one line of a request's head.
type Header struct{ Name, Value string }

// A Request is one call to a bidder.
type Request struct {
	// Bidder picks the connection bound and the circuit breaker. It must be a
	// configured name, never one from a request: each name is kept for good.
	Bidder string
	Method string // empty means POST
	URL    string
	// Headers are sent as given, but for those that frame the message, such as
	// Content-Length and Content-Encoding, which are ours to set.
	Headers []Header
	Body    []byte // not used after Do returns
	Gzip    bool   // compress Body
	// Guarded says that a request or an account influenced the URL's host, so
	// that only a public address may be dialled.
	Guarded          bool
	WantHeaders      bool // fill Response.Headers
	MaxResponseBytes int  // after gunzip; 0 means 4 MiB

	compressed []byte
}

// A Response is a bidder's answer, whatever its status.
type Response struct {
	Status  int
	Body    []byte // decompressed; the caller owns it
	Headers http.Header

	memory *[]byte // of Body, if it can be recycled
}

// A Client is safe for concurrent use. One serves a process, across reloads.
type Client struct {
	opts           Options
	dialer         *dialer
	plain, guarded *http.Client

	mu      sync.RWMutex
	bidders map[string]*bidder

	background sync.WaitGroup // the sweeper and dials
}

// New returns a Client, which the caller must close. It opens no connection.
func New(opts Options) (*Client, error) {
	opts.MaxCallsPerBidder = cmp.Or(opts.MaxCallsPerBidder, DefaultMaxCallsPerBidder)
	opts.IdleTimeout = cmp.Or(opts.IdleTimeout, time.Minute)
	opts.DialTimeout = cmp.Or(opts.DialTimeout, 5*time.Second)
	opts.TLSHandshakeTimeout = cmp.Or(opts.TLSHandshakeTimeout, 10*time.Second)
	d, err := newDialer(opts)
	if err != nil {
		return nil, err
	}
	c := &Client{opts: opts, dialer: d, bidders: map[string]*bidder{}}
	c.plain, c.guarded = newHTTPClients(d, opts)
	c.background.Go(c.sweep)
	return c, nil
}

// Do makes one call and returns by the deadline. Its error is one of this
// package's Err values.
//
// All I/O happens on the caller's goroutine, and a connection whose answer is
// late is closed. So nothing can write to a pooled buffer, or be read as
// another call's answer, after Do returns.
func (c *Client) Do(req *Request, deadline time.Time) (Response, error) {
	began := time.Now()
	if !began.Before(deadline) {
		return Response{}, ErrTimeout
	}
	base, target := splitURL(req.URL)
	b := c.bidder(req.Bidder)
	o, err := b.origin(originKey{base, req.Guarded})
	if err != nil {
		return Response{}, err
	}
	defer b.calls.Add(-1)
	if b.calls.Add(1) > int64(c.opts.MaxCallsPerBidder) {
		return Response{}, ErrBusy
	}
	report, err := o.breaker.allow()
	if err != nil {
		return Response{}, err
	}
	resp, err := o.call(req, target, deadline)
	report(o.breaker.judge(resp.Status, err, began, deadline))
	return resp, err
}

func (c *Client) bidder(name string) *bidder {
	c.mu.RLock()
	b := c.bidders[name]
	c.mu.RUnlock()
	if b != nil {
		return b
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	if b = c.bidders[name]; b == nil {
		b = newBidder(c, name)
		c.bidders[name] = b
	}
	return b
}

// sweep closes idle connections as they age, and all of them when the client is closed.
func (c *Client) sweep() {
	tick := time.NewTicker(c.opts.IdleTimeout / 4)
	defer tick.Stop()
	for {
		select {
		case now := <-tick.C:
			c.eachOrigin(func(o *origin) { o.closeIdleSince(now.Add(-c.opts.IdleTimeout)) })
		case <-c.dialer.ctx.Done():
			c.eachOrigin((*origin).retire)
			return
		}
	}
}

func (c *Client) eachOrigin(f func(*origin)) {
	var all []*origin
	c.mu.RLock()
	for _, b := range c.bidders {
		all = b.appendOrigins(all)
	}
	c.mu.RUnlock()
	for _, o := range all {
		f(o)
	}
}

// Close ends dials and closes idle connections. Call it after the last call has returned.
func (c *Client) Close() {
	c.dialer.cancel()
	c.background.Wait()
	c.plain.CloseIdleConnections()
	c.guarded.CloseIdleConnections()
}
