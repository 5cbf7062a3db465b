package testrig

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"
)

// Build compiles the binary and returns its path. It takes seconds, so share the result among subtests.
func Build(t testing.TB) string {
	t.Helper()
	binary := filepath.Join(t.TempDir(), "bidgate")
	if out, err := exec.Command("go", "build", "-buildvcs=false", "-ldflags=-s -w", "-o", binary, "github.com/bidgate/bidgate").CombinedOutput(); err != nil {
		t.Fatalf("go build: %v\n%s", err, out)
	}
	return binary
}

// A Process is a running copy of the binary. It is killed when the test ends.
type Process struct {
	*exec.Cmd
	URL, AdminURL string

	rig     *Rig
	logPath string
}

var servingLine = regexp.MustCompile(`(?s)serving admin on (\S+).*serving auctions on (\S+)\n`)

// Exec runs a copy of the binary in the rig's folder, and waits until it serves.
func (r *Rig) Exec(binary string, environ ...string) *Process {
	r.t.Helper()
	p := &Process{Cmd: exec.Command(binary), rig: r, logPath: filepath.Join(r.t.TempDir(), "log")}
	log, err := os.Create(p.logPath)
	r.check(err)
	defer log.Close()
	p.Dir, p.Stdout, p.Stderr = r.Dir, log, log
	p.Env = append([]string{"HTTP_PROXY=" + r.Mock.URL, "HTTPS_PROXY=" + r.Mock.URL}, environ...)
	r.check(p.Start())
	r.t.Cleanup(func() {
		r.client.CloseIdleConnections()
		_ = p.Process.Kill() // it may have exited already
		_ = p.Wait()
		if r.t.Failed() {
			r.t.Logf("the server's log:\n%.5000s", p.Log())
		}
	})
	Eventually(r.t, "the binary serves", func() bool {
		found := servingLine.FindStringSubmatch(p.Log())
		if found != nil {
			p.AdminURL, p.URL = "http://"+found[1], "http://"+found[2]
		}
		return found != nil
	})
	return p
}

// Log returns what the process has written so far.
func (p *Process) Log() string {
	text, err := os.ReadFile(p.logPath)
	p.rig.check(err)
	return string(text)
}

// Do is [Rig.Do] for this copy.
func (p *Process) Do(req Request) Message {
	p.rig.t.Helper()
	return p.rig.send(p.URL, p.AdminURL, req)
}

// Metric is [Rig.Metric] for this copy.
func (p *Process) Metric(selector string) float64 {
	p.rig.t.Helper()
	return p.rig.sumSeries(p.Do(scrape).Body, selector)
}
