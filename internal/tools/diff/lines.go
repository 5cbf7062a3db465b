package diff

import (
	"bufio"
	"bytes"
	"errors"
	"io"

	"github.com/klauspost/compress/gzip"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

var errTooLong = errors.New("the line is longer than twice limits.max_decoded_bytes")

// A lineReader reads lines in memory that is bounded by the longest that it accepts.
type lineReader struct {
	*bufio.Reader
	limit int
}

// newLineReader undoes gzip and a byte order mark.
func newLineReader(r io.Reader, limit int) (*lineReader, error) {
	raw := bufio.NewReader(r)
	r = raw
	if magic, _ := raw.Peek(2); string(magic) == "\x1f\x8b" {
		unzipped, err := gzip.NewReader(raw)
		if err != nil {
			return nil, err
		}
		r = unzipped
	}
	return &lineReader{bufio.NewReaderSize(transform.NewReader(r, unicode.BOMOverride(transform.Nop)), 64<<10), limit}, nil
}

// next returns a line in memory of its own, without the space around it. After
// errTooLong the reader stands at the next line.
func (r *lineReader) next() ([]byte, error) {
	var line []byte
	size := 0
	for {
		part, err := r.ReadSlice('\n')
		if size += len(part); size <= r.limit {
			line = append(line, part...)
		}
		switch {
		case errors.Is(err, bufio.ErrBufferFull):
		case err != nil && (!errors.Is(err, io.EOF) || size == 0):
			return nil, err
		case size > r.limit:
			return nil, errTooLong
		default:
			return bytes.TrimSpace(line), nil
		}
	}
}
