package analytics

import (
	"compress/gzip"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

var client = &http.Client{Transport: &http.Transport{DisableKeepAlives: true}}

func accountsIn(t *testing.T, lines []byte) string {
	t.Helper()
	var accounts string
	for text := range strings.Lines(string(lines)) {
		line, err := ParseLine([]byte(text))
		if err != nil {
			t.Error(err)
			continue
		}
		accounts += line.Account
	}
	return accounts
}

func TestFileAppendsAndFollowsRotation(t *testing.T) {
	path := filepath.Join(t.TempDir(), "log")
	write := func(file *logFile, account string) {
		if err := file.Write(t.Context(), []*Record{{Facts: Facts{Account: account}}}); err != nil {
			t.Fatal(err)
		}
	}
	first, second := &logFile{path: path}, &logFile{path: path}
	write(first, "a")
	write(second, "b\n")
	if err := os.Rename(path, path+".1"); err != nil {
		t.Fatal(err)
	}
	write(first, "c")
	if first.Close() != nil || second.Close() != nil {
		t.Error("a file did not close")
	}
	for name, want := range map[string]string{path + ".1": "ab\n", path: "c"} {
		lines, err := os.ReadFile(name)
		if got := accountsIn(t, lines); err != nil || got != want {
			t.Errorf("%s holds %q (%v), want %q", name, got, err, want)
		}
	}
}

func TestCollector(t *testing.T) {
	for name, c := range map[string]struct {
		statuses []int // then 200; 0 hangs up
		want     []string
		lost     float64
	}{
		"batches, and flushes the rest": {nil, []string{"1:ab", "2:c"}, 0},
		"retries under one key":         {[]int{503, 0}, []string{"1:ab", "1:ab", "1:ab", "2:c"}, 0},
		"gives up":                      {[]int{429, 500, 408}, []string{"1:ab", "1:ab", "1:ab", "2:c"}, 2},
		"does not retry a refusal":      {[]int{400}, []string{"1:ab", "2:c"}, 2},
	} {
		t.Run(name, func(t *testing.T) {
			var keys, got []string
			server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				unzipped, err := gzip.NewReader(r.Body)
				if err != nil || r.Header.Get("Content-Encoding") != "gzip" || r.Header.Get("Authorization") != "Bearer t" {
					t.Errorf("a post with %v: %v", r.Header, err)
					return
				}
				lines, _ := io.ReadAll(unzipped)
				keys = slices.Compact(append(keys, r.Header.Get("Idempotency-Key")))
				if got = append(got, fmt.Sprint(len(keys), ":", accountsIn(t, lines))); len(got) > len(c.statuses) {
					return
				}
				if c.statuses[len(got)-1] == 0 {
					panic(http.ErrAbortHandler)
				}
				w.WriteHeader(c.statuses[len(got)-1])
			}))
			cfg := defaults()
			cfg.HTTP.Endpoint, cfg.HTTP.Authorization = server.URL, "Bearer t"
			cfg.HTTP.BatchSize, cfg.HTTP.Retries, cfg.HTTP.RetryDelayMS = 2, 2, 1
			cfg.HTTP.FlushIntervalMS, cfg.HTTP.TimeoutMS = 3_600_000, 60_000
			hub := start(t, cfg)
			for _, account := range []string{"a", "b", "c"} {
				hub.Event(permissive(t), account, Event{})
			}
			flush(t, hub)
			server.Close()
			if !slices.Equal(got, c.want) {
				t.Errorf("the collector got %q, want %q", got, c.want)
			}
			wantDropped(t, "http", "write_failed", c.lost)
		})
	}
}
