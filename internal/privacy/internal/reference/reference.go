//go:build shared

// Package reference reads the consent strings that the IAB's own decoders have
// answered, for tests. They lie outside the repository, in $BIDGATE_SHARED.
package reference

import (
	"encoding/json"
	"os"
	"path/filepath"
	"testing"
)

// Read decodes one of the files, and fails the test if it cannot.
func Read(t *testing.T, name string, into any) {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(os.Getenv("BIDGATE_SHARED"), "data", "consent", name)) //nolint:gosec // whoever runs the tests names the folder
	if err == nil {
		err = json.Unmarshal(data, into)
	}
	if err != nil {
		t.Fatalf("%v (is BIDGATE_SHARED set?)", err)
	}
}
