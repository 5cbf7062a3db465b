package adapters

import (
	"bytes"
	"cmp"
	"fmt"
	"net/textproto"
	"slices"
	"strings"

	"golang.org/x/net/http/httpguts"

	"github.com/bidgate/bidgate/internal/adapters/internal/field"
	"github.com/bidgate/bidgate/internal/adapters/internal/source"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/outbound"
)

// framingHeaders say where a call goes and how it is sent, which is not for a file to say.
var framingHeaders = []string{"Host", "Content-Length", "Content-Encoding", "Transfer-Encoding", "Accept-Encoding"}

func (c compiler) headers(n source.Node) (headers []namedValue) {
	for _, p := range n.Pairs() {
		name := textproto.CanonicalMIMEHeaderKey(p.Name)
		if !httpguts.ValidHeaderFieldName(name) || slices.Contains(framingHeaders, name) {
			p.Key.Failf("%q cannot be set as a header", p.Name)
		}
		if name == "Cookie" {
			headers = append(headers, namedValue{name, c.cookies(p.Value)})
			continue
		}
		for _, item := range p.Value.Items() {
			headers = append(headers, namedValue{name, c.value(item)})
		}
	}
	return headers
}

// cookies compiles a cookie, or a list of them, into the one line that HTTP allows.
// A cookie that a request has a say in is escaped, so that it stays one cookie.
func (c compiler) cookies(n source.Node) value {
	var cookies []value
	for _, item := range n.Items() {
		cookie := c.value(item)
		if cookie.from&^fixedRoots != 0 {
			if bytes.Contains(item.JSON(), []byte(";")) {
				item.Failf(`this ";" would be escaped with the request's text; list each cookie by itself`)
			}
			cookie = cookie.then(func(v field.Value) field.Value { return field.Text(escapeCookie(v.String())) })
		}
		cookies = append(cookies, cookie)
	}
	return value{read: func(r *Request) field.Value {
		var line string
		for _, cookie := range cookies {
			if text := cookie.read(r).String(); line == "" {
				line = text
			} else if text != "" {
				line += "; " + text
			}
		}
		return field.Text(line)
	}}
}

// escapeCookie percent-encodes the bytes that RFC 6265 keeps out of a cookie's value.
// A "%" stays, since many ids are already encoded.
func escapeCookie(text string) string {
	escaped := make([]byte, 0, len(text))
	for _, b := range []byte(text) {
		if b <= ' ' || b > '~' || strings.IndexByte(`",;\`, b) >= 0 {
			escaped = fmt.Appendf(escaped, "%%%02X", b)
		} else {
			escaped = append(escaped, b)
		}
	}
	return string(escaped)
}

// standardHeaders returns the headers of every call, which an auction's calls share.
func (r *Request) standardHeaders() []outbound.Header {
	if r.Env.headers == nil {
		headers := append(make([]outbound.Header, 0, 4),
			outbound.Header{Name: "Content-Type", Value: "application/json;charset=utf-8"},
			outbound.Header{Name: "Accept", Value: "application/json"},
			outbound.Header{Name: "X-Prebid", Value: r.software()})
		if r.Env.GPC {
			headers = append(headers, outbound.Header{Name: "Sec-GPC", Value: "1"})
		}
		r.Env.headers = slices.Clip(headers)
	}
	return r.Env.headers
}

// software lists the server and the clients that the request came through, for X-Prebid.
func (r *Request) software() string {
	list := "bidgate/" + cmp.Or(r.Bidder.server.Version, "unknown")
	add := func(name, version string) {
		if name != "" && httpguts.ValidHeaderFieldValue(name) && httpguts.ValidHeaderFieldValue(version) {
			list += "," + name + "/" + cmp.Or(version, "unknown")
		}
	}
	if channel := r.Env.Channel; channel != nil {
		add(channel.Name, channel.Version)
	}
	if r.App != nil {
		sdk := jsonx.Get(r.App.Ext, "prebid")
		name, _ := jsonx.String(jsonx.Get(sdk, "source"))
		version, _ := jsonx.String(jsonx.Get(sdk, "version"))
		add(name, version)
	}
	return list
}

// fillHeaders returns the file's headers, and the standard ones that they do not replace.
func (r *Request) fillHeaders() []outbound.Header {
	own, standard := r.Bidder.program.headers, r.standardHeaders()
	if own == nil {
		return standard
	}
	headers := make([]outbound.Header, 0, len(own)+len(standard))
	for _, h := range own {
		if v := h.read(r); !v.Omitted() {
			for item := range v.Items {
				headers = appendHeader(headers, h.name, item.String())
			}
		}
	}
	for _, h := range standard {
		if !slices.ContainsFunc(headers, named(h.Name)) {
			headers = append(headers, h)
		}
	}
	return headers
}

// appendHeader leaves out a value that could end the line and start another header.
func appendHeader(headers []outbound.Header, name, value string) []outbound.Header {
	if !httpguts.ValidHeaderFieldValue(value) {
		return headers
	}
	return append(headers, outbound.Header{Name: name, Value: value})
}

func named(name string) func(outbound.Header) bool {
	return func(h outbound.Header) bool { return strings.EqualFold(h.Name, name) }
}
