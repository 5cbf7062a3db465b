package cli

import (
	"bufio"
	"io"
	"net/http"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"syscall"
	"testing"
)

func TestDemoOnce(t *testing.T) {
	t.Setenv("PBS_PORT", "not read")
	var out strings.Builder
	if code := Run([]string{"demo", "--once"}, strings.NewReader(""), &out, &out); code != exitOK {
		t.Fatalf("exit %d:\n%s", code, &out)
	}
	for _, want := range []string{
		`(?m)^  acme +acme-42 +reader-7 +shared-7 +203\.0\.113\.77 .* \$3\.00 wins$`,
		`(?m)^  initech +not called$`,
		`(?m)^  globex +- +- +- +203\.0\.113\.0 +- +\$1\.10$`,
		`(?m)^  ! initech +no request: GDPR: `,
	} {
		if !regexp.MustCompile(want).MatchString(out.String()) {
			t.Errorf("no match for %s in:\n%s", want, &out)
		}
	}
	excerpt := regexp.MustCompile("(?s)```text\n(.*?)```").FindSubmatch(must(os.ReadFile("../../README.md"))(t))
	if excerpt == nil || !strings.Contains(out.String(), string(excerpt[1])) {
		t.Errorf("the README's table is not in:\n%s", &out)
	}
	if wins := strings.Count(out.String(), " wins\n"); wins != 5 {
		t.Errorf("%d auctions have a winner, want 5", wins)
	}
	for line := range strings.SplitSeq(out.String(), "\n") {
		if len(line) > demoWidth {
			t.Errorf("wider than %d columns: %s", demoWidth, line)
		}
	}
}

func TestDemoServesUntilInterrupted(t *testing.T) {
	if _, err := exec.LookPath("curl"); err != nil {
		t.Skip("this test needs curl: apt-get install curl")
	}
	tmp := t.TempDir()
	t.Setenv("TMPDIR", tmp)
	output, stdout := io.Pipe()
	exit := make(chan int)
	go func() {
		code := Run([]string{"demo"}, strings.NewReader(""), stdout, stdout)
		_ = stdout.Close()
		exit <- code
	}()
	var shown, last string
	for lines := bufio.NewScanner(output); !strings.HasPrefix(last, "curl "); shown += last + "\n" {
		if !lines.Scan() {
			t.Fatalf("exit %d before a curl line:\n%s", <-exit, shown)
		}
		last = lines.Text()
	}

	curl := exec.Command("sh", "-c", last)
	curl.Env = append(os.Environ(), "no_proxy=*")
	if answer, err := curl.Output(); err != nil || !strings.Contains(string(answer), `"hb_bidder":"initech"`) {
		t.Errorf("%s: %v\n%s", last, err, answer)
	}
	links := regexp.MustCompile(`(?m)  (http://\S+)$`).FindAllStringSubmatch(shown, -1)
	if len(links) != 2 {
		t.Errorf("want links to the page and the console in:\n%s", shown)
	}
	for _, link := range links {
		resp, err := http.Get(link[1])
		if err != nil {
			t.Errorf("%s: %v", link[1], err)
			continue
		}
		_ = resp.Body.Close()
		if resp.StatusCode != http.StatusOK {
			t.Errorf("%s: %s", link[1], resp.Status)
		}
	}

	if err := syscall.Kill(os.Getpid(), syscall.SIGINT); err != nil {
		t.Fatal(err)
	}
	rest, _ := io.ReadAll(output)
	if code := <-exit; code != exitOK {
		t.Errorf("exit %d: %s", code, rest)
	}
	if left, _ := os.ReadDir(tmp); len(left) > 0 {
		t.Errorf("it left %v behind", left)
	}
}
