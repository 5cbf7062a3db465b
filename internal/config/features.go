package config

import (
	"encoding/json"
	"errors"
)

// HostFeatures holds the host's keys for the optional steps of the auction.
type HostFeatures struct {
	CurrencyConverter CurrencyConverter `json:"currency_converter" doc:"Where currency rates come from."`
	PriceFloors       PriceFloors       `json:"price_floors" doc:"Price floors, for the whole host."`
	Validations       Validations       `json:"validations" doc:"Checks on the creatives that bidders return."`
	HostSChainNode    SChainNode        `json:"host_schain_node" doc:"The host's node, added to the supply chain that each bidder gets."`
	TmaxAdjustments   TmaxAdjustments   `json:"tmax_adjustments" doc:"How much of the auction's time bidders are told that they have."`
}

// CurrencyConverter is the currency_converter section.
type CurrencyConverter struct {
	FetchURL             string `json:"fetch_url" default:"https://cdn.jsdelivr.net/gh/prebid/currency-file@1/latest.json" restart:"true" doc:"The rates file; empty means that only rates in requests are used."`
	FetchTimeoutMS       int    `json:"fetch_timeout_ms" default:"60000" min:"0" restart:"true" doc:"How long one fetch may take; 0 means a minute."`
	FetchIntervalSeconds int    `json:"fetch_interval_seconds" default:"1800" min:"0" restart:"true" doc:"The time between fetches; 0 fetches once, at start."`
	StaleRatesSeconds    int    `json:"stale_rates_seconds" min:"0" restart:"true" doc:"How long rates stay in use while fetches fail; 0 means for ever."`
}

// PriceFloors is the host's price_floors section.
type PriceFloors struct {
	Enabled bool          `json:"enabled" doc:"Lets accounts turn floors on."`
	Fetcher FloorsFetcher `json:"fetcher" doc:"Limits on fetching the floors files of all accounts."`
}

// FloorsFetcher is the price_floors.fetcher section.
type FloorsFetcher struct {
	Worker      int `json:"worker" default:"20" min:"1" restart:"true" doc:"The most fetches that run at once."`
	Capacity    int `json:"capacity" default:"20000" min:"1" restart:"true" doc:"The most floors files that are kept."`
	CacheSizeMB int `json:"cache_size_mb" default:"64" min:"1" restart:"true" doc:"The most that the kept files may add up to."`
}

// What a failed check of a creative leads to.
const (
	ValidationSkip    = "skip"
	ValidationWarn    = "warn"
	ValidationEnforce = "enforce"
)

// Validations is the host's validations section.
type Validations struct {
	BannerCreativeMaxSize string `json:"banner_creative_max_size" default:"skip" enum:"skip,warn,enforce" doc:"What to do with a banner above the largest size."`
	SecureMarkup          string `json:"secure_markup" default:"skip" enum:"skip,warn,enforce" doc:"What to do with markup that loads only over http on a secure imp."`
	MaxCreativeWidth      int64  `json:"max_creative_width" min:"0" doc:"The largest width of a banner; 0 means any."`
	MaxCreativeHeight     int64  `json:"max_creative_height" min:"0" doc:"The largest height of a banner; 0 means any."`
}

// SChainNode is a node of a supply chain.
type SChainNode struct {
	ASI    string          `json:"asi" doc:"The domain of the host's advertising system; empty means no node."`
	SID    string          `json:"sid" doc:"The seller's id in that system."`
	RID    string          `json:"rid" doc:"The id of the request, as that seller issued it."`
	Name   string          `json:"name" doc:"The name of the company that is paid."`
	Domain string          `json:"domain" doc:"The domain of that company."`
	HP     *int8           `json:"hp" min:"0" max:"1" doc:"1 if the node takes part in the flow of payment."`
	Ext    json.RawMessage `json:"ext" doc:"Passed on as the node's ext."`
}

// TmaxAdjustments is the tmax_adjustments section.
type TmaxAdjustments struct {
	Enabled                          bool `json:"enabled" doc:"Tells bidders the time that is left in place of the request's tmax."`
	BidderNetworkLatencyBufferMS     int  `json:"bidder_network_latency_buffer_ms" min:"0" doc:"Time kept back for the network between the server and a bidder."`
	PBSResponsePreparationDurationMS int  `json:"pbs_response_preparation_duration_ms" min:"0" doc:"Time kept back for building the response."`
	BidderResponseDurationMinMS      int  `json:"bidder_response_duration_min_ms" min:"0" doc:"With less time than this left, bidders are not called; 0 turns the adjustments off."`
}

