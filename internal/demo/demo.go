// Package demo runs the real server against three made-up bidders and a sample
// publisher page, all in this process and on loopback.
package demo

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/server"
)

const loopback = "127.0.0.1"

// hostFiles are the server's config, accounts, stored request and vendor list.
//
//go:embed host
var hostFiles embed.FS

// Ports are where the server should listen. One that is 0 or taken gives way to any free one.
type Ports struct{ Main, Admin int }

// A Demo is a running server and the world around it.
type Demo struct {
	// Server is the real one. Close stops it.
	Server *server.Server
	// PageURL is the sample publisher page. The bidders are beneath it.
	PageURL string

	dir     string // the server's files
	site    *http.Server
	bidders *bidders
	client  *http.Client
}

// Start starts a demo, which the caller must close.
func Start(ports Ports) (*Demo, error) {
	dir, err := os.MkdirTemp("", "bidgate-demo-")
	if err != nil {
		return nil, err
	}
	d := &Demo{dir: dir, client: &http.Client{Transport: &http.Transport{}}}
	if err := d.start(ports); err != nil {
		return nil, errors.Join(err, d.Close())
	}
	return d, nil
}

func (d *Demo) start(ports Ports) error {
	free, err := freePorts(ports.Main, ports.Admin, 0)
	if err != nil {
		return err
	}
	main, admin, site := free[0], free[1], net.JoinHostPort(loopback, free[2])
	d.PageURL = "http://" + site
	serverURL := "http://" + net.JoinHostPort(loopback, main)

	listener, err := net.Listen("tcp", site)
	if err != nil {
		return err
	}
	d.bidders = &bidders{serverURL: serverURL}
	d.site = &http.Server{Handler: d.routes(serverURL), ReadHeaderTimeout: 10 * time.Second}
	go func() { _ = d.site.Serve(listener) }() // it ends with Close

	config, err := d.writeFiles(main, admin)
	if err != nil {
		return err
	}
	d.Server, err = server.Start(server.Options{ConfigPath: config, Proxy: only(site), Quiet: true})
	return err
}

// Close stops everything and removes the server's files.
func (d *Demo) Close() error {
	var errs []error
	d.client.CloseIdleConnections()
	if d.Server != nil {
		errs = append(errs, d.Server.Shutdown(context.Background()))
	}
	if d.site != nil {
		errs = append(errs, d.site.Close())
	}
	return errors.Join(append(errs, os.RemoveAll(d.dir))...)
}

// Curl returns a shell command that runs an auction for a reader who has opted out.
func (d *Demo) Curl() string {
	return "curl " + d.Server.URL() + `/openrtb2/auction -d '{"regs":{"us_privacy":"1YYN"},"ext":{"prebid":{"storedrequest":{"id":"article"}}}}'`
}

func (d *Demo) routes(serverURL string) http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("POST /bidders/{bidder}/bid", d.bidders.bid)
	mux.HandleFunc("GET /bidders/{bidder}/sync", d.bidders.sync)
	mux.HandleFunc("GET /vendor-lists/v3/vendor-list.json", func(w http.ResponseWriter, r *http.Request) {
		http.ServeFileFS(w, r, hostFiles, "host/vendor-lists/v3/vendor-list-v1.json")
	})
	d.addPage(mux, serverURL)
	return mux
}

// writeFiles unpacks the server's files and returns the path of its config. The
// vendor list goes into the server's cache, so that the first auction finds it.
func (d *Demo) writeFiles(port, adminPort string) (string, error) {
	files, err := fs.Sub(hostFiles, "host")
	if err != nil {
		return "", err
	}
	if err := os.CopyFS(d.dir, files); err != nil {
		return "", err
	}
	template, err := fs.ReadFile(files, "pbs.yaml")
	if err != nil {
		return "", err
	}
	quotedPath := func(name string) string { return string(jsonx.Quote(filepath.Join(d.dir, name))) }
	config := strings.NewReplacer(
		"${DEMO_PORT}", port,
		"${DEMO_ADMIN_PORT}", adminPort,
		"${DEMO_SITE}", d.PageURL,
		"${DEMO_DATA}", quotedPath("data"),
		"${DEMO_VENDOR_LISTS}", quotedPath("vendor-lists"),
	).Replace(string(template))
	path := filepath.Join(d.dir, "pbs.yaml")
	return path, os.WriteFile(path, []byte(config), 0o600)
}

// freePorts returns distinct free ports, each the wanted one if that is free.
// The server cannot pick its own: its config has to name its URL.
func freePorts(wanted ...int) ([]string, error) {
	var ports []string
	for _, port := range wanted {
		listener, err := net.Listen("tcp", net.JoinHostPort(loopback, strconv.Itoa(port)))
		if err != nil {
			listener, err = net.Listen("tcp", net.JoinHostPort(loopback, "0"))
		}
		if err != nil {
			return nil, fmt.Errorf("no free port: %w", err)
		}
		defer listener.Close() // held to the end, so that none is given twice
		ports = append(ports, strconv.Itoa(listener.Addr().(*net.TCPAddr).Port))
	}
	return ports, nil
}

// only returns a proxy rule that lets the server call one address, even when a request names a real bidder.
func only(address string) func(*url.URL) (*url.URL, error) {
	return func(u *url.URL) (*url.URL, error) {
		if u.Host != address {
			return nil, errors.New("the demo calls only its own bidders")
		}
		return nil, nil
	}
}
