package config

import "encoding/json"

// HostPrivacy holds the host's privacy keys. An account's value beats the
// host's, key by key.
type HostPrivacy struct {
	GDPR HostGDPR `json:"gdpr" doc:"GDPR and the IAB's Transparency and Consent Framework."`
	CCPA HostCCPA `json:"ccpa" doc:"The US privacy string."`
	LMT  HostLMT  `json:"lmt" doc:"The device's limit-ad-tracking flag."`
}

// HostGDPR is the host's gdpr section.
type HostGDPR struct {
	Enabled               bool              `json:"enabled" default:"true" doc:"Enforce GDPR, unless the account says otherwise."`
	DefaultValue          string            `json:"default_value" default:"1" enum:"0,1" doc:"Whether GDPR applies to a request with no flag and no known country."`
	HostVendorID          int               `json:"host_vendor_id" min:"0" max:"65535" doc:"The host's id in the Global Vendor List; if set, a sync needs purpose 1 for the host too."`
	EEACountries          []string          `json:"eea_countries" default:"ALA,AUT,BEL,BGR,BLM,CYP,CZE,DEU,DNK,ESP,EST,FIN,FRA,GBR,GGY,GIB,GLP,GRC,GUF,HRV,HUN,IMN,IRL,ISL,ITA,JEY,LIE,LTU,LUX,LVA,MAF,MLT,MTQ,MYT,NLD,NOR,POL,PRT,REU,ROU,SPM,SVK,SVN,SWE" doc:"Countries in which GDPR applies to a request with no flag."`
	NonStandardPublishers []string          `json:"non_standard_publishers" doc:"Accounts for which GDPR is not enforced."`
	GVLMapping            map[string]uint16 `json:"gvl_mapping" doc:"Vendor ids by component name, in place of the components' own."`
	StrictDisclosure      bool              `json:"strict_disclosed_vendors_treatment" default:"true" doc:"Hold strings from 2026-03-01 on to their disclosed-vendors segment, as TCF 2.3 requires."`
	PurposeOneTreatment   string            `json:"purpose_one_treatment_interpretation" doc:"What a string's PurposeOneTreatment flag means: ignore (if unset), access-allowed or no-access-allowed."`
	TCF2                  HostTCF2          `json:"tcf2" doc:"How each purpose is enforced."`
	VendorList            VendorList        `json:"vendorlist" doc:"Where the Global Vendor List comes from."`
	RefreshSeconds        int               `json:"live_gvl_refresh_interval_seconds" default:"86400" min:"0" restart:"true" doc:"How often the latest vendor list is fetched."`

	Purposes         json.RawMessage `json:"purposes" doc:"Prebid Server Java's spelling of tcf2.purposeN, as purposes.pN."`
	Purpose          json.RawMessage `json:"purpose" doc:"Prebid's spelling of tcf2.purposeN, as purpose.N."`
	SpecialFeatures  json.RawMessage `json:"special_features" doc:"Prebid Server Java's spelling of tcf2.special_feature1, as special_features.sf1."`
	SpecialFeature   json.RawMessage `json:"specialfeature" doc:"Prebid's spelling of tcf2.special_feature1, as specialfeature.1."`
	Rules            json.RawMessage `json:"rules" doc:"Prebid.js's spelling of the purposes."`
	DefaultGDPRScope *bool           `json:"defaultGdprScope" doc:"Prebid.js's spelling of default_value."`
}

// VendorList is gdpr.vendorlist.
type VendorList struct {
	BaseURL  string `json:"base_url" default:"https://vendor-list.consensu.org" restart:"true" doc:"The server that holds /v3/vendor-list.json and its archives."`
	CacheDir string `json:"cache_dir" restart:"true" doc:"A folder in which fetched lists are kept across restarts."`
}

// HostTCF2 is gdpr.tcf2.
type HostTCF2 struct {
	Enabled bool `json:"enabled" default:"true" doc:"False is the same as gdpr.enabled: false."`
	TCFPurposes
}

// TCFPurposes holds the keys that the host has under gdpr.tcf2 and an account
// under gdpr. A key that is left out keeps the value of the level below.
type TCFPurposes struct {
	Purpose1            TCFPurpose          `json:"purpose1" doc:"Store or access information on a device: syncs, and device ids in apps."`
	Purpose2            TCFPurpose          `json:"purpose2" doc:"Use limited data to select advertising: calling a bidder."`
	Purpose3            TCFPurpose          `json:"purpose3" doc:"Create profiles for personalised advertising."`
	Purpose4            TCFPurpose4         `json:"purpose4" doc:"Use profiles to select personalised advertising: user data."`
	Purpose5            TCFPurpose          `json:"purpose5" doc:"Create profiles to personalise content."`
	Purpose6            TCFPurpose          `json:"purpose6" doc:"Use profiles to select personalised content."`
	Purpose7            TCFPurpose          `json:"purpose7" doc:"Measure advertising performance: analytics."`
	Purpose8            TCFPurpose          `json:"purpose8" doc:"Measure content performance."`
	Purpose9            TCFPurpose          `json:"purpose9" doc:"Understand audiences."`
	Purpose10           TCFPurpose          `json:"purpose10" doc:"Develop and improve services."`
	SpecialFeature1     TCFSpecialFeature   `json:"special_feature1" doc:"Use precise geolocation data."`
	PurposeOneTreatment PurposeOneTreatment `json:"purpose_one_treatment" doc:"Prebid Server Go's spelling of purpose_one_treatment_interpretation."`
}

