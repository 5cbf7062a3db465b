package endpoints

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"sync"

	"github.com/klauspost/compress/gzip"

	"github.com/bidgate/bidgate/internal/ortb"
)

var gzipReaders = sync.Pool{New: func() any { return new(gzip.Reader) }}

// readBody returns a request's body, gunzipped, within the host's limits. The
// memory is never pooled: the decoded request points into it.
func (d *Deps) readBody(r *http.Request) ([]byte, error) {
	decodedLimit := d.Config.Limits.MaxDecodedBytes
	limit, key := d.Config.MaxRequestSize, "max_request_size"
	if limit == 0 || limit > decodedLimit {
		limit, key = decodedLimit, "limits.max_decoded_bytes"
	}
	encoding := r.Header.Get("Content-Encoding")
	zipped := strings.EqualFold(encoding, "gzip")
	switch {
	case r.ContentLength > int64(limit):
		return nil, ortb.OverLimit("the body's size in bytes", key, limit)
	case zipped && !d.Config.Compression.Request.EnableGzip:
		return nil, errors.New("the Content-Encoding gzip is switched off (compression.request.enable_gzip)")
	case !zipped && encoding != "" && !strings.EqualFold(encoding, "identity"):
		return nil, fmt.Errorf("the Content-Encoding %.40q is not supported", encoding)
	}
	body, err := readUpTo(r.Body, int(r.ContentLength), limit)
	switch {
	case err != nil:
		return nil, errors.New("the body could not be read to its end")
	case len(body) > limit:
		return nil, ortb.OverLimit("the body's size in bytes", key, limit)
	case zipped:
		return gunzip(body, decodedLimit)
	}
	return body, nil
}

func gunzip(zipped []byte, limit int) (body []byte, err error) {
	reader := gzipReaders.Get().(*gzip.Reader)
	defer gzipReaders.Put(reader)
	if err = reader.Reset(bytes.NewReader(zipped)); err == nil {
		body, err = readUpTo(reader, 4*len(zipped), limit)
	}
	switch {
	case err != nil:
		return nil, fmt.Errorf("the body is not valid gzip: %w", err)
	case len(body) > limit:
		return nil, ortb.OverLimit("the body's size in bytes after gunzip", "limits.max_decoded_bytes", limit)
	}
	return body, nil
}

// readUpTo reads to the end, or until it has more than limit bytes. If the
// expected size is right, that takes one allocation. It trusts a size only so
// far, so that a client cannot claim memory with a header alone.
func readUpTo(r io.Reader, expected, limit int) ([]byte, error) {
	const trusted = 64 << 10
	data := make([]byte, 0, min(max(expected, 512), trusted)+1)
	for len(data) <= limit {
		if len(data) == cap(data) {
			data = slices.Grow(data, min(len(data), limit+1-len(data)))
		}
		n, err := r.Read(data[len(data):cap(data)])
		if data = data[:len(data)+n]; errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
	}
	return data, nil
}
