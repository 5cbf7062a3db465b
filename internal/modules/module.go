// Package modules runs plug-ins at the stages of an auction.
//
// A hook never touches the auction's own data. It gets a private copy of what
// privacy lets its module see, and edits that in place. If it returns nil in
// time, its changes are merged into the auction; otherwise the copy is thrown
// away. So a hook that fails, panics or is late changes nothing.
package modules

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/notice"
)

// A Definition makes a module known to the server.
type Definition struct {
	// Code is "vendor.name". Plans and privacy rules name the module by it.
	Code string
	// Tags make the module an rtd component if they hold "rtd", else a general one.
	Tags []string
	// VendorID is the module's id in the Global Vendor List, or 0.
	VendorID uint16
	// AddsUserData says that the module exists to add user.data or
	// user.ext.data, so that it is not run where enrichUfpd is denied.
	AddsUserData bool
	// SelfContained says that the hooks call nothing outside the process and
	// remember nothing between requests, so that the policy tools may run them.
	SelfContained bool
	// New builds the module from the host's settings, on each load of the config.
	New func(settings json.RawMessage, deps Deps) (Module, error)
}

// Deps is what the server lends to modules.
type Deps struct {
	Client  *http.Client // for URLs that only the host can set
	Guarded *http.Client // for all others; it refuses private addresses
}

// A Module makes hooks. If it is also an io.Closer, it is closed when the
// config that built it is retired.
type Module interface {
	// Hooks is called when an account is loaded, with the account's settings
	// for the module, which may be nil. An error makes the account invalid.
	Hooks(settings json.RawMessage) (Hooks, error)
}

// Hooks holds a function for each stage that a module serves. They are called
// from many goroutines at once, and should return when ctx ends.
type Hooks struct {
	Entrypoint               func(ctx context.Context, call *Call, entry *Entry) error
	RawAuctionRequest        RequestHook
	ProcessedAuctionRequest  RequestHook
	BidderRequest            RequestHook
	RawBidderResponse        BidsHook
	AllProcessedBidResponses BidsHook
	AuctionResponse          BidsHook
}

// Hooks makes a fixed set of hooks a Module that has no account settings.
func (h Hooks) Hooks(json.RawMessage) (Hooks, error) { return h, nil }

// A RequestHook reads and edits its own scrubbed copy of a request.
type RequestHook func(ctx context.Context, call *Call, req *openrtb2.BidRequest) error

// A BidsHook reads, edits and drops its own copies of bids.
type BidsHook func(ctx context.Context, call *Call, bids *Bids) error

// A Call is one run of one hook.
type Call struct {
	Endpoint Endpoint
	Account  string // empty at the entrypoint stage
	Bidder   string // at the bidder_request and raw_bidder_response stages

	// State is what the module's last successful hook for this request left
	// here. The two bidder stages keep one for each bidder, which starts as the
	// request's. Replace it and never change it in place: a late hook may be reading it.
	State any

	warnings, debug []string
	activities      []Activity
}

// Warnf adds a warning, which a response shows when debugging is on.
func (c *Call) Warnf(format string, args ...any) {
	c.warnings = append(c.warnings, fmt.Sprintf(format, args...))
}

// Debugf adds a message to the verbose trace.
func (c *Call) Debugf(format string, args ...any) {
	c.debug = append(c.debug, fmt.Sprintf(format, args...))
}

// Tag reports what the hook did, to the trace and to analytics adapters.
func (c *Call) Tag(activity Activity) {
	c.activities = append(c.activities, activity)
}

// Reject returns the error by which a hook stops the auction or, at the two
// bidder stages, one bidder. nbr is an OpenRTB no-bid reason. The last two
// stages cannot reject.
func Reject(nbr int, message string) error {
	return &Rejection{NBR: nbr, message: message}
}

// A Rejection is a hook's refusal of an auction or a bidder.
type Rejection struct {
	NBR int

	message string
	hook    HookID
	stage   stage
}

func (r *Rejection) Error() string {
	return fmt.Sprintf("Module %s (hook: %s) rejected request with code %d at %s stage", r.hook.Module, r.hook.Hook, r.NBR, r.stage)
}

// Warning is how a response reports the rejection.
func (r *Rejection) Warning() notice.Warning {
	return notice.Warning{Code: notice.ModuleRejection, Message: r.Error()}
}
