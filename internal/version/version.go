// Package version says which build is running.
package version

import (
	"cmp"
	"encoding/json"
	"net/http"
	"runtime/debug"
	"sync"
)

// unknown is Prebid Server's word for a value that the build did not record.
const unknown = "not-set"

// The linker sets these (-X) in release builds. Other builds use what the Go tool recorded.
var version, revision string

var recorded = sync.OnceValues(func() (module, commit string) {
	info, ok := debug.ReadBuildInfo()
	if !ok {
		return "", ""
	}
	if info.Main.Version != "(devel)" {
		module = info.Main.Version
	}
	for _, s := range info.Settings {
		if s.Key == "vcs.revision" {
			commit = s.Value
		}
	}
	return module, commit
})

// Version returns the release, such as "v1.2.0", or "not-set".
func Version() string {
	module, _ := recorded()
	return cmp.Or(version, module, unknown)
}

// Revision returns the commit that was built, or "not-set".
func Revision() string {
	_, commit := recorded()
	return cmp.Or(revision, commit, unknown)
}

// Handler answers GET /version.
func Handler() http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "application/json")
		_ = json.NewEncoder(w).Encode(map[string]string{"revision": Revision(), "version": Version()})
	})
}
