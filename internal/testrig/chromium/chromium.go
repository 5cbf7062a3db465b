// Package chromium starts a headless Chromium for tests, which drive it with chromedp.
package chromium

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

// patience bounds a browser's life, so that a wait for something that never
// comes fails its test. It is long because tests share their machine.
const patience = 4 * time.Minute

// Start starts a browser with an empty profile, and returns its first tab. The
// browser can reach only 127.0.0.1 and localhost, and ends with the test.
//
// It runs $CHROMIUM, or else the Chromium or Chrome on PATH. With neither, it calls [Missing].
func Start(t testing.TB) context.Context {
	t.Helper()
	options := slices.Concat(chromedp.DefaultExecAllocatorOptions[:], []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(find(t)),
		chromedp.UserDataDir(newProfile(t)),
		chromedp.DisableGPU,
		chromedp.WindowSize(1280, 900),
		chromedp.StartTimeout(patience),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0), // as root it does not start with one
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"),
	})
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(cancel)
	return open(ctx, t)
}

// Incognito opens a tab that shares no cookies or storage with the browser's other tabs.
func Incognito(browser context.Context, t testing.TB) context.Context {
	t.Helper()
	return open(browser, t, chromedp.WithNewBrowserContext())
}

func open(parent context.Context, t testing.TB, options ...chromedp.ContextOption) context.Context {
	t.Helper()
	tab, cancel := chromedp.NewContext(parent, options...)
	t.Cleanup(cancel)
	Do(tab, t)
	return tab
}

// Do runs steps in a tab, and fails the test at the first error.
func Do(tab context.Context, t testing.TB, steps ...chromedp.Action[chromedp.Void]) {
	t.Helper()
	if err := chromedp.Do(tab, steps...); err != nil {
		t.Fatalf("chromium: %v", err)
	}
}

// Eval returns the value of a JavaScript expression, after waiting for it if it is a promise.
func Eval[T any](tab context.Context, t testing.TB, expression string) T {
	t.Helper()
	value, err := chromedp.Run(tab, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
	if err != nil {
		t.Fatalf("chromium: %s: %v", expression, err)
	}
	return value
}

// FailOnErrors fails the test if the tab throws, breaks its content security
// policy, fails to load something or logs an error.
func FailOnErrors(tab context.Context, t testing.TB) {
	ctx, cancel := context.WithCancel(tab)
	messages := chromedp.Console(ctx)
	var reader sync.WaitGroup
	reader.Go(func() {
		for m, err := range messages {
			if err != nil {
				return
			}
			if m.Type == chromedp.ConsoleError || m.Type == chromedp.ConsoleException {
				t.Errorf("the page reports an error: %s (%s)", m.Text, m.URL)
			}
		}
	})
	t.Cleanup(func() {
		cancel()
		reader.Wait()
	})
}

// Missing skips the test for lack of something, or fails it when the variable CI is set.
func Missing(t testing.TB, what, howToGetIt string) {
	t.Helper()
	giveUp := t.Skipf
	if os.Getenv("CI") != "" {
		giveUp = t.Fatalf
	}
	giveUp("this test needs %s: %s", what, howToGetIt)
}

// newProfile returns a profile that accepts third-party cookies, which id syncs need and a new profile may block.
func newProfile(t testing.TB) string {
	t.Helper()
	// Not t.TempDir, which fails the test if a process of the browser is still writing when it is removed.
	dir, err := os.MkdirTemp("", "chromium")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = os.RemoveAll(dir) })
	profile := filepath.Join(dir, "Default")
	if err := errors.Join(
		os.Mkdir(profile, 0o700),
		os.WriteFile(filepath.Join(profile, "Preferences"), []byte(`{"profile": {"cookie_controls_mode": 0}}`), 0o600),
	); err != nil {
		t.Fatal(err)
	}
	return dir
}

func find(t testing.TB) string {
	t.Helper()
	if path := os.Getenv("CHROMIUM"); path != "" {
		return path
	}
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	Missing(t, "Chromium", "apt-get install chromium, or set CHROMIUM to the path of Chromium or Chrome")
	return ""
}
