// Package diff replays requests under two accounts, and counts who gains and
// who loses. It holds one request at a time.
package diff

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/bidgate/bidgate/internal/account"
	"github.com/bidgate/bidgate/internal/analytics"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/tools/dryrun"
)

// Options says what to compare.
type Options struct {
	Old, New *account.Account // from [dryrun.State.Trial]
	// Publisher, if set, picks the requests that name this account.
	Publisher string
	// Progress, if set, is told the number of lines read, every thousand lines.
	Progress func(lines int)
}

const (
	progressEvery = 1000
	mostBadLines  = 5 // that are described
)

// Run reads lines that are each the body of an auction or a record of the
// analytics log, plain or gzipped. A bad line is counted and skipped. The error
// is one of reading.
func Run(ctx context.Context, state *dryrun.State, input io.Reader, opts Options) (*Report, error) {
	// A log record is a request and its outcome.
	lines, err := newLineReader(input, 2*state.Config.Limits.MaxDecodedBytes)
	if err != nil {
		return nil, err
	}
	r := newReplay(state, opts)
	for number := 1; ; number++ {
		line, err := lines.next()
		switch {
		case errors.Is(err, io.EOF):
			r.report.Rows = r.tally.rows()
			return &r.report, nil
		case err != nil && !errors.Is(err, errTooLong):
			return nil, fmt.Errorf("line %d: %w", number, err)
		case len(line) > 0:
			err = r.line(ctx, number, line)
		}
		if err != nil {
			if r.report.BadLines++; r.report.BadLines <= mostBadLines {
				r.report.FirstBad = append(r.report.FirstBad, BadLine{number, fmt.Sprintf("%.300s", err)})
			}
		}
		if opts.Progress != nil && number%progressEvery == 0 {
			opts.Progress(number)
		}
	}
}

type replay struct {
	Options
	state   *dryrun.State
	intake  *account.Account // Old without its modules, which cannot change a signal
	plugins map[modules.Endpoint][]privacy.Component
	tally   tally
	report  Report
}

func newReplay(state *dryrun.State, opts Options) *replay {
	r := &replay{Options: opts, state: state, intake: new(*opts.Old), plugins: map[modules.Endpoint][]privacy.Component{}}
	r.intake.Modules, r.report.FirstBad = nil, []BadLine{}
	for _, e := range []modules.Endpoint{modules.Auction, modules.AMP} {
		r.plugins[e] = slices.Clone(state.Analytics)
		for _, m := range slices.Concat(opts.Old.Modules.Members(e), opts.New.Modules.Members(e)) {
			if !slices.Contains(r.plugins[e], m.Who) {
				r.plugins[e] = append(r.plugins[e], m.Who)
			}
		}
	}
	return r
}

// An auction is all of a request that a verdict can depend on.
type auction struct {
	signals privacy.Signals
	bidders []privacy.Component
}

func (r *replay) line(ctx context.Context, number int, line []byte) error {
	read := r.readRequest
	if jsonx.Get(line, "signals") != nil {
		read = readRecord
	}
	a, err := read(ctx, line)
	if err != nil {
		return err
	}
	if a == nil || r.Publisher != "" && a.signals.Publisher != r.Publisher {
		r.report.PassedOver++
		return nil
	}
	return r.compare(number, a)
}

func (r *replay) readRequest(ctx context.Context, body []byte) (*auction, error) {
	order, err := r.state.Accept(ctx, body, nil, r.intake)
	if err != nil {
		return nil, err
	}
	bidders, err := r.state.Exchange.Bidders(order)
	return &auction{order.Judge.Signals(), bidders}, err
}

// readRecord returns nil for a record that is not an auction's.
func readRecord(_ context.Context, text []byte) (*auction, error) {
	line, err := analytics.ParseLine(text)
	if err != nil || line.Auction == nil {
		return nil, err
	}
	a := &auction{signals: line.Signals}
	for _, b := range line.Auction.Bidders {
		a.bidders = append(a.bidders, b.Component())
	}
	return a, nil
}

func (r *replay) compare(number int, a *auction) error {
	before, _, err := r.Old.Privacy.Read(a.signals)
	if err != nil {
		return err
	}
	after, _, err := r.New.Privacy.Read(a.signals)
	if err != nil {
		return err
	}
	endpoint := modules.Auction
	if a.signals.Channel == privacy.AMP {
		endpoint = modules.AMP
	}
	changed := false
	for _, who := range append(a.bidders, r.plugins[endpoint]...) {
		changed = r.tally.add(number, who, before, after) || changed
	}
	if r.report.Requests++; changed {
		r.report.Changed++
	}
	if before.Consent().BasicFallback || after.Consent().BasicFallback {
		r.report.BasicEnforcement++
	}
	return nil
}
