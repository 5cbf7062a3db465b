package check

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/adapters/hooks"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/privacy"
)

// A bidderFolder is the outcome of loading a folder as bidders_dir.
type bidderFolder struct {
	catalog *adapters.Catalog
	err     error
}

// bidderFile loads the file's whole folder, as files there may build on each other.
func (c *checker) bidderFile(path string) {
	if !isYAML(path) {
		c.fail(config.Problem{File: path, Message: "a bidder file is named CODE.yaml"})
		return
	}
	dir := filepath.Dir(path)
	isPlatform := filepath.Base(dir) == "platforms"
	if isPlatform {
		dir = filepath.Dir(dir)
	}
	folder := c.folders[dir]
	if folder == nil {
		folder = new(bidderFolder)
		folder.catalog, _, folder.err = adapters.Load(config.HostAdapters{BiddersDir: dir}, adapters.Server{}, hooks.All())
		c.folders[dir] = folder
	}
	if folder.err != nil {
		c.fail(folder.err)
	} else if !isPlatform {
		c.fileNeedsVendorIDs(folder.catalog, path)
	}
}

// fileNeedsVendorIDs looks at a file's bidder and at its aliases, which do not inherit the vendor id.
func (c *checker) fileNeedsVendorIDs(catalog *adapters.Catalog, path string) {
	code := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	c.needVendorID(catalog.Lookup(code), func() config.Problem { return config.Problem{File: path} })

	keys, _ := topKeys(path) // the loader has read the file
	for _, alias := range jsonx.AppendMembers(nil, keys["aliases"]) {
		c.needVendorID(catalog.Lookup(alias.Key), func() config.Problem { return config.Problem{File: path, Key: "aliases." + alias.Key} })
	}
}

// needVendorID warns of an enabled bidder that GDPR would always block. b may be nil.
func (c *checker) needVendorID(b *adapters.Bidder, where func() config.Problem) {
	if b != nil && b.Enabled && c.lacksVendorID(privacy.Component{Type: privacy.Bidder, Name: b.Code, VendorID: b.GVLVendorID}) {
		c.warn(where(), fmt.Sprintf("bidder %q has no vendor id, so it is never called under GDPR; set its gvlVendorID or gdpr.gvl_mapping", b.Code))
	}
}

// lacksVendorID asks the engine, so that gvl_mapping, exceptions and a host without GDPR all count.
func (c *checker) lacksVendorID(who privacy.Component) bool {
	judge, _, err := c.state.Accounts.Defaults().Privacy.Read(privacy.Signals{GDPR: privacy.Yes})
	if err != nil {
		return false
	}
	d := judge.Explain(privacy.FetchBids, who)
	return cmp.Or(d.VendorID, who.VendorID) == 0 && d.Reason == privacy.ReasonTCF.String()
}
