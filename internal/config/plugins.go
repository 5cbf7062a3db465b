package config

import (
	"encoding/json"
	"errors"
)

// HostPlugins holds the host's keys for analytics adapters and modules.
type HostPlugins struct {
	Analytics Analytics `json:"analytics" restart:"true" doc:"Where records of auctions, events and syncs go."`
	Hooks     Hooks     `json:"hooks" doc:"Modules, and the stages at which they run."`
}

// AccountPlugins holds an account's keys for modules.
type AccountPlugins struct {
	Hooks AccountHooks `json:"hooks" doc:"The account's module settings and execution plan."`
}

// Analytics configures the bundled analytics adapters.
type Analytics struct {
	QueueSize int           `json:"queue_size" default:"4096" min:"1" doc:"Records that may wait for each adapter. More are dropped and counted."`
	File      AnalyticsFile `json:"file" doc:"The adapter that appends JSON lines to a file."`
	HTTP      AnalyticsHTTP `json:"http" doc:"The adapter that posts gzipped batches of JSON lines to a collector."`
}

// AnalyticsFile configures the file adapter.
type AnalyticsFile struct {
	Filename string `json:"filename" doc:"The file to append to. Empty switches the adapter off."`
	Name     string `json:"name" default:"filelogger" doc:"The adapter's name in privacy rules and metrics."`
	VendorID int    `json:"vendor_id" min:"0" max:"65535" doc:"The adapter's id in the Global Vendor List, or 0 for none."`
}

// AnalyticsHTTP configures the HTTP adapter.
type AnalyticsHTTP struct {
	Endpoint        string `json:"endpoint" doc:"The collector's URL. Empty switches the adapter off."`
	Name            string `json:"name" default:"http" doc:"The adapter's name in privacy rules and metrics."`
	VendorID        int    `json:"vendor_id" min:"0" max:"65535" doc:"The adapter's id in the Global Vendor List, or 0 for none."`
	Authorization   string `json:"authorization" secret:"true" doc:"The value of the Authorization header."`
	BatchSize       int    `json:"batch_size" default:"500" min:"1" doc:"The most records in one batch."`
	FlushIntervalMS int    `json:"flush_interval_ms" default:"1000" min:"0" doc:"How long a record may wait for its batch to fill."`
	TimeoutMS       int    `json:"timeout_ms" default:"2000" min:"1" doc:"The time allowed for one attempt to post a batch."`
	Retries         int    `json:"retries" default:"3" min:"0" max:"10" doc:"Further attempts after a network error, a 408, a 429 or a 5xx."`
	RetryDelayMS    int    `json:"retry_delay_ms" default:"200" min:"1" doc:"The wait before the first retry. It doubles each time."`
}

// Check refuses an endpoint that could never be posted to.
func (h *AnalyticsHTTP) Check() error {
	if badURL(h.Endpoint) {
		return errors.New("endpoint must be an http or https URL")
	}
	return nil
}

// Hooks is the host's configuration of modules.
type Hooks struct {
	Enabled                     bool           `json:"enabled" doc:"Whether any module runs."`
	Modules                     ModuleSettings `json:"modules" secret:"true" doc:"Each module's settings, by vendor and then by name. A module runs only if its settings hold enabled: true."`
	HostExecutionPlan           ExecutionPlan  `json:"host_execution_plan" doc:"Hooks that run for every account, before the account's own."`
	DefaultAccountExecutionPlan ExecutionPlan  `json:"default_account_execution_plan" doc:"Hooks that run for an account that has no plan of its own."`
}

// AccountHooks is an account's configuration of modules.
type AccountHooks struct {
	Modules       ModuleSettings `json:"modules" doc:"The account's settings for each module, by vendor and then by name."`
	ExecutionPlan ExecutionPlan  `json:"execution_plan" doc:"Replaces the host's default_account_execution_plan."`
}

// ModuleSettings holds each module's free-form settings, by vendor and then by name.
type ModuleSettings map[string]map[string]json.RawMessage

// An ExecutionPlan says which hooks run at which stage of which endpoint.
type ExecutionPlan struct {
	Endpoints map[string]EndpointPlan `json:"endpoints" doc:"The plan for /openrtb2/auction and for /openrtb2/amp."`
}

// An EndpointPlan is the part of a plan for one endpoint.
type EndpointPlan struct {
	Stages map[string]StagePlan `json:"stages" doc:"The plan for each stage, from entrypoint to auction_response."`
}

// A StagePlan is the part of a plan for one stage.
type StagePlan struct {
	Groups []HookGroup `json:"groups" doc:"Groups of hooks, run one after another."`
}

// A HookGroup is hooks that run at the same time.
type HookGroup struct {
	Timeout      int       `json:"timeout" min:"0" doc:"Milliseconds that the group's hooks may take."`
	HookSequence []HookRef `json:"hook_sequence" doc:"The hooks. They run at once, and their changes apply in this order."`
}

// A HookRef names a module's hook in a plan.
type HookRef struct {
	ModuleCode   string `json:"module_code" doc:"The module, as vendor.name."`
	HookImplCode string `json:"hook_impl_code" doc:"A label for this hook in traces and messages."`
}
