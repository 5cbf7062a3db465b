package outbound

import (
	"bufio"
	"bytes"
	"cmp"
	"net/http"
	"slices"
	"sync"

	"github.com/valyala/fasthttp"
)

// answers holds the bodies that callers have given back with [Response.Recycle].
var answers = sync.Pool{New: func() any { return new([]byte) }}

// receive reads one answer into memory that the caller owns, and releases the reader.
func receive(reader *bufio.Reader, req *Request) (resp Response, reusable bool, err error) {
	defer release(reader)
	parsed := fasthttp.AcquireResponse()
	defer func() {
		parsed.ReleaseBody(maxPooledBytes)
		fasthttp.ReleaseResponse(parsed)
	}()
	parsed.SkipBody = req.Method == http.MethodHead
	limit := cmp.Or(req.MaxResponseBytes, defaultMaxResponseBytes)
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
