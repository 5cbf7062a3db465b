package config

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
)

func mustParse(t testing.TB, yaml string, environ ...string) *Host {
	t.Helper()
	host, warnings, err := Parse("pbs.yaml", []byte(yaml), environ)
	if err != nil || len(warnings) > 0 {
		t.Fatalf("error: %v\nwarnings: %v", err, warnings)
	}
	return host
}

func equal[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

func TestNoConfig(t *testing.T) {
	t.Chdir(t.TempDir())
	host, warnings, err := Load("", nil)
	if err != nil || len(warnings) > 0 {
		t.Fatal(err, warnings)
	}
	equal(t, "port", host.Port, 8000)
	equal(t, "debug_allow", host.AccountDefaults.DebugAllow, true)
	equal(t, "first private network", host.RequestValidation.IPv4PrivateNetworks[0].String(), "10.0.0.0/8")
}

func TestFormats(t *testing.T) {
	for name, text := range map[string]string{
		"pbs.yaml": "port: 9\nadapters: {myBidder: {aliasOf: generic}}",
		"pbs.yml":  "PORT: '9'\nadapters.myBidder.aliasof: generic",
		"pbs.json": "{\n\t\"port\": 9, \"adapters\": {\"myBidder\": {\"aliasOf\": \"gen\\u0065ric\"}}}",
		"pbs.toml": "port = 9\n[adapters.myBidder]\naliasOf = 'generic'",
		"pbs.env":  "port=9\nadapters.myBidder.aliasOf=generic",
	} {
		t.Run(name, func(t *testing.T) {
			t.Chdir(t.TempDir())
			if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
				t.Fatal(err)
			}
			host, warnings, err := Load("", nil)
			if err != nil || len(warnings) > 0 {
				t.Fatal(err, warnings)
			}
			equal(t, "file", host.File, name)
			equal(t, "port", host.Port, 9)
			equal(t, "alias", host.Adapters["myBidder"].AliasOf, "generic")
		})
	}
}

func TestNamedFileMustExist(t *testing.T) {
	dir := t.TempDir()
	for _, path := range []string{dir, filepath.Join(dir, "pbs.yaml")} {
		if _, _, err := Load(path, nil); err == nil || !strings.Contains(err.Error(), "pbs.yaml: no such file") {
			t.Errorf("Load(%q): %v", path, err)
		}
	}
}

func TestFreeFormKeysSurvive(t *testing.T) {
	host := mustParse(t, `
adapters:
  first: &base {aliasOf: generic, endpoint: "http://a", platform_id: 007, openrtb: {version: 2.6}}
  Second.Co: {<<: *base, endpoint: "http://b"}
hooks:
  modules: {Acme: {geo.block: {camelCase: [1, x], a.b: true}}}
  host_execution_plan: {endpoints: {/openrtb2/auction: {}}}
account_defaults:
  privacy: {allowActivities: {fetchBids: {default: false}}}
gdpr:
  Host-Vendor-ID: 5
  default_value: 0
metrics:
`)
	equal(t, "inherited", host.Adapters["Second.Co"].AliasOf, "generic")
	equal(t, "overridden", host.Adapters["Second.Co"].Endpoint, "http://b")
	equal(t, "digits as typed", host.Adapters["first"].PlatformID, "007")
	equal(t, "version", host.Adapters["first"].OpenRTB.Version, "2.6")
	equal(t, "module", string(host.Hooks.Modules["Acme"]["geo.block"]), `{"camelCase":[1,"x"],"a.b":true}`)
	equal(t, "privacy", string(host.AccountDefaults.PrivacyJSON), `{"privacy":{"allowActivities":{"fetchBids":{"default":false}}}}`)
	equal(t, "any spelling", host.GDPR.HostVendorID, 5)
	equal(t, "number for a string", host.GDPR.DefaultValue, "0")
	equal(t, "empty section", host.Metrics.Prometheus.TimeoutMS, 10000)
}

