package outbound

import (
	"bufio"
	"errors"
	"io"
	"net"
	"sync"
	"syscall"
)

// readBufferBytes holds nearly any answer whole, so that one read gets it. It also bounds an answer's head.
const readBufferBytes = 64 << 10

var readers = sync.Pool{New: func() any { return bufio.NewReaderSize(nil, readBufferBytes) }}

// A link is a connection to a bidder that takes a buffer only once an answer has
// begun. So thousands of waiting calls share a few, which stay in the CPU's cache.
type link struct {
	net.Conn
	socket   syscall.RawConn       // nil if Conn is no bare socket
	whenData func(fd uintptr) bool // tryRead, bound once

	// What the next Read takes in place of Conn, if anything.
	fd       uintptr
	hasFD    bool
	first    [1]byte
	hasFirst bool

	// What tryRead came to.
	reader *bufio.Reader
	err    error
}

func newLink(conn net.Conn) *link {
	l := &link{Conn: conn, socket: socketOf(conn)}
	l.whenData = l.tryRead
	return l
}

// NetConn lets [discard] reach the socket.
func (l *link) NetConn() net.Conn { return l.Conn }

// await returns a reader of the answer, once that has begun. The caller must release it.
func (l *link) await() (*bufio.Reader, error) {
	if l.socket == nil { // TLS buffers a whole record, so reading one byte costs no extra system call
		if _, err := io.ReadFull(l.Conn, l.first[:]); err != nil {
			return nil, err
		}
		l.hasFirst = true
		return l.takeReader(), nil
	}
	if err := l.socket.Read(l.whenData); err != nil {
		return nil, err
	}
	reader := l.reader
	l.reader = nil
	return reader, l.err
}

// tryRead keeps a reader only if the socket has data. It reports whether the wait is over.
func (l *link) tryRead(fd uintptr) bool {
	l.reader, l.fd, l.hasFD = l.takeReader(), fd, true
	if _, l.err = l.reader.Peek(1); l.err != nil {
		release(l.reader)
		l.reader = nil
	}
	return !errors.Is(l.err, syscall.EAGAIN)
}

func (l *link) takeReader() *bufio.Reader {
	reader := readers.Get().(*bufio.Reader)
	reader.Reset(l)
	return reader
}

func release(reader *bufio.Reader) {
	reader.Reset(nil)
	readers.Put(reader)
}

func (l *link) Read(p []byte) (int, error) {
	switch {
	case l.hasFD:
		l.hasFD = false
		return readSocket(l.fd, p)
	case l.hasFirst:
		l.hasFirst, p[0] = false, l.first[0]
		n, err := l.Conn.Read(p[1:])
		return n + 1, err
	}
	return l.Conn.Read(p)
}
