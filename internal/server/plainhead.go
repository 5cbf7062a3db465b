package server

import (
	"bytes"
	"strconv"
	"strings"

	"golang.org/x/net/http/httpguts"
)

// maxDiscardBytes is the largest body that is worth reading to keep a connection, as in net/http.
const maxDiscardBytes = 256 << 10

// readPlainHead reads the start of an auction, and returns how many of its bytes
// are still to come. It takes only a head that every parser frames alike, so
// that no part of a body can pass for a request: one Content-Length, no other
// framing, and no line that is folded or malformed.
func readPlainHead(start []byte) (unread int, origin string, ok bool) {
	rest, ok := bytes.CutPrefix(start, []byte("POST /openrtb2/auction HTTP/1.1\r\n"))
	if !ok {
		return 0, "", false
	}
	head, body, ok := bytes.Cut(rest, []byte("\r\n\r\n"))
	if !ok {
		return 0, "", false
	}
	length := -1
	for line := range strings.SplitSeq(string(head), "\r\n") {
		name, value, ok := strings.Cut(line, ":")
		if !ok || !httpguts.ValidHeaderFieldName(name) || !httpguts.ValidHeaderFieldValue(value) {
			return 0, "", false
		}
		switch value = strings.Trim(value, " \t"); {
		case strings.EqualFold(name, "Content-Length"):
			n, err := strconv.ParseUint(value, 10, 31)
			if err != nil || length >= 0 {
				return 0, "", false
			}
			length = int(n)
		case strings.EqualFold(name, "Origin") && origin == "":
			origin = value
		case strings.EqualFold(name, "Transfer-Encoding"), strings.EqualFold(name, "Expect"),
			strings.EqualFold(name, "Connection") && !strings.EqualFold(value, "keep-alive"):
			return 0, "", false
		}
	}
	return length - len(body), origin, len(body) <= length && length <= maxDiscardBytes
}
