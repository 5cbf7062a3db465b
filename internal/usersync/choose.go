package usersync

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/privacy"
)

// maxOfferBytes bounds the sync URLs of one answer, each of which repeats the
// request's signals. Real consent strings stay far below it.
const maxOfferBytes = 1 << 20

// An Outcome says whether a bidder is offered a sync, and why not.
type Outcome int

// The outcomes, in the order in which they are tried.
const (
	UnknownBidder Outcome = iota
	NoSyncURL
	Disabled
	Duplicate
	Filtered
	AlreadySynced
	Skipped
	Denied
	Offered
)

// A Choice is the outcome for one bidder.
type Choice struct {
	Bidder  string // as the request or the priority groups spell it
	Key     string // "" for an UnknownBidder
	Outcome Outcome
	Verdict privacy.Verdict // if Denied
	URL     string          // if Offered
	Type    string          // if Offered: "iframe" or "redirect"
}

// Why says in plain words why the bidder was left out, or is empty if it was not.
func (c Choice) Why() string {
	switch c.Outcome {
	case UnknownBidder:
		return "Unsupported bidder"
	case NoSyncURL:
		return "No sync config"
	case Disabled:
		return "Sync disabled by config"
	case Duplicate:
		return "Duplicate bidder synced as " + c.Key
	case Filtered:
		return "Rejected by request filter"
	case AlreadySynced:
		return "Already in sync"
	case Skipped:
		return "Skipped by the bidder's skipwhen"
	case Denied:
		return "Rejected by privacy: " + c.Verdict.Why()
	}
	return ""
}

// Choose weighs bidders in turn until the limit of syncs is reached, and returns
// the outcome for each that it weighed. The caller has checked that the user has
// not opted out.
func (s *Syncers) Choose(req *SyncRequest, account *config.AccountCookieSync, cookie *Cookie, judge *privacy.Judge) []Choice {
	c := chooser{syncers: s, req: req, account: account, cookie: cookie, judge: judge, consent: judge.Consent(), keys: map[string]bool{}}
	c.values = urlSignals(&req.Signals, &c.consent)
	limit := syncLimit(req.limit, account)

	var choices []Choice
	weighed := map[string]bool{}
	for _, code := range s.candidates(req, account) {
		if len(c.keys) == limit || c.urlBytes > maxOfferBytes {
			break
		}
		if lower := strings.ToLower(code); !weighed[lower] {
			weighed[lower] = true
			choices = append(choices, c.weigh(code))
		}
	}
	return choices
}

func syncLimit(asked *int, account *config.AccountCookieSync) int {
	limit := account.DefaultLimit
	if asked != nil {
		limit = *asked
	}
	if limit <= 0 {
		limit = math.MaxInt
	}
	if account.MaxLimit > 0 {
		return min(limit, account.MaxLimit)
	}
	return limit
}

// candidates lists bidders by tier, shuffled within each so that a limit does not
// always favour the same ones. A bidder may come up more than once.
func (s *Syncers) candidates(req *SyncRequest, account *config.AccountCookieSync) []string {
	tiers := [][]string{req.Bidders}
	switch {
	case *cmp.Or(req.cooperative, account.DefaultCoopSync, &s.config.UserSync.CoopSync.Default):
		// As in Prebid Server, an account that sets default_coop_sync has only its own groups.
		if account.DefaultCoopSync != nil || len(account.PriorityGroups) > 0 {
			tiers = append(tiers, account.PriorityGroups...)
		} else {
			tiers = append(tiers, s.config.UserSync.PriorityGroups...)
		}
		if !account.PriorityGroupsOnly {
			tiers = append(tiers, s.offered)
		}
	case len(req.Bidders) == 0:
		tiers = [][]string{s.offered}
	}
	var all []string
	for _, tier := range tiers {
		all = append(all, tier...)
		added := all[len(all)-len(tier):]
		rand.Shuffle(len(added), func(i, j int) { added[i], added[j] = added[j], added[i] }) //nolint:gosec // for fairness, not secrecy
	}
	return all
}

// A chooser holds the state of one call of Choose.
type chooser struct {
	syncers  *Syncers
	req      *SyncRequest
	account  *config.AccountCookieSync
	cookie   *Cookie
	judge    *privacy.Judge
	consent  privacy.Consent
	values   signalValues
	keys     map[string]bool // the cookie keys offered so far
	urlBytes int             // and the length of their URLs
}

func (c *chooser) weigh(code string) Choice {
	s := c.syncers.bidder(code)
	if s == nil {
		return Choice{Bidder: code, Outcome: UnknownBidder}
	}
	choice := Choice{Bidder: code, Key: s.Key}
	url, kind := c.allowedURL(s)
	switch {
	case !s.canSync():
		choice.Outcome = NoSyncURL
	case s.config.Enabled != nil && !*s.config.Enabled:
		choice.Outcome = Disabled
	case c.keys[s.Key]:
		choice.Outcome = Duplicate
	case url == nil:
		choice.Outcome = Filtered
	case c.cookie.UID(s.Key) != "":
		choice.Outcome = AlreadySynced
	case c.skips(s.config.SkipWhen):
		choice.Outcome = Skipped
	default:
		choice.Outcome = Denied
		if choice.Verdict = c.judge.Decide(privacy.SyncUser, s.Component()); choice.Verdict.Allowed {
			choice.Outcome, choice.URL, choice.Type = Offered, url.fill(&c.values), kind
			c.keys[s.Key] = true
			c.urlBytes += len(choice.URL)
		}
	}
	return choice
}

// allowedURL prefers an iframe, in which a bidder can sync its partners too.
func (c *chooser) allowedURL(s *Syncer) (url template, kind string) {
	switch {
	case s.iframe != nil && c.req.iframe.allows(s.Code) && !lists(c.account.DisabledIFrameBidders, s.Code) &&
		!lists(c.syncers.config.CookieSync.DisabledIFrameBidders, s.Code):
		return s.iframe, "iframe"
	case c.req.image.allows(s.Code):
		return s.redirect, "redirect"
	}
	return nil, ""
}

func (c *chooser) skips(when *config.SyncSkipWhen) bool {
	if when == nil {
		return false
	}
	return when.GDPR && c.values[gdprSignal] == "1" || slices.ContainsFunc(c.consent.GPPSID, func(sid int8) bool {
		return slices.Contains(when.GPPSID, strconv.Itoa(int(sid)))
	})
}
