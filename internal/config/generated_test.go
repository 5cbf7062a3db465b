package config

import (
	"bytes"
	"flag"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
)

var update = flag.Bool("update", false, "rewrite the generated files under docs/")

func TestGeneratedFilesAreCurrent(t *testing.T) {
	for name, want := range map[string][]byte{
		"config-reference.md":         referencePage(),
		"schemas/pbs.schema.json":     HostSchema(),
		"schemas/account.schema.json": AccountSchema(),
	} {
		path := filepath.Join("..", "..", "docs", name)
		if *update {
			if err := os.WriteFile(path, want, 0o600); err != nil {
				t.Fatal(err)
			}
		}
		if got, err := ReadText(path); err != nil || !bytes.Equal(got, want) {
			t.Errorf("docs/%s is out of date: run go test ./internal/config -run Generated -update", name)
		}
	}
}

func TestEveryKeyIsDescribedAndUsable(t *testing.T) {
	for _, s := range settingsOf(reflect.TypeFor[Host](), "") {
		if s.doc == "" {
			t.Errorf("%s has no doc tag", s.key)
		}
		if _, ignored := peerOnly(s.key, "."); ignored {
			t.Errorf("%s is in use, but is listed in peerOnlyKeys", s.key)
		}
		if shape := shapeOf(pointee(s.typ)); strings.Contains(s.key, "[]") || shape == structShape || shape == mapShape {
			continue
		}
		key := strings.ReplaceAll(s.key, "*", "name")
		path, _ := resolve(strings.ToLower(asWords.Replace(key)), reflect.TypeFor[Host](), nil, false)
		if got := strings.Join(path, "."); got != key {
			t.Errorf("the variable for %s sets %q", key, got)
		}
	}
}

func TestSchemas(t *testing.T) {
	for _, c := range []struct {
		schema []byte
		yaml   string
		valid  bool
	}{
		{HostSchema(), "{port: 80, gdpr: {default_value: 0}, adapters: {a: {aliasOf: generic}}}", true},
		{HostSchema(), "port: 70000", false},
		{HostSchema(), "accounts: {in_memory_cache: {type: big}}", false},
		{HostSchema(), "adapters: {a: {disabled: 3}}", false},
		{AccountSchema(), "privacy: {allowactivities: {fetchBids: {rules: [{allow: false, condition: {componentName: [a]}}]}}}", true},
		{AccountSchema(), "privacy: {allowactivities: {fetchBids: {rules: [{allow: never}]}}}", false},
	} {
		root, err := parse("test.yaml", []byte(c.yaml))
		if err != nil {
			t.Fatal(err)
		}
		compiler := jsonschema.NewCompiler()
		if err := compiler.AddResource("schema.json", decodeAny(t, c.schema)); err != nil {
			t.Fatal(err)
		}
		if err := compiler.MustCompile("schema.json").Validate(decodeAny(t, root.appendJSON(nil))); (err == nil) != c.valid {
			t.Errorf("%s: want valid=%v, got %v", c.yaml, c.valid, err)
		}
	}
}

func decodeAny(t *testing.T, data []byte) any {
	t.Helper()
	value, err := jsonschema.UnmarshalJSON(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return value
}