func TestEnvironment(t *testing.T) {
	host := mustParse(t, `
port: 1
datacenter: file
adapters: {My_Bidder: {aliasOf: generic, endpoint: "http://file"}}
hooks: {modules: {acme: {geo_block: {maxAge: 1, keep: x}}}}
account_defaults: {privacy: {allowActivities: {syncUser: {default: true}}}}
`,
		"HOME=/root", "PBS_PORT=2", "PBS_ADMIN_PORT=3", "PBS_DATACENTER=", "PBS_BLOCKED_APPS=a b,c",
		"PBS_ADAPTERS_MY_BIDDER_ENDPOINT=http://env", "PBS_ADAPTERS_AD_CO_OPENRTB_GPP_SUPPORTED=1",
		"PBS_ADAPTERS_RUBICON_USERSYNC_REDIRECT_URL=http://sync", "PBS_HOOKS_MODULES_ACME_GEO_BLOCK_MAXAGE=2",
		`PBS_USER_SYNC_PRIORITY_GROUPS=[["a"],["b","c"]]`, "PBS_ACCOUNT_DEFAULTS_DEBUG_ALLOW=false",
		"PBS_ACCOUNT_DEFAULTS_PRIVACY_ALLOWACTIVITIES_SYNCUSER_DEFAULT=FALSE", "PBS_ACCOUNT_DEFAULTS_PRIVACY_IPV4_ANON_KEEP_BITS=16",
		"PBS_ACCOUNT_DEFAULTS_GDPR_PURPOSE1_VENDOR_EXCEPTIONS=a,b")
	equal(t, "ports", []int{host.Port, host.AdminPort}, []int{2, 3})
	equal(t, "empty is unset", host.DataCenter, "file")
	equal(t, "list", host.BlockedApps, []string{"a", "b", "c"})
	equal(t, "JSON list", host.UserSync.PriorityGroups, [][]string{{"a"}, {"b", "c"}})
	equal(t, "bidder of the file", host.Adapters["My_Bidder"], Adapter{AliasOf: "generic", Endpoint: "http://env"})
	equal(t, "new bidder", host.Adapters["ad_co"].OpenRTB.GPPSupported, new(true))
	equal(t, "sync", host.Adapters["rubicon"].UserSync.Redirect.URL, "http://sync")
	equal(t, "module", string(host.Hooks.Modules["acme"]["geo_block"]), `{"maxAge":2,"keep":"x"}`)
	equal(t, "debug_allow", host.AccountDefaults.DebugAllow, false)
	equal(t, "privacy", string(host.AccountDefaults.PrivacyJSON),
		`{"privacy":{"allowActivities":{"syncUser":{"default":false}},"ipv4":{"anon_keep_bits":16}},"gdpr":{"purpose1":{"vendor_exceptions":["a","b"]}}}`)
	equal(t, "place", host.Locate("adapters.my_bidder.endpoint").File, "PBS_ADAPTERS_MY_BIDDER_ENDPOINT")
	equal(t, "place", host.Locate("adapters.my_bidder.aliasOf").Line, 4)
}

func TestProblems(t *testing.T) {
	for _, c := range []struct{ yaml, variable, err, warning string }{
		{yaml: "\nport: eighty", err: `pbs.yaml:2: port: want a whole number from 0 to 65535, got "eighty"`},
		{yaml: "port: 70000", err: `pbs.yaml:1: port: want a whole number from 0 to 65535, got 70000`},
		{yaml: "tmax_default: 1.5", err: `pbs.yaml:1: tmax_default: want a whole number of at least 0, got 1.5`},
		{yaml: "adapters: {a: {gvlVendorID: -1}}", err: `pbs.yaml:1: adapters.a.gvlVendorID: want a whole number that fits in uint16, got -1`},
		{yaml: "gdpr: true\nlmt: {enforce: [1]}", err: "pbs.yaml:1: gdpr: want an object, got true\npbs.yaml:2: lmt.enforce: want true or false, got a list"},
		{yaml: "accounts:\n  in_memory_cache:\n    type: big", err: `pbs.yaml:3: accounts.in_memory_cache.type: want one of none, lru, unbounded, got "big"`},
		{yaml: "request_validation:\n  ipv4_private_networks:\n  - 10.0.0.0/8\n  - 10/8", err: `pbs.yaml:4: request_validation.ipv4_private_networks[1]: want a network such as 10.0.0.0/8, got "10/8"`},
		{yaml: "auction_timeouts_ms:\n  max: 5\n  default: 9", err: `pbs.yaml:3: auction_timeouts_ms.default: 9 is above max, which is 5`},
		{yaml: "accounts:\n  cache_events: {enabled: true}", err: `pbs.yaml:2: accounts.cache_events.enabled: needs in_memory_cache.type to be lru or unbounded`},
		{yaml: "- port", err: `pbs.yaml:1: want an object, got a list`},
		{yaml: "port: 1\nport: 2", err: `pbs.yaml:2: not valid YAML: mapping key "port" already defined at line 1`},
		{yaml: "gdpr:\n\tenabled: true", err: `pbs.yaml:2: not valid YAML: found character that cannot start any token; line 2 is indented with a tab, not spaces`},
		{yaml: "port:\u00a01\nhost: a", err: `pbs.yaml:2: not valid YAML: mapping values are not allowed in this context; line 1 holds a no-break space`},
		{yaml: "a: &a [*a]", err: `pbs.yaml: not valid YAML: anchor 'a' value contains itself`},
		{yaml: "port: 1\n---\nport: 2", err: `pbs.yaml:2: a second YAML document starts here; join the two`},
		{yaml: "port: 1\ndatacenter: K\xf6ln", err: `pbs.yaml:2: the text is not UTF-8 or UTF-16; save the file as UTF-8`},
		{variable: "PBS_GDPR_ENABLED=maybe", err: `PBS_GDPR_ENABLED: gdpr.enabled: want true or false, got "maybe"`},

		{yaml: "gdpr:\n  enabeld: false", warning: `pbs.yaml:2: gdpr.enabeld: unknown key, ignored; did you mean "enabled"?`},
		{yaml: "account_defaults: {privcy: {}}", warning: `pbs.yaml:1: account_defaults.privcy: unknown key, ignored; did you mean "privacy"?`},
		{yaml: `"x\e[2J": 1`, warning: `pbs.yaml:1: "x\x1b[2J": unknown key, ignored`},
		{yaml: "metrics: {influxdb: {host: a}}", warning: `pbs.yaml:1: metrics.influxdb: only Prebid Server uses this key, and it is ignored here: metrics go to Prometheus only`},
		{variable: "PBS_ADAPTERS_A_EXPERIMENT_ADSCERT_ENABLED=1", warning: `PBS_ADAPTERS_A_EXPERIMENT_ADSCERT_ENABLED: only Prebid Server uses this variable, and it is ignored here: ads.cert signing is not supported`},
		{variable: "PBS_GDPR_ENABLE=1", warning: `PBS_GDPR_ENABLE: unknown variable, ignored; did you mean PBS_GDPR_ENABLED?`},
	} {
		_, warnings, err := Parse("pbs.yaml", []byte(c.yaml), []string{c.variable})
		equal(t, "error for "+c.yaml+c.variable, ProblemsOf(err).Error(), c.err)
		equal(t, "warning for "+c.yaml+c.variable, warnings.Error(), c.warning)
	}
}

