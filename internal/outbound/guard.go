package outbound

import (
	"context"
	"errors"
	"net"
	"net/netip"
	"slices"
	"strings"
	"syscall"

	"golang.org/x/net/idna"
)

// reserved are the ranges that netip calls global unicast but that are not on
// the internet, or that wrap an IPv4 address which may not be.
var reserved = []netip.Prefix{
	netip.MustParsePrefix("0.0.0.0/8"),        // this network
	netip.MustParsePrefix("100.64.0.0/10"),    // carrier-grade NAT, which clouds use for pods and metadata
	netip.MustParsePrefix("168.63.129.16/32"), // Azure's service for its own machines
	netip.MustParsePrefix("192.0.0.0/24"),     // protocol assignments
	netip.MustParsePrefix("198.18.0.0/15"),    // benchmarking
	netip.MustParsePrefix("240.0.0.0/4"),      // future use
	netip.MustParsePrefix("::/96"),            // IPv4-compatible
	netip.MustParsePrefix("::ffff:0:0:0/96"),  // IPv4-translated
	netip.MustParsePrefix("64:ff9b:1::/48"),   // local NAT64
	netip.MustParsePrefix("2001::/32"),        // Teredo
	netip.MustParsePrefix("2002::/16"),        // 6to4
	netip.MustParsePrefix("fec0::/10"),        // site-local
}

// nat64 is how an IPv6-only network reaches IPv4 hosts, public or not.
var nat64 = netip.MustParsePrefix("64:ff9b::/96")

func isPublic(addr netip.Addr) bool {
	addr = addr.Unmap().WithZone("")
	if nat64.Contains(addr) {
		addr = netip.AddrFrom4([4]byte(addr.AsSlice()[12:]))
	}
	return addr.IsGlobalUnicast() && !addr.IsPrivate() &&
		!slices.ContainsFunc(reserved, func(p netip.Prefix) bool { return p.Contains(addr) })
}

// guardSocket is a [net.Dialer]'s Control. It sees the very address about to
// be connected to, so no DNS answer can get round it.
func guardSocket(_, address string, _ syscall.RawConn) error {
	if addr, err := netip.ParseAddrPort(address); err != nil || !isPublic(addr.Addr()) {
		return ErrForbiddenAddress
	}
	return nil
}

type lookupFunc func(ctx context.Context, network, host string) ([]netip.Addr, error)

// guardProxied checks a host that a proxy will dial for us.
//
// Networks that force a proxy often have no DNS for outside names. So a name
// that does not resolve here is left to the proxy, unless it looks internal.
func guardProxied(ctx context.Context, lookup lookupFunc, host string) error {
	if ascii, err := idna.Lookup.ToASCII(host); err == nil {
		host = ascii // as it will be resolved: full-width letters and dots become plain ones
	}
	if addr, err := netip.ParseAddr(host); err == nil {
		return requirePublic(addr)
	}
	if looksInternal(host) {
		return ErrForbiddenAddress
	}
	addrs, err := lookup(ctx, "ip", host)
	if dns, ok := errors.AsType[*net.DNSError](err); ok && !dns.IsTimeout {
		return nil
	}
	if err != nil {
		return err
	}
	return requirePublic(addrs...)
}

func requirePublic(addrs ...netip.Addr) error {
	for _, addr := range addrs {
		if !isPublic(addr) {
			return ErrForbiddenAddress
		}
	}
	return nil
}

var internalSuffixes = []string{"localhost", "localdomain", "local", "internal", "intranet", "lan", "corp", "home", "arpa", "svc"}

// looksInternal reports a name that cannot be a public one. A last label that
// starts with a digit is an address in disguise, such as 127.1 or 0x7f.0.0.1.
func looksInternal(host string) bool {
	host = strings.ToLower(strings.TrimSuffix(host, "."))
	dot := strings.LastIndexByte(host, '.')
	last := host[dot+1:]
	return dot < 0 || last == "" || last[0] < 'a' || last[0] > 'z' || slices.Contains(internalSuffixes, last)
}
