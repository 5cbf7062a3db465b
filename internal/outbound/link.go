package outbound

import (
	"bufio"
	"cmp"
	"net"
	"sync"
)

// readBufferBytes holds nearly any answer whole, so that one read gets it. It also bounds an answer's head.
const readBufferBytes = 64 << 10

var readers = sync.Pool{New: func() any { return bufio.NewReaderSize(nil, readBufferBytes) }}

// A link is a connection to a bidder that takes a buffer only once an answer has
// begun. So thousands of waiting calls share a few, which stay in the CPU's cache.
type link struct {
	net.Conn // the socket, or TLS over it
	socket   *socket
	bare     bool // the socket can wait for the answer without reading any

	first    [1]byte
	hasFirst bool // the next Read starts with it
}

func newLink(conn net.Conn) *link {
	s := innermost(conn).(*socket)
	return &link{Conn: conn, socket: s, bare: conn == s && s.raw != nil}
}

// ask sends request, a pooled buffer that it takes over, and returns a reader of
// the answer once that has begun. The caller must release the reader, and
// discard the link after an error.
func (l *link) ask(request *[]byte) (*bufio.Reader, error) {
	n, err := l.sendAndWait(request)
	if l.socket.unsent != nil { // the bidder has closed the connection or spoken unasked, or time is up
		l.socket.dropRequest()
		return nil, cmp.Or(err, errClosed)
	}
	if n == 0 && err != nil {
		return nil, err
	}
	l.hasFirst = n > 0
	reader := readers.Get().(*bufio.Reader)
	reader.Reset(l)
	if _, err := reader.Peek(1); err != nil {
		release(reader)
		return nil, err
	}
	return reader, nil
}

// sendAndWait may read the first byte of the answer, and returns 1 if it has.
func (l *link) sendAndWait(request *[]byte) (int, error) {
	if l.bare {
		l.socket.unsent = request
		return l.socket.readOrSend(l.first[:])
	}
	l.socket.unsent = takeBuffer()
	_, err := l.Write(*request)
	returnBuffer(request)
	if err != nil {
		return 0, err
	}
	return l.Conn.Read(l.first[:]) // TLS buffers a whole record, so this costs no extra system call
}

func release(reader *bufio.Reader) {
	reader.Reset(nil)
	readers.Put(reader)
}

func (l *link) Read(p []byte) (int, error) {
	if !l.hasFirst {
		return l.Conn.Read(p)
	}
	l.hasFirst, p[0] = false, l.first[0]
	n, err := l.Conn.Read(p[1:])
	return n + 1, err
}

// NetConn lets [innermost] reach the socket.
func (l *link) NetConn() net.Conn { return l.Conn }

// innermost returns the connection below every link and layer of TLS.
func innermost(conn net.Conn) net.Conn {
	for {
		wrapper, ok := conn.(interface{ NetConn() net.Conn })
		if !ok {
			return conn
		}
		conn = wrapper.NetConn()
	}
}

// discard closes conn without TLS's farewell, whose write can block for seconds.
func discard(conn net.Conn) { _ = innermost(conn).Close() }
