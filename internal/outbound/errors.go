package outbound

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"os"
	"syscall"

	"github.com/valyala/fasthttp"
)

// The ways in which a call fails. The texts reach publishers and logs, so they
// hold no URL, address or byte of the exchange.
var (
	ErrTimeout          = errors.New("timed out")
	ErrUnreachable      = errors.New("could not be reached")
	ErrTooLarge         = errors.New("the answer is larger than the limit")
	ErrBadResponse      = errors.New("the answer is cut short or is not valid HTTP")
	ErrBadRequest       = errors.New("the call's URL, method or headers are not valid")
	ErrBusy             = errors.New("not called: too many calls are in flight (http_client.max_connections_per_host)")
	ErrBreakerOpen      = errors.New("not called: the circuit breaker is open after repeated failures")
	ErrForbiddenAddress = errors.New("not called: the host is not a public address")
)

var (
	errNoSuchHost   = fmt.Errorf("%w: its name does not resolve", ErrUnreachable)
	errRefused      = fmt.Errorf("%w: connection refused", ErrUnreachable)
	errClosed       = fmt.Errorf("%w: the connection closed before an answer came", ErrUnreachable)
	errCertificate  = fmt.Errorf("%w: its TLS certificate is not valid", ErrUnreachable)
	errProxyRefused = fmt.Errorf("%w: the proxy refused", ErrUnreachable)
	errBadEncoding  = fmt.Errorf("%w: its Content-Encoding cannot be decoded", ErrBadResponse)
)

// Redact returns the class of an error from an [http.Client], whose own text
// holds the URL with its query, and often addresses.
func Redact(err error) error {
	if err == nil {
		return nil
	}
	return classify(err, ErrUnreachable)
}

// classify maps err to one of this package's errors, or else to otherwise.
func classify(err, otherwise error) error {
	for _, own := range []error{ErrForbiddenAddress, ErrTooLarge, ErrBadResponse, errProxyRefused, context.Canceled} {
		if errors.Is(err, own) {
			return own
		}
	}
	var timeout interface{ Timeout() bool }
	switch {
	case errors.Is(err, os.ErrDeadlineExceeded), errors.As(err, &timeout) && timeout.Timeout():
		return ErrTimeout
	case errors.Is(err, fasthttp.ErrBodyTooLarge):
		return ErrTooLarge
	case errors.Is(err, syscall.ECONNREFUSED):
		return errRefused
	case errors.As(err, new(*net.DNSError)):
		return errNoSuchHost
	case errors.As(err, new(*tls.CertificateVerificationError)):
		return errCertificate
	}
	return otherwise
}
