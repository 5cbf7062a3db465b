package outbound

import (
	"cmp"
	"net/http"
	"strconv"
	"strings"

	"golang.org/x/net/http/httpguts"
)

// splitURL cuts scheme://authority from the path and query, and drops any
// fragment. The first part is parsed only when it is first seen.
func splitURL(url string) (base, target string) {
	url, _, _ = strings.Cut(url, "#")
	i := strings.Index(url, "://")
	if i < 0 {
		return url, ""
	}
	for i += len("://"); i < len(url); i++ {
		if url[i] == '/' || url[i] == '?' {
			break
		}
	}
	return url[:i], url[i:]
}

// validRequest reports whether the method and headers can be written without changing the message's shape.
func validRequest(req *Request) bool {
	for _, h := range req.Headers {
		if !httpguts.ValidHeaderFieldName(h.Name) || !httpguts.ValidHeaderFieldValue(h.Value) {
			return false
		}
	}
	return req.Method == "" || httpguts.ValidHeaderFieldName(req.Method)
}

// appendRequest appends the whole HTTP/1.1 message, for one write.
func appendRequest(dst []byte, r *route, req *Request, target string) []byte {
	method := cmp.Or(req.Method, http.MethodPost)
	dst = append(dst, method...)
	dst = append(dst, ' ')
	dst = append(dst, r.targetPrefix...)
	dst = appendTarget(dst, target)
	dst = append(dst, r.head...)
	dst = appendHeaders(dst, r, req.Headers)
	switch {
	case len(req.Body) == 0 && (method == http.MethodGet || method == http.MethodHead):
		return append(dst, "\r\n"...)
	case len(req.Body) > 0 && req.Gzip:
		req.Compress(nil)
		return appendBody(append(dst, "Content-Encoding: gzip\r\n"...), req.compressed)
	default:
		return appendBody(dst, req.Body)
	}
}

// appendTarget escapes the bytes that would end the request line, and leaves the rest as the bidder's file wrote them.
func appendTarget(dst []byte, target string) []byte {
	const hex = "0123456789ABCDEF"
	if !strings.HasPrefix(target, "/") {
		dst = append(dst, '/')
	}
	for i := range len(target) {
		if c := target[i]; c > ' ' && c < 0x7f {
			dst = append(dst, c)
		} else {
			dst = append(dst, '%', hex[c>>4], hex[c&0xf])
		}
	}
	return dst
}

func appendHeaders(dst []byte, r *route, headers []Header) []byte {
	hasAgent, hasAuthorization := false, false
	for _, h := range headers {
		if framesMessage(h) {
			continue
		}
		hasAgent = hasAgent || isHeader(h.Name, "User-Agent")
		hasAuthorization = hasAuthorization || isHeader(h.Name, "Authorization")
		dst = append(dst, h.Name...)
		dst = append(dst, ": "...)
		dst = append(dst, h.Value...)
		dst = append(dst, "\r\n"...)
	}
	if !hasAgent {
		dst = append(dst, "User-Agent: "+userAgent+"\r\n"...)
	}
	if !hasAuthorization {
		dst = append(dst, r.authorization...)
	}
	return dst
}

// userAgent is what bidders see from Prebid Server Go, and so what their firewalls let in.
const userAgent = "Go-http-client/1.1"

var framingHeaders = []string{"Host", "Content-Length", "Content-Encoding", "Transfer-Encoding", "Accept-Encoding"}

// framesMessage reports a header that is ours to set. "Connection: keep-alive",
// which some bidders ask for, only restates the default.
func framesMessage(h Header) bool {
	if isHeader(h.Name, "Connection") {
		return !strings.EqualFold(h.Value, "keep-alive")
	}
	for _, own := range framingHeaders {
		if isHeader(h.Name, own) {
			return true
		}
	}
	return false
}

func isHeader(name, want string) bool {
	return len(name) == len(want) && strings.EqualFold(name, want)
}

func appendBody(dst, body []byte) []byte {
	dst = append(dst, "Content-Length: "...)
	dst = strconv.AppendInt(dst, int64(len(body)), 10)
	dst = append(dst, "\r\n\r\n"...)
	return append(dst, body...)
}
