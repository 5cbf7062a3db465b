package server

import (
	"net"
	"net/http"
	"time"
)

// A doorman refuses auctions before net/http reads them, which is much of a
// refusal's CPU. At twice the peak rate, that is a twentieth more auctions served.
//
// It is only a short cut. It takes a plain POST on a connection that is between
// requests, and leaves all else, untouched, to net/http and the gate.
type doorman struct {
	net.Listener
	overloaded func() (why string)
	server     *http.Server // for its timeouts
}

// A streamConn is a TCP or Unix connection. net/http looks for its CloseWrite.
type streamConn interface {
	net.Conn
	CloseWrite() error
}

// A doorConn is a client's connection, under a doorman.
type doorConn struct {
	streamConn
	door *doorman

	bufferSize int  // of net/http, which asks for that much only when it holds nothing
	idle       bool // nothing has been read since the last response
	deadlines  int  // for reading, set since then
}

func (d *doorman) Accept() (net.Conn, error) {
	conn, err := d.Listener.Accept()
	if err != nil {
		return nil, err
	}
	return &doorConn{streamConn: conn.(streamConn), door: d}, nil
}

func (c *doorConn) setIdle(idle bool) { c.idle, c.deadlines = idle, 0 }

// SetReadDeadline follows net/http, which sets one deadline to wait for a request
// and a second once it holds the start of one, as it may from a pipelining client.
func (c *doorConn) SetReadDeadline(t time.Time) error {
	if c.idle {
		c.deadlines++
	}
	return c.streamConn.SetReadDeadline(t)
}

// Read passes on what the client sends, less the requests that it refuses.
func (c *doorConn) Read(p []byte) (int, error) {
	if c.bufferSize == 0 {
		c.bufferSize = len(p)
	}
	if !c.idle { // net/http may be calling from a second goroutine, so no field may change
		return c.streamConn.Read(p)
	}
	betweenRequests := c.deadlines == 1 && len(p) == c.bufferSize
	c.idle = false
	for {
		n, err := c.streamConn.Read(p)
		if err != nil || !betweenRequests {
			return n, err
		}
		if refused, err := c.refuse(p, n); err != nil {
			return 0, err
		} else if !refused {
			return n, nil
		}
	}
}

// refuse answers the request that starts in buf[:n], if it is an auction that
// must be refused. It then uses buf to read the rest.
func (c *doorConn) refuse(buf []byte, n int) (refused bool, err error) {
	why := c.door.overloaded()
	if why == "" {
		return false, nil
	}
	unread, origin, ok := readPlainHead(buf[:n])
	if !ok {
		return false, nil
	}
	auctionsShed.Inc()
	if err := c.SetDeadline(time.Now().Add(c.door.server.ReadTimeout)); err != nil {
		return true, err
	}
	for ; unread > 0; unread -= n {
		if n, err = c.streamConn.Read(buf[:min(unread, len(buf))]); err != nil {
			return true, err
		}
	}
	if _, err = c.Write(appendUnavailable(buf[:0], origin, why)); err != nil {
		return true, err
	}
	return true, c.SetDeadline(time.Now().Add(c.door.server.IdleTimeout))
}
