package intake

// Offline returns a view for tools, which calls no store or module service and counts nothing.
func (in *Intake) Offline() *Intake {
	view := *in
	view.deps.Stored, view.deps.Accounts, view.deps.Modules = in.deps.Stored.Offline(), in.deps.Accounts.Offline(), in.deps.Modules.Offline()
	return &view
}
