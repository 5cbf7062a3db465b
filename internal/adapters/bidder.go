package adapters

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/adapters/params"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/ortb"
)

// A Bidder is one code as the host has configured it. It is read-only.
type Bidder struct {
	Code    string
	Index   int    // its place in [Catalog.All]
	AliasOf string // the bidder whose behaviour it has, if it is an alias

	Enabled        bool
	WhiteLabelOnly bool // it is called only through its aliases

	GVLVendorID          uint16
	Endpoint             string // with its macros unfilled
	Gzip                 bool
	OpenRTB26            bool
	GPP                  bool
	Multiformat          bool
	DebugAllowed         bool
	ModifyingVASTAllowed bool
	Capabilities         config.Capabilities
	Maintainer           string
	Geoscope             []string
	// UserSync is nil if the bidder has none. Its Key is always set. An alias
	// with no sync of its own has its parent's, and so the same Key.
	UserSync *config.BidderSync
	Config   config.Adapter // the file's facts under the host's
	Settings any            // what the hook's step of that name made of Config

	program         *program
	host            hostFacts
	server          *Server
	site, app, dooh mediaSet
	endpoint        *endpoint
	alternates      []*endpoint // by the index of program.alternates; nil where there is no URL
}

// Server is what bidders may be told about this server: the root "server" of a path.
type Server struct {
	Version     string `json:"version"`
	ExternalURL string `json:"external_url"`
	DataCenter  string `json:"datacenter"`
	GVLVendorID int    `json:"gvl_id"`
}

// hostFacts is the root "host" of a path.
type hostFacts struct {
	Code       string      `json:"code"`
	Endpoint   string      `json:"endpoint"`
	ExtraInfo  string      `json:"extra_info"`
	PlatformID string      `json:"platform_id"`
	AppSecret  string      `json:"app_secret"`
	XAPI       config.XAPI `json:"xapi"`
}

// Server returns the facts about the server that the bidder was loaded with.
func (b *Bidder) Server() Server { return *b.server }

// CheckParams returns an error that names the first bad param in valid JSON.
func (b *Bidder) CheckParams(raw json.RawMessage) error { return b.program.params.Check(raw) }

// Params returns the params that the bidder declares.
func (b *Bidder) Params() *params.Set { return b.program.params }

// Schema returns the JSON Schema of the bidder's params.
func (b *Bidder) Schema() json.RawMessage { return b.program.params.Schema(b.Code + " params") }

// ExampleParams returns params made of the examples in the bidder's file.
func (b *Bidder) ExampleParams() json.RawMessage { return b.program.params.Example() }

// settle derives the bidder's fields from its Config, which is now final.
func (b *Bidder) settle() error {
	c := &b.Config
	b.Enabled = !b.WhiteLabelOnly && !valueOr(c.Disabled, false)
	b.GVLVendorID, b.Endpoint = c.GVLVendorID, c.Endpoint
	b.Gzip = strings.EqualFold(c.EndpointCompression, "gzip")
	b.OpenRTB26 = c.OpenRTB.Version == "2.6"
	b.GPP = valueOr(c.OpenRTB.GPPSupported, false)
	b.Multiformat = valueOr(c.OpenRTB.MultiformatSupported, true)
	b.DebugAllowed = valueOr(c.Debug.Allow, true)
	b.ModifyingVASTAllowed = valueOr(c.ModifyingVASTXMLAllowed, false)
	b.Capabilities = valueOr(c.Capabilities, config.Capabilities{})
	b.Maintainer, b.Geoscope, b.UserSync = c.Maintainer.Email, c.Geoscope, c.UserSync
	b.site, b.app, b.dooh = mediaSetOf(b.Capabilities.Site), mediaSetOf(b.Capabilities.App), mediaSetOf(b.Capabilities.DOOH)
	b.host = hostFacts{b.Code, c.Endpoint, c.ExtraInfo, c.PlatformID, c.AppSecret, c.XAPI}
	if !b.Enabled {
		return nil
	}
	if b.site|b.app|b.dooh == 0 {
		return fmt.Errorf("capabilities: %s takes no media type", b.Code)
	}
	if compile := b.program.hook.Settings; compile != nil {
		var err error
		if b.Settings, err = compile(b); err != nil {
			return err
		}
	}
	return b.compileEndpoints()
}

func valueOr[T any](p *T, otherwise T) T {
	if p == nil {
		return otherwise
	}
	return *p
}

// A mediaSet has one bit for each of ortb.MediaTypes.
type mediaSet uint8

func mediaSetOf(inventory *config.Inventory) (set mediaSet) {
	for _, name := range valueOr(inventory, config.Inventory{}).MediaTypes {
		set |= mediaBit(ortb.MediaType(name))
	}
	return set
}

func mediaBit(t ortb.MediaType) mediaSet {
	if i := slices.Index(ortb.MediaTypes[:], t); i >= 0 {
		return 1 << i
	}
	return 0
}
