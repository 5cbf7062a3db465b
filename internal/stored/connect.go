package stored

import (
	"cmp"
	"crypto/tls"
	"crypto/x509"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"net"
	"net/url"
	"os"
	"strconv"
	"strings"
	"time"

	"github.com/go-sql-driver/mysql"
	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"

	"github.com/bidgate/bidgate/internal/config"
)

// connectionLifetime lets a pool follow a database that moves to a new address.
const connectionLifetime = 10 * time.Minute

// errOptions stands in for the drivers' errors, which may quote a password.
var errOptions = errors.New("the driver does not accept these settings; check host, query_string and the files under tls")

// openDatabase prepares a pool, which connects on first use.
func openDatabase(cfg config.DatabaseConnection) (*database, error) {
	connect := mysqlConnector
	if cfg.Driver == "postgres" {
		connect = postgresConnector
	}
	connector, err := connect(cfg)
	if err != nil {
		return nil, err
	}
	pool := sql.OpenDB(connector)
	pool.SetMaxOpenConns(cfg.MaxConnections)
	pool.SetMaxIdleConns(cfg.MaxConnections)
	pool.SetConnMaxLifetime(connectionLifetime)
	return &database{pool: pool, numbered: cfg.Driver == "postgres"}, nil
}

// postgresConnector picks sslmode as Prebid Server does, unless query_string sets it.
func postgresConnector(cfg config.DatabaseConnection) (driver.Connector, error) {
	options, err := url.ParseQuery(cfg.QueryString)
	if err != nil {
		return nil, errOptions
	}
	sslmode := "disable"
	if cfg.TLS.RootCert != "" && cfg.TLS.ClientCert != "" {
		sslmode = "verify-full"
	} else if cfg.TLS.RootCert != "" {
		sslmode = "verify-ca"
	}
	port := ""
	if cfg.Port > 0 {
		port = strconv.Itoa(cfg.Port)
	}
	for key, value := range map[string]string{
		"host": cfg.Host, "port": port, "dbname": cfg.Database, "user": cfg.User, "password": cfg.Password, "application_name": "bidgate",
		"sslmode": sslmode, "sslrootcert": cfg.TLS.RootCert, "sslcert": cfg.TLS.ClientCert, "sslkey": cfg.TLS.ClientKey,
	} {
		if value != "" && !options.Has(key) {
			options.Set(key, value)
		}
	}
	// This is an option of lib/pq, which the server would refuse from pgx.
	options.Del("binary_parameters")
	parsed, err := pgx.ParseConfig("postgres://?" + strings.ReplaceAll(options.Encode(), "+", "%20"))
	if err != nil {
		return nil, errOptions
	}
	return stdlib.GetConnector(*parsed), nil
}

func mysqlConnector(cfg config.DatabaseConnection) (driver.Connector, error) {
	options := cfg.QueryString
	if cfg.TLS.RootCert != "" {
		// A tls option would name a registered config, and tls.root_cert replaces it.
		options = ""
		for option := range strings.SplitSeq(cfg.QueryString, "&") {
			if !strings.HasPrefix(option, "tls=") {
				options += option + "&"
			}
		}
	}
	address := net.JoinHostPort(cmp.Or(cfg.Host, "127.0.0.1"), strconv.Itoa(cmp.Or(cfg.Port, 3306)))
	parsed, err := mysql.ParseDSN("tcp(" + address + ")/?" + options)
	if err != nil {
		return nil, errOptions
	}
	parsed.User, parsed.Passwd, parsed.DBName = cfg.User, cfg.Password, cfg.Database
	parsed.Logger = &mysql.NopLogger{} // Failures are logged where they are counted.
	if cfg.TLS.RootCert != "" {
		if parsed.TLS, err = mysqlTLS(cfg.TLS); err != nil {
			return nil, err
		}
	}
	return mysql.NewConnector(parsed)
}

// mysqlTLS checks the server's chain but not its name, as Prebid Server does:
// the certificates of hosted MySQL often name an instance and not a host.
func mysqlTLS(files config.DatabaseTLS) (*tls.Config, error) {
	pem, err := os.ReadFile(files.RootCert)
	if err != nil {
		return nil, fmt.Errorf("tls.root_cert: %w", err)
	}
	roots := x509.NewCertPool()
	if !roots.AppendCertsFromPEM(pem) {
		return nil, errors.New("tls.root_cert: the file holds no PEM certificate")
	}
	cfg := &tls.Config{
		MinVersion:         tls.VersionTLS12,
		InsecureSkipVerify: true, //nolint:gosec // VerifyConnection checks the chain.
		VerifyConnection: func(state tls.ConnectionState) error {
			intermediates := x509.NewCertPool()
			for _, cert := range state.PeerCertificates[1:] {
				intermediates.AddCert(cert)
			}
			_, err := state.PeerCertificates[0].Verify(x509.VerifyOptions{Roots: roots, Intermediates: intermediates})
			return err
		},
	}
	if files.ClientCert != "" {
		pair, err := tls.LoadX509KeyPair(files.ClientCert, files.ClientKey)
		if err != nil {
			return nil, fmt.Errorf("tls.client_cert: %w", err)
		}
		cfg.Certificates = []tls.Certificate{pair}
	}
	return cfg, nil
}
