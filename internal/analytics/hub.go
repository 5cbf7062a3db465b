// Package analytics tells adapters what the server did, off the request's path.
//
// The hub asks privacy about each adapter, builds the record that this adapter
// may see, and queues it. A record is built from named fields, never from a
// response, so debug output and sync URLs have no way into it.
package analytics

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/privacy"
)

// An Adapter delivers records. If it is also an io.Closer, it is closed after its last Write.
type Adapter interface {
	// Write delivers a batch, and is called from one goroutine at a time. It
	// should return when ctx ends. On an error the batch is counted as dropped,
	// and the error is logged, so it must hold no user data.
	Write(ctx context.Context, records []*Record) error
}

// A Definition makes an adapter known to the hub.
type Definition struct {
	Name     string // in privacy rules and metrics
	VendorID uint16 // in the Global Vendor List, or 0
	Adapter  Adapter

	BatchSize int           // the most records in one Write; 0 means 100
	Linger    time.Duration // how long a record may wait for its batch to fill
}

// A Hub passes records to adapters. Its methods never block, and a nil Hub does nothing.
type Hub struct {
	queues []*queue
}

// New starts the adapters that cfg switches on, and any others given. It returns nil if there are none.
func New(cfg config.Analytics, client *http.Client, extra ...Definition) (*Hub, error) {
	defs := definitions(cfg, client, extra)
	if len(defs) == 0 {
		return nil, nil
	}

	taken := map[string]bool{"": true}
	for _, def := range defs {
		name := strings.ToLower(def.Name)
		if taken[name] {
			return nil, fmt.Errorf("analytics: each adapter needs a name of its own, and %q is not one", def.Name)
		}
		taken[name] = true
	}
	if file, ok := defs[0].Adapter.(*logFile); ok {
		if err := file.open(); err != nil {
			return nil, fmt.Errorf("analytics.file.filename: %w", err)
		}
	}

	hub := new(Hub)
	for _, def := range defs {
		hub.queues = append(hub.queues, startQueue(def, cfg.QueueSize))
	}
	return hub, nil
}

// Components returns the adapters that New would start, as the privacy engine knows them.
func Components(cfg config.Analytics, extra ...Definition) []privacy.Component {
	var all []privacy.Component
	for _, def := range definitions(cfg, nil, extra) {
		all = append(all, def.component())
	}
	return all
}

func (d Definition) component() privacy.Component {
	return privacy.Component{Type: privacy.Analytics, Name: d.Name, VendorID: d.VendorID}
}

// definitions lists the adapters that are switched on, and opens nothing.
func definitions(cfg config.Analytics, client *http.Client, extra []Definition) []Definition {
	var defs []Definition
	if cfg.File.Filename != "" {
		defs = append(defs, fileDefinition(cfg.File))
	}
	if cfg.HTTP.Endpoint != "" {
		defs = append(defs, collectorDefinition(cfg.HTTP, client))
	}
	return append(defs, extra...)
}

// Close delivers what is queued, for as long as ctx allows. What is left then,
// and any later record, is counted as dropped.
func (h *Hub) Close(ctx context.Context) error {
	if h == nil {
		return nil
	}
	for _, q := range h.queues {
		q.seal()
	}
	var errs []error
	for _, q := range h.queues {
		errs = append(errs, q.wait(ctx))
	}
	return errors.Join(errs...)
}

// Event reports a notification.
func (h *Hub) Event(judge *privacy.Judge, account string, e Event) {
	if h != nil {
		h.report(judge, TypeEvent, account, time.Now(), func(r *Record, _ privacy.Component) { r.Event = new(e) })
	}
}

// CookieSync reports an answer of /cookie_sync.
func (h *Hub) CookieSync(judge *privacy.Judge, account string, s CookieSync) {
	if h != nil {
		h.report(judge, TypeCookieSync, account, time.Now(), func(r *Record, _ privacy.Component) { r.CookieSync = new(s) })
	}
}

// SetUID reports an answer of /setuid. The id is a buyeruid, so an adapter
// needs transmitUfpd to see it, and none sees an id that was refused.
func (h *Hub) SetUID(judge *privacy.Judge, account string, s SetUID) {
	if h == nil {
		return
	}
	h.report(judge, TypeSetUID, account, time.Now(), func(r *Record, who privacy.Component) {
		r.SetUID = new(s)
		if !s.Success || !judge.Decide(privacy.TransmitUFPD, who).Allowed {
			r.SetUID.UID = ""
		}
	})
}

// report queues a record for each adapter that is allowed one. fill adds what
// is particular to the record's type, as that adapter may see it.
func (h *Hub) report(judge *privacy.Judge, kind, account string, at time.Time, fill func(*Record, privacy.Component)) {
	if judge == nil {
		return // with no account there is no policy to ask
	}
	signals := judge.Signals()
	records := make([]*Record, len(h.queues))
	for i, q := range h.queues {
		if !judge.Decide(privacy.ReportAnalytics, q.who).Allowed {
			continue
		}
		r := &Record{Facts: Facts{Type: kind, Time: at.UTC(), Account: account, Signals: signals}}
		if signals.UserCountry != "" && !judge.Decide(privacy.TransmitUFPD, q.who).Allowed {
			r.Signals.UserCountry = "" // it is part of user.geo
		}
		fill(r, q.who)
		records[i] = r
	}

	decisions := judge.Record() // taken last, so that it lists what the adapters themselves were denied
	for i, r := range records {
		if r != nil {
			r.Privacy = decisions
			h.queues[i].put(r)
		}
	}
}
