package stored

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"time"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/outbound"
)

const (
	fromService = "the HTTP service"

	maxFetchBytes = 32 << 20
	maxListBytes  = 1 << 30
)

// A document is the body of a service's answer, or of a save through the API.
type document struct {
	Accounts  map[string]json.RawMessage `json:"accounts"`
	Requests  map[string]json.RawMessage `json:"requests"`
	Imps      map[string]json.RawMessage `json:"imps"`
	Responses map[string]json.RawMessage `json:"responses"`
}

// each emits every entry. One that is null or {"deleted": true} has no data.
func (d *document) each(emit func(event)) {
	for word, entries := range map[string]map[string]json.RawMessage{
		"account": d.Accounts, "request": d.Requests, "imp": d.Imps, "response": d.Responses,
	} {
		for id, data := range entries {
			var marker struct {
				Deleted bool `json:"deleted"`
			}
			if string(data) == "null" || json.Unmarshal(data, &marker) == nil && marker.Deleted {
				data = nil
			}
			emit(event{word, id, data})
		}
	}
}

// get emits the document at an endpoint, with params added to its query. Any
// status but 200 is a failure: a proxy's 404 does not show that an id is unknown.
func get(ctx context.Context, client *http.Client, endpoint string, params url.Values, limit int64, emit func(event)) error {
	req, err := http.NewRequestWithContext(ctx, http.MethodGet, endpoint, nil)
	if err != nil {
		return outbound.Redact(err)
	}
	if len(params) > 0 && req.URL.RawQuery != "" {
		req.URL.RawQuery += "&"
	}
	req.URL.RawQuery += params.Encode()
	resp, err := client.Do(req) //nolint:bodyclose // ReadBody closes it
	if err != nil {
		return outbound.Redact(err)
	}
	body, err := outbound.ReadBody(resp, limit)
	if resp.StatusCode != http.StatusOK {
		return fmt.Errorf("status %d", resp.StatusCode)
	}
	if err == nil {
		body, err = config.DecodeText(body)
	}
	var doc document
	if err == nil {
		err = json.Unmarshal(body, &doc)
	}
	if err != nil {
		return fmt.Errorf("reading the answer: %w", err)
	}
	doc.each(emit)
	return nil
}

// A service is an HTTP endpoint that is asked by id.
type service struct {
	client    *http.Client
	endpoint  string
	repeatIDs bool
}

func (*service) String() string { return fromService }

func (s *service) fetch(ctx context.Context, kind Kind, ids []string) (map[string][]byte, error) {
	word := names[kind].word
	params := url.Values{word + "-id": ids}
	if !s.repeatIDs {
		list, err := json.Marshal(ids)
		if err != nil {
			return nil, err
		}
		params = url.Values{word + "-ids": {string(list)}}
	}
	found := make(map[string][]byte, len(ids))
	err := get(ctx, s.client, s.endpoint, params, maxFetchBytes, func(e event) {
		if e.word == word {
			found[e.id] = e.data
		}
	})
	return found, err
}

func serviceFeed(client *http.Client, endpoint string, cfg *config.StoreHTTPEvents) *feed {
	return &feed{
		origin: fromService, interval: time.Duration(cfg.RefreshRateSeconds) * time.Second,
		allTimeout: feedTimeout(cfg.TimeoutMS), changedTimeout: feedTimeout(cfg.TimeoutMS),
		all: func(ctx context.Context, emit func(event)) error {
			return get(ctx, client, endpoint, nil, maxListBytes, emit)
		},
		changed: func(ctx context.Context, since time.Time, emit func(event)) error {
			return get(ctx, client, endpoint, url.Values{"last-modified": {since.Format(time.RFC3339)}}, maxListBytes, emit)
		},
	}
}
