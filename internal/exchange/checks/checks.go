// Package checks holds a bid to what the host and the publisher accept: its
// seat, its DSA transparency, its size and the security of its markup.
package checks

import (
	"cmp"
	"errors"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"
	"github.com/prometheus/client_golang/prometheus"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/metrics"
	"github.com/bidgate/bidgate/internal/notice"
	"github.com/bidgate/bidgate/internal/ortb"
)

// By what the failed check leads to.
var (
	tooLargeTotal = map[string]failures{
		config.ValidationEnforce: newFailures("size_err", "Banners dropped for being above the largest size"),
		config.ValidationWarn:    newFailures("size_warn", "Banners kept although they are above the largest size"),
	}
	insecureTotal = map[string]failures{
		config.ValidationEnforce: newFailures("secure_err", "Bids dropped for markup that loads only over http"),
		config.ValidationWarn:    newFailures("secure_warn", "Bids kept although their markup loads only over http"),
	}
)

// success is a label of Prebid Server's, whose only value is its own name.
const success = "success"

// failures counts one kind of failed check.
type failures struct{ byAdapter, byAccount *prometheus.CounterVec }

func newFailures(kind, help string) failures {
	return failures{
		metrics.NewCounter("adapter_response_validation_"+kind, help+".", "adapter", success),
		metrics.NewCounter("account_response_validation_"+kind, help+", for each stored account.", "account", success),
	}
}

func (f failures) count(adapter, account string) {
	f.byAdapter.WithLabelValues(strings.ToLower(adapter), success).Inc()
	if account != "" {
		f.byAccount.WithLabelValues(account, success).Inc()
	}
}

// An Account is an account's part in the checks.
type Account struct {
	sizeMode string
	seats    *alternateCodes
	dsa      defaultDSA
}

// Compile reads an account's keys for the checks.
func Compile(cfg *config.AccountFeatures, dsa config.AccountDSA) (a Account, err error) {
	switch a.sizeMode = cfg.Validations.BannerCreativeMaxSize; a.sizeMode {
	case "", config.ValidationSkip, config.ValidationWarn, config.ValidationEnforce:
	default:
		return a, errors.New("validations.banner_creative_max_size must be skip, warn or enforce")
	}
	if len(cfg.AlternateBidderCodes) > 0 {
		if a.seats, err = parseAlternateCodes(cfg.AlternateBidderCodes); err != nil {
			return a, jsonx.Under("alternatebiddercodes", err)
		}
	}
	a.dsa, err = compileDSA(dsa)
	return a, err
}

// A Plan holds the checks of one auction.
type Plan struct {
	host     *config.Validations
	sizeMode string
	seats    *alternateCodes
	dsa      dsaRequest
	label    string
}

// Parse reads ext.prebid.alternatebiddercodes and regs.ext.dsa. If the
// account's default DSA applies, it swaps req.Regs for a copy that holds it.
// Failed checks also count under accountLabel, unless that is empty.
func Parse(req *ortb.Request, host *config.Validations, account *Account, gdprApplies bool, accountLabel string) (*Plan, error) {
	p := &Plan{host: host, sizeMode: cmp.Or(account.sizeMode, host.BannerCreativeMaxSize), seats: account.seats, label: accountLabel}
	if raw := req.Prebid.AlternateBidderCodes; raw != nil {
		var err error
		if p.seats, err = parseAlternateCodes(raw); err != nil {
			return nil, jsonx.Under("request.ext.prebid.alternatebiddercodes", err)
		}
	}
	if raw := account.dsa.resolve(req, gdprApplies); raw != nil {
		if err := jsonx.Unmarshal(raw, &p.dsa); err != nil {
			return nil, jsonx.Under("request.regs.ext.dsa", err)
		}
	}
	return p, nil
}

// Bid returns what stands against a bid, or nil. adapter is the configured
// name of its bidder, under which failed checks are counted.
func (p *Plan) Bid(bid *ortb.Bid, imp *openrtb2.Imp, adapter string) *ortb.Rejection {
	if !p.AllowsSeat(bid.Bidder, bid.Seat) {
		return ortb.Rejectf(ortb.RejectedGeneral, notice.AlternateBidderCode,
			"bid %q is dropped: alternatebiddercodes does not let %s bid as %q", bid.ID, bid.Bidder, bid.Seat)
	}
	if problem := p.dsa.problemOf(bid); problem != "" {
		return ortb.Rejectf(ortb.RejectedGeneral, notice.InvalidDSA, "bid %q is dropped: %s", bid.ID, problem)
	}
	var found *ortb.Rejection
	if isOn(p.sizeMode) && p.tooLarge(bid) {
		tooLargeTotal[p.sizeMode].count(adapter, p.label)
		found = failed(bid, p.sizeMode, ortb.RejectedSize, "its size is above the largest allowed")
	}
	if mode := p.host.SecureMarkup; isOn(mode) && !found.Drops() && insecure(bid, imp) {
		insecureTotal[mode].count(adapter, p.label)
		found = failed(bid, mode, ortb.RejectedNotSecure, "its markup loads only over http")
	}
	return found
}

func isOn(mode string) bool {
	return mode == config.ValidationEnforce || mode == config.ValidationWarn
}

func failed(bid *ortb.Bid, mode string, reason ortb.NonBidReason, problem string) *ortb.Rejection {
	if mode == config.ValidationWarn {
		return ortb.Rejectf(ortb.NoBid, notice.BadServerResponse, "bid %q is kept, although %s", bid.ID, problem)
	}
	return ortb.Rejectf(reason, notice.BadServerResponse, "bid %q is dropped: %s", bid.ID, problem)
}

func (p *Plan) tooLarge(bid *ortb.Bid) bool {
	w, h := p.host.MaxCreativeWidth, p.host.MaxCreativeHeight
	return bid.Prebid.Type == ortb.Banner && ((w > 0 && bid.W > w) || (h > 0 && bid.H > h))
}

// insecure is lenient with markup that has both schemes, because XML names its
// namespaces with http URLs that are never loaded.
func insecure(bid *ortb.Bid, imp *openrtb2.Imp) bool {
	if (imp.Secure != nil && *imp.Secure == 0) || (bid.Prebid.Type != ortb.Banner && bid.Prebid.Type != ortb.Video) {
		return false
	}
	markup := bid.AdM.String()
	return (strings.Contains(markup, "http:") || strings.Contains(markup, "http%3A")) &&
		!strings.Contains(markup, "https:") && !strings.Contains(markup, "https%3A")
}
