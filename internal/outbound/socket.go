package outbound

import (
	"net"
	"syscall"
)

// A socket is the TCP connection at the bottom of a link, below any TLS.
//
// It sends a request only once it has found nothing to read. Bytes that came
// unasked may be a bid for the last user, and would pass for this one's answer.
// The look is free: it replaces the read after the write, which finds nothing.
type socket struct {
	net.Conn
	raw  syscall.RawConn       // nil where there is no looking: through SOCKS, and off Unix
	step func(fd uintptr) bool // lookOrWake, bound once

	unsent *[]byte // the request, in a pooled buffer

	// The argument and results of lookOrWake.
	into []byte
	n    int
	err  error
}

func newSocket(conn net.Conn) *socket {
	s := &socket{Conn: conn, raw: rawOf(conn)}
	s.step = s.lookOrWake
	return s
}

// Write holds back what TLS makes of a request. To encrypt it from inside
// TLS's read instead would double the goroutine's stack.
func (s *socket) Write(p []byte) (int, error) {
	if s.unsent == nil {
		return s.Conn.Write(p)
	}
	*s.unsent = append(*s.unsent, p...)
	return len(p), nil
}

// Read lets TLS take what is its own, such as session tickets, before the request is sent.
func (s *socket) Read(p []byte) (int, error) {
	if s.unsent != nil {
		if n, err := s.readOrSend(p); n > 0 || err != nil {
			return n, err
		}
	}
	return s.Conn.Read(p)
}

// readOrSend reads what has come already. If nothing has, it sends the request,
// waits until there is something to read, and returns 0.
func (s *socket) readOrSend(p []byte) (int, error) {
	if s.raw == nil {
		return 0, s.send()
	}
	s.into = p
	err := s.raw.Read(s.step)
	s.into = nil
	if err != nil {
		return 0, err
	}
	return s.n, s.err
}

// lookOrWake reports whether the wait is over. The request is sent from in
// here because a new raw read forgets that the socket has become readable.
func (s *socket) lookOrWake(fd uintptr) bool {
	if s.unsent == nil {
		return true
	}
	if s.n, s.err = readNow(fd, s.into); s.n > 0 || s.err != nil {
		return true
	}
	s.err = s.send()
	return s.err != nil
}

func (s *socket) send() error {
	_, err := s.Conn.Write(*s.unsent)
	s.dropRequest()
	return err
}

func (s *socket) dropRequest() {
	returnBuffer(s.unsent)
	s.unsent = nil
}