// AccountFeatures holds an account's keys for the optional steps of the auction.
type AccountFeatures struct {
	TargetingPrefix      string             `json:"targeting_prefix" doc:"Replaces hb in targeting keys."`
	TruncateTargetAttr   int                `json:"truncate_target_attr" doc:"The length at which targeting keys are cut; 0 means 20."`
	BidRounding          string             `json:"bid_rounding" default:"down" enum:"down,up,true,timesplit" doc:"How a price finds its bucket: true is the nearest, and timesplit is up or down at random."`
	DefaultBidLimit      int                `json:"default_bid_limit" min:"0" doc:"The most bids that one seat keeps on one imp of a request with targeting; 0 means all."`
	BidAdjustments       json.RawMessage    `json:"bidadjustments" doc:"Rules in the form of ext.prebid.bidadjustments; a request's rule wins over the same rule here."`
	AlternateBidderCodes json.RawMessage    `json:"alternatebiddercodes" doc:"The seats that bidders may bid under, in the form of ext.prebid.alternatebiddercodes, which replaces it."`
	PreferredMediaType   map[string]string  `json:"preferredmediatype" doc:"By bidder, the media type to keep for a bidder that takes only one for each imp."`
	PriceFloors          AccountFloors      `json:"price_floors" doc:"Price floors."`
	Validations          AccountValidations `json:"validations" doc:"Overrides the host's checks on creatives."`
}

// AccountValidations is an account's validations section. What is unset is the host's.
type AccountValidations struct {
	BannerCreativeMaxSize string `json:"banner_creative_max_size" doc:"skip, warn or enforce, in place of the host's choice."`
}

// AccountFloors is an account's price_floors section.
type AccountFloors struct {
	Enabled                bool        `json:"enabled" doc:"Signals and enforces floors, if the host's price_floors.enabled is set too."`
	EnforceFloorsRate      int         `json:"enforce_floors_rate" default:"100" min:"0" max:"100" doc:"The percentage of auctions in which bids below the floor are dropped; 0 counts as 100."`
	AdjustForBidAdjustment bool        `json:"adjust_for_bid_adjustment" default:"true" doc:"Tells a bidder the floor that it must meet before its bids are adjusted."`
	EnforceDealFloors      bool        `json:"enforce_deal_floors" doc:"Holds deals to the floor, if the request's enforcement.floorDeals asks for it too."`
	UseDynamicData         bool        `json:"use_dynamic_data" doc:"Prefers fetched floors to those in the request."`
	MaxRules               int         `json:"max_rules" default:"100" min:"0" doc:"The most rules in a model group of a request; 0 means any number."`
	MaxSchemaDims          int         `json:"max_schema_dims" default:"3" min:"0" max:"20" doc:"The most schema fields in a model group of a request; 0 means any number."`
	Fetch                  FloorsFetch `json:"fetch" doc:"The account's floors file."`
}

// FloorsFetch is an account's price_floors.fetch section.
type FloorsFetch struct {
	Enabled       bool   `json:"enabled" doc:"Fetches the file in the background."`
	URL           string `json:"url" doc:"Where the file is."`
	TimeoutMS     int    `json:"timeout_ms" default:"3000" doc:"How long one fetch may take, from 10 to 10000."`
	MaxFileSizeKB int    `json:"max_file_size_kb" default:"100" min:"0" doc:"The largest file that is read; 0 means 10 MB."`
	MaxRules      int    `json:"max_rules" default:"1000" min:"0" doc:"The most rules in a model group of the file; 0 means any number."`
	MaxSchemaDims int    `json:"max_schema_dims" min:"0" max:"20" doc:"The most schema fields in a model group of the file; 0 means any number."`
	MaxAgeSec     int    `json:"max_age_sec" default:"86400" doc:"How long the last good copy stays in use while fetches fail."`
	PeriodSec     int    `json:"period_sec" default:"3600" doc:"The time between fetches, from 1 to max_age_sec."`
}

// Check refuses a fetch that could never give floors.
func (f *FloorsFetch) Check() error {
	switch {
	case !f.Enabled: // accounts exported from Prebid Server hold zeros here
		return nil
	case f.TimeoutMS < 10 || f.TimeoutMS > 10000:
		return errors.New("timeout_ms must be from 10 to 10000")
	case f.PeriodSec < 1 || f.PeriodSec > f.MaxAgeSec:
		return errors.New("period_sec must be at least 1, and not above max_age_sec")
	case badURL(f.URL):
		return errors.New("url must be an http or https URL")
	}
	return nil
}
