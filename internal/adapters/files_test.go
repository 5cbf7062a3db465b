package adapters_test

import (
	"strings"
	"testing"
)

func TestBadFolders(t *testing.T) {
	const onBase = "endpoint: https://rtb.example.com/bid\nplatform: base"
	for want, files := range map[string]map[string]string{
		`base.yaml:1: capabilities: "vidoe" is not`: {
			"acme.yaml": onBase, "platforms/base.yaml": "capabilities: {site: {mediaTypes: [banner, vidoe]}}",
		},
		`acme.yaml:2: unknown platform "base"; did you mean "basis"?`: {"acme.yaml": onBase, "platforms/basis.yaml": "split: imp"},
		`did you mean "teqblaze"?`:                                    {"acme.yaml": "platform: teqblase"},
		"base.yml: base is also defined at": {
			"acme.yaml": complete(onBase), "platforms/base.yaml": "split: imp", "platforms/base.yml": "split: none",
		},
	} {
		if _, _, err := load(t, files, ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
