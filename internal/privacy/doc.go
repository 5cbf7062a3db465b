// Package privacy makes every privacy decision, says why, and removes from a
// request what a recipient may not have.
//
// An [Engine] holds the host's settings and compiles each account into a
// [Policy]. A Policy reads one request's [Signals] into a [Judge], which gives
// a [Verdict] for each [Activity] of each [Component], and is the only maker
// of [Scrubbed], the type that recipients take.
//
// Activity controls are asked first and regulations after, and any deny wins.
// An error never loosens a decision.
//
// The files, in the order of that work:
//
//   - Compile: engine.go and policy.go. settings.go reads and merges documents,
//     by the keys in spelling.go and rules.go and the parsers in values.go.
//   - Read: signals.go and reading.go.
//   - Decide: judge.go, which asks controls.go, basis.go (over gdpr.go and
//     vendor.go), us.go and ccpa.go.
//   - Remove: scrub.go, and apply.go for the way back from a module.
//   - Explain: verdict.go, trace.go, record.go, metrics.go and findings.go.
package privacy
