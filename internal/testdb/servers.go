package testdb

import (
	"database/sql"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"strconv"
	"syscall"
	"testing"

	"github.com/go-sql-driver/mysql"
	_ "github.com/jackc/pgx/v5/stdlib" // Registers the driver "pgx".
)

// password holds characters that a careless connection string would garble.
const password = "p@ss w/rd&+%"

// Redis starts a Redis server.
func Redis(t testing.TB) *Server {
	t.Helper()
	server := program(t, "redis-server", "redis-server")
	s := newServer(t)
	s.command = []string{server, "--bind", s.Host, "--port", strconv.Itoa(s.Port), "--save", ""}
	s.ready = func() error {
		conn, err := net.Dial("tcp", s.Addr())
		if err != nil {
			return err
		}
		return conn.Close()
	}
	s.Start()
	return s
}

// Postgres starts a PostgreSQL server with an empty database.
func Postgres(t testing.TB) *Server {
	t.Helper()
	initdb, server := program(t, "initdb", "postgresql"), program(t, "postgres", "postgresql")
	s := newServer(t)
	s.Driver, s.User, s.Password, s.Database = "postgres", "bidgate", password, "postgres"
	// SIGKILL would leave the backends serving. SIGQUIT ends them all at once.
	s.killSignal, s.stopSignal = syscall.SIGQUIT, syscall.SIGINT
	s.write("password", s.Password)
	s.run(initdb, "--pgdata=data", "--username="+s.User, "--pwfile=password", "--auth=scram-sha-256", "--encoding=UTF8", "--no-locale", "--no-sync")
	s.command = []string{server, "-D", "data", "-h", s.Host, "-p", strconv.Itoa(s.Port), "-k", "", "-F", "-c", "shared_buffers=16MB"}

	var err error
	s.db, err = sql.Open("pgx", fmt.Sprintf("host=%s port=%d user=%s password='%s' dbname=%s sslmode=disable", s.Host, s.Port, s.User, s.Password, s.Database))
	s.must(err)
	s.connect()
	return s
}

// MariaDB starts a MariaDB server with an empty database.
func MariaDB(t testing.TB) *Server {
	t.Helper()
	install, server := program(t, "mariadb-install-db", "mariadb-server"), program(t, "mariadbd", "mariadb-server")
	s := newServer(t)
	s.Driver, s.User, s.Password, s.Database = "mysql", "bidgate", password, "bidgate"
	options := []string{
		"--no-defaults", "--datadir=" + filepath.Join(s.dir, "data"), "--tmpdir=" + s.dir,
		"--innodb-log-file-size=4M", "--innodb-buffer-pool-size=16M", "--innodb-flush-log-at-trx-commit=2",
	}
	s.run(append(append([]string{install}, options...), "--skip-test-db")...)
	s.write("init.sql", fmt.Sprintf("CREATE DATABASE IF NOT EXISTS %s;\nGRANT ALL ON *.* TO '%s'@'%s' IDENTIFIED BY '%s' WITH GRANT OPTION;\n", s.Database, s.User, s.Host, s.Password))
	s.command = append(append([]string{server}, options...), "--bind-address="+s.Host, "--port="+strconv.Itoa(s.Port), "--skip-name-resolve",
		"--socket="+filepath.Join(s.dir, "socket"), "--init-file="+filepath.Join(s.dir, "init.sql"))

	cfg := mysql.NewConfig()
	cfg.Net, cfg.Addr, cfg.User, cfg.Passwd, cfg.DBName = "tcp", s.Addr(), s.User, s.Password, s.Database
	cfg.MultiStatements, cfg.Logger = true, &mysql.NopLogger{}
	connector, err := mysql.NewConnector(cfg)
	s.must(err)
	s.db = sql.OpenDB(connector)
	s.connect()
	return s
}

// Connection returns the value of a database.connection key in pbs.yaml.
func (s *Server) Connection() string {
	return fmt.Sprintf("{driver: %s, host: %s, port: %d, dbname: %s, user: %s, password: %q}", s.Driver, s.Host, s.Port, s.Database, s.User, s.Password)
}

func (s *Server) connect() {
	s.t.Helper()
	s.db.SetMaxIdleConns(0) // An idle connection would not survive Kill.
	s.ready = s.ping
	s.Start()
}

func (s *Server) write(name, text string) {
	s.t.Helper()
	s.must(os.WriteFile(filepath.Join(s.dir, name), []byte(text), 0o644))
}
