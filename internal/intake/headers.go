package intake

import (
	"net/http"
	"net/netip"
	"strings"
)

// Header names, in net/http's canonical form so that a look-up is one map read.
const (
	debugOverride = "X-Pbs-Debug-Override"
	doNotTrack    = "Dnt"
	referer       = "Referer"
	secGPC        = "Sec-Gpc"
	userAgent     = "User-Agent"
)

// addressHeaders may hold the client's address. The first that has a public one counts.
var addressHeaders = []string{"True-Client-Ip", "X-Forwarded-For", "X-Real-Ip"}

func header(r *http.Request, name string) string {
	if values := r.Header[name]; len(values) > 0 {
		return values[0]
	}
	return ""
}

// clientIP returns the first public address in the headers that proxies set,
// else the peer's own if that is public, else the zero Addr.
func (in *Intake) clientIP(r *http.Request) netip.Addr {
	for _, name := range addressHeaders {
		for _, line := range r.Header[name] {
			for text := range strings.SplitSeq(line, ",") {
				if addr := in.publicAddr(strings.TrimSpace(text)); addr.IsValid() {
					return addr
				}
			}
		}
	}
	peer, _ := netip.ParseAddrPort(r.RemoteAddr)
	return in.ifPublic(peer.Addr())
}

// publicAddr parses an address. It is the zero Addr if it is malformed or private.
func (in *Intake) publicAddr(text string) netip.Addr {
	if text == "" {
		return netip.Addr{}
	}
	addr, _ := netip.ParseAddr(text)
	return in.ifPublic(addr)
}

func (in *Intake) ifPublic(addr netip.Addr) netip.Addr {
	if addr.Zone() != "" {
		return netip.Addr{}
	}
	addr = addr.Unmap()
	private := in.host.RequestValidation.IPv6PrivateNetworks
	if addr.Is4() {
		private = in.host.RequestValidation.IPv4PrivateNetworks
	}
	for _, network := range private {
		if network.Contains(addr) {
			return netip.Addr{}
		}
	}
	return addr
}