func TestReloadRefusesAFileThatIsGoneOrEmpty(t *testing.T) {
	t.Chdir(t.TempDir())
	running := mustParse(t, "port: 1")
	if _, _, err := LoadAgain(running, "", nil); err == nil {
		t.Error("a missing file was accepted")
	}
	for text, accepted := range map[string]bool{"": false, "# port: 1\n": false, "{}": true} {
		if err := os.WriteFile("pbs.yaml", []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		_, _, err := LoadAgain(running, "", nil)
		equal(t, "accepts "+text, err == nil, accepted)
	}
}

func TestDecodeAnyFile(t *testing.T) {
	var file struct {
		Cases []struct {
			Name string        `json:"name"`
			Wait time.Duration `json:"wait" default:"2s"`
		} `json:"cases"`
	}
	warnings, err := Decode("t.yaml", []byte("cases:\n- name: a\n- naem: b\n  wait: 1m"), &file)
	equal(t, "error", err, nil)
	equal(t, "warning", warnings.Error(), `t.yaml:3: cases[1].naem: unknown key, ignored; did you mean "name"?`)
	equal(t, "waits", []time.Duration{file.Cases[0].Wait, file.Cases[1].Wait}, []time.Duration{2 * time.Second, time.Minute})
}

func TestNeedRestart(t *testing.T) {
	next := mustParse(t, "port: 1\ndatacenter: a\nhttp_client: {dialer: {timeout_seconds: 77}}")
	equal(t, "changed", NeedRestart(Default(), next), []string{"port", "http_client.dialer.timeout_seconds"})
	equal(t, "unchanged", NeedRestart(Default(), Default()), nil)
}

func TestProblemsHoldNoSecret(t *testing.T) {
	for _, c := range []struct{ file, text, want string }{
		{"pbs.yaml", "accounts: {database: {connection: 'postgres://u:hunter2@db/x'}}", "accounts.database.connection: want an object"},
		{"pbs.yaml", "cache: {redis: 'redis://:hunter2@cache'}", "cache.redis: want an object"},
		{"pbs.yaml", "accounts: {http: 'https://store/?key=hunter2'}", "accounts.http: want an object"},
		{"pbs.yaml", "limits: none", `limits: want an object, got "none"`},
		{"pbs.env", "port=1\nadmin.token hunter2\n", "pbs.env:2: want KEY=value"},
	} {
		_, _, err := Parse(c.file, []byte(c.text), nil)
		if err == nil || !strings.Contains(err.Error(), c.want) || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("%s: got %v, want %s", c.text, err, c.want)
		}
	}
}
