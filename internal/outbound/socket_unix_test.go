//go:build unix

package outbound

import (
	"crypto/tls"
	"net"
	"net/http"
	"syscall"
	"testing"
)

// awaitBytes returns once the socket has bytes, and leaves them there.
func awaitBytes(kept *link) error {
	return kept.socket.raw.Read(func(fd uintptr) bool {
		n, _, _ := syscall.Recvfrom(int(fd), make([]byte, 1), syscall.MSG_PEEK)
		return n > 0
	})
}

// What a bidder sends unasked may be a bid for the last user, and must never pass for the next one's answer.
func TestBytesThatCameUnaskedAreNoAnswer(t *testing.T) {
	for name, arrive := range map[string]func(bidder net.Conn, kept *link) error{
		"in the socket": func(bidder net.Conn, kept *link) error {
			say(bidder, answerOf("/first"))
			return awaitBytes(kept)
		},
		"held by TLS": func(bidder net.Conn, kept *link) error {
			say(bidder, "x"+answerOf("/first"))
			_, err := kept.Read(make([]byte, 1))
			return err
		},
	} {
		t.Run(name, func(t *testing.T) {
			eachTransport(t, func(t *testing.T, start starter) {
				called := make(chan net.Conn, 3)
				server, client := start(t, func(conn net.Conn, r *http.Request) bool {
					called <- conn
					return say(conn, answerOf(r.URL.Path))
				})
				expectBody(t, client, &Request{URL: server.url + "/first"}, "/first")
				o := client.bidder("").appendOrigins(nil)[0]
				kept := o.takeIdle()
				if err := arrive(<-called, kept); err != nil {
					t.Fatal(err)
				}
				o.keep(kept)
				expectBody(t, client, &Request{URL: server.url + "/second"}, "/second")
				if n := len(called); n != 1 {
					t.Errorf("the second call was sent %d times", n)
				}
			})
		})
	}
}

// A dial that outlasts its call leaves a connection that has not been read since its handshake.
func TestSessionTicketsDoNotMakeAConnectionStale(t *testing.T) {
	certified, roots := serveTLS(t)
	// A server that asks for a certificate sends its tickets after the client has ended the handshake.
	server := serveRawOver(t, &tls.Config{Certificates: certified.TLS.Certificates, ClientAuth: tls.RequestClientCert},
		func(conn net.Conn, _ *http.Request) bool { return say(conn, okAnswer) })
	client := newClient(t, Options{CertificatesFile: roots})
	o, err := client.bidder("").origin(originKey{base: server.url})
	if err != nil {
		t.Fatal(err)
	}
	kept, err := o.dial(ample())
	if err == nil {
		err = awaitBytes(kept)
	}
	if err != nil {
		t.Fatal(err)
	}
	o.keep(kept)
	expectBody(t, client, &Request{URL: server.url}, "ok")
	if n := server.accepted.Load(); n != 1 {
		t.Errorf("%d connections", n)
	}
}
