package analytics

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"sync"
	"time"

	"github.com/golang/glog"
	"github.com/prometheus/client_golang/prometheus"

	"github.com/bidgate/bidgate/internal/metrics"
	"github.com/bidgate/bidgate/internal/privacy"
)

const defaultBatchSize = 100

var (
	writtenTotal = metrics.NewCounter("analytics_written_total", "Records that an analytics adapter delivered.", "adapter")
	droppedTotal = metrics.NewCounter("analytics_dropped_total",
		"Records that an analytics adapter lost, by reason: queue_full, write_failed or shutdown.", "adapter", "reason")
	queuedRecords = metrics.NewGauge("analytics_queued_records", "Records that wait for an analytics adapter.", "adapter")
)

// A queue feeds one adapter from a goroutine of its own.
type queue struct {
	Definition
	who     privacy.Component
	records chan *Record

	mu     sync.RWMutex // orders put and seal, so that nothing is sent on a closed channel
	sealed bool

	abandon  context.CancelFunc // ends the Write in progress, and all later ones
	done     chan struct{}
	closeErr error // set before done is closed
	lastLog  time.Time

	queued                        prometheus.Gauge
	written, full, failed, unsent prometheus.Counter
}

func startQueue(def Definition, size int) *queue {
	def.BatchSize = cmp.Or(def.BatchSize, defaultBatchSize)
	ctx, abandon := context.WithCancel(context.Background())
	q := &queue{
		Definition: def,
		who:        def.component(),
		records:    make(chan *Record, size),
		abandon:    abandon,
		done:       make(chan struct{}),
		queued:     queuedRecords.WithLabelValues(def.Name),
		written:    writtenTotal.WithLabelValues(def.Name),
		full:       droppedTotal.WithLabelValues(def.Name, "queue_full"),
		failed:     droppedTotal.WithLabelValues(def.Name, "write_failed"),
		unsent:     droppedTotal.WithLabelValues(def.Name, "shutdown"),
	}
	go q.run(ctx)
	return q
}

func (q *queue) put(r *Record) {
	q.mu.RLock()
	defer q.mu.RUnlock()
	if q.sealed {
		q.unsent.Inc()
		return
	}
	select {
	case q.records <- r:
		q.queued.Inc()
	default:
		q.full.Inc()
	}
}

// seal takes no more records, which lets the goroutine finish.
func (q *queue) seal() {
	q.mu.Lock()
	defer q.mu.Unlock()
	if !q.sealed {
		q.sealed = true
		close(q.records)
	}
}

// wait returns when a sealed queue is flushed or ctx ends, even if the adapter hangs.
func (q *queue) wait(ctx context.Context) error {
	defer q.abandon()
	select {
	case <-q.done:
	case <-ctx.Done():
	}
	select {
	case <-q.done:
		return q.closeErr
	default:
		return fmt.Errorf("analytics adapter %s was not flushed: %w", q.Name, ctx.Err())
	}
}

func (q *queue) run(ctx context.Context) {
	defer close(q.done)
	for first := range q.records {
		batch := q.gather(first)
		q.deliver(ctx, batch)
		q.queued.Sub(float64(len(batch)))
	}
	if closer, ok := q.Adapter.(io.Closer); ok {
		q.closeErr = guarded(closer.Close)
	}
}

// gather fills a batch until it is full, it has lingered long enough, or the queue is sealed.
func (q *queue) gather(first *Record) []*Record {
	batch := []*Record{first}
	lingered := time.After(q.Linger)
	for len(batch) < q.BatchSize {
		var next *Record
		select {
		case next = <-q.records: // what already waits is taken, however late it is
		default:
			select {
			case next = <-q.records:
			case <-lingered:
			}
		}
		if next == nil {
			break
		}
		batch = append(batch, next)
	}
	return batch
}

func (q *queue) deliver(ctx context.Context, batch []*Record) {
	err := ctx.Err()
	if err == nil {
		err = guarded(func() error { return q.Adapter.Write(ctx, batch) })
	}
	switch n := float64(len(batch)); {
	case err == nil:
		q.written.Add(n)
	case ctx.Err() != nil:
		q.unsent.Add(n)
	default:
		q.failed.Add(n)
		if time.Since(q.lastLog) > time.Minute {
			q.lastLog = time.Now()
			glog.Errorf("analytics adapter %s is losing records: %v", q.Name, err)
		}
	}
}

// guarded calls an adapter, and returns its panic as an error.
func guarded(call func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("it panicked with a value of type %T", cause) // the value itself could hold user data
		}
	}()
	return call()
}
