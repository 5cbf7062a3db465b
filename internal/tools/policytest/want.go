package policytest

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/account"
	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/tools/dryrun"
	"github.com/bidgate/bidgate/internal/typo"
)

// A want is one verdict that a test asks for.
type want struct {
	key      string
	who      privacy.Component
	activity privacy.Activity
	verdict  string // one of verdicts
}

// verdicts lists what a test may want: a degree of access, or the reason for less than all.
var verdicts = func() []string {
	words := []string{string(dryrun.Allow), string(dryrun.Deny), string(dryrun.Partial)}
	for _, reason := range privacy.DenialReasons() {
		words = append(words, reason.String())
	}
	return words
}()

func (r *reader) wants(key string, w *written, acct *account.Account) []want {
	var wants []want
	if len(w.Want) == 0 {
		r.fail(key, "the test wants nothing; write BIDDER: {ACTIVITY: allow}")
	}
	for _, name := range slices.Sorted(maps.Keys(w.Want)) {
		who, err := r.component(name, w.Signals.Aliases, acct)
		if err != nil {
			r.fail(under(key, name), err.Error())
			continue
		}
		if len(w.Want[name]) == 0 {
			r.fail(under(key, name), "it names no activity")
		}
		for _, word := range slices.Sorted(maps.Keys(w.Want[name])) {
			one := want{key: key + "." + name + "." + word, who: who, verdict: strings.ToLower(w.Want[name][word])}
			if one.activity, err = activityOf(word, who.Type); err != nil {
				r.fail(one.key, err.Error())
			} else if !slices.Contains(verdicts, one.verdict) {
				r.fail(one.key, "want one of "+strings.Join(verdicts, ", "))
			}
			wants = append(wants, one)
		}
	}
	return wants
}

func activityOf(word string, t privacy.ComponentType) (privacy.Activity, error) {
	var names []string
	for _, a := range dryrun.ActivitiesOf(t) {
		names = append(names, a.String())
	}
	a, ok := privacy.ParseActivity(word)
	if !ok {
		return a, fmt.Errorf("unknown activity%s", typo.Hint(word, names))
	}
	if !slices.Contains(names, a.String()) {
		return a, fmt.Errorf("the server never asks this of the type %s; it asks %s", t, strings.Join(names, ", "))
	}
	return a, nil
}

// component finds a bidder, a request alias or a configured plug-in by name.
// TYPE/NAME stands for a plug-in whether or not this host has it.
func (r *reader) component(name string, aliases map[string]string, acct *account.Account) (privacy.Component, error) {
	plugins := slices.Clone(r.state.Analytics)
	for _, m := range slices.Concat(acct.Modules.Members(modules.Auction), acct.Modules.Members(modules.AMP)) {
		plugins = append(plugins, m.Who)
	}
	if typeName, bare, typed := strings.Cut(name, "/"); typed {
		t, ok := privacy.ParseComponentType(typeName)
		if !ok || t == privacy.Bidder {
			return privacy.Component{}, fmt.Errorf("want analytics, rtd or general before the slash, got %q", typeName)
		}
		for _, who := range plugins {
			if who.Type == t && strings.EqualFold(who.Name, bare) {
				return who, nil
			}
		}
		return privacy.Component{Type: t, Name: bare}, nil
	}
	code, isAlias := aliases[name]
	if !isAlias {
		code = name
	}
	if b := r.state.Bidders.Lookup(code); b != nil {
		who := privacy.Component{Type: privacy.Bidder, Name: name, VendorID: b.GVLVendorID}
		if isAlias {
			who.AliasOf = b.Code
		}
		return who, nil
	}
	var names []string
	for _, who := range plugins {
		if names = append(names, who.Name); !isAlias && strings.EqualFold(who.Name, name) {
			return who, nil
		}
	}
	return privacy.Component{}, fmt.Errorf("%q is no bidder, analytics adapter or module of this host%s", code, r.state.NearestBidder(code, names...))
}