// TCFPurpose says how one purpose is enforced.
type TCFPurpose struct {
	EnforcePurpose       *bool    `json:"enforce_purpose" doc:"Require the user's signal for the purpose (true if unset)."`
	EnforceVendors       *bool    `json:"enforce_vendors" doc:"Require the user's signal for the vendor (true if unset)."`
	EnforceAlgo          *string  `json:"enforce_algo" enum:"full,basic" doc:"Whether the vendor list is consulted too (full, if unset) or only the string (basic)."`
	VendorExceptions     []string `json:"vendor_exceptions" doc:"Components that need no signal for this purpose."`
	SoftVendorExceptions []string `json:"soft_vendor_exceptions" doc:"Components that need the purpose's signal but none of their own."`
}

// TCFPurpose4 is purpose 4, which can also govern extended ids.
type TCFPurpose4 struct {
	TCFPurpose
	EID TCFEIDs `json:"eid" doc:"Extended ids."`
}

// TCFEIDs is purpose4.eid.
type TCFEIDs struct {
	RequireConsent *bool    `json:"require_consent" doc:"Send extended ids only with purpose 4, not with any of purposes 2 to 10."`
	Exceptions     []string `json:"exceptions" doc:"Id sources for which any of purposes 2 to 10 is still enough."`
}

// TCFSpecialFeature says how special feature 1 is enforced.
type TCFSpecialFeature struct {
	Enforce          *bool    `json:"enforce" doc:"Require the user's opt-in (true if unset)."`
	EnforceAlgo      *string  `json:"enforce_algo" enum:"full,basic" doc:"Whether the vendor must also declare the feature (full, if unset) or not (basic)."`
	VendorExceptions []string `json:"vendor_exceptions" doc:"Components that need no opt-in."`
}

// PurposeOneTreatment says what a string's PurposeOneTreatment flag means.
type PurposeOneTreatment struct {
	Enabled       *bool `json:"enabled" doc:"Let the flag settle purpose 1."`
	AccessAllowed *bool `json:"access_allowed" doc:"Whether the flag then allows purpose 1 or denies it."`
}

// HostCCPA is the host's ccpa section.
type HostCCPA struct {
	Enforce       bool     `json:"enforce" default:"true" doc:"Honour an opt-out in the US privacy string, unless the account says otherwise."`
	ExemptBidders []string `json:"exempt_bidders" doc:"Bidders to which an opt-out does not apply, in any account."`
}

// HostLMT is the host's lmt section.
type HostLMT struct {
	Enforce bool `json:"enforce" default:"true" doc:"Honour device.lmt."`
}

// AccountPrivacy describes an account's privacy keys in their main spelling,
// for the reference, the schema and environment variables. Package privacy
// reads the values from the raw documents, where they may have other spellings.
type AccountPrivacy struct {
	GDPR    AccountGDPR     `json:"gdpr" doc:"GDPR settings, over the host's."`
	CCPA    AccountCCPA     `json:"ccpa" doc:"US privacy string settings, over the host's."`
	Privacy AccountControls `json:"privacy" doc:"Activity controls, privacy modules and address masks."`
}

// AccountGDPR is an account's gdpr section.
type AccountGDPR struct {
	Enabled                 *bool             `json:"enabled" doc:"Enforce GDPR."`
	ChannelEnabled          Channels          `json:"channel_enabled" doc:"Enforce GDPR by channel; beats enabled."`
	DefaultValue            *string           `json:"default_value" enum:"0,1" doc:"Whether GDPR applies to a request with no flag and no known country."`
	EEACountries            []string          `json:"eea_countries" doc:"Countries in which GDPR applies to a request with no flag."`
	BasicEnforcementVendors []string          `json:"basic_enforcement_vendors" doc:"Components that are soft exceptions on purposes 2 to 10."`
	GVLMapping              map[string]uint16 `json:"gvl_mapping" doc:"Vendor ids by component name, in place of the components' own."`
	StrictDisclosure        *bool             `json:"strict_disclosed_vendors_treatment" doc:"Hold strings from 2026-03-01 on to their disclosed-vendors segment."`
	Interpretation          *string           `json:"purpose_one_treatment_interpretation" enum:"ignore,access-allowed,no-access-allowed" doc:"What a string's PurposeOneTreatment flag means."`
	TCFPurposes
}

