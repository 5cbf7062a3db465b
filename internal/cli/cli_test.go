package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestExitCodes(t *testing.T) {
	broken := filepath.Join(t.TempDir(), "pbs.yaml")
	if err := os.WriteFile(broken, []byte("port: many\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		args []string
		code int
		says string
	}{
		{[]string{"--version"}, exitOK, "bidgate version"},
		{[]string{"--help"}, exitOK, "PBS_"},
		{[]string{"--nope"}, exitUsage, "--nope"},
		{[]string{"consnt"}, exitUsage, "consent"},
		{[]string{"--config", broken}, exitFailure, "pbs.yaml:1: port"},
		{[]string{"--config", broken + ".gone"}, exitFailure, "pbs.yaml.gone"},
		// The flags of a Prebid Server start script get as far as the config.
		{[]string{"-v", "0", "-stderrthreshold=INFO", "-logtostderr", "--config", broken}, exitFailure, "port"},
	} {
		var out strings.Builder
		if code := Run(c.args, strings.NewReader(""), &out, &out); code != c.code || !strings.Contains(out.String(), c.says) {
			t.Errorf("%v: exit %d, want %d with %q:\n%s", c.args, code, c.code, c.says, out.String())
		}
	}
}
