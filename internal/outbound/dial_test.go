package outbound

import (
	"errors"
	"io"
	"net/http"
	"net/url"
	"strings"
	"testing"
)

func TestCertificatesFile(t *testing.T) {
	server, roots := serveTLS(t)
	eachClient(t, func(t *testing.T, fetch fetcher) {
		if _, err := fetch(newClient(t, Options{}), server.URL, false); !errors.Is(err, errCertificate) {
			t.Errorf("without the file: got %v", err)
		}
		if body, err := fetch(newClient(t, Options{CertificatesFile: roots}), server.URL, false); body != "secure" {
			t.Errorf("with the file: got %q, %v", body, err)
		}
	})
	if _, err := New(Options{CertificatesFile: "testdata/bid_request.json"}); err == nil || !strings.Contains(err.Error(), "certificates_file") {
		t.Errorf("a file without certificates: got %v", err)
	}
}

func TestProxy(t *testing.T) {
	secure, roots := serveTLS(t)
	// The proxy answers plain HTTP itself, and leads every tunnel to the TLS server.
	proxy := serve(t, func(w http.ResponseWriter, r *http.Request) {
		if r.Header.Get("Proxy-Authorization") != "Basic bWU6cHc=" {
			w.WriteHeader(http.StatusProxyAuthRequired)
			return
		}
		if r.Method != http.MethodConnect {
			_, _ = io.WriteString(w, r.RequestURI)
			return
		}
		tunnel(t, w, secure.Listener.Addr().String())
	})
	proxyURL := &url.URL{Scheme: "http", User: url.UserPassword("me", "pw"), Host: proxy.Listener.Addr().String()}
	eachClient(t, func(t *testing.T, fetch fetcher) {
		client := newClient(t, Options{CertificatesFile: roots, Proxy: func(*url.URL) (*url.URL, error) { return proxyURL, nil }})
		client.dialer.lookup = fakeDNS
		for _, c := range []struct {
			url     string
			guarded bool
			body    string
			err     error
		}{
			{url: "http://mixed.example/a?b", body: "http://mixed.example/a?b"},
			{url: "https://example.com/", body: "secure"},
			{url: "https://example.com/", guarded: true, body: "secure"},
			{url: "http://public.example/a", guarded: true, body: "http://public.example/a"},
			{url: "http://mixed.example/a", guarded: true, err: ErrForbiddenAddress},
			{url: secure.URL, guarded: true, err: ErrForbiddenAddress},
		} {
			if body, err := fetch(client, c.url, c.guarded); body != c.body || !errors.Is(err, c.err) {
				t.Errorf("%+v: got %q, %v", c, body, err)
			}
		}
	})
}
