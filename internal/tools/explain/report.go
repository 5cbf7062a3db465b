package explain

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/tools/dryrun"
)

// A Kind is the route that an input is meant for.
type Kind string

// The kinds of input.
const (
	Auction    Kind = "auction"
	AMP        Kind = "amp"
	CookieSync Kind = "cookie_sync"
	SetUID     Kind = "setuid"
)

// A Report is all that the server would decide for one input. Its JSON names
// are the output of `bidgate explain --json`: add to them, and rename none.
type Report struct {
	Kind    Kind    `json:"kind"`
	Account Account `json:"account"`
	Signals Signals `json:"signals"`
	// BasicEnforcement says that the TCF string's vendor list was not at hand.
	BasicEnforcement bool `json:"basic_enforcement"`
	// Activities are the columns: those for which some component has a cell.
	Activities []string    `json:"activities"`
	Components []Component `json:"components"`
	Warnings   []Warning   `json:"warnings"`
}

// An Account says whose policy was applied.
type Account struct {
	ID     string `json:"id,omitempty"` // as the input gives it
	Source string `json:"source"`       // Stored, Trial or Defaults
}

// Where an account came from.
const (
	Stored   = "stored"
	Trial    = "trial"
	Defaults = "defaults"
)

// Signals is what the input says about privacy, as the server read it.
type Signals struct {
	privacy.Consent
	Channel privacy.Channel `json:"channel"`
	Country string          `json:"country,omitempty"`
	Region  string          `json:"region,omitempty"`
}

// A Component is a row: a bidder, an analytics adapter or a module.
type Component struct {
	Name    string `json:"name"`
	Type    string `json:"type"`
	AliasOf string `json:"alias_of,omitempty"` // the bidder behind a request alias
	Hook    string `json:"hook,omitempty"`     // a module's hook_impl_code
	// Outcome says what becomes of the component, in words.
	Outcome string `json:"outcome"`
	// Cells holds only the activities that concern this type of component.
	Cells []Cell `json:"cells"`

	// Before and After are a bidder's request on either side of the scrub, in
	// OpenRTB 2.6 form, and Changes is their difference. Neither has the edits of
	// bidder_request modules or of the bidder's file, which Calls has.
	Before  json.RawMessage `json:"before,omitempty"`
	After   json.RawMessage `json:"after,omitempty"`
	Changes []Change        `json:"changes,omitempty"`
	Calls   []Call          `json:"calls,omitempty"`

	SyncURL string `json:"sync_url,omitempty"` // if /cookie_sync would offer one
}

// A Cell is the decision on one activity of one component.
type Cell struct {
	Activity string        `json:"activity"`
	Access   dryrun.Access `json:"access"`
	Reason   string        `json:"reason"` // as in traces and metrics
	Why      string        `json:"why"`
	// Removed names every field that the decision takes out or makes coarse, whether or not the input has it.
	Removed  []string             `json:"removed,omitempty"`
	Rules    []privacy.RuleResult `json:"rules,omitempty"`
	VendorID uint16               `json:"vendor_id,omitempty"`
}

// A Change is a value that the scrub removes or alters.
type Change struct {
	Path   string          `json:"path"`
	Before json.RawMessage `json:"before,omitempty"`
	After  json.RawMessage `json:"after,omitempty"` // absent if it is removed
}

// A Call is an HTTP request to a bidder.
type Call struct {
	Method  string   `json:"method"`
	URL     string   `json:"url"`
	Headers []Header `json:"headers"`
	Body    string   `json:"body"` // before any compression
}

// A Header is one line of a call. The value of Authorization is hidden.
type Header struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

// A Warning is a fault that does not stop the request, or a limit of the explanation.
type Warning struct {
	// Source is a bidder's code, "general" or "prebid", as in a response; or "explain".
	Source  string `json:"source"`
	Message string `json:"message"`
}

// Bidder finds a bidder's row by its name in any case, or returns nil.
func (r *Report) Bidder(name string) *Component {
	var found *Component
	for i := range r.Components {
		c := &r.Components[i]
		if c.Type == privacy.Bidder.String() && (c.Name == name || found == nil && strings.EqualFold(c.Name, name)) {
			found = c
		}
	}
	return found
}

// Cell returns the decision on an activity, or nil if the server asks for none.
func (c *Component) Cell(activity string) *Cell {
	if i := slices.IndexFunc(c.Cells, func(cell Cell) bool { return cell.Activity == activity }); i >= 0 {
		return &c.Cells[i]
	}
	return nil
}
