package server

import (
	"errors"
	"fmt"
	"io/fs"
	"log"
	"net"
	"net/http"
	"os"
	"regexp"
	"strconv"
	"sync/atomic"
	"syscall"

	"github.com/golang/glog"

	"github.com/bidgate/bidgate/internal/metrics"
)

// maxHeaderBytes leaves room for a full cookie jar beside long consent strings in the query.
const maxHeaderBytes = 128 << 10

var (
	connectionsOpened = metrics.NewCounter("connections_opened", "Connections that clients opened to the main port.").WithLabelValues()
	connectionsClosed = metrics.NewCounter("connections_closed", "Connections to the main port that have closed.").WithLabelValues()
)

// A port is a listener and its server. A nil one is a port that is switched off.
type port struct {
	listener net.Listener
	server   *http.Server
	open     atomic.Int64 // connections; counted on the main port only
}

// listen opens every port before it serves any, so that /status never answers for a process about to exit.
func (s *Server) listen() (err error) {
	cfg := s.started
	if cfg.UnixSocketEnable {
		s.main, err = s.openSocket(cfg.UnixSocketName, http.HandlerFunc(s.serveMain))
	} else {
		s.main, err = s.openPort("port", cfg.Host, cfg.Port, http.HandlerFunc(s.serveMain))
	}
	if err != nil {
		return err
	}
	s.main.listener = &doorman{Listener: s.main.listener, overloaded: s.nextRefusal, server: s.main.server}
	s.main.server.ConnState = s.main.followConnection
	if cfg.Admin.Enabled {
		if s.admin, err = s.openPort("admin_port", cfg.Admin.Host, cfg.AdminPort, http.HandlerFunc(s.serveAdmin)); err != nil {
			return err
		}
		s.admin.server.WriteTimeout = 0 // a profile or a large reload takes longer than any auction
		if !s.admin.onLoopback() && cfg.Admin.Token == "" {
			glog.Warning("the admin port is open beyond this machine, and admin.token is not set")
		}
	}
	if number := cfg.Metrics.Prometheus.Port; number != 0 {
		if s.metrics, err = s.openPort("metrics.prometheus.port", cfg.Host, number, s.services.metrics); err != nil {
			return err
		}
	}
	s.serve("metrics", s.metrics)
	s.serve("admin", s.admin)
	s.serve("auctions", s.main)
	return nil
}

func (s *Server) openPort(key, host string, number int, handler http.Handler) (*port, error) {
	listener, err := net.Listen("tcp", net.JoinHostPort(host, strconv.Itoa(number)))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", key, err)
	}
	return s.newPort(listener, handler), nil
}

func (s *Server) openSocket(path string, handler http.Handler) (*port, error) {
	removeDeadSocket(path)
	listener, err := net.Listen("unix", path)
	if err != nil {
		return nil, fmt.Errorf("unix_socket_name: %w", err)
	}
	return s.newPort(listener, handler), nil
}

// removeDeadSocket removes what a killed server left, and neither a live socket nor any other kind of file.
func removeDeadSocket(path string) {
	if info, err := os.Lstat(path); err != nil || info.Mode().Type() != fs.ModeSocket {
		return
	}
	conn, err := net.Dial("unix", path)
	if err == nil {
		_ = conn.Close()
	} else if errors.Is(err, syscall.ECONNREFUSED) {
		_ = os.Remove(path)
	}
}

func (s *Server) newPort(listener net.Listener, handler http.Handler) *port {
	cfg := s.started.Server
	return &port{listener: listener, server: &http.Server{
		Handler:        handler,
		ReadTimeout:    millis(cfg.ReadTimeoutMS),
		WriteTimeout:   millis(cfg.WriteTimeoutMS),
		IdleTimeout:    millis(cfg.IdleTimeoutMS),
		MaxHeaderBytes: maxHeaderBytes,
		ErrorLog:       log.New(httpLog{}, "", 0),
	}}
}

func (s *Server) serve(what string, p *port) {
	if p == nil {
		return
	}
	if !s.opts.Quiet {
		glog.Infof("serving %s on %s", what, p.listener.Addr())
	}
	go func() {
		if err := p.server.Serve(p.listener); !s.draining.Load() {
			s.failed <- fmt.Errorf("serving %s: %w", what, err)
		}
	}()
}

func (p *port) followConnection(conn net.Conn, state http.ConnState) {
	switch state {
	case http.StateNew:
		p.open.Add(1)
		connectionsOpened.Inc()
	case http.StateActive, http.StateIdle:
		conn.(*doorConn).setIdle(state == http.StateIdle)
	case http.StateClosed, http.StateHijacked:
		p.open.Add(-1)
		connectionsClosed.Inc()
	}
}

func (p *port) onLoopback() bool {
	addr, ok := p.listener.Addr().(*net.TCPAddr)
	return ok && addr.IP.IsLoopback()
}

func (p *port) url() string {
	if p == nil {
		return ""
	}
	addr, ok := p.listener.Addr().(*net.TCPAddr)
	if !ok {
		return ""
	}
	if addr.IP.IsUnspecified() {
		return "http://localhost:" + strconv.Itoa(addr.Port)
	}
	return "http://" + addr.String()
}

func (p *port) close() {
	if p != nil {
		_ = p.server.Close()
		_ = p.listener.Close() // the server knows of it only once it serves
	}
}

// httpLog passes net/http's own messages to glog, without the client addresses in them.
type httpLog struct{}

var clientAddress = regexp.MustCompile(`(\d+\.\d+\.\d+\.\d+|\[[^\]\s]*:[^\]\s]*\]):\d+`)

func (httpLog) Write(line []byte) (int, error) {
	glog.Warning(clientAddress.ReplaceAllString(string(line), "(address)"))
	return len(line), nil
}
