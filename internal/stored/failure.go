package stored

import (
	"crypto/x509"
	"database/sql/driver"
	"errors"
	"fmt"
	"io"
	"net"
	"slices"
	"strings"
	"time"

	"github.com/go-sql-driver/mysql"
	"github.com/golang/glog"
	"github.com/jackc/pgx/v5/pgconn"

	"github.com/bidgate/bidgate/internal/outbound"
)

// logInterval is the least time between two logged failures of one section.
const logInterval = 10 * time.Second

var (
	errCertificate = fmt.Errorf("%w: its TLS certificate is not valid", outbound.ErrUnreachable)
	errNoTLS       = fmt.Errorf("%w: it does not offer TLS", outbound.ErrUnreachable)
	errLost        = fmt.Errorf("%w: the connection was lost", outbound.ErrUnreachable)
)

// observe counts one call to a source, and logs its failure.
func (r *remote) observe(kind Kind, origin, fetchType string, start time.Time, err error) {
	if r.ctx.Err() != nil {
		return // Closing is not a fault of the source.
	}
	m := &meters[kind]
	m.seconds.WithLabelValues(fetchType).Observe(time.Since(start).Seconds())
	if err == nil {
		return
	}
	class := "undefined"
	if isAny(redact(err), outbound.ErrUnreachable, outbound.ErrTimeout, outbound.ErrBadResponse) {
		class = "network"
	}
	m.errors.WithLabelValues(class).Inc()
	r.logFailure(origin, err)
}

func (r *remote) logFailure(origin string, err error) {
	last, t := r.lastLog.Load(), now()
	if (last == 0 || t-last > int64(logInterval)) && r.lastLog.CompareAndSwap(last, t) {
		glog.Errorf("%s: cannot read from %s: %q", r.key, origin, redact(err))
	}
}

// redact replaces the errors of the network and of databases, whose texts name
// addresses, users and values. It keeps a database's words only where they are
// about the host's own query.
func redact(err error) error {
	if pg, ok := errors.AsType[*pgconn.PgError](err); ok {
		return refusal("SQLSTATE "+pg.Code, pg.Message, strings.HasPrefix(pg.Code, "42"),
			strings.HasPrefix(pg.Code, "28") || pg.Code == "3D000")
	}
	if my, ok := errors.AsType[*mysql.MySQLError](err); ok {
		return refusal(fmt.Sprint("error ", my.Number), my.Message, slices.Contains(mysqlQueryErrors, my.Number),
			slices.Contains(mysqlLoginErrors, my.Number))
	}
	switch {
	case errors.As(err, new(x509.UnknownAuthorityError)), errors.As(err, new(x509.CertificateInvalidError)):
		return errCertificate
	case errors.Is(err, mysql.ErrNoTLS), strings.Contains(err.Error(), "server refused TLS"): // pgx has no type for it
		return errNoTLS
	case isAny(err, mysql.ErrInvalidConn, driver.ErrBadConn, io.ErrUnexpectedEOF):
		return errLost
	case errors.As(err, new(net.Error)), errors.As(err, new(*pgconn.ConnectError)):
		return outbound.Redact(err)
	}
	return err
}

var (
	mysqlQueryErrors = []uint16{1054, 1064, 1146}       // no such column, bad syntax, no such table
	mysqlLoginErrors = []uint16{1044, 1045, 1049, 1130} // denied the database, denied, no such database, denied the host
)

func refusal(code, message string, aboutQuery, aboutLogin bool) error {
	switch {
	case aboutQuery:
		return fmt.Errorf("%s: %s", code, message)
	case aboutLogin:
		return fmt.Errorf("%s: the login is refused; check dbname, user, password and tls", code)
	}
	return errors.New(code)
}

func isAny(err error, targets ...error) bool {
	return slices.ContainsFunc(targets, func(target error) bool { return errors.Is(err, target) })
}
