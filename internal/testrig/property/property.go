// Package property runs property tests from a fixed seed, so that a commit
// passes or fails every time. -rapid.seed=0 draws a fresh one.
package property

import (
	"flag"
	"testing"

	"pgregory.net/rapid"
)

// This runs before the command line is read, so it only sets the default.
func init() {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
}

// Check fails t if it finds values for which holds fails.
func Check(t *testing.T, holds func(*rapid.T)) {
	t.Helper()
	rapid.Check(t, holds) //nolint:forbidigo // the one call that all others go through
}
