package config

// HostAdapters holds the host's settings for bidders.
type HostAdapters struct {
	Adapters   map[string]Adapter `json:"adapters" doc:"Changes to bidders, and the host's own aliases, by bidder code."`
	BiddersDir string             `json:"bidders_dir" doc:"A folder of the host's own bidder files, each named CODE.yaml."`
}

// An Adapter holds a bidder's facts. A bidder file states them, and the host's
// adapters.CODE overrides them, so an unset field means "as in the file".
type Adapter struct {
	AliasOf                 string         `json:"aliasOf" yaml:"-" doc:"Defines this code as an alias of that bidder, in place of any built-in bidder of this code."`
	Disabled                *bool          `json:"disabled" yaml:"disabled" doc:"Whether the bidder is switched off."`
	Endpoint                string         `json:"endpoint" yaml:"endpoint" doc:"The URL that is called, with the macros that the bidder's file fills."`
	EndpointCompression     string         `json:"endpointCompression" yaml:"endpointCompression" doc:"How calls are compressed: gzip or none."`
	ExtraInfo               string         `json:"extra_info" yaml:"extra_info" doc:"A setting whose meaning is the bidder's own, often JSON."`
	GVLVendorID             uint16         `json:"gvlVendorID" yaml:"gvlVendorID" doc:"The bidder's id in the IAB's Global Vendor List."`
	ModifyingVASTXMLAllowed *bool          `json:"modifyingVastXmlAllowed" yaml:"modifyingVastXmlAllowed" doc:"Whether a tracker may be added to the bidder's VAST."`
	Geoscope                []string       `json:"geoscope" yaml:"geoscope" doc:"Where the bidder does business. It is for information only."`
	OpenRTB                 AdapterOpenRTB `json:"openrtb" yaml:"openrtb" doc:"What the bidder understands of OpenRTB."`
	Capabilities            *Capabilities  `json:"capabilities" yaml:"capabilities" doc:"The inventory and media types that the bidder takes. It replaces the file's whole."`
	Maintainer              Maintainer     `json:"maintainer" yaml:"maintainer" doc:"Who looks after the bidder."`
	Debug                   AdapterDebug   `json:"debug" yaml:"debug" doc:"What debug output may show of the bidder."`
	UserSync                *BidderSync    `json:"userSync" yaml:"userSync" doc:"How the bidder syncs its user ids."`
	XAPI                    XAPI           `json:"xapi" yaml:"xapi" doc:"The host's account with Magnite, for rubicon."`
	PlatformID              string         `json:"platform_id" yaml:"platform_id" doc:"The host's id with the bidder, for those that ask for one."`
	AppSecret               string         `json:"app_secret" yaml:"app_secret" secret:"true" doc:"The host's secret with the bidder, for those that ask for one."`
}

// AdapterOpenRTB says what a bidder understands of OpenRTB.
type AdapterOpenRTB struct {
	Version              string `json:"version" yaml:"version" doc:"2.6, or else 2.5, for which schain, gdpr, consent, us_privacy, eids and rwdd move into ext."`
	GPPSupported         *bool  `json:"gpp-supported" yaml:"gpp-supported" doc:"Whether the bidder reads GPP. If not, its TCF and US privacy sections are copied to the older fields."`
	MultiformatSupported *bool  `json:"multiformat-supported" yaml:"multiformat-supported" doc:"Whether an imp may offer several media types. It may unless this is false."`
}

// Capabilities lists the inventory that a bidder takes.
type Capabilities struct {
	Site *Inventory `json:"site,omitempty" yaml:"site" doc:"Web pages."`
	App  *Inventory `json:"app,omitempty" yaml:"app" doc:"Apps."`
	DOOH *Inventory `json:"dooh,omitempty" yaml:"dooh" doc:"Digital out-of-home screens."`
}

// Inventory lists the media types that a bidder takes on one kind of inventory.
type Inventory struct {
	MediaTypes []string `json:"mediaTypes" yaml:"mediaTypes" doc:"Any of banner, video, audio and native."`
}

// Maintainer names who looks after a bidder.
type Maintainer struct {
	Email string `json:"email" yaml:"email" doc:"The address that /info/bidders shows."`
}

// AdapterDebug limits debug output.
type AdapterDebug struct {
	Allow *bool `json:"allow" yaml:"allow" doc:"Whether debug output may show the bidder's calls. It may unless this is false."`
}

// XAPI is a host's account with Magnite.
type XAPI struct {
	Username string `json:"username" yaml:"username" doc:"The user name."`
	Password string `json:"password" yaml:"password" secret:"true" doc:"The password."`
	Tracker  string `json:"tracker" yaml:"tracker" doc:"The integration's tracker name."`
}

// BidderSync says how a bidder syncs its user ids. Prebid Server spells some
// keys one way in bidder files and another in pbs.yaml. Both are read here, and
// the catalog of bidders folds each Alt field into its twin.
type BidderSync struct {
	Key               string        `json:"key" yaml:"key" doc:"The bidder's key in the uids cookie. It is the bidder's code unless set."`
	Supports          []string      `json:"supports" yaml:"supports" doc:"The kinds of sync, iframe or redirect, for which the host must get a URL from the bidder."`
	IFrame            *SyncEndpoint `json:"iframe" yaml:"iframe" doc:"The sync that runs in an iframe."`
	Redirect          *SyncEndpoint `json:"redirect" yaml:"redirect" doc:"The sync that runs as an image."`
	ExternalURL       string        `json:"externalUrl" yaml:"externalUrl" doc:"This server's URL in this bidder's syncs."`
	FormatOverride    string        `json:"formatOverride" yaml:"formatOverride" doc:"What /setuid answers with: b for a blank page, i for an image."`
	Enabled           *bool         `json:"enabled" yaml:"enabled" doc:"Whether the bidder syncs. It does unless this is false."`
	SkipWhen          *SyncSkipWhen `json:"skipwhen" yaml:"skipwhen" doc:"When the bidder wants no sync."`
	AltExternalURL    string        `json:"external_url" yaml:"-" doc:"Another spelling of externalUrl."`
	AltFormatOverride string        `json:"format_override" yaml:"-" doc:"Another spelling of formatOverride."`
}

// A SyncEndpoint is one kind of user sync.
type SyncEndpoint struct {
	URL            string `json:"url" yaml:"url" doc:"The bidder's sync URL, with macros."`
	RedirectURL    string `json:"redirectUrl" yaml:"redirectUrl" doc:"Where the bidder sends the browser back, in place of user_sync.redirect_url."`
	ExternalURL    string `json:"externalUrl" yaml:"externalUrl" doc:"This server's URL in this sync."`
	UserMacro      string `json:"userMacro" yaml:"userMacro" doc:"The text that the bidder replaces with its user id."`
	AltRedirectURL string `json:"redirect_url" yaml:"-" doc:"Another spelling of redirectUrl."`
	AltExternalURL string `json:"external_url" yaml:"-" doc:"Another spelling of externalUrl."`
	AltUserMacro   string `json:"user_macro" yaml:"-" doc:"Another spelling of userMacro."`
}

// SyncSkipWhen says when a bidder wants no sync.
type SyncSkipWhen struct {
	GDPR   bool     `json:"gdpr" yaml:"gdpr" doc:"Skips the sync where GDPR applies."`
	GPPSID []string `json:"gpp_sid" yaml:"gpp_sid" doc:"Skips the sync where one of these GPP sections applies."`
}
