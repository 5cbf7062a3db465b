package testdb

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"time"
)

// The users that [Server.EnableTLS] adds. They have the server's password.
const (
	EncryptedUser = "tester_encrypted" // must use TLS
	CertifiedUser = "tester_certified" // must also show a client certificate
)

// TLSFiles are the paths of PEM files.
type TLSFiles struct {
	Root                  string // signs the server's certificate and the client's
	OtherRoot             string // signs neither
	ClientCert, ClientKey string
}

// EnableTLS restarts PostgreSQL or MariaDB with a certificate that names only its IP address.
func (s *Server) EnableTLS() TLSFiles {
	s.t.Helper()
	root, other := s.issue("root", nil), s.issue("other", nil)
	server, client := s.issue("server", root), s.issue("client", root)
	if s.Driver == "postgres" {
		s.Exec(fmt.Sprintf("CREATE USER %s PASSWORD '%[3]s'; CREATE USER %[2]s PASSWORD '%[3]s'", EncryptedUser, CertifiedUser, s.Password))
		s.write("hba.conf", fmt.Sprintf("host all %s all scram-sha-256\nhostssl all %s all scram-sha-256\nhostssl all %s all scram-sha-256 clientcert=verify-ca\n",
			s.User, EncryptedUser, CertifiedUser))
		s.command = append(s.command, "--hba_file="+filepath.Join(s.dir, "hba.conf"),
			"--ssl=on", "--ssl_ca_file="+root.certPath, "--ssl_cert_file="+server.certPath, "--ssl_key_file="+server.keyPath)
	} else {
		for user, need := range map[string]string{EncryptedUser: "SSL", CertifiedUser: "X509"} {
			s.Exec(fmt.Sprintf("CREATE USER '%[1]s'@'%[2]s' IDENTIFIED BY '%[3]s' REQUIRE %[4]s; GRANT SELECT ON *.* TO '%[1]s'@'%[2]s'", user, s.Host, s.Password, need))
		}
		s.command = append(s.command, "--ssl-ca="+root.certPath, "--ssl-cert="+server.certPath, "--ssl-key="+server.keyPath)
	}
	s.Stop()
	s.Start()
	return TLSFiles{Root: root.certPath, OtherRoot: other.certPath, ClientCert: client.certPath, ClientKey: client.keyPath}
}

type identity struct {
	cert              *x509.Certificate
	key               *ecdsa.PrivateKey
	certPath, keyPath string
}

// issue writes a key and its certificate. Without a signer, that is a CA's own.
func (s *Server) issue(name string, signer *identity) *identity {
	s.t.Helper()
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	s.must(err)
	id := &identity{key: key, cert: &x509.Certificate{
		Subject: pkix.Name{CommonName: name}, IPAddresses: []net.IP{net.ParseIP(s.Host)},
		NotBefore: time.Now().Add(-time.Hour), NotAfter: time.Now().Add(time.Hour),
		IsCA: signer == nil, BasicConstraintsValid: true,
	}}
	if signer == nil {
		signer = id
	}
	certDER, err := x509.CreateCertificate(rand.Reader, id.cert, signer.cert, key.Public(), signer.key)
	s.must(err)
	keyDER, err := x509.MarshalPKCS8PrivateKey(key)
	s.must(err)
	id.certPath, id.keyPath = s.writePEM(name+".crt", "CERTIFICATE", certDER), s.writePEM(name+".key", "PRIVATE KEY", keyDER)
	return id
}

// writePEM makes a file that only the server's user can read, as PostgreSQL demands of a key.
func (s *Server) writePEM(name, kind string, der []byte) (path string) {
	s.t.Helper()
	path = filepath.Join(s.dir, name)
	s.must(os.WriteFile(path, pem.EncodeToMemory(&pem.Block{Type: kind, Bytes: der}), 0o600))
	if s.owner != nil {
		s.must(os.Chown(path, int(s.owner.Uid), int(s.owner.Gid)))
	}
	return path
}
