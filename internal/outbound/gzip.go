package outbound

import (
	"bytes"
	"io"
	"sync"

	"github.com/klauspost/compress/gzip"
)

type compressor struct {
	writer *gzip.Writer
	out    []byte
}

func (c *compressor) Write(p []byte) (int, error) {
	c.out = append(c.out, p...)
	return len(p), nil
}

var compressors = sync.Pool{New: func() any {
	writer, _ := gzip.NewWriterLevel(nil, gzip.BestSpeed) // fails only on an unknown level
	return &compressor{writer: writer}
}}

// Compress does the request's compression now, if any is due, in memory appended
// to buf. Left to [Client.Do] on a new goroutine, it costs half as much again,
// since the compressor makes the stack grow.
func (r *Request) Compress(buf []byte) []byte {
	if r.Gzip && len(r.Body) > 0 && r.compressed == nil {
		start := len(buf)
		buf = AppendGzip(buf, r.Body)
		r.compressed = buf[start:]
	}
	return buf
}

// AppendGzip appends src, compressed, to dst.
//
// BestSpeed halves a 4 KB bid request. HuffmanOnly takes half the CPU but sends
// a third more bytes, and those bytes are what a host turns gzip on to save.
func AppendGzip(dst, src []byte) []byte {
	c := compressors.Get().(*compressor)
	defer compressors.Put(c)
	c.out = dst
	c.writer.Reset(c)
	_, _ = c.writer.Write(src) // writes to memory cannot fail
	_ = c.writer.Close()
	dst, c.out = c.out, nil
	return dst
}

type decompressor struct {
	in      bytes.Reader
	reader  gzip.Reader
	limited io.LimitedReader
	out     bytes.Buffer
}

var decompressors = sync.Pool{New: func() any { return new(decompressor) }}

// gunzip returns src decompressed, in new memory. It stops as soon as the result passes limit.
func gunzip(src []byte, limit int) ([]byte, error) {
	d := decompressors.Get().(*decompressor)
	defer func() {
		d.in.Reset(nil)
		if d.out.Cap() <= maxPooledBytes {
			decompressors.Put(d)
		}
	}()
	d.in.Reset(src)
	if d.reader.Reset(&d.in) != nil {
		return nil, errBadEncoding
	}
	d.out.Reset()
	d.limited = io.LimitedReader{R: &d.reader, N: int64(limit) + 1}
	if _, err := d.out.ReadFrom(&d.limited); err != nil {
		return nil, errBadEncoding
	}
	if d.out.Len() > limit {
		return nil, ErrTooLarge
	}
	return bytes.Clone(d.out.Bytes()), nil
}
