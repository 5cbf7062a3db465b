package outbound

import (
	"bufio"
	"bytes"
	"cmp"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/valyala/fasthttp"
)

// maxPooledBytes keeps one huge message from pinning its buffer.
const maxPooledBytes = 256 << 10

// Buffers are taken for one step and returned after it. A call that waits for its bidder holds none.
var (
	buffers = sync.Pool{New: func() any { return new([]byte) }}
	// answers holds the bodies that callers have given back with [Response.Recycle].
	answers = sync.Pool{New: func() any { return new([]byte) }}
)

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

// receive reads one answer into memory that the caller owns, and releases the reader.
func receive(reader *bufio.Reader, req *Request) (resp Response, reusable bool, err error) {
	defer release(reader)
	parsed := fasthttp.AcquireResponse()
	defer func() {
		parsed.ReleaseBody(maxPooledBytes)
		fasthttp.ReleaseResponse(parsed)
	}()
	parsed.SkipBody = req.Method == http.MethodHead
	limit := cmp.Or(req.MaxResponseBytes, DefaultMaxResponseBytes)
	if err := parsed.ReadLimitBody(reader, limit); err != nil {
		return Response{}, false, classify(err, ErrBadResponse)
	}
	resp.Status = parsed.StatusCode()
	reusable = !parsed.ConnectionClose() && reader.Buffered() == 0 &&
		resp.Status >= http.StatusOK && resp.Status != http.StatusRequestTimeout
	if err := resp.setBody(parsed.Body(), parsed.Header.ContentEncoding(), limit); err != nil {
		return Response{}, reusable, err
	}
	if req.WantHeaders {
		resp.Headers = copyHeaders(&parsed.Header)
	}
	return resp, reusable, nil
}

func (r *Response) setBody(body, encoding []byte, limit int) (err error) {
	switch {
	case len(body) == 0:
	case bytes.EqualFold(encoding, []byte("gzip")), bytes.EqualFold(encoding, []byte("x-gzip")):
		r.Body, err = gunzip(body, limit)
	default: // as net/http does: servers put a charset and other oddities in this header
		r.memory = answers.Get().(*[]byte)
		*r.memory = append((*r.memory)[:0], body...)
		r.Body = slices.Clip(*r.memory)
	}
	return err
}

// Recycle lets a later answer overwrite Body. It is optional: call it only if
// nothing that points into Body, such as a decoded string, is still in use.
func (r *Response) Recycle() {
	if r.memory != nil && cap(*r.memory) <= maxPooledBytes {
		answers.Put(r.memory)
	}
	r.Body, r.memory = nil, nil
}

func copyHeaders(from *fasthttp.ResponseHeader) http.Header {
	from.SetNoDefaultContentType(true)
	headers := http.Header{}
	for name, value := range from.All() {
		headers.Add(string(name), string(value))
	}
	return headers
}
