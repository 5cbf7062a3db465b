// Package testdb runs throwaway PostgreSQL, MariaDB and Redis servers on
// loopback for tests. If a server is not installed the test is skipped, or
// fails when the variable CI is set.
package testdb

import (
	"context"
	"database/sql"
	"errors"
	"net"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"strconv"
	"syscall"
	"testing"
	"time"
)

// patience is long because tests share their machine.
const patience = 90 * time.Second

// A Server is one running database. It is removed when its test ends.
type Server struct {
	Host string
	Port int
	// Driver is "postgres" or "mysql", as in pbs.yaml, and is empty for Redis.
	Driver, User, Password, Database string

	t       testing.TB
	dir     string
	owner   *syscall.Credential
	command []string
	// killSignal ends the server and its children with no orderly shutdown.
	killSignal syscall.Signal
	stopSignal syscall.Signal
	ready      func() error
	db         *sql.DB

	process *os.Process
	exited  chan struct{}
}

func newServer(t testing.TB) *Server {
	t.Helper()
	// Not t.TempDir: its parent is closed to other users, and is too long for sockets.
	dir, err := os.MkdirTemp("", "testdb")
	if err != nil {
		t.Fatal(err)
	}
	s := &Server{Host: "127.0.0.1", t: t, dir: dir, killSignal: syscall.SIGKILL, stopSignal: syscall.SIGTERM}
	t.Cleanup(func() {
		if s.db != nil {
			_ = s.db.Close()
		}
		s.Kill()
		_ = os.RemoveAll(dir)
	})
	listener, err := net.Listen("tcp", s.Host+":0")
	s.must(err)
	s.Port = listener.Addr().(*net.TCPAddr).Port
	s.must(listener.Close())

	if os.Geteuid() == 0 { // PostgreSQL and MariaDB refuse to run as root.
		nobody, err := user.Lookup("nobody")
		s.must(err)
		uid, uidErr := strconv.ParseUint(nobody.Uid, 10, 32)
		gid, gidErr := strconv.ParseUint(nobody.Gid, 10, 32)
		s.must(errors.Join(uidErr, gidErr, os.Chown(dir, int(uid), int(gid))))
		s.owner = &syscall.Credential{Uid: uint32(uid), Gid: uint32(gid)}
	}
	return s
}

// Addr returns host:port.
func (s *Server) Addr() string { return net.JoinHostPort(s.Host, strconv.Itoa(s.Port)) }

// Start starts a server that was stopped or killed, on the same port and with
// the same data, and waits until it answers. Redis keeps no data.
func (s *Server) Start() {
	s.t.Helper()
	logPath := filepath.Join(s.dir, "log")
	log, err := os.Create(logPath)
	s.must(err)
	defer log.Close()
	cmd := s.prepare(s.command...)
	cmd.Stdout, cmd.Stderr = log, log
	s.must(cmd.Start())
	exited := make(chan struct{})
	s.process, s.exited = cmd.Process, exited
	go func() {
		_ = cmd.Wait() // It is meant to end by a signal.
		close(exited)
	}()

	for deadline := time.Now().Add(patience); ; {
		if err = s.ready(); err == nil {
			return
		}
		select {
		case <-exited:
		case <-time.After(20 * time.Millisecond):
			if time.Now().Before(deadline) {
				continue
			}
		}
		output, _ := os.ReadFile(logPath)
		s.t.Fatalf("%s did not start: %v\n%s", s.command[0], err, output)
	}
}

// Stop shuts the server down in an orderly way.
func (s *Server) Stop() { s.end(s.stopSignal) }

// Kill ends the server as a crash would.
func (s *Server) Kill() { s.end(s.killSignal) }

func (s *Server) end(signal syscall.Signal) {
	if s.process != nil {
		_ = s.process.Signal(signal) // It may have ended already.
		<-s.exited
		s.process = nil
	}
}

// Exec runs SQL, which may be several statements if there are no arguments.
func (s *Server) Exec(statements string, args ...any) {
	s.t.Helper()
	_, err := s.db.Exec(statements, args...)
	s.must(err)
}

func (s *Server) ping() error {
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Second)
	defer cancel()
	return s.db.PingContext(ctx)
}

func (s *Server) prepare(command ...string) *exec.Cmd {
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir, cmd.SysProcAttr = s.dir, &syscall.SysProcAttr{Credential: s.owner}
	return cmd
}

func (s *Server) run(command ...string) {
	s.t.Helper()
	if output, err := s.prepare(command...).CombinedOutput(); err != nil {
		s.t.Fatalf("%s: %v\n%s", command[0], err, output)
	}
}

func (s *Server) must(err error) {
	s.t.Helper()
	if err != nil {
		s.t.Fatal(err)
	}
}

// program finds an executable on the PATH, or where Debian's packages put it.
func program(t testing.TB, name, debianPackage string) string {
	t.Helper()
	if path, err := exec.LookPath(name); err == nil {
		return path
	}
	for _, folder := range []string{"/usr/lib/postgresql/*/bin", "/usr/sbin"} {
		if paths, _ := filepath.Glob(filepath.Join(folder, name)); len(paths) > 0 {
			return paths[len(paths)-1]
		}
	}
	giveUp := t.Skipf
	if os.Getenv("CI") != "" {
		giveUp = t.Fatalf
	}
	giveUp("this test needs %s: apt-get install %s", name, debianPackage)
	return ""
}
