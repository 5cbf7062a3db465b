package server_test

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/bidgate/bidgate/internal/testrig"
)

// A line is one connection to the main port.
type line struct {
	t      *testing.T
	conn   net.Conn
	reader *bufio.Reader
}

func dial(t *testing.T, rig *testrig.Rig) line {
	return dialAt(t, "tcp", strings.TrimPrefix(rig.Server.URL(), "http://"))
}

func dialAt(t *testing.T, network, address string) line {
	conn, err := net.Dial(network, address)
	must(t, err)
	t.Cleanup(func() { _ = conn.Close() })
	must(t, conn.SetDeadline(time.Now().Add(time.Minute)))
	return line{t, conn, bufio.NewReader(conn)}
}

// ask writes text, which may be empty, and reads one response.
func (l line) ask(text string) testrig.Message {
	l.t.Helper()
	_, err := io.WriteString(l.conn, text)
	must(l.t, err)
	response, err := http.ReadResponse(l.reader, nil)
	must(l.t, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	must(l.t, err)
	return testrig.Message{Status: response.StatusCode, Header: response.Header, Body: string(body)}
}

const getStatus = "GET /status HTTP/1.1\r\nHost: a.example\r\n\r\n"

func post(body string) string {
	return fmt.Sprintf("POST /openrtb2/auction HTTP/1.1\r\nHost: a.example\r\nOrigin: https://news.example\r\nContent-Length: %d\r\n\r\n%s", len(body), body)
}

// refusedAtTheDoor sends request until the doorman, which writes no Date, answers it.
// net/http gets a request that comes while it still finishes the last.
func (l line) refusedAtTheDoor(request string) (got testrig.Message, tries int) {
	testrig.Eventually(l.t, "the doorman answers", func() bool {
		got, tries = l.ask(request), tries+1
		return got.Header.Get("Date") == ""
	})
	return got, tries
}

func TestTheDoormanAnswersAsTheGateDoesAndKeepsTheConnection(t *testing.T) {
	rig := testrig.Start(t, testrig.Setup{Config: "server: {max_auctions_in_flight: 1}"})
	shed := rig.Metric("auctions_shed_total")
	finish, client := holdAuctions(t, rig, 1), dial(t, rig)

	fromGate, refusals := client.ask(post(auction)), 1
	expect(t, fromGate, http.StatusServiceUnavailable, "overloaded")
	fromGate.Header.Del("Date")
	// No part of a body, however many reads it takes, is taken for a request.
	for _, body := range []string{auction, strings.Repeat(getStatus, 1000)} {
		got, tries := client.refusedAtTheDoor(post(body))
		if refusals += tries; !reflect.DeepEqual(got, fromGate) {
			t.Errorf("the doorman says %+v, and the gate %+v", got, fromGate)
		}
	}
	if got := rig.Metric("auctions_shed_total") - shed; got != float64(refusals) {
		t.Errorf("%v counted, of %d refusals", got, refusals)
	}
	expect(t, client.ask("GET /version HTTP/1.1\r\nHost: a.example\r\n\r\n"), http.StatusOK, "revision")

	expect(t, client.ask(post(auction)+getStatus+post(auction)), http.StatusServiceUnavailable, "overloaded")
	expect(t, client.ask(""), http.StatusNoContent, "")
	expect(t, client.ask(""), http.StatusServiceUnavailable, "overloaded")

	client.refusedAtTheDoor(post(auction))
	finish()
	testrig.Eventually(t, "the same connection gets a bid", func() bool {
		return strings.Contains(client.ask(post(auction)).Body, `"seat":"alpha"`)
	})
}

// The head of the second request is in net/http's buffer already, so the next read from the connection is its body.
func TestABodyAfterAPipelinedHeadIsNoRequest(t *testing.T) {
	rig := testrig.Start(t, testrig.Setup{Config: "server: {max_auctions_in_flight: 1}"})
	defer holdAuctions(t, rig, 1)()
	client, body := dial(t, rig), post(auction)
	head := fmt.Sprintf("POST /cookie_sync HTTP/1.1\r\nHost: a.example\r\nContent-Length: %d\r\n\r\n", len(body))
	for range 20 {
		expect(t, client.ask(getStatus+head), http.StatusNoContent, "")
		expect(t, client.ask(body), http.StatusBadRequest, "")
	}
}

// net/http has read the first lines of a pipelined head, and emptied its buffer. What follows belongs to that head.
func TestTheRestOfAPipelinedHeadIsNoRequest(t *testing.T) {
	rig := testrig.Start(t, testrig.Setup{Config: "server: {max_auctions_in_flight: 1}"})
	defer holdAuctions(t, rig, 1)()
	for range 20 {
		client := dial(t, rig)
		expect(t, client.ask(getStatus+"GET /version HTTP/1.1\r\n"), http.StatusNoContent, "")
		expect(t, client.ask(post("{}")), http.StatusBadRequest, "")
	}
}

func TestShutdownClosesASocketThatWaitsAtTheDoor(t *testing.T) {
	dir, err := os.MkdirTemp("", "sock") // t.TempDir can be too long for a socket's path
	must(t, err)
	defer os.RemoveAll(dir)
	path := filepath.Join(dir, "s")
	rig := testrig.Start(t, testrig.Setup{Config: "{server: {max_auctions_in_flight: 1}, unix_socket_enable: true, unix_socket_name: " + path + "}"})
	slow, client := dialAt(t, "unix", path), dialAt(t, "unix", path)
	_, err = io.WriteString(slow.conn, strings.TrimSuffix(post(auction), auction))
	must(t, err)
	testrig.Eventually(t, "the upload is in flight", func() bool { return rig.Metric("auctions_in_flight") == 1 })
	client.refusedAtTheDoor(post(auction))
	expect(t, slow.ask(auction), http.StatusOK, `"id":"r1"`)

	must(t, rig.Server.Shutdown(t.Context()))
	if _, err := client.reader.ReadByte(); !errors.Is(err, io.EOF) {
		t.Errorf("after the shutdown: got %v", err)
	}
}
