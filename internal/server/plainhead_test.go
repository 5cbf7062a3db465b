package server

import (
	"bufio"
	"io"
	"math/rand/v2"
	"net/http"
	"strings"
	"testing"
)

const plainStart = "POST /openrtb2/auction HTTP/1.1\r\nHost: a.example\r\n"

func TestOnlyAPlainHeadIsRead(t *testing.T) {
	const declined = -1
	for start, want := range map[string]int{
		plainStart + "Content-Length: 10\r\n\r\n{}":                                  8,
		plainStart + "content-length:2\r\nConnection: Keep-Alive\r\n\r\n{}":          0,
		plainStart + "Content-Length: 1\r\n\r\n{}":                                   declined,
		plainStart + "Content-Length: 10\r\n":                                        declined,
		plainStart + "\r\n":                                                          declined,
		plainStart + "Content-Length: +2\r\n\r\n":                                    declined,
		plainStart + "Content-Length : 2\r\n\r\n":                                    declined,
		plainStart + "Content-Length: 300000\r\n\r\n":                                declined,
		plainStart + "Content-Length: 2\r\nContent-Length: 2\r\n\r\n":                declined,
		plainStart + "Content-Length: 2\r\nTransfer-Encoding: chunked\r\n\r\n":       declined,
		plainStart + "Content-Length: 2\r\nX: a\nTransfer-Encoding: gzip\r\n\r\n":    declined,
		plainStart + "Content-Length: 2\r\n 0\r\n\r\n":                               declined,
		plainStart + "Content-Length: 2\r\nExpect: 100-continue\r\n\r\n":             declined,
		plainStart + "Content-Length: 2\r\nConnection: close\r\n\r\n":                declined,
		plainStart + "Content-Length: 2\r\nOrigin: a\rSet-Cookie: b\r\n\r\n":         declined,
		"POST /openrtb2/auction HTTP/1.0\r\nContent-Length: 2\r\n\r\n":               declined,
		"POST /cookie_sync HTTP/1.1\r\nHost: a.example\r\nContent-Length: 2\r\n\r\n": declined,
	} {
		unread, _, ok := readPlainHead([]byte(start))
		if !ok {
			unread = declined
		}
		if unread != want {
			t.Errorf("%q: %d bytes to come, want %d", start, unread, want)
		}
	}
}

func TestAPlainHeadIsFramedAsNetHTTPFramesIt(t *testing.T) {
	pieces := []string{
		"Content-Length: 7\r\n", "Content-Length: 7\r\n", "Origin: https://a.example\r\n", "origin: b\r\n", "Cookie: a=b\r\n", "Transfer-Encoding: chunked\r\n",
		"Content-Length", "Connection", "close", "X", ":", ": ", "3", "0", ",", " ", "\t", "\r", "\n", "\r\n", "\r\n", "\x00", "é",
	}
	random, taken := rand.New(rand.NewPCG(1, 2)), 0
	for range 50_000 {
		start := plainStart
		for range 1 + random.IntN(6) {
			start += pieces[random.IntN(len(pieces))]
		}
		start += "\r\n"
		unread, origin, ok := readPlainHead([]byte(start))
		if !ok {
			continue
		}
		taken++
		stream := bufio.NewReader(strings.NewReader(start + strings.Repeat("b", unread) + "next"))
		request, err := http.ReadRequest(stream)
		if err == nil {
			_, err = io.Copy(io.Discard, request.Body)
		}
		if err != nil {
			t.Fatalf("%q: %v", start, err)
		}
		if rest, _ := io.ReadAll(stream); string(rest) != "next" || request.Close || origin != request.Header.Get("Origin") {
			t.Fatalf("%q: net/http leaves %q, and reads %v", start, rest, request.Header)
		}
	}
	if taken < 1000 {
		t.Errorf("only %d heads were plain", taken)
	}
}
