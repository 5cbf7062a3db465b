package outbound

import (
	"cmp"
	"encoding/base64"
	"net"
	"net/url"
	"strings"

	"golang.org/x/net/http/httpguts"
)

// A route is all that is worked out once about an origin: how to connect to it, and the fixed parts of a request.
type route struct {
	key     originKey
	host    string // without port or brackets
	address string // host:port
	tls     bool
	proxy   *url.URL // nil for a direct connection

	targetPrefix  string // scheme and host, where a proxy relays plain HTTP
	head          string // from the end of the target to the caller's headers
	authorization string // a header line, if the URL has a user
}

// maxBaseBytes is far above a host name with a user and a password. Routes are
// kept, and a bidder's params may supply the host.
const maxBaseBytes = 2 << 10

var defaultPorts = map[string]string{"http": "80", "https": "443", "socks5": "1080", "socks5h": "1080"}

func (d *dialer) route(key originKey) (*route, error) {
	if len(key.base) > maxBaseBytes {
		return nil, ErrBadRequest
	}
	key.base = strings.Clone(key.base) // or the table would pin the URL, whose query may hold a user's data
	u, err := url.Parse(key.base)
	if err != nil || (u.Scheme != "http" && u.Scheme != "https") || u.Hostname() == "" {
		return nil, ErrBadRequest
	}
	if u.Host, err = httpguts.PunycodeHostPort(u.Host); err != nil || !httpguts.ValidHostHeader(u.Host) {
		return nil, ErrBadRequest
	}
	r := &route{
		key: key, host: u.Hostname(), address: addressOf(u), tls: u.Scheme == "https",
		head:          " HTTP/1.1\r\nHost: " + u.Host + "\r\nAccept-Encoding: gzip\r\n",
		authorization: basicAuthLine("Authorization", u.User),
	}
	if r.proxy, err = d.proxy(u); err != nil {
		return nil, errProxyRefused
	}
	if r.proxy != nil && !r.tls && !isSOCKS(r.proxy) {
		r.targetPrefix = "http://" + u.Host
		r.head += basicAuthLine("Proxy-Authorization", r.proxy.User)
	}
	return r, nil
}

func addressOf(u *url.URL) string {
	return net.JoinHostPort(u.Hostname(), cmp.Or(u.Port(), defaultPorts[u.Scheme]))
}

func isSOCKS(proxy *url.URL) bool { return strings.HasPrefix(proxy.Scheme, "socks5") }

func basicAuthLine(name string, user *url.Userinfo) string {
	if user == nil {
		return ""
	}
	password, _ := user.Password()
	return name + ": Basic " + base64.StdEncoding.EncodeToString([]byte(user.Username()+":"+password)) + "\r\n"
}
