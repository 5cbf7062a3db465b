// Package intake makes a submitted body ready for an auction: it merges what is
// stored, decodes, finds the account, fills in what the headers imply, reads the
// privacy signals and validates.
package intake

import (
	"cmp"
	"context"
	"crypto/subtle"
	"encoding/json"
	"fmt"
	"net/http"
	"time"

	"github.com/bidgate/bidgate/internal/account"
	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/exchange"
	"github.com/bidgate/bidgate/internal/geo"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/stored"
	"github.com/bidgate/bidgate/internal/usersync"
)

// Deps are the parts of the server that intake reads. Geo and Modules may be nil.
type Deps struct {
	Stored   *stored.Stores
	Accounts *account.Registry
	Bidders  *adapters.Catalog
	Syncers  *usersync.Syncers
	Geo      *geo.DB
	Modules  *modules.Registry
}

// An Intake accepts submissions under one configuration.
type Intake struct {
	deps           Deps
	host           *config.Host
	decoder        ortb.Decoder
	defaultRequest json.RawMessage
	blockedApps    map[string]bool
}

// New prepares an Intake, and reads the host's default request.
func New(host *config.Host, deps Deps) (*Intake, error) {
	in := &Intake{
		deps:        deps,
		host:        host,
		decoder:     ortb.Decoder{Limits: host.Limits, IsBidder: deps.Bidders.IsCode},
		blockedApps: make(map[string]bool, len(host.BlockedApps)),
	}
	for _, id := range host.BlockedApps {
		in.blockedApps[id] = true
	}
	if file := host.DefaultRequest.File.Name; file != "" {
		var err error
		if in.defaultRequest, err = config.ReadText(file); err == nil {
			_, err = in.decoder.Decode(in.defaultRequest)
		}
		if err != nil {
			return nil, fmt.Errorf("default_request.file.name: %s: %w", file, err)
		}
	}
	return in, nil
}

// Offline returns a view for tools, which calls no store or module service and counts nothing.
func (in *Intake) Offline() *Intake {
	view := *in
	view.deps.Stored, view.deps.Accounts, view.deps.Modules = in.deps.Stored.Offline(), in.deps.Accounts.Offline(), in.deps.Modules.Offline()
	return &view
}

// A Submission is a request for an auction, as a route received it.
type Submission struct {
	HTTP     *http.Request // for its headers and address; its body is not read
	Body     []byte        // never changed afterwards, since the request points into it
	Start    time.Time
	AMP      bool
	Warnings []notice.Warning

	// Trial, if set, stands in for the stored account. It is for the policy tools.
	Trial *account.Account
}

// Accept turns a submission into an order for the exchange. With an error the
// order holds what was known by then. The error may be a [*modules.Rejection].
func (in *Intake) Accept(ctx context.Context, s Submission) (*exchange.Order, error) {
	order := &exchange.Order{Start: s.Start, AMP: s.AMP, Warnings: s.Warnings, GPC: header(s.HTTP, secGPC) == "1"}
	endpoint := modules.Auction
	if s.AMP {
		endpoint = modules.AMP
	}
	order.Modules = in.deps.Modules.Start(endpoint)
	body, rejection := order.Modules.Entrypoint(ctx, s.HTTP, s.Body)
	if rejection != nil {
		order.Request = new(ortb.Request)
		order.Request.ID, _ = jsonx.String(jsonx.Get(s.Body, "id"))
		return order, rejection
	}

	req, storedAccount, err := in.resolve(ctx, body)
	if err != nil {
		return order, err
	}
	order.Request, order.AccountID = req, cmp.Or(storedAccount, accountID(req))
	if order.Account = s.Trial; order.Account == nil {
		if order.Account, err = in.deps.Accounts.Lookup(ctx, order.AccountID); err != nil {
			return order, err
		}
	}
	in.fill(order, s.HTTP)
	if err := in.readPrivacy(order, s.HTTP); err != nil {
		return order, err
	}

	order.Modules = order.Account.Modules.Join(order.Modules, endpoint, order.AccountID, order.Judge)
	if rejection := order.Modules.RawAuctionRequest(ctx, req); rejection != nil {
		return order, rejection
	}
	if err := in.validate(order); err != nil {
		return order, err
	}
	if rejection := order.Modules.ProcessedAuctionRequest(ctx, req); rejection != nil {
		return order, rejection
	}
	order.Cookie = in.deps.Syncers.ReadCookie(s.HTTP.Header)
	order.DebugOverride = in.overridesDebug(s.HTTP)
	return order, nil
}

// accountID returns the publisher's parent account, else its own id.
func accountID(req *ortb.Request) string {
	publisher := ortb.Publisher(&req.BidRequest)
	if publisher == nil {
		return ""
	}
	parent, _ := jsonx.String(jsonx.Get(publisher.Ext, "prebid", "parentAccount"))
	return cmp.Or(parent, publisher.ID)
}

func (in *Intake) overridesDebug(r *http.Request) bool {
	token := in.host.Debug.OverrideToken
	return token != "" && subtle.ConstantTimeCompare([]byte(header(r, debugOverride)), []byte(token)) == 1
}
