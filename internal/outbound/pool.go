package outbound

import (
	"net"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/bidgate/bidgate/internal/metrics"
)

// maxOriginsPerBidder bounds the hosts remembered for a bidder whose params pick the host.
const maxOriginsPerBidder = 256

var connectionsCreated = metrics.NewCounter("adapter_connection_created", "Connections opened to each bidder.", "adapter")

// A bidder has connections of its own, even to an address that it shares, so
// that one that hangs cannot starve another.
type bidder struct {
	client  *Client
	name    string
	created prometheus.Counter

	calls atomic.Int64 // calls in flight, and dials that outlived theirs
	idle  atomic.Int64 // idle connections, over all origins

	mu      sync.RWMutex
	origins map[originKey]*origin
}

// An originKey keeps guarded calls off connections that were opened without the guard.
type originKey struct {
	base    string // scheme://authority, as the URL spells it
	guarded bool
}

func newBidder(c *Client, name string) *bidder {
	return &bidder{client: c, name: name, created: connectionsCreated.WithLabelValues(name), origins: map[originKey]*origin{}}
}

func (b *bidder) origin(key originKey) (*origin, error) {
	b.mu.RLock()
	o := b.origins[key]
	b.mu.RUnlock()
	if o != nil {
		return o, nil
	}
	return b.addOrigin(key)
}

func (b *bidder) addOrigin(key originKey) (*origin, error) {
	r, err := b.client.dialer.route(key)
	if err != nil {
		return nil, err
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	if o := b.origins[key]; o != nil {
		return o, nil
	}
	if len(b.origins) >= maxOriginsPerBidder {
		b.evictOrigin()
	}
	o := &origin{bidder: b, route: r, breaker: newBreaker(b.name, b.client.opts.Breaker)}
	b.origins[r.key] = o
	return o, nil
}

// evictOrigin forgets the origin that has gone longest without an answer. So
// made-up hosts, which give none, push out only each other.
func (b *bidder) evictOrigin() {
	var oldest *origin
	for _, o := range b.origins {
		if oldest == nil || o.lastAnswer.Load() < oldest.lastAnswer.Load() {
			oldest = o
		}
	}
	delete(b.origins, oldest.route.key)
	oldest.retire()
}

func (b *bidder) appendOrigins(all []*origin) []*origin {
	b.mu.RLock()
	defer b.mu.RUnlock()
	for _, o := range b.origins {
		all = append(all, o)
	}
	return all
}

// An origin is one host of one bidder. It has its own breaker, so a publisher
// whose params name a dead host pauses calls to that host only.
type origin struct {
	bidder     *bidder
	route      *route
	breaker    *breaker
	lastAnswer atomic.Int64 // Unix nanoseconds

	mu      sync.Mutex
	idle    []idleConn // oldest first
	retired bool
}

type idleConn struct {
	conn  *link
	since time.Time
}

// takeIdle returns the connection used last, or nil. Taking the newest lets spare ones age out.
func (o *origin) takeIdle() *link {
	o.mu.Lock()
	defer o.mu.Unlock()
	last := len(o.idle) - 1
	if last < 0 {
		return nil
	}
	conn := o.idle[last].conn
	o.idle = slices.Delete(o.idle, last, last+1)
	o.bidder.idle.Add(-1)
	return conn
}

// keep makes conn available to a later call, or closes it if enough are kept.
func (o *origin) keep(conn *link) {
	now := time.Now()
	o.lastAnswer.Store(now.UnixNano())
	o.mu.Lock()
	kept := !o.retired && o.bidder.idle.Load() < int64(o.bidder.client.opts.MaxCallsPerBidder)
	if kept {
		o.idle = append(o.idle, idleConn{conn, now})
		o.bidder.idle.Add(1)
	}
	o.mu.Unlock()
	if !kept {
		discard(conn)
	}
}

func (o *origin) closeIdleSince(cutoff time.Time) {
	o.mu.Lock()
	n := 0
	for n < len(o.idle) && !o.idle[n].since.After(cutoff) {
		n++
	}
	old := slices.Clone(o.idle[:n])
	o.idle = slices.Delete(o.idle, 0, n)
	o.bidder.idle.Add(int64(-n))
	o.mu.Unlock()
	for _, c := range old {
		discard(c.conn)
	}
}

// retire closes the idle connections, and those in use as their calls end.
func (o *origin) retire() {
	o.mu.Lock()
	o.retired = true
	o.mu.Unlock()
	o.closeIdleSince(time.Now())
}

// dial opens a connection. The dial may outlive the call, and then serves a
// later one: otherwise a distant bidder whose handshake takes most of an
// auction would never get a connection at all.
func (o *origin) dial(deadline time.Time) (*link, error) {
	type result struct {
		conn net.Conn
		err  error
	}
	b := o.bidder
	if b.client.dialer.ctx.Err() != nil { // the client is closed
		return nil, ErrUnreachable
	}
	done, abandoned := make(chan result), make(chan struct{})
	b.client.background.Go(func() {
		conn, err := b.client.dialer.connect(o.route)
		if err == nil {
			b.created.Inc()
		}
		select {
		case done <- result{conn, err}:
		case <-abandoned:
			if err == nil {
				o.keep(newLink(conn))
			}
			b.calls.Add(-1)
		}
	})
	timer := time.NewTimer(time.Until(deadline))
	defer timer.Stop()
	select {
	case r := <-done:
		if r.err != nil {
			return nil, classify(r.err, ErrUnreachable)
		}
		return newLink(r.conn), nil
	case <-timer.C:
		b.calls.Add(1) // the dial still counts against the bound
		close(abandoned)
		return nil, ErrTimeout
	}
}
