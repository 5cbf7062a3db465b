package outbound

import (
	"bufio"
	"net/http"
	"sync"
	"time"
)

// maxPooledBytes keeps one huge message from pinning its buffer.
const maxPooledBytes = 256 << 10

// buffers hold a request until it is written. A call that waits for its bidder holds none.
var buffers = sync.Pool{New: func() any { return new([]byte) }}

func takeBuffer() *[]byte { return buffers.Get().(*[]byte) }

func returnBuffer(buf *[]byte) {
	if cap(*buf) <= maxPooledBytes {
		*buf = (*buf)[:0]
		buffers.Put(buf)
	}
}

// call sends req on an idle connection, or on a new one if there is none or that one is stale.
func (o *origin) call(req *Request, target string, deadline time.Time) (Response, error) {
	if !validRequest(req) {
		return Response{}, ErrBadRequest
	}
	if conn := o.takeIdle(); conn != nil {
		resp, err := o.roundTrip(conn, req, target, deadline)
		// Some servers announce with a 408 that they are closing an idle connection.
		if stale := err == errClosed || resp.Status == http.StatusRequestTimeout; !stale { //nolint:errorlint // never wrapped
			return resp, err
		}
	}
	conn, err := o.dial(deadline)
	if err != nil {
		return Response{}, err
	}
	return o.roundTrip(conn, req, target, deadline)
}

// roundTrip keeps conn only if it read exactly one whole answer from it.
func (o *origin) roundTrip(conn *link, req *Request, target string, deadline time.Time) (Response, error) {
	reader, err := o.send(conn, req, target, deadline)
	if err != nil {
		discard(conn)
		return Response{}, classify(err, errClosed)
	}
	resp, reusable, err := receive(reader, req)
	if reusable {
		o.keep(conn)
	} else {
		discard(conn)
	}
	if err != nil && !time.Now().Before(deadline) {
		err = ErrTimeout // the parser reports some reads that the deadline cut short as bad syntax
	}
	return resp, err
}

// send returns a reader of the answer, once that has begun.
func (o *origin) send(conn *link, req *Request, target string, deadline time.Time) (*bufio.Reader, error) {
	if err := conn.SetDeadline(deadline); err != nil {
		return nil, err
	}
	buf := takeBuffer()
	*buf = appendRequest(*buf, o.route, req, target)
	return conn.ask(buf)
}
