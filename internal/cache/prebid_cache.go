package cache

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/outbound"
)

const (
	maxAnswerBytes = 1 << 20
	longestWait    = 10 * time.Second // for a caller without a deadline
)

// An Answer is the body with which a Prebid Cache answers a write.
type Answer struct {
	Responses []Stored `json:"responses"`
}

// Stored names one entry of an Answer.
type Stored struct {
	UUID string `json:"uuid"`
}

// prebidCache is the client of a Prebid Cache.
type prebidCache struct {
	url    string
	client *http.Client
}

func newPrebidCache(cfg *config.Cache, client *http.Client) *prebidCache {
	scheme := "http://"
	if strings.HasPrefix(strings.ToLower(cfg.Scheme), "https") {
		scheme = "https://"
	}
	return &prebidCache{url: scheme + cfg.Host + "/cache", client: client}
}

func (p *prebidCache) put(ctx context.Context, puts []Put, _ writer) ([]string, error) {
	ids := make([]string, len(puts))
	answer, err := p.post(ctx, puts)
	if err == nil && len(answer.Responses) != len(puts) {
		// Which id is whose is unknown, and a wrong one would show another's ad.
		err = fmt.Errorf("%d ids for %d entries", len(answer.Responses), len(puts))
	}
	if err != nil {
		return ids, fmt.Errorf("writing to Prebid Cache: %w", err)
	}
	for i, stored := range answer.Responses {
		ids[i] = stored.UUID
	}
	return ids, nil
}

func (p *prebidCache) post(ctx context.Context, puts []Put) (Answer, error) {
	body, err := jsonx.Marshal(&struct {
		Puts []Put `json:"puts"`
	}{puts})
	if err != nil {
		return Answer{}, err
	}
	ctx, cancel := context.WithTimeout(ctx, longestWait)
	defer cancel()
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, p.url, bytes.NewReader(body))
	if err != nil {
		return Answer{}, errors.New("cache.host does not make a URL")
	}
	req.Header.Set("Content-Type", "application/json;charset=utf-8")
	req.Header.Set("Accept", "application/json")
	if body, err = outbound.Send(p.client, req, maxAnswerBytes); err != nil {
		return Answer{}, err
	}
	var answer Answer
	if err := jsonx.Unmarshal(body, &answer); err != nil {
		return Answer{}, fmt.Errorf("unreadable answer: %w", err)
	}
	return answer, nil
}
