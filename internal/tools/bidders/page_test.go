package bidders

import (
	"bytes"
	"flag"
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/adapters/hooks"
	"github.com/bidgate/bidgate/internal/config"
)

var update = flag.Bool("update", false, "rewrite docs/bidders.md")

func TestPageIsCurrent(t *testing.T) {
	const path = "../../../docs/bidders.md"
	catalog, _, err := adapters.Load(config.HostAdapters{}, adapters.Server{}, hooks.All())
	if err != nil {
		t.Fatal(err)
	}
	want := pageOf(Describe(catalog))
	if *update {
		if err := os.WriteFile(path, want, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if got, err := os.ReadFile(path); err != nil || !bytes.Equal(got, want) {
		t.Errorf("docs/bidders.md is stale (%v); run: go test ./internal/tools/bidders -update", err)
	}
}

const pageHead = `# Bidders

<!-- Generated from the bidder files: go test ./internal/tools/bidders -update -->

bidgate has %d bidder codes built in, of which %d are enabled by default. ` + "`bidgate bidders`" + ` lists those of your own
config, and [Adding a bidder](adding-a-bidder.md) shows how to add one without a rebuild.

- A **bold** param is required. ` + "`GET /bidders/params`" + ` has each bidder's full JSON Schema.
- A bidder with no vendor id is not called under GDPR, unless the host or the account gives it an id or an exception.
- A *disabled* bidder needs ` + "`adapters.CODE.disabled: false`" + `, and usually an endpoint or an account from the bidder.
- One marked *aliases only* is a platform, which is called under the codes of those who run it.

| Code | Media types | Vendor id | Params |
|---|---|---|---|
`

const missingHead = `
## Missing

These %d codes of Prebid Server are not built in. A request that names one gets a warning and the other bidders' bids.

`

// pageOf writes the list as a page of the manual.
func pageOf(l *List) []byte {
	var page bytes.Buffer
	enabled := 0
	for i := range l.Bidders {
		if l.Bidders[i].Status == Enabled {
			enabled++
		}
	}
	fmt.Fprintf(&page, pageHead, len(l.Bidders), enabled)
	for i := range l.Bidders {
		b := &l.Bidders[i]
		code, vendor := "`"+b.Code+"`", ""
		if b.Status != Enabled {
			code += " *" + b.Status + "*"
		}
		if b.VendorID != 0 {
			vendor = strconv.Itoa(int(b.VendorID))
		}
		fmt.Fprintf(&page, "| %s | %s | %s | %s |\n", code, b.Media(), vendor, paramsCell(b))
	}
	if len(l.Missing) > 0 {
		fmt.Fprintf(&page, missingHead, len(l.Missing))
		fmt.Fprintf(&page, "`%s`\n", strings.Join(l.Missing, "`, `"))
	}
	return page.Bytes()
}

func paramsCell(b *Bidder) string {
	if b.AliasOf != "" {
		return "As `" + b.AliasOf + "`"
	}
	names := make([]string, len(b.Params))
	for i, p := range b.Params {
		if names[i] = "`" + p.Name + "`"; p.Required {
			names[i] = "**" + names[i] + "**"
		}
	}
	return strings.Join(names, ", ") + choice("exactly one", b.OneOf) + choice("at least one", b.AnyOf)
}

func choice(howMany string, sets [][]string) string {
	if len(sets) == 0 {
		return ""
	}
	texts := make([]string, len(sets))
	for i, set := range sets {
		texts[i] = "`" + strings.Join(set, "` + `") + "`"
	}
	return ". Needs " + howMany + " of " + strings.Join(texts, ", ")
}
