package modules

import (
	"slices"

	"github.com/bidgate/bidgate/internal/privacy"
)

// Offline returns a view of the registry whose entrypoint hooks run as those of [Plan.Offline] do.
func (r *Registry) Offline() *Registry {
	if r == nil {
		return nil
	}
	view := *r
	view.defaultPlan = r.defaultPlan.Offline()
	return &view
}

// Offline returns the same plan for tools. It skips the modules that are not
// self-contained, and counts nothing.
func (p *Plan) Offline() *Plan {
	if p == nil {
		return nil
	}
	return &Plan{groups: p.groups, offline: true}
}

// A Member is a module in a plan. A module that is planned under several
// hook_impl_codes is a member for each, as a rule may deny just one.
type Member struct {
	Who           privacy.Component
	AddsUserData  bool
	SelfContained bool
}

// Members lists the modules that are planned for an endpoint, in the order in which they first run.
func (p *Plan) Members(e Endpoint) []Member {
	if p == nil {
		return nil
	}
	var members []Member
	for _, groups := range p.groups[e] {
		for _, g := range groups {
			for _, h := range g.hooks {
				if m := (Member{h.who, h.addsUserData, h.selfContained}); !slices.Contains(members, m) {
					members = append(members, m)
				}
			}
		}
	}
	return members
}
