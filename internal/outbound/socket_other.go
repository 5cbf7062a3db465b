//go:build !unix

package outbound

import (
	"errors"
	"net"
	"syscall"
)

func socketOf(net.Conn) syscall.RawConn { return nil }

func readSocket(uintptr, []byte) (int, error) { return 0, errors.ErrUnsupported }
