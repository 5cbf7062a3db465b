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
	address, err := url.Parse(endpoint)
	if err != nil {
		return outbound.ErrBadRequest // err quotes the URL
	}
	if len(params) > 0 && address.RawQuery != "" {
		address.RawQuery += "&"
	}
	address.RawQuery += params.Encode()
	body, err := outbound.Get(ctx, client, address.String(), limit)
	if err != nil {
		return err
	}
	var doc document
	if body, err = config.DecodeText(body); err == nil {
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