// AccountCCPA is an account's ccpa section.
type AccountCCPA struct {
	Enabled        *bool    `json:"enabled" doc:"Honour an opt-out in the US privacy string."`
	ChannelEnabled Channels `json:"channel_enabled" doc:"Honour it by channel; beats enabled."`
	ExemptBidders  []string `json:"exempt_bidders" doc:"Bidders to which an opt-out does not apply, beside the host's."`
}

// Channels holds a switch for each kind of request.
type Channels struct {
	Web  *bool `json:"web" doc:"Sites, and the sync and event routes."`
	App  *bool `json:"app" doc:"Apps."`
	AMP  *bool `json:"amp" doc:"AMP pages."`
	DOOH *bool `json:"dooh" doc:"Digital out-of-home."`
}

// AccountControls is an account's privacy section.
type AccountControls struct {
	AllowActivities AllowActivities `json:"allowactivities" doc:"Who may do what."`
	Modules         []PrivacyModule `json:"modules" doc:"Settings of the privacy modules."`
	IPv4            AddressMask     `json:"ipv4" doc:"What is kept of an IPv4 address without transmitPreciseGeo (24 bits if unset)."`
	IPv6            AddressMask     `json:"ipv6" doc:"What is kept of an IPv6 address without transmitPreciseGeo (56 bits if unset)."`
	DSA             AccountDSA      `json:"dsa" doc:"Digital Services Act transparency."`
}

// AllowActivities is privacy.allowactivities.
type AllowActivities struct {
	SyncUser           ActivityControl `json:"syncUser" doc:"Offer a sync, or store an id."`
	FetchBids          ActivityControl `json:"fetchBids" doc:"Call a bidder."`
	EnrichUFPD         ActivityControl `json:"enrichUfpd" doc:"Let a module add user data."`
	ReportAnalytics    ActivityControl `json:"reportAnalytics" doc:"Call an analytics adapter."`
	TransmitUFPD       ActivityControl `json:"transmitUfpd" doc:"Pass on user data and device ids."`
	TransmitEIDs       ActivityControl `json:"transmitEids" doc:"Pass on extended ids; follows transmitUfpd if left out."`
	TransmitPreciseGeo ActivityControl `json:"transmitPreciseGeo" doc:"Pass on the exact position and address."`
	TransmitTID        ActivityControl `json:"transmitTid" doc:"Pass on transaction ids."`
}

// An ActivityControl governs one activity.
type ActivityControl struct {
	Default *bool          `json:"default" doc:"The answer when no rule gives one (true if unset)."`
	Rules   []ActivityRule `json:"rules" doc:"Rules, tried in order until one answers."`
}

// An ActivityRule is one rule of an activity.
type ActivityRule struct {
	Allow      *bool         `json:"allow" doc:"The rule's answer (true if unset)."`
	Condition  RuleCondition `json:"condition" doc:"Clauses that must all hold for the rule to answer."`
	PrivacyReg []string      `json:"privacyreg" doc:"Privacy modules that give the answer: *, iab.*, iab.usgeneral or tcfeuv2."`
}

// A RuleCondition holds the clauses of a rule.
type RuleCondition struct {
	ComponentName []string `json:"componentName" doc:"Names of bidders, analytics adapters or modules."`
	ComponentType []string `json:"componentType" doc:"Any of bidder, analytics, rtd, general and module."`
	GPPSID        []int    `json:"gppSid" doc:"GPP section ids, of which the request must list one."`
	Geo           []string `json:"geo" doc:"Countries (USA) or regions (USA.CA)."`
	GPC           string   `json:"gpc" doc:"The value of regs.ext.gpc or the Sec-GPC header."`
}

// A PrivacyModule adjusts one privacy module.
type PrivacyModule struct {
	Code    string          `json:"code" doc:"The module: iab.usgeneral."`
	Enabled *bool           `json:"enabled" doc:"Whether it runs (true if unset)."`
	Config  USGeneralConfig `json:"config" doc:"Its settings."`
}

// USGeneralConfig is the config of the iab.usgeneral module.
type USGeneralConfig struct {
	SkipSIDs                  []int `json:"skipSids" doc:"GPP sections that are not judged."`
	AllowPersonalDataConsent2 bool  `json:"allowPersonalDataConsent2" doc:"Do not deny when PersonalDataConsents is 2."`
}

// An AddressMask says how much of an IP address survives a scrub.
type AddressMask struct {
	AnonKeepBits *int `json:"anon_keep_bits" min:"0" max:"128" doc:"The number of leading bits that are kept."`
}

// AccountDSA is privacy.dsa.
type AccountDSA struct {
	Default  string `json:"default" doc:"The regs.ext.dsa object, as a JSON string, for requests that have none."`
	GDPROnly bool   `json:"gdpr_only" doc:"Use the default only where GDPR applies."`
}
