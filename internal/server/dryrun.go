package server

import "github.com/bidgate/bidgate/internal/tools/dryrun"

// DryRun returns the State as the policy tools and the console see it. It is
// cheap, and good for as long as the State is.
func (s *State) DryRun() *dryrun.State {
	stores := s.Stores.Offline()
	return &dryrun.State{
		Config: s.Config, Bidders: s.Bidders, Syncers: s.Syncers, Lists: s.Lists, Privacy: s.Privacy,
		Analytics: s.analytics, Compiler: s.Compiler, Stores: stores,
		Accounts: s.Accounts.Offline(), Intake: s.Intake.Offline(), Exchange: s.Exchange.Offline(stores),
	}
}

// DryRun is [State.DryRun] for the state in force. It is good until the next reload.
func (s *Server) DryRun() *dryrun.State { return s.current.Load().DryRun() }
