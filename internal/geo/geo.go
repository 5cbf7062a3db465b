// Package geo finds the country and region of an IP address in a MaxMind-format database, such as
// GeoLite2 City or Country, and follows the file as it is updated.
package geo

import (
	"errors"
	"fmt"
	"net/netip"
	"os"
	"sync/atomic"

	"github.com/oschwald/maxminddb-golang/v2"

	"github.com/bidgate/bidgate/internal/contain"
	"github.com/bidgate/bidgate/internal/country"
)

// A Location is in the form that OpenRTB's geo object takes.
type Location struct {
	Country string // ISO 3166-1 alpha-3, such as "USA"
	Region  string // ISO 3166-2 without the country, such as "CA"; "" if the database has none
}

// A DB is an open database. It is safe for concurrent use, and a nil DB finds nothing.
type DB struct {
	path   string
	reader atomic.Pointer[maxminddb.Reader]

	stop    func()
	stopped chan struct{}
}

// Lookup returns the location of an address. It is false if ip is not an address or has no country.
func (d *DB) Lookup(ip string) (Location, bool) {
	if d == nil {
		return Location{}, false
	}
	addr, err := netip.ParseAddr(ip)
	if err != nil {
		return Location{}, false
	}
	location, err := locate(d.reader.Load().Lookup(addr.Unmap()))
	return location, err == nil && location.Country != ""
}

type place struct {
	Code string `maxminddb:"iso_code"`
}

func locate(result maxminddb.Result) (Location, error) {
	// registered_country is left alone: it says where the network's owner is, not the user.
	var record struct {
		Country      place   `maxminddb:"country"`
		Subdivisions []place `maxminddb:"subdivisions"` // largest first
	}
	if err := result.Decode(&record); err != nil {
		return Location{}, err
	}
	location := Location{Country: country.Alpha3(record.Country.Code)}
	if location.Country != "" && len(record.Subdivisions) > 0 {
		location.Region = record.Subdivisions[0].Code
	}
	return location, nil
}

// parse is a variable so that a test can make it panic.
var parse = maxminddb.OpenBytes

// load reads the whole file into memory. Mapping it would save that memory, but then a copy made
// over the file would change the data under a look-up, or kill the process by shortening it.
func load(path string) (_ *maxminddb.Reader, err error) {
	defer contain.Panic(&err)
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	reader, err := parse(data)
	if err == nil {
		err = spotCheck(reader)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return reader, nil
}

// spotCheck refuses a file that is damaged or of the wrong kind, such as an ASN database. It takes
// samples, because walking every network of a city database takes seconds.
func spotCheck(reader *maxminddb.Reader) error {
	const samples = 1 << 12
	found := false
	for i := range samples {
		location, err := locate(reader.Lookup(netip.AddrFrom4([4]byte{byte(i >> 4), byte(i << 4), 0, 1})))
		if err != nil {
			return err
		}
		found = found || location.Country != ""
	}
	seen := 0
	for network := range reader.Networks() {
		location, err := locate(network)
		if err != nil {
			return err
		}
		found = found || location.Country != ""
		if seen++; seen == samples {
			break
		}
	}
	if !found {
		return errors.New("the database has no countries: use a City or Country database")
	}
	return nil
}
