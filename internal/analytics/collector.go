package analytics

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"time"

	"github.com/google/uuid"
	"github.com/prometheus/client_golang/prometheus"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/metrics"
	"github.com/bidgate/bidgate/internal/outbound"
)

var retriesTotal = metrics.NewCounter("analytics_retries_total", "Batches that were posted again to an analytics collector.", "adapter")

// A collector posts gzipped batches of lines to an HTTP endpoint.
type collector struct {
	cfg     config.AnalyticsHTTP
	client  *http.Client
	retries prometheus.Counter
	lines   bytes.Buffer
}

func collectorDefinition(cfg config.AnalyticsHTTP, client *http.Client) Definition {
	return Definition{
		Name:      cfg.Name,
		VendorID:  uint16(cfg.VendorID),
		Adapter:   &collector{cfg: cfg, client: client, retries: retriesTotal.WithLabelValues(cfg.Name)},
		BatchSize: cfg.BatchSize,
		Linger:    millis(cfg.FlushIntervalMS),
	}
}

func millis(n int) time.Duration { return time.Duration(n) * time.Millisecond }

func (c *collector) Write(ctx context.Context, records []*Record) error {
	c.lines.Reset()
	if err := WriteLines(&c.lines, records); err != nil {
		return err
	}
	body := outbound.AppendGzip(nil, c.lines.Bytes())
	key := uuid.NewString() // the same on each attempt, so that the collector can ignore a repeat

	delay := millis(c.cfg.RetryDelayMS)
	for left := c.cfg.Retries; ; left-- {
		transient, err := c.post(ctx, body, key)
		if err == nil || !transient || left == 0 {
			return err
		}
		select {
		case <-time.After(delay/2 + rand.N(delay)): //nolint:gosec // jitter keeps a fleet from retrying in step
		case <-ctx.Done():
			return err
		}
		delay *= 2
		c.retries.Inc()
	}
}

// post makes one attempt, and says whether its failure is worth another.
func (c *collector) post(ctx context.Context, body []byte, key string) (transient bool, err error) {
	ctx, cancel := context.WithTimeout(ctx, millis(c.cfg.TimeoutMS))
	defer cancel()
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, c.cfg.Endpoint, bytes.NewReader(body))
	if err != nil {
		return false, outbound.Redact(err)
	}
	req.Header.Set("Content-Type", "application/x-ndjson")
	req.Header.Set("Content-Encoding", "gzip")
	req.Header.Set("Idempotency-Key", key)
	if c.cfg.Authorization != "" {
		req.Header.Set("Authorization", c.cfg.Authorization)
	}
	resp, err := c.client.Do(req)
	if err != nil {
		return true, outbound.Redact(err)
	}
	_, _ = io.CopyN(io.Discard, resp.Body, 4096) // so that the connection can be reused
	_ = resp.Body.Close()

	status := resp.StatusCode
	if status/100 == 2 {
		return false, nil
	}
	transient = status >= 500 || status == http.StatusRequestTimeout || status == http.StatusTooManyRequests
	return transient, fmt.Errorf("the collector answered %d", status)
}
