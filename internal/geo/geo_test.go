package geo

import (
	"bytes"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/maxmind/mmdbwriter"
	"github.com/maxmind/mmdbwriter/mmdbtype"
	"github.com/oschwald/maxminddb-golang/v2"
	"github.com/prometheus/client_golang/prometheus/testutil"
)

func record(country string, regions ...string) mmdbtype.Map {
	r := mmdbtype.Map{"country": mmdbtype.Map{"iso_code": mmdbtype.String(country)}}
	var subdivisions mmdbtype.Slice
	for _, region := range regions {
		subdivisions = append(subdivisions, mmdbtype.Map{"iso_code": mmdbtype.String(region)})
	}
	if subdivisions != nil {
		r["subdivisions"] = subdivisions
	}
	return r
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func database(t testing.TB, networks map[string]mmdbtype.Map) []byte {
	tree, err := mmdbwriter.New(mmdbwriter.Options{DatabaseType: "GeoLite2-City", IncludeReservedNetworks: true})
	must(t, err)
	for cidr, value := range networks {
		_, network, err := net.ParseCIDR(cidr)
		must(t, err)
		must(t, tree.Insert(network, value))
	}
	var file bytes.Buffer
	_, err = tree.WriteTo(&file)
	must(t, err)
	return file.Bytes()
}

// placing returns a database with 192.0.2.0/24 in that country.
func placing(t testing.TB, country string) []byte {
	return database(t, map[string]mmdbtype.Map{"192.0.2.0/24": record(country, "X")})
}

func openFile(t testing.TB, data []byte) (db *DB, path string, err error) {
	path = filepath.Join(t.TempDir(), "city.mmdb")
	must(t, os.WriteFile(path, data, 0o600))
	db, err = Open(path)
	t.Cleanup(db.Close)
	return db, path, err
}

func TestLookup(t *testing.T) {
	db, _, err := openFile(t, database(t, map[string]mmdbtype.Map{
		"192.0.2.0/24":    record("US", "CA"),
		"198.51.100.0/24": record("GB", "ENG", "LND"),
		"2001:db8::/32":   record("DE"),
		"203.0.113.0/24":  {"registered_country": mmdbtype.Map{"iso_code": mmdbtype.String("US")}},
	}))
	must(t, err)
	for ip, want := range map[string]Location{
		"192.0.2.7": {"USA", "CA"}, "::ffff:192.0.2.7": {"USA", "CA"}, "198.51.100.1": {"GBR", "ENG"}, "2001:db8::1": {"DEU", ""},
		"203.0.113.1": {}, "10.0.0.1": {}, "": {}, "192.0.2": {},
	} {
		if got, ok := db.Lookup(ip); got != want || ok != (want != Location{}) {
			t.Errorf("Lookup(%q) = %v, %v; want %v", ip, got, ok, want)
		}
	}
	if _, ok := (*DB)(nil).Lookup("192.0.2.7"); ok {
		t.Error("a nil database found something")
	}
}

func badFiles(t *testing.T) map[string][]byte {
	good := placing(t, "US")
	return map[string][]byte{
		"empty":         nil,
		"cut short":     good[:len(good)/2],
		"damaged tree":  append(bytes.Repeat([]byte{0xff}, 64), good[64:]...),
		"ASN, not City": database(t, map[string]mmdbtype.Map{"192.0.2.0/24": {"autonomous_system_number": mmdbtype.Uint32(1)}}),
	}
}

func TestOpenNamesABadFile(t *testing.T) {
	for name, data := range badFiles(t) {
		if _, path, err := openFile(t, data); err == nil || !strings.Contains(err.Error(), path) {
			t.Errorf("%s: error = %v", name, err)
		}
	}
}

func TestReload(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		db, path, err := openFile(t, placing(t, "US"))
		must(t, err)
		expect := func(after, want string) {
			t.Helper()
			time.Sleep(5 * pollEvery)
			if got, _ := db.Lookup("192.0.2.1"); got.Country != want {
				t.Errorf("after %s: country %q, want %s", after, got.Country, want)
			}
		}
		overwrite := func(data []byte) {
			must(t, os.WriteFile(path, data, 0o600))
			must(t, os.Chtimes(path, time.Now(), time.Now())) // the file system's clock is not the fake one
		}

		overwrite(placing(t, "FR"))
		expect("a copy over the file", "FRA")

		failures := reloadsTotal.WithLabelValues("error")
		before, bad := testutil.ToFloat64(failures), badFiles(t)
		for name, data := range bad {
			overwrite(data)
			expect(name, "FRA")
		}
		if n := testutil.ToFloat64(failures) - before; int(n) != len(bad) {
			t.Errorf("%v failures counted for %d bad files", n, len(bad))
		}

		parse = func([]byte, ...maxminddb.ReaderOption) (*maxminddb.Reader, error) { panic("a bug") }
		overwrite(placing(t, "DE"))
		expect("a panic", "FRA")
		synctest.Wait()
		parse = maxminddb.OpenBytes

		must(t, os.Remove(path))
		expect("removal", "FRA")

		must(t, os.WriteFile(path+".new", placing(t, "JP"), 0o600))
		must(t, os.Symlink(path+".new", path))
		expect("a new link", "JPN")
	})
}

func BenchmarkLookup(b *testing.B) {
	db, _, err := openFile(b, placing(b, "US"))
	must(b, err)
	b.ReportAllocs()
	for b.Loop() {
		db.Lookup("192.0.2.1")
	}
}
