//go:build unix

package outbound

import (
	"io"
	"net"
	"syscall"
)

// socketOf returns the socket of a bare TCP connection, or nil.
func socketOf(conn net.Conn) syscall.RawConn {
	tcp, ok := conn.(*net.TCPConn)
	if !ok {
		return nil
	}
	socket, _ := tcp.SyscallConn() // fails only on a nil connection
	return socket
}

// readSocket never waits. With no data, its error is EAGAIN.
func readSocket(fd uintptr, p []byte) (int, error) {
	for {
		switch n, err := syscall.Read(int(fd), p); {
		case err == syscall.EINTR: //nolint:errorlint // never wrapped
		case err != nil:
			return 0, err
		case n == 0:
			return 0, io.EOF
		default:
			return n, nil
		}
	}
}
