package outbound

import (
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"net/netip"
	"strings"
	"testing"
)

func TestIsPublic(t *testing.T) {
	for want, addresses := range map[bool]string{
		true: "203.0.113.7 172.32.0.1 100.128.0.1 2001:db8::1 ::ffff:203.0.113.7 64:ff9b::203.0.113.7",
		false: "127.0.0.1 127.9.9.9 0.0.0.0 0.1.2.3 10.1.2.3 172.16.0.1 192.168.1.1 169.254.1.1 100.64.0.1 198.18.0.1 224.0.0.1 " +
			"255.255.255.255 :: ::1 fe80::1 fe80::1%eth0 fd00::1 fec0::1%eth0 ff02::1 ::ffff:10.0.0.1 ::10.0.0.1 64:ff9b::10.0.0.1 2002:a00:1:: ::ffff:0:a00:1",
	} {
		for _, address := range strings.Fields(addresses) {
			if got := isPublic(netip.MustParseAddr(address)); got != want {
				t.Errorf("%s: got %v", address, got)
			}
		}
	}
}

// fakeDNS stands in for the resolver, so that no test asks a real one.
func fakeDNS(_ context.Context, _, host string) ([]netip.Addr, error) {
	public, private := netip.MustParseAddr("203.0.113.7"), netip.MustParseAddr("10.0.0.7")
	switch host {
	case "public.example":
		return []netip.Addr{public}, nil
	case "mixed.example":
		return []netip.Addr{public, private}, nil
	case "slow.example":
		return nil, &net.DNSError{IsTimeout: true}
	}
	return nil, &net.DNSError{IsNotFound: true}
}

func TestGuardProxied(t *testing.T) {
	for want, hosts := range map[bool]string{
		true:  "public.example unknown.example 203.0.113.7",
		false: "mixed.example slow.example 10.0.0.7 ::1 db a.LOCALHOST. db.internal db.default.svc 127.1 2130706433 0x7f.0.0.0x1 db.loc\uff41l",
	} {
		for _, host := range strings.Fields(hosts) {
			if err := guardProxied(t.Context(), fakeDNS, host); (err == nil) != want {
				t.Errorf("%s: got %v", host, err)
			}
		}
	}
}

// A fetcher returns the body at a URL, through one of the two kinds of client.
type fetcher func(c *Client, url string, guarded bool) (string, error)

func eachClient(t *testing.T, test func(*testing.T, fetcher)) {
	t.Run("Do", func(t *testing.T) {
		test(t, func(c *Client, url string, guarded bool) (string, error) {
			resp, err := c.Do(&Request{Method: http.MethodGet, URL: url, Guarded: guarded}, ample())
			return string(resp.Body), err
		})
	})
	t.Run("HTTP", func(t *testing.T) {
		test(t, func(c *Client, url string, guarded bool) (string, error) {
			client := c.HTTP()
			if guarded {
				client = c.GuardedHTTP()
			}
			resp, err := client.Get(url) //nolint:bodyclose // readBody closes it
			if err != nil {
				return "", Redact(err)
			}
			body, err := readBody(resp, 100)
			return string(body), err
		})
	})
}

func TestGuardRefusesLoopbackEvenWithAConnectionAtHand(t *testing.T) {
	server := serve(t, func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, "inside") })
	eachClient(t, func(t *testing.T, fetch fetcher) {
		client := newClient(t, Options{})
		if body, err := fetch(client, server.URL, false); body != "inside" {
			t.Errorf("the host's own endpoint: got %q, %v", body, err)
		}
		for _, url := range []string{server.URL, strings.Replace(server.URL, "127.0.0.1", "localhost", 1)} {
			if body, err := fetch(client, url, true); !errors.Is(err, ErrForbiddenAddress) {
				t.Errorf("%s: got %q, %v", url, body, err)
			}
		}
	})
}

func TestRedirectsAreNotFollowed(t *testing.T) {
	server := serve(t, func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path != "/next" {
			w.Header().Set("Location", "/next")
			w.WriteHeader(http.StatusFound)
		}
		_, _ = io.WriteString(w, r.URL.Path)
	})
	eachClient(t, func(t *testing.T, fetch fetcher) {
		if body, err := fetch(newClient(t, Options{}), server.URL+"/first", false); body != "/first" {
			t.Errorf("got %q, %v", body, err)
		}
	})
}
